import { sum } from '../../domain/lists.ts';
import { generatorFor } from '../layouts/generator-for.ts';
import { isWhole, withoutFragments, type Picks } from '../model/leeway.ts';
import type { Problem } from '../model/problem.ts';
import { cheapestPicks, evenLengths, settle, smallestPicks } from '../model/settled.ts';
import type { PatternGenerator } from '../model/pattern-generator.ts';
import type { Random } from '../model/random.ts';
import { sizeOf, type Solution } from '../model/solution.ts';

/**
 * Runs a quick planner, which knows fixed items only. It is given the cheapest options and long lengths; if the stock
 * does not hold those, also the smallest parts and short lengths.
 */
export function planQuickly(
  problem: Problem,
  plan: (problem: Problem, generator: PatternGenerator) => Solution,
  random?: Random,
): Solution {
  if (problem.isPlain) return plan(problem, generatorFor(problem, random));
  const attempt = (picks: Picks, lengthShare: number): Solution => {
    const settled = settle(problem, { picks, lengthsOf: evenLengths(lengthShare), keepsNotches: true });
    return withoutFragments(problem, settled.lift(plan(settled.problem, generatorFor(settled.problem, random))));
  };
  const first = attempt(cheapestPicks(problem), 0.6);
  if (isWhole(problem, first)) return first;
  const second = attempt(smallestPicks(problem), 0);
  const placed = (solution: Solution): number =>
    sum(solution, ({ pattern, repeat }) => repeat * sizeOf(problem, pattern));
  return isWhole(problem, second) || placed(second) > placed(first) ? second : first;
}
