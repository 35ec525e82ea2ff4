import { optionOf } from '../job/choices.ts';
import { mayComeFrom, type Job, type Piece } from '../job/job.ts';
import { withBound, type Layout, type Plan, type UnplacedCause } from './plan.ts';
import { measure } from './plan-figures.ts';
import { piecesLeft } from './tally.ts';
import { UnusedStock } from './unused-stock.ts';
import { MILLIMETRES } from '../measures/units.ts';
import { describeUnplaced } from '../../text/unplaced.ts';

/** Why a piece is on no layout, given the most stacks that are open at once. */
export type CauseOf = (piece: Piece, maxOpenStacks: number) => UnplacedCause;

/** Asked anew for every plan, since a cause may have been carried over from one that used other stock. */
function withUnused(job: Job, cause: UnplacedCause, piece: Piece, unused: UnusedStock): UnplacedCause {
  const own = { ...cause };
  delete own.unused;
  const serves = (isOfLot: boolean): boolean =>
    unused.of(piece.material).some((stock) => mayComeFrom(piece, stock) === isOfLot && unused.wouldGive(stock, piece));
  // That stock would give one part or one length says nothing of the whole.
  const isAlone = !piece.lengths && !optionOf(job, piece.id);
  if (own.code === 'no-room' && isAlone && serves(true)) return { ...own, unused: 'suitable' };
  return serves(false) ? { ...own, unused: 'other-lot' } : own;
}

/** The plan that some layouts amount to, in the order given. `bound` must be proven for the whole job. */
export function makePlan(job: Job, layouts: Layout[], bound: number, causeOf: CauseOf): Plan {
  const left = piecesLeft(job, layouts);
  const { cost, stockUsed, maxOpenStacks, yield: share } = measure(job, layouts);
  let unused: UnusedStock | undefined;
  const unplaced = job.pieces.flatMap((piece) => {
    const quantity = left.get(piece.id);
    if (!quantity) return [];
    let cause = causeOf(piece, maxOpenStacks);
    if (cause.code === 'no-room' || cause.code === 'no-stock')
      cause = withUnused(job, cause, piece, (unused ??= new UnusedStock(job, layouts)));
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
