import type { Job, Piece } from '../job/job.ts';
import { withBound, type Layout, type Plan, type UnplacedCause } from './plan.ts';
import { measure, piecesMade } from './plan-figures.ts';
import { MILLIMETRES } from '../measures/units.ts';
import { describeUnplaced } from '../wording/unplaced.ts';

/** Why a piece is on no layout, given the most stacks that are open at once. */
export type CauseOf = (piece: Piece, maxOpenStacks: number) => UnplacedCause;

/** The plan that some layouts amount to, in the order given. `bound` must be proven for the whole job. */
export function makePlan(job: Job, layouts: Layout[], bound: number, causeOf: CauseOf): Plan {
  const made = piecesMade(layouts);
  const { cost, stockUsed, maxOpenStacks, yield: share } = measure(job, layouts);
  const unplaced = job.pieces.flatMap((piece) => {
    const quantity = piece.quantity - (made.get(piece.id) ?? 0);
    if (quantity <= 0) return [];
    const cause = causeOf(piece, maxOpenStacks);
    const reason = describeUnplaced(job, { piece: piece.id, cause }, 'en', MILLIMETRES);
    return [{ piece: piece.id, quantity, reason, cause }];
  });
  const summary = { cost, stockUsed, layouts: layouts.length, maxOpenStacks, yield: share };
  return withBound({ status: unplaced.length > 0 ? 'partial' : 'feasible', layouts, unplaced, summary }, bound);
}

/** The causes that a plan gives, and `code` for any other piece. */
export function causesIn({ unplaced }: Plan, code: UnplacedCause['code']): CauseOf {
  const causes = new Map(unplaced.map(({ piece, cause }) => [piece, cause]));
  return ({ id, length, width }) => causes.get(id) ?? { code, size: { length, width } };
}
