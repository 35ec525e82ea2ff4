import { area } from '../../../domain/measures/geometry.ts';
import { distinct, sum } from '../../../domain/lists.ts';
import { binsByMaterial, leastLayouts } from '../../bounds/by-weight.ts';
import type { Budget } from '../../model/budget.ts';
import type { PatternGenerator } from '../../model/pattern-generator.ts';
import { lowerWasteCost } from './least-waste.ts';
import type { Problem } from '../../model/problem.ts';
import type { SearchContext } from '../../model/search-context.ts';
import { SetupSearch } from './setup-search.ts';
import { withFiller } from './surplus.ts';

const FIRST_ROUNDS = 20;
/** When only the number of layouts is at stake, it ends after this long with no gain, or as long as the last gain took. */
const PATIENCE_SECONDS = 0.7;

/** Whether the cheapest stock is also the cheapest plan. It is when all stock is of one size and waste follows from it. */
export function isStockTheWholeCost({ job, bins }: Problem): boolean {
  const wasteFollows =
    !job.overproduce &&
    distinct(bins.map((bin) => area(bin.stock))).length === 1 &&
    distinct(bins.map((bin) => bin.cost)).length === 1;
  return job.setupCost === 0 && (job.wasteCost === 0 || wasteFollows);
}

/** Lowers the whole cost where setups or waste have one, and otherwise the number of layouts. */
export async function reduceSetups(context: SearchContext, generator: PatternGenerator, whole: Budget): Promise<void> {
  const { problem, best } = context;
  const { setupCost } = problem.job;
  const layoutsNeeded = sum(binsByMaterial(problem), (bins) => leastLayouts(problem, bins));
  const budget = whole.until(() => best.isSettled && (setupCost > 0 || best.solution.length <= layoutsNeeded));
  best.offer(withFiller(problem, generator, best.solution));
  if (setupCost === 0 && !isStockTheWholeCost(problem) && !best.isSettled)
    await lowerWasteCost(context, generator, budget.share(0.5));

  const search = new SetupSearch(context, generator);
  const onlyLayouts = isStockTheWholeCost(problem);
  const elapsed = (): number => budget.seconds - budget.secondsLeft();
  let [fewest, foundAt] = [best.solution.length, 0];
  const patient = budget.until(() => {
    if (best.solution.length < fewest) [fewest, foundAt] = [best.solution.length, elapsed()];
    return onlyLayouts && elapsed() - foundAt > Math.max(PATIENCE_SECONDS, foundAt);
  });
  for (let rounds = FIRST_ROUNDS; best.solution.length > 0 && !patient.isOver(); rounds *= 2)
    search.anneal(rounds, patient);
}
