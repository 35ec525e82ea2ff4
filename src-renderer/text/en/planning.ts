import { count } from './count.ts';

export const planning = {
  title: 'New plan',
  lead: 'Choose the orders to cut together. More orders usually waste less.',
  columns: { order: 'Order', due: 'Due', pieces: 'Pieces', kind: 'Cut from' },
  all: 'All orders',
  chosen: (orders: number, pieces: number): string =>
    orders === 0 ? 'No order chosen' : `${count(orders, 'order')} · ${count(pieces, 'piece')}`,
  kind: 'Slabs and rolls are planned apart',
  start: 'Plan',
  stop: 'Stop',
  unsaved: 'Planning can start once your latest changes are saved.',
  again: 'Plan again',
  back: 'All plans',
  print: 'Print',
  printed: 'The cut sheets are saved as a PDF.',
  searching: 'Looking for a better plan…',
  elapsed: (seconds: number, limit: number): string => `${seconds} of ${limit} s`,
  first: { title: 'Making the first plan…', advice: 'It appears here in a moment, and then improves as you watch.' },
  problemAt: (owner: string, row: number): string => `${owner}, row ${row}`,
  openStock: 'Open the material',
  noOrders: { title: 'No orders to plan', advice: 'Type an order first, then come back here.', action: 'Go to Orders' },
  stored: 'Stored plans',
  deletePlan: (name: string): string => `Delete the plan for ${name}`,
  planFor: (name: string): string => `the plan for ${name}`,
  noPlans: { title: 'No plans yet', advice: 'Choose orders and press Plan. Every plan is kept here.' },
};
