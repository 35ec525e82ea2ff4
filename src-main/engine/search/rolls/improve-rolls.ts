import type { Budget } from '../../model/budget.ts';
import { withColumnGeneration, type ColumnGeneration } from '../column-generation.ts';
import { isStockTheWholeCost, reduceSetups } from '../setups/reduce-setups.ts';
import { TreeSearch } from '../trees/tree-search.ts';
import type { SearchContext } from '../../model/search-context.ts';
import { planOnTracks } from '../tracks/plan-on-tracks.ts';
import { closeGap } from './exact-step.ts';
import { RollGenerator } from '../../layouts/rolls/roll-generator.ts';

const TREE_ROLLS = 30;
const TREE_ROUNDS = 30;
const DIVES_BEFORE_EXACT = 4;
const REMNANT_SECONDS = 0.2;

function seekLeastStock(
  context: SearchContext,
  lp: ColumnGeneration,
  generator: RollGenerator,
  trees: TreeSearch,
  budget: Budget,
): void {
  const { problem, random, workerIndex, workerCount } = context;
  lp.relax(budget.share(0.6));
  for (let turn = 1, exactTurn = DIVES_BEFORE_EXACT; !budget.isOver(); turn++) {
    const before = budget.secondsLeft();
    const picksStock = problem.bins.length > 1 && turn % 2 === 0;
    lp.dive(budget, picksStock ? lp.cheaperStock([random.next() ** 4 / 100, 0])[0]?.counts : undefined);
    // The LP knows nothing of stations; cut trees do, and get more of the time where they bind.
    const diveSeconds = before - budget.secondsLeft();
    trees.reduceCost(TREE_ROLLS, budget.share(1, diveSeconds * (problem.stations < Infinity ? 8 : 0.25)), TREE_ROUNDS);
    if (workerIndex !== workerCount - 1 || turn < exactTurn || budget.isOver()) continue;
    exactTurn = 4 * turn;
    if (!lp.root?.isLeast) lp.relax(budget.share(0.5));
    const exact = budget.share(problem.stations < Infinity ? 0.1 : workerCount > 1 ? 1 : 0.5);
    if (!closeGap(context, lp, generator, exact)) lp.recombine(exact.share(0.2));
  }
}

/** `auto` for rolls: the least cost, then the fewest layouts, then the longest remnant. */
export async function improveRolls(context: SearchContext): Promise<void> {
  const { problem, best, workerIndex, workerCount } = context;
  const generator = new RollGenerator(problem);
  const trees = new TreeSearch(context);

  if (isStockTheWholeCost(problem) || !best.isComplete) {
    const budget = context.budget.share(isStockTheWholeCost(problem) ? 0.85 : 0.4).until(() => best.isSettled);
    await planOnTracks(context, generator, trees, budget);
    if (!budget.isOver())
      await withColumnGeneration(context, generator, (lp) => seekLeastStock(context, lp, generator, trees, budget));
  } else if (workerIndex === workerCount - 1 && !best.isSettled) {
    // Here the least stock is only a start and a bound.
    await planOnTracks(context, generator, trees, context.budget.share(0.2));
    await withColumnGeneration(context, generator, (lp) => {
      const budget = context.budget.share(0.2);
      lp.relax(budget);
      lp.dive(budget);
    });
  }
  await reduceSetups(context, generator, context.budget.share(problem.job.minRemnant ? 0.9 : 1));
  trees.polish(context.budget.share(1, REMNANT_SECONDS));
  if (isStockTheWholeCost(problem))
    trees.reduceCost(
      TREE_ROLLS,
      context.budget.until(() => best.isSettled),
    );
}
