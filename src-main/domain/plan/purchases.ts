import { area } from '../measures/geometry.ts';
import { pieceOf, stockOf, type Job, type Stock } from '../job/job.ts';
import { groupBy, sum } from '../lists.ts';
import type { Plan } from './plan.ts';

/** The stock in a plan that is not in the yard, with how many to buy. */
export function purchases(job: Job, { layouts }: Plan): { stock: Stock; quantity: number }[] {
  return [...groupBy(layouts, (layout) => stockOf(job, layout.stock))]
    .filter(([stock]) => stock.buy)
    .map(([stock, own]) => ({ stock, quantity: sum(own, (layout) => layout.repeat) }));
}

/** By material, the pieces that found no stock, with their area (for rolls, length) in the job's units. */
export function shortfalls(job: Job, { unplaced }: Plan): { material: string; pieces: number; size: number }[] {
  return [...groupBy(unplaced, ({ piece }) => pieceOf(job, piece).material)].map(([material, own]) => ({
    material,
    pieces: sum(own, ({ quantity }) => quantity),
    size: sum(own, ({ piece, quantity }) => quantity * area(pieceOf(job, piece))),
  }));
}
