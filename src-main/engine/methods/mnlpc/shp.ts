import { sum } from '../../../domain/lists.ts';
import type { Item } from '../../model/problem.ts';
import { deduct, isMet, mostRepeats, wholeNeed, type Pattern, type Solution } from '../../model/solution.ts';
import type { PlainRoll } from '../../layouts/rolls/plain-roll.ts';

/** Steps 4 to 6: the first pattern that meets the aspirations, which are lowered in turn; else the least wasteful. */
function aspiringPattern(roll: PlainRoll, demand: number[], number: number): Pattern {
  const { bin, items, generator } = roll;
  const rolls = sum(items, (item) => demand[item.index] * item.length) / bin.length;
  const leastPieces = Math.min(sum(demand, (count) => count) / rolls - 1, roll.problem.job.saw.maxPieces);
  const mostWaste = Math.min(0.03, 0.01 + 0.0025 * number) * bin.length;
  const order = items.filter((item) => demand[item.index] > 0).sort((a, b) => demand[b.index] - demand[a.index]);
  const lead: Item = order[0];
  let fullest = { pattern: generator.fill(bin, order, demand), waste: Infinity };
  // The paper steps down by 1, which would take as long as the quantities are large.
  for (let uses = Math.ceil(Math.min(0.9, 0.5 + 0.05 * number) * rolls); uses >= 1; uses -= Math.ceil(uses / 500)) {
    const limits = demand.map((count) => Math.floor(count / uses));
    for (
      limits[lead.index] = Math.min(limits[lead.index], roll.most[lead.index]);
      limits[lead.index] >= 1;
      limits[lead.index]--
    ) {
      const pattern = generator.fill(bin, order, limits);
      const waste = bin.length - sum(pattern.spots, (spot) => items[spot.item].length);
      if (waste <= mostWaste && pattern.spots.length >= leastPieces) return pattern;
      if (waste < fullest.waste) fullest = { pattern, waste };
    }
  }
  return fullest.pattern;
}

/** Haessler's sequential heuristic procedure, with Salles Neto's rising aspirations (algorithm 1). */
export function sequentialHeuristic(roll: PlainRoll): Solution {
  const need = wholeNeed(roll.problem);
  const solution: Solution = [];
  while (!isMet(need)) {
    const pattern = aspiringPattern(roll, need.demand, solution.length);
    solution.push({ pattern, repeat: mostRepeats(need, pattern) });
    deduct(need, solution[solution.length - 1]);
  }
  return solution;
}
