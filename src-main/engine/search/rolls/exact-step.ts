import { greatest, sum } from '../../../domain/lists.ts';
import { binsByMaterial, costBound } from '../../bounds/by-weight.ts';
import type { Budget } from '../../model/budget.ts';
import type { ColumnGeneration } from '../column-generation.ts';
import { recombine } from '../../lp/recombine.ts';
import { stockCostOf, wholeNeed, type Pattern } from '../../model/solution.ts';
import type { SearchContext } from '../../model/search-context.ts';
import type { RollGenerator } from '../../layouts/rolls/roll-generator.ts';

const MOST_PATTERNS = 12_000;

/**
 * Settles what the LP leaves open. A cheaper plan can only use layouts whose reduced cost is within the gap, so it
 * lists them all and has HiGHS find the best cover or prove that there is none. False if they are too many.
 */
export function closeGap(
  { problem, best }: SearchContext,
  lp: ColumnGeneration,
  generator: RollGenerator,
  budget: Budget,
): boolean {
  const { root } = lp;
  if (!root?.isLeast || !best.isComplete) return false;
  const { values, rents } = root;
  const need = wholeNeed(problem);
  const [known, mostCost] = [stockCostOf(problem, best.solution), lp.costToBeat()];
  const prices = problem.bins.map((bin) => bin.cost + rents[bin.index]);
  const request = { values, limits: need.demand, budget };

  // The duals are only nearly feasible, so the gap is widened by what every layout of a plan could gain from that.
  const overshoot = Math.max(
    ...problem.bins.map(
      (bin) =>
        generator.price({ ...request, bin, threshold: prices[bin.index], starts: [], thorough: true }).ceiling -
        prices[bin.index],
    ),
  );
  const cheapest = Math.min(...problem.bins.map((bin) => bin.cost));
  const mostUnits = Math.min(
    sum(need.demand, (count) => count),
    mostCost / cheapest || Infinity,
  );
  const dualValue =
    sum(problem.items, (item) => item.demand * values[item.index]) -
    sum(problem.bins, (bin) => (rents[bin.index] > 0 ? rents[bin.index] * bin.supply : 0));
  const gap = mostCost * (1 + 1e-9) - dualValue + Math.max(0, overshoot) * mostUnits;

  const patterns: Pattern[] = [];
  for (const bin of gap >= 0 ? problem.bins : []) {
    const own = generator.enumerate(
      { ...request, bin, threshold: prices[bin.index] - gap },
      MOST_PATTERNS - patterns.length,
    );
    if (!own) return false;
    patterns.push(...own);
  }
  const onSolution = best.offer.bind(best);
  const least =
    patterns.length > 0
      ? recombine(lp.master.highs, { problem, patterns, need, mostCost, budget, onSolution })
      : Infinity;
  // The bound is for all the stock together, and cannot be shared out among materials.
  if (binsByMaterial(problem).length > 1) return true;
  const stockCost = Math.min(known, least);
  const leastUnits = stockCost > 0 ? stockCost / greatest(problem.bins, (bin) => bin.cost) : 0;
  best.prove({ leastCost: costBound(problem, (_, surcharge) => stockCost + surcharge * leastUnits) });
  return true;
}
