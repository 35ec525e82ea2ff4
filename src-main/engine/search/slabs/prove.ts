import { sum } from '../../../domain/lists.ts';
import { dualFeasibleBound } from '../../bounds/dual-feasible.ts';
import { largestPiecesBound, shortageBounds } from '../../bounds/largest-pieces.ts';
import type { Budget } from '../../model/budget.ts';
import type { SearchContext } from '../../model/search-context.ts';
import { stockCostOf } from '../../model/solution.ts';
import { proveByTable } from './table-bound.ts';
import { GUIDED_DIVES, ONE_ORDER, PROVING, TIME, type Allowance, type Approach } from './tuning.ts';

function proveWithoutLp({ problem, best }: SearchContext, budget: Budget): void {
  if (!best.isComplete) return best.prove(shortageBounds(problem, budget));
  const stockCost = (material: number): number =>
    stockCostOf(
      problem,
      best.solution.filter(({ pattern }) => problem.bins[pattern.bin].material === material),
    );
  best.prove({ leastCost: dualFeasibleBound(problem) });
  if (!budget.isOver()) best.prove({ leastCost: largestPiecesBound(problem, stockCost, budget) });
}

/** Raises the bound, by the quickest means first. Returns the items' values by the LP, if it solved that. */
export async function prove(context: SearchContext, approach: Approach, budget: Budget): Promise<number[] | null> {
  const { problem, best, workerCount } = context;
  const { items } = problem;
  const pieces = sum(items, (item) => item.demand);
  // A lone worker has less time to spare, and none may come off a first dive and its LP.
  const needed = approach === 'guided' ? (1 + TIME.guidingLp) * GUIDED_DIVES.secondsAPiece * pieces : 0;
  const spared = ([share, most = Infinity]: Allowance): Budget =>
    budget.share(share * Math.min(1, workerCount / 2), Math.min(most, Math.max(0, budget.secondsLeft() - needed)));
  const first: Allowance = approach === 'trees' ? PROVING.alone : PROVING.beforeMore;
  proveWithoutLp(context, budget.share(...first));
  // In bulk, the LP that makes the plan gives the bound too.
  if (approach === 'bulk') return null;
  const values = await proveByTable(context, spared(approach === 'sweeps' ? PROVING.tableBesideSweeps : PROVING.table));
  const isOneOrder = items.length <= ONE_ORDER.items && pieces <= ONE_ORDER.pieces;
  if (isOneOrder && best.isComplete && !budget.isOver()) proveWithoutLp(context, spared(PROVING.oneOrder));
  return values;
}
