import { explore } from '../master/explorer.ts';
import { TreeSearch } from '../slab/tree-search.ts';
import type { Task } from '../task.ts';
import { RollGenerator } from './roll-generator.ts';

export async function improveRolls(task: Task): Promise<void> {
  const { problem, best } = task;
  const budget = task.budget.share(0.95).until(() => best.isSettled);
  const trees = new TreeSearch(task);
  if (!budget.isOver()) {
    await explore(task, new RollGenerator(problem), (explorer) => {
      explorer.relax(budget.share(0.7));
      while (!budget.isOver()) {
        explorer.dive(budget);
        trees.reduceCost(30, budget.share(1, budget.seconds / 20), 30);
      }
    });
  }
  trees.polish(task.budget.share(1, 0.3));
}
