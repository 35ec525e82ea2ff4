import { sum } from '../../../domain/lists.ts';
import { areaBounds } from '../../bounds/area.ts';
import { generatorFor } from '../../layouts/generator-for.ts';
import type { Budget } from '../../model/budget.ts';
import { Incumbent } from '../../model/incumbent.ts';
import type { Item } from '../../model/problem.ts';
import type { SearchContext } from '../../model/search-context.ts';
import { evenLengths, rectanglePicks, settle } from '../../model/settled.ts';
import type { Method } from '../method.ts';
import { planGreedily } from '../one-by-one.ts';
import { TreeSearch } from '../trees/tree-search.ts';
import { proveTops } from './prove-tops.ts';

const TIME = { cost: 0.95, warmUp: [0.04, 0.2], proving: [0.1, 0.5], settledPolishSeconds: 0.6 } as const;
/** By turns a day's work, where a slab can be saved, and a few neighbours, where a seam can. */
const TURNS = { slabsInPlay: [24, 8], seconds: 0.5, rounds: 200, warmUpRounds: 24 };
/** Each pair is for a problem with nothing open, and for one with `muchOpen` of its area in choices, runs or notched pieces. */
const RECTANGLES = { muchOpen: 0.3, share: [0.9, 0.4], fewestSlabs: [4, 12] };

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

/** The share of the time for planning as rectangles: most of it if little is left open, and none on a few slabs. */
function shareAsRectangles({ problem: { items, choices, job }, best }: SearchContext): number {
  const sizeOf = (item: Item): number =>
    (item.demand * item.size) / (item.choice === undefined ? 1 : choices[item.choice].length);
  const isOpen = ({ run, notch, choice }: Item): boolean =>
    !!run || !!notch || (choice !== undefined && choices[choice].length > 1);
  const openness = Math.min(1, sum(items.filter(isOpen), sizeOf) / sum(items, sizeOf) / RECTANGLES.muchOpen);
  const between = ([plain, open]: number[]): number => plain + openness * (open - plain);
  const isWorthIt = job.setupCost > 0 || best.figures.stockUsed >= between(RECTANGLES.fewestSlabs);
  return isWorthIt ? between(RECTANGLES.share) : 0;
}

/** `auto` for a problem with choices, runs or notches. `improvePlain` is `auto` for one without. */
export async function improveTops(context: SearchContext, improvePlain: Method['improve']): Promise<void> {
  const { best, budget, workerIndex, workerCount } = context;
  const trees = new TreeSearch(context);
  const isSettled = (): boolean => best.isSettled;
  const lowering = budget.share(TIME.cost).until(isSettled);
  trees.reduceCost(TURNS.slabsInPlay[0], lowering.share(...TIME.warmUp), TURNS.warmUpRounds);
  if (workerIndex === workerCount - 1) proveTops(context, lowering.share(...TIME.proving));
  const share = shareAsRectangles(context);
  if (share > 0 && !lowering.isOver()) await planAsRectangles(context, improvePlain, lowering.share(share));
  for (let turn = 0; !lowering.isOver(); turn++)
    trees.reduceCost(
      TURNS.slabsInPlay[turn % TURNS.slabsInPlay.length],
      lowering.share(1, TURNS.seconds),
      TURNS.rounds,
    );
  trees.polish(budget.share(1, best.isSettled ? TIME.settledPolishSeconds : Infinity));
  trees.reduceCost(TURNS.slabsInPlay[0], budget.until(isSettled));
}
