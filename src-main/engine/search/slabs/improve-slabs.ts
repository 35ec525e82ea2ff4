import { sum } from '../../../domain/lists.ts';
import { dualFeasibleBound } from '../../bounds/dual-feasible.ts';
import { largestPiecesBound, shortageBounds } from '../../bounds/largest-pieces.ts';
import type { Budget } from '../../model/budget.ts';
import { withColumnGeneration, type ColumnGeneration } from '../column-generation.ts';
import { isStockTheWholeCost, reduceSetups } from '../setups/reduce-setups.ts';
import { stockCostOf, wholeNeed } from '../../model/solution.ts';
import { isBulk, type SearchContext } from '../../model/search-context.ts';
import { planOnTracks } from '../tracks/plan-on-tracks.ts';
import { FullestSlab } from '../../layouts/slabs/fullest.ts';
import { GuidedDive } from './guided-dive.ts';
import { SlabGenerator } from '../../layouts/slabs/slab-generator.ts';
import { TreeSearch } from '../trees/tree-search.ts';
import { TreeContext } from '../../layouts/slabs/tree-context.ts';

const COST_SHARE = 0.95;
/** Once the cost is proven least, the remnant and the cuts get no longer than this. */
const SETTLED_POLISH_SECONDS = 0.6;
const EVERYDAY_SLABS = 60;
const BULK_SLABS = 16;
const LONGEST_TURN_SECONDS = 0.5;
const SHORT_ROUNDS = 24;
/** What a guided dive needs to be worth making. */
const DIVE_SECONDS_A_PIECE = 0.012;

type Approach = 'one slab' | 'bulk' | 'guided' | 'trees';

function chooseApproach(context: SearchContext): Approach {
  const { problem, best, budget } = context;
  const pieces = sum(problem.items, (item) => item.demand);
  const slabs = best.figures.stockUsed;
  if (problem.stations < Infinity) return 'trees';
  if (sum(problem.bins, (bin) => bin.supply) === 1 && !best.isComplete) return 'one slab';
  if (isBulk(context)) return 'bulk';
  const hasTime = budget.secondsLeft() >= (pieces * DIVE_SECONDS_A_PIECE) / 2;
  return best.isComplete && hasTime && slabs >= 4 && pieces <= 25 * slabs ? 'guided' : 'trees';
}

function proveWithoutLp({ problem, best }: SearchContext, budget: Budget): void {
  if (!best.isComplete) return best.prove(shortageBounds(problem, budget));
  const stockCost = (material: number): number =>
    stockCostOf(
      problem,
      best.solution.filter(({ pattern }) => problem.bins[pattern.bin].material === material),
    );
  best.prove({ leastCost: dualFeasibleBound(problem) });
  if (!budget.isOver()) best.prove({ leastCost: largestPiecesBound(problem, stockCost, budget) });
}

function fillOneSlab({ problem, best, random }: SearchContext, budget: Budget): void {
  const treeContext = new TreeContext(problem, random);
  const sizes = problem.items.map((item) => item.size);
  const { demand } = wholeNeed(problem);
  while (!budget.isOver()) {
    const start = random.chance(0.3) ? best.solution[0]?.pattern : undefined;
    const threshold = best.figures.placed * (1 + 1e-11);
    const filling = { bin: problem.bins[0], start, steps: 800, heat: 0.02 * random.next(), threshold };
    const pattern = new FullestSlab(treeContext, sizes, demand, 'roaming').run(filling, budget);
    if (pattern) best.offer([{ pattern, repeat: 1 }]);
  }
}

function planInBulk({ workerIndex }: SearchContext, lp: ColumnGeneration, trees: TreeSearch, budget: Budget): void {
  lp.relax(budget.share(0.5));
  const slice = Math.min(budget.seconds / 20, LONGEST_TURN_SECONDS);
  for (let turn = workerIndex; !budget.isOver(); turn++) {
    const diving = budget.share(1, slice);
    do lp.dive(budget);
    while (!diving.isOver());
    trees.reduceCost(BULK_SLABS, budget.share(1, slice), SHORT_ROUNDS);
    if (turn % 3 === 1 && !budget.isOver()) lp.recombine(budget.share(1, 2 * slice));
  }
}

function planByPrices(context: SearchContext, lp: ColumnGeneration, trees: TreeSearch, budget: Budget): void {
  const guided = new GuidedDive(context, lp);
  const secondsADive = DIVE_SECONDS_A_PIECE * sum(context.problem.items, (item) => item.demand);
  lp.relax(budget.share(0.25, secondsADive), false);
  for (let turn = 0; !budget.isOver(); turn++) {
    const slice = budget.share(1 / Math.max(1, Math.floor(budget.secondsLeft() / (secondsADive * 1.1 ** turn))));
    if (turn > 0) lp.relax(slice.share(0.1), false);
    const sawHope = guided.attempt(slice);
    // If the LP sees nothing cheaper, pricing it exactly may prove that.
    if (!sawHope && context.workerIndex === context.workerCount - 1 && turn < 3) lp.relax(slice);
    trees.reduceCost(EVERYDAY_SLABS, slice);
  }
}

/** `auto` for slabs: the least cost first, then the largest remnant and the fewest cuts. */
export async function improveSlabs(context: SearchContext): Promise<void> {
  const { problem, best, random, workerIndex, workerCount } = context;
  const trees = new TreeSearch(context);
  const generator = new SlabGenerator(problem, random);
  const budget = context.budget
    .share(isStockTheWholeCost(problem) ? COST_SHARE : COST_SHARE / 2)
    .until(() => best.isSettled);

  trees.reduceCost(EVERYDAY_SLABS, budget.share(0.04, 0.2), SHORT_ROUNDS);
  await planOnTracks(context, generator, trees, budget);
  const approach = chooseApproach(context);
  if (workerIndex === workerCount - 1 && !budget.isOver())
    proveWithoutLp(context, budget.share(approach === 'trees' ? 0.1 : 0.02, 0.5));
  if (approach === 'one slab') fillOneSlab(context, budget);
  else if (approach === 'trees') trees.reduceCost(EVERYDAY_SLABS, budget);
  else if (!budget.isOver()) {
    const plan = approach === 'bulk' ? planInBulk : planByPrices;
    await withColumnGeneration(context, generator, (lp) => plan(context, lp, trees, budget));
  }

  if (!isStockTheWholeCost(problem)) await reduceSetups(context, generator, context.budget.share(COST_SHARE));
  else if (isBulk(context)) await reduceSetups(context, generator, context.budget.share(0.4, SETTLED_POLISH_SECONDS));
  trees.polish(context.budget.share(1, best.isSettled ? SETTLED_POLISH_SECONDS : Infinity));
  trees.reduceCost(
    EVERYDAY_SLABS,
    context.budget.until(() => best.isSettled),
  );
}
