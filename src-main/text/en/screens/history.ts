import type { Kind } from '../../../domain/job/job.ts';
import { count } from '../count.ts';

export const history = {
  title: 'History',
  view: 'Plans or yield',
  views: { plans: 'Plans', yield: 'Yield' },

  search: 'Search',
  searchHint: 'Plan number, order, material or slab code',
  state: 'State',
  anyState: 'Any',
  from: 'Released from',
  until: 'Released until',
  backwards: 'This is before the first day.',
  clear: 'Clear the search',
  found: (plans: number): string => count(plans, 'plan'),
  plans: 'Released plans',
  columns: { number: 'Plan', name: 'Orders', released: 'Released', state: 'State', stock: 'Stock', yield: 'Yield' },
  number: (id: number): string => `#${id}`,
  stock: (kind: Kind, amount: number): string => count(amount, kind),
  noPlans: {
    title: 'No plan has been released yet',
    advice: 'Release a plan, and it is kept here as it was, whatever later happens to its orders and stock.',
  },
  toPlan: 'Go to Plan',
  noMatch: { title: 'No plan matches', advice: 'Try fewer words, another state or other dates.' },

  yields: {
    title: 'Yield by month and material',
    lead: 'The share of the stock cut that became whole pieces. Broken pieces and slabs count as waste.',
    form: 'Chart or table',
    forms: { chart: 'Chart', table: 'Table' },
    chart: 'Chart of yield by month and material. Choose Table for the same figures.',
    span: (first: string, last: string): string => `${first} – ${last}`,
    earlier: 'Earlier months',
    later: 'Later months',
    all: { slab: 'All slabs', roll: 'All rolls' },
    total: 'Overall',
    parts: { pieces: 'Pieces (the yield)', remnants: 'Remnants kept', waste: 'Waste' },
    columns: {
      material: 'Material',
      month: 'Month',
      slabs: 'Slabs or rolls',
      stock: 'Stock cut',
      pieces: 'Pieces',
      remnants: 'Remnants kept',
      yield: 'Yield',
    },
    bar: (month: string, stock: string, pieces: string, remnants: string): string =>
      `${month}: ${stock} cut, of which ${pieces} pieces and ${remnants} remnants`,
    none: {
      title: 'Nothing has been cut yet',
      advice: 'The chart starts with the first slab that is done on the Floor.',
    },
    gap: { title: 'Nothing was cut in these months', advice: 'Go to earlier or later months.' },
  },
};
