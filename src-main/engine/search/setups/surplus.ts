import type { PatternGenerator } from '../../model/pattern-generator.ts';
import type { Problem } from '../../model/problem.ts';
import { stacksOf, type Solution } from '../../model/solution.ts';

/** Where waste costs and surplus is allowed, fills each layout's leftover with further pieces. */
export function withFiller(problem: Problem, generator: PatternGenerator, solution: Solution): Solution {
  const { job, items, bins, stations } = problem;
  if (!job.overproduce || job.wasteCost === 0) return solution;
  return solution.map(({ pattern, repeat }) => {
    const fed = stacksOf(problem, pattern);
    const allowed =
      stations === Infinity ? items : items.filter((item) => item.stacks.every((stack) => fed.includes(stack)));
    return { pattern: generator.topUp(bins[pattern.bin], pattern, allowed), repeat };
  });
}
