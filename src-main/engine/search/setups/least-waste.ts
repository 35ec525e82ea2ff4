import type { Budget } from '../../model/budget.ts';
import type { PatternGenerator } from '../../model/pattern-generator.ts';
import { planGreedily } from '../one-by-one.ts';
import { withFiller } from './surplus.ts';
import { largestFirst, type Problem } from '../../model/problem.ts';
import { countItems, needAfter, wholeNeed, type Pattern, type Solution } from '../../model/solution.ts';
import type { SearchContext } from '../../model/search-context.ts';
import { generateColumns } from '../../lp/columns.ts';
import { roundedDown, withMaster } from '../../lp/master.ts';
import { recombine } from '../../lp/recombine.ts';

/** With more, trying each layout on each kind of stock takes too long. */
const MOST_MOVES = 2000;

/** A solution's layouts, and the same pieces on all other stock that first fit finds room for them on. */
function onAnyStock(problem: Problem, generator: PatternGenerator, solution: Solution): Pattern[] {
  const bins = solution.length * problem.bins.length <= MOST_MOVES ? problem.bins : [];
  return solution.flatMap(({ pattern }) => {
    const counts = countItems(pattern);
    const limits = problem.items.map(({ index }) => counts.get(index) ?? 0);
    const items = largestFirst([...counts.keys()].map((item) => problem.items[item]));
    const moved = bins.filter((bin) => bin.index !== pattern.bin).map((bin) => generator.fill(bin, items, limits));
    return [pattern, ...moved.filter(({ spots }) => spots.length === pattern.spots.length)];
  });
}

/** Solves the LP with the cost of waste in it, and takes the best whole repeats of its patterns. */
export async function lowerWasteCost(
  { problem, best, random }: SearchContext,
  generator: PatternGenerator,
  budget: Budget,
): Promise<void> {
  const offer = (solution: Solution): void => void best.offer(withFiller(problem, generator, solution));
  await withMaster(problem, problem.job.wasteCost, (master) => {
    const need = wholeNeed(problem);
    const costOf = master.costOf.bind(master);
    const recombineAll = (own: Budget): number =>
      recombine(master.highs, {
        problem,
        patterns: master.patterns,
        costOf,
        need,
        mostCost: Infinity,
        budget: own,
        onSolution: offer,
      });
    // The LP knows nothing of the stations, but other stock under the same pieces keeps within them.
    for (const pattern of onAnyStock(problem, generator, best.solution)) master.add(pattern);
    if (best.isComplete) recombineAll(budget.share(0.2));
    const limits = problem.items.map((item) =>
      problem.job.overproduce && item.members.length === 1 ? Infinity : item.demand,
    );
    const relaxation = generateColumns({ master, generator, random, need, limits, budget: budget.share(0.6) });
    if (!relaxation) return;
    const fixed = roundedDown(relaxation);
    const rest = planGreedily(problem, generator, needAfter(problem, fixed));
    offer([...fixed, ...rest]);
    for (const { pattern } of rest) master.add(pattern);
    recombineAll(budget);
  });
}
