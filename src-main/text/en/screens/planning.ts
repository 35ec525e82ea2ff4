import type { Kind } from '../../../domain/job/job.ts';
import type { SlabTally } from '../../../domain/floor/slab-tally.ts';
import { count } from '../count.ts';
import { firstFew } from './plan.ts';

const figure = (amount: number): string => amount.toLocaleString('en-GB');
const sentence = (text: string): string => `${text[0].toUpperCase()}${text.slice(1)}.`;

export const planning = {
  title: 'New plan',
  lead: 'Choose the orders to cut together. More orders usually waste less.',
  columns: { order: 'Order', due: 'Due', pieces: 'Pieces to plan', kind: 'Cut from' },
  all: 'All orders',
  allShown: 'All orders on this page',
  left: (left: number, pieces: number): string => (left < pieces ? `${left} of ${pieces}` : String(pieces)),
  search: 'Search the orders to plan',
  searchHint: 'Search by number, customer or piece',
  noMatch: { title: 'No order matches', advice: 'Only orders with pieces left to plan are listed. Try fewer words.' },
  pages: {
    orders: 'Pages of orders',
    plans: 'Pages of plans',
    at: (first: number, last: number, total: number): string => `${figure(first)}–${figure(last)} of ${figure(total)}`,
    previous: 'Previous page',
    next: 'Next page',
  },
  late: 'late',
  byDue: {
    action: 'Tick by due date',
    within: (days: number): string => ['Due today', 'Due by tomorrow'].at(days) ?? `Due within ${days} days`,
    upTo: (day: string): string => `Up to ${day}, late orders too`,
    none: (day: string): string => `None of these orders is due by ${day}.`,
  },
  clear: 'Untick all',
  chosen: (orders: number): string => (orders === 0 ? 'No order chosen' : `${count(orders, 'order')} chosen`),
  kind: 'Slabs and rolls are planned apart',
  leftOut: (kind: Kind, orders: string[]): string =>
    `The ${kind} pieces of ${firstFew(orders)} are not in this plan, and need one of their own.`,
  planKind: { slab: 'Plan the slabs', roll: 'Plan the rolls' },
  start: 'Plan',
  stop: 'Stop',
  showRun: 'Show the plan that is being made',
  unsaved: 'Planning can start once your latest changes are saved.',
  unsavedPrint: 'The plan can be printed once your latest changes are saved.',
  unsavedRelease: 'The plan can be released once your latest changes are saved.',
  release: 'Release',
  releaseHelp: 'Reserves its stock and pieces, and sends it to the Floor',
  outdated: {
    title: 'This draft is out of date, and cannot be released',
    detail: (reason: string): string => `Plan again, because ${reason}.`,
    brief: (reason: string): string => `Out of date: ${reason}`,
  },
  number: (id: number): string => `Plan #${id}`,
  states: { draft: 'Draft', released: 'Released', done: 'Done', cancelled: 'Cancelled' },
  progress: 'Progress',
  slabsCut: (kind: Kind, { all, cut, broken }: SlabTally): string =>
    `${cut} of ${count(all, kind)} cut${broken > 0 ? `, ${broken} broken` : ''}`,
  releasedAt: (moment: string): string => `Kept as it was released on ${moment}`,
  toFloor: 'Go to Floor',
  rest: 'Plan the rest',
  cancel: {
    action: 'Cancel plan',
    keep: 'Keep the plan',
    title: (id: number): string => `Cancel plan #${id}?`,
    stock: (kind: Kind, whole: number, remnants: number): string =>
      `Back to stock: ${[whole > 0 && count(whole, kind), remnants > 0 && count(remnants, 'remnant')].filter(Boolean).join(' and ')}`,
    toBuy: (kind: Kind, amount: number): string => `No longer to buy: ${count(amount, kind)}`,
    pieces: (amount: number): string => `To be planned again: ${count(amount, 'piece')}`,
    kept: (kind: Kind, amount: number): string => `Already cut, and staying so: ${count(amount, kind)}`,
    begun: (kind: Kind, number: number): string =>
      sentence(
        `${kind} ${number} is already on the saw, but would go back as a whole one. Finish it on the Floor first`,
      ),
    final: 'A cancelled plan stays in History, and cannot be released again.',
  },
  again: 'Plan again',
  back: 'All plans',
  print: 'Print',
  files: {
    sheets: {
      label: 'Cut sheets',
      hint: 'Each layout with its cuts, for the saw',
      saved: 'The cut sheets are saved as a PDF.',
    },
    'pick-list': {
      label: 'Pick list',
      hint: 'The stock to fetch from the yard',
      saved: 'The pick list is saved as a PDF.',
    },
    labels: { label: 'Labels', hint: 'A code for each piece and remnant', saved: 'The labels are saved as a PDF.' },
    dxf: { label: 'DXF drawing', hint: 'For CAD or a CNC saw', saved: 'The drawing is saved as DXF.' },
    csv: { label: 'CSV cut list', hint: 'For a spreadsheet', saved: 'The cut list is saved as CSV.' },
  },
  labelsLater: 'Release the plan first',
  searching: 'Looking for a better plan…',
  elapsed: (seconds: number, limit: number): string => `${seconds} of ${limit} s`,
  first: { title: 'Making the first plan…', advice: 'It appears here in a moment, and then improves as you watch.' },
  problemAt: (owner: string, row: number): string => `${owner}, row ${row}`,
  openStock: 'Open the material',
  noOrders: {
    title: 'No orders to plan',
    advice: 'An order is listed here while it has pieces that no released plan holds.',
    action: 'Go to Orders',
  },
  stored: 'Stored plans',
  layouts: {
    slab: (amount: number): string => count(amount, 'slab layout'),
    roll: (amount: number): string => count(amount, 'roll layout'),
  },
  deletePlan: (name: string): string => `Delete the plan for ${name}`,
  planFor: (name: string): string => `the plan for ${name}`,
  noPlans: {
    title: 'No open plans',
    advice: 'Choose orders and press Plan. Drafts and plans being cut are kept here, and finished ones in History.',
  },
};
