import type { InputProblem } from '../faults/input-error.ts';
import type { Job } from './job.ts';
import { greatest } from '../lists.ts';

/** Quantities cost little, since layouts repeat. What costs is each different piece, and each piece of one layout. */
const MAX_SLAB_PIECES = 100_000;
const MAX_LAYOUT_PIECES = 250_000;

/** The most pieces that the largest slab has area for, taking the smallest first. */
function fullestLayout({ stock, pieces, saw }: Job): number {
  let room = greatest(stock, ({ length, width }) => (length + saw.kerf) * (width + saw.kerf));
  const sized = pieces.map(({ length, width, quantity }) => ({
    area: (length + saw.kerf) * (width + saw.kerf),
    quantity,
  }));
  let count = 0;
  for (const { area, quantity } of sized.sort((a, b) => a.area - b.area)) {
    const taken = Math.min(quantity, Math.floor(room / area));
    count += taken;
    room = Math.max(0, room - taken * area);
  }
  return Math.min(count, saw.maxPieces);
}

/** Refuses at once a slab job that would run out of time or memory before its first plan. */
export function sizeProblems(job: Job): InputProblem[] {
  if (job.kind !== 'slab') return [];
  const over = (count: number, what: string, most: number, advice: string): InputProblem[] => {
    if (count <= most) return [];
    const [found, limit] = [count, most].map((number) => number.toLocaleString('en'));
    return [{ field: 'pieces', cause: `${found} ${what} are over the limit of ${limit}; ${advice}` }];
  };
  return [
    ...over(job.pieces.length, 'different pieces', MAX_SLAB_PIECES, 'plan fewer at a time'),
    ...over(fullestLayout(job), 'pieces on one slab', MAX_LAYOUT_PIECES, 'check the unit of their sizes'),
  ];
}
