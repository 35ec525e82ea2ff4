import type { Budget } from '../../model/budget.ts';
import { explore, type Explorer } from '../column-generation.ts';
import { isStockTheWholeCost, reduceSetups } from '../setups/reduce-setups.ts';
import { TreeSearch } from '../slabs/tree-search.ts';
import type { Task } from '../../model/search-context.ts';
import { planOnTracks } from '../tracks/plan-on-tracks.ts';
import { closeGap } from './exact-step.ts';
import { RollGenerator } from '../../layouts/rolls/roll-generator.ts';

const TREE_ROLLS = 30;
const TREE_ROUNDS = 30;
const DIVES_BEFORE_EXACT = 4;
const REMNANT_SECONDS = 0.2;

function seekLeastStock(
  task: Task,
  explorer: Explorer,
  generator: RollGenerator,
  trees: TreeSearch,
  budget: Budget,
): void {
  const { problem, random, lane, lanes } = task;
  explorer.relax(budget.share(0.6));
  for (let turn = 1, exactTurn = DIVES_BEFORE_EXACT; !budget.isOver(); turn++) {
    const before = budget.secondsLeft();
    const picksStock = problem.bins.length > 1 && turn % 2 === 0;
    explorer.dive(budget, picksStock ? explorer.cheaperStock([random.next() ** 4 / 100, 0])[0]?.counts : undefined);
    // The LP knows nothing of stations; cut trees do, and get more of the time where they bind.
    const diveSeconds = before - budget.secondsLeft();
    trees.reduceCost(TREE_ROLLS, budget.share(1, diveSeconds * (problem.stations < Infinity ? 8 : 0.25)), TREE_ROUNDS);
    if (lane !== lanes - 1 || turn < exactTurn || budget.isOver()) continue;
    exactTurn = 4 * turn;
    if (!explorer.root?.isLeast) explorer.relax(budget.share(0.5));
    const exact = budget.share(problem.stations < Infinity ? 0.1 : lanes > 1 ? 1 : 0.5);
    if (!closeGap(task, explorer, generator, exact)) explorer.recombine(exact.share(0.2));
  }
}

/** `auto` for rolls: the least cost, then the fewest layouts, then the longest remnant. */
export async function improveRolls(task: Task): Promise<void> {
  const { problem, best, lane, lanes } = task;
  const generator = new RollGenerator(problem);
  const trees = new TreeSearch(task);

  if (isStockTheWholeCost(problem) || !best.isComplete) {
    const budget = task.budget.share(isStockTheWholeCost(problem) ? 0.85 : 0.4).until(() => best.isSettled);
    await planOnTracks(task, generator, trees, budget);
    if (!budget.isOver())
      await explore(task, generator, (explorer) => seekLeastStock(task, explorer, generator, trees, budget));
  } else if (lane === lanes - 1 && !best.isSettled) {
    // Here the least stock is only a start and a bound.
    await planOnTracks(task, generator, trees, task.budget.share(0.2));
    await explore(task, generator, (explorer) => {
      const budget = task.budget.share(0.2);
      explorer.relax(budget);
      explorer.dive(budget);
    });
  }
  await reduceSetups(task, generator, task.budget.share(problem.job.minRemnant ? 0.9 : 1));
  trees.polish(task.budget.share(1, REMNANT_SECONDS));
  if (isStockTheWholeCost(problem))
    trees.reduceCost(
      TREE_ROLLS,
      task.budget.until(() => best.isSettled),
    );
}
