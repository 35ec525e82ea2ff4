import { pieceOf } from '../../src-main/domain/job/job.ts';
import { withBound } from '../../src-main/domain/plan/plan.ts';
import { measure } from '../../src-main/domain/plan/plan-figures.ts';
import { piecesMade } from '../../src-main/domain/plan/tally.ts';

/** A plan for a job of single pieces and no kerf, with a bound of 0. Each roll is its pieces' ids, end to end. */
export function rollPlan(job, rolls, stock = job.stock[0].id) {
  const layouts = rolls.map((ids) => {
    let end = 0;
    const placements = ids.split(' ').map((piece) => {
      const x = end;
      end += pieceOf(job, piece).length;
      return { piece, x, y: 0, rotated: false };
    });
    return { stock, repeat: 1, placements, cuts: [], remnants: [] };
  });
  const made = piecesMade(layouts);
  const unplaced = job.pieces.flatMap(({ id }) => (made.has(id) ? [] : { piece: id, quantity: 1, reason: 'no room' }));
  const { cost, stockUsed, maxOpenStacks, yield: share } = measure(job, layouts);
  const summary = { cost, stockUsed, layouts: layouts.length, maxOpenStacks, yield: share };
  return withBound({ status: unplaced.length > 0 ? 'partial' : 'feasible', layouts, unplaced, summary }, 0);
}
