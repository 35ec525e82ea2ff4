import { distinct, range, sum } from '../../../domain/lists.ts';
import type { Budget } from '../../model/budget.ts';
import { solveKnapsack } from '../../layouts/rolls/knapsack.ts';
import { deduct, type Need, type Solution } from '../../model/solution.ts';
import type { PlainRoll } from '../../layouts/rolls/plain-roll.ts';

function divisorsOf(number: number): number[] {
  const small = range(Math.floor(Math.sqrt(number)) + 1).filter((divisor) => divisor > 0 && number % divisor === 0);
  return small.flatMap((divisor) => [divisor, number / divisor]);
}

/** Of the patterns that complete two items when cut `factor` times and are full enough, the one that completes most. */
function completingPattern(
  roll: PlainRoll,
  demand: number[],
  factor: number,
  leastFill: number,
  budget: Budget,
): number[] | undefined {
  const limits = demand.map((count) => Math.floor(count / factor));
  const lengths = roll.items.map((item) => item.length);
  const even = range(demand.length).filter(
    (item) => demand[item] > 0 && demand[item] % factor === 0 && limits[item] <= roll.most[item],
  );
  let best: { counts: number[]; rank: number } | undefined;
  for (const [position, one] of even.entries()) {
    for (const other of budget.isOver() ? [] : even.slice(position + 1)) {
      const pair = limits.map((limit, item) => (item === one || item === other ? limit : 0));
      if (!roll.fits(pair)) continue;
      const others = roll.knapsack(
        lengths,
        limits.map((limit, item) => limit - pair[item]),
      );
      const [load] = solveKnapsack(
        { ...others, capacity: roll.room(pair), slots: roll.knivesLeft(pair) },
        0,
        false,
        budget,
      ).loads;
      const counts = pair.map((count, item) => count + (load?.counts[item] ?? 0));
      const fill = 1 - roll.room(counts) / roll.bin.length;
      const rank = even.filter((item) => counts[item] === limits[item]).length + fill;
      if (fill >= leastFill && rank > (best?.rank ?? 0)) best = { counts, rank };
    }
  }
  return best?.counts;
}

/**
 * Limeira and Yanasse's pattern reduction (Poldi and Arenales, 6): tries the divisors of the demands, largest first,
 * for patterns that complete two items and are as full as the first solution's mean. It takes them off the need.
 */
export function reduceByFactors(roll: PlainRoll, need: Need, rolls: number, budget: Budget): Solution {
  const leastFill = sum(roll.items, (item) => item.demand * item.length) / (rolls * roll.bin.length);
  const fixed: Solution = [];
  for (let highest = Infinity; !budget.isOver();) {
    const factors = distinct(need.demand.flatMap(divisorsOf)).filter((factor) => factor <= highest);
    if (factors.length === 0) break;
    const factor = factors.reduce((a, b) => Math.max(a, b));
    const counts = completingPattern(roll, need.demand, factor, leastFill, budget);
    highest = counts ? factor : factor - 1;
    if (!counts) continue;
    fixed.push({ pattern: roll.pattern(counts), repeat: factor });
    deduct(need, fixed[fixed.length - 1]);
  }
  return fixed;
}
