import type { Budget } from '../../model/budget.ts';
import type { PatternGenerator } from '../../model/pattern-generator.ts';
import { planGreedily } from '../one-by-one.ts';
import { withFiller } from './surplus.ts';
import { needAfter, wholeNeed, type Solution } from '../../model/solution.ts';
import type { SearchContext } from '../../model/search-context.ts';
import { generateColumns } from '../../lp/columns.ts';
import { roundedDown, withMaster } from '../../lp/master.ts';
import { recombine } from '../../lp/recombine.ts';

/** Solves the LP with the cost of waste in it, and takes the best whole repeats of its patterns. */
export async function lowerWasteCost(
  { problem, best, random }: SearchContext,
  generator: PatternGenerator,
  budget: Budget,
): Promise<void> {
  const offer = (solution: Solution): void => void best.offer(withFiller(problem, generator, solution));
  await withMaster(problem, problem.job.wasteCost, (master) => {
    for (const { pattern } of best.solution) master.add(pattern);
    const need = wholeNeed(problem);
    const limits = problem.items.map((item) =>
      problem.job.overproduce && item.members.length === 1 ? Infinity : item.demand,
    );
    const relaxation = generateColumns({ master, generator, random, need, limits, budget: budget.share(0.6) });
    if (!relaxation) return;
    const fixed = roundedDown(relaxation);
    const rest = planGreedily(problem, generator, needAfter(problem, fixed));
    offer([...fixed, ...rest]);
    for (const { pattern } of rest) master.add(pattern);
    const costOf = master.costOf.bind(master);
    const { highs, patterns } = master;
    recombine(highs, { problem, patterns, costOf, need, mostCost: Infinity, budget, onSolution: offer });
  });
}
