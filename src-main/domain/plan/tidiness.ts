import { findById, pieceOf, stockOf, type Job } from '../job/job.ts';
import { distinct, onceEach } from '../lists.ts';
import type { Layout } from './plan.ts';

/** What a layout means for the tidiness of a cutting order. */
export interface Turn {
  /** The earliest due date that it feeds, as a place among the job's dates; past the last place if it feeds none. */
  urgency: number;
  material: string;
  repeat: number;
}

/**
 * For each due date, earliest first, how many slabs or rolls are cut until every stack due by then is finished; then
 * how often the material changes. Less is better, and the first difference decides.
 */
export type Tidiness = number[];

const datePlaces = onceEach((job: Job) => {
  const dates = distinct(job.stacks.flatMap(({ due }) => due ?? [])).sort();
  return new Map<string | undefined, number>(dates.map((date, place) => [date, place]));
});

export const countDueDates = (job: Job): number => datePlaces(job).size;

export function turnOf(job: Job, { stock, repeat, placements }: Layout): Turn {
  const places = datePlaces(job);
  let urgency = places.size;
  for (let index = 0; index < placements.length && urgency > 0; index++) {
    const stack = findById(job.stacks, pieceOf(job, placements[index].piece).stack);
    urgency = Math.min(urgency, places.get(stack?.due) ?? urgency);
  }
  return { urgency, material: stockOf(job, stock).material, repeat };
}

export function tidinessOf(turns: readonly Turn[], dates: number): Tidiness {
  const figures = new Array<number>(dates + 1).fill(0);
  let cut = 0;
  for (let index = 0; index < turns.length; index++) {
    const { urgency, material, repeat } = turns[index];
    cut += repeat;
    if (urgency < dates) figures[urgency] = cut;
    if (index > 0 && material !== turns[index - 1].material) figures[dates]++;
  }
  for (let date = 1; date < dates; date++) figures[date] = Math.max(figures[date], figures[date - 1]);
  return figures;
}

/** Negative when `a` is the tidier. */
export function compareTidiness(a: Tidiness, b: Tidiness): number {
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return a[index] - b[index];
  return 0;
}
