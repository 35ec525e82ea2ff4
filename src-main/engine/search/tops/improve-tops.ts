import { areaBounds } from '../../bounds/area.ts';
import { generatorFor } from '../../layouts/generator-for.ts';
import type { Budget } from '../../model/budget.ts';
import { Incumbent } from '../../model/incumbent.ts';
import type { SearchContext } from '../../model/search-context.ts';
import { evenLengths, rectanglePicks, settle } from '../../model/settled.ts';
import type { Method } from '../method.ts';
import { planGreedily } from '../one-by-one.ts';
import { TreeSearch } from '../trees/tree-search.ts';
import { proveTops } from './prove-tops.ts';

/** Plans the problem as plain rectangles, with all that the search for those can do. Its bounds hold for that alone. */
async function planAsRectangles(context: SearchContext, improve: Method['improve'], budget: Budget): Promise<void> {
  const { problem, lift } = settle(context.problem, {
    picks: rectanglePicks(context.problem),
    lengthsOf: evenLengths(0),
    keepsNotches: false,
  });
  const best: Incumbent = new Incumbent(problem, () => context.best.offer(lift(best.solution)));
  best.offer(planGreedily(problem, generatorFor(problem, context.random)));
  best.prove(areaBounds(problem));
  await improve({ ...context, problem, best, budget });
}

/** `auto` for a problem with choices, runs or notches. `improvePlain` is `auto` for one without. */
export async function improveTops(context: SearchContext, improvePlain: Method['improve']): Promise<void> {
  const { best, budget, workerIndex, workerCount } = context;
  const trees = new TreeSearch(context);
  const lowering = budget.share(0.95).until(() => best.isSettled);
  trees.reduceCost(24, lowering.share(0.04, 0.2), 24);
  if (workerIndex === workerCount - 1) proveTops(context, lowering.share(0.1, 0.5));
  if (best.figures.stockUsed >= 1000) await planAsRectangles(context, improvePlain, lowering.share(0.4));
  for (let turn = 0; !lowering.isOver(); turn++) trees.reduceCost([24, 8][turn % 2], lowering.share(1, 0.5), 200);
  trees.polish(budget.share(1, best.isSettled ? 0.6 : Infinity));
  trees.reduceCost(
    24,
    budget.until(() => best.isSettled),
  );
}
