import { pieceOf, type Piece } from '../domain/job/job.ts';
import { onceEach } from '../domain/lists.ts';
import type { Printout } from './printout.ts';

/** A slab in the cutting order, and an index in its placements. */
interface Place {
  slab: number;
  index: number;
}

/** All the lengths that a plan cuts of one piece by the metre. */
export interface Bundle {
  /** Its `length` is the total wanted. */
  piece: Piece;
  count: number;
  total: number;
  shortest: number;
  longest: number;
  first: Place;
  last: Place;
  /** By the number of each layout that adds to it, the total before that layout. */
  before: Map<number, number>;
}

/** By piece, in the order in which they are begun. */
export const bundlesOf = onceEach(({ job, runs }: Printout): ReadonlyMap<string, Bundle> => {
  const bundles = new Map<string, Bundle>();
  for (const { number, layout, first, last } of runs) {
    for (const [index, { piece: id, length }] of layout.placements.entries()) {
      if (length === undefined) continue;
      const start = { slab: first, index };
      const bundle = bundles.get(id) ?? {
        ...{ piece: pieceOf(job, id), count: 0, total: 0, shortest: length, longest: length },
        ...{ first: start, last: start, before: new Map<number, number>() },
      };
      if (!bundle.before.has(number)) bundle.before.set(number, bundle.total);
      bundles.set(id, {
        ...bundle,
        count: bundle.count + layout.repeat,
        total: bundle.total + length * layout.repeat,
        shortest: Math.min(bundle.shortest, length),
        longest: Math.max(bundle.longest, length),
        last: { slab: last, index },
      });
    }
  }
  return bundles;
});
