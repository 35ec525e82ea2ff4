import { sum } from '../../../domain/lists.ts';
import { dualFeasibleBound } from '../../bounds/dual-feasible.ts';
import { largestPiecesBound, shortageLimits } from '../../bounds/largest-pieces.ts';
import type { Budget } from '../../model/budget.ts';
import { explore, type Explorer } from '../column-generation.ts';
import { isStockTheWholeCost, reduceSetups } from '../setups/reduce-setups.ts';
import { stockCostOf, wholeNeed } from '../../model/solution.ts';
import { isBulk, type Task } from '../../model/search-context.ts';
import { planOnTracks } from '../tracks/plan-on-tracks.ts';
import { FullestSheet } from '../../layouts/slabs/fullest.ts';
import { GuidedDive } from './guided-dive.ts';
import { SlabGenerator } from '../../layouts/slabs/slab-generator.ts';
import { TreeSearch } from './tree-search.ts';
import { Workshop } from '../../layouts/slabs/tree-context.ts';

const COST_SHARE = 0.95;
/** Once the cost is proven least, the remnant and the cuts get no longer than this. */
const SETTLED_POLISH_SECONDS = 0.6;
const EVERYDAY_SHEETS = 60;
const BULK_SHEETS = 16;
const LONGEST_TURN_SECONDS = 0.5;
const SHORT_ROUNDS = 24;
/** What a guided dive needs to be worth making. */
const DIVE_SECONDS_A_PIECE = 0.012;

type Approach = 'one slab' | 'bulk' | 'guided' | 'trees';

function chooseApproach(task: Task): Approach {
  const { problem, best, budget } = task;
  const pieces = sum(problem.items, (item) => item.demand);
  const sheets = best.figures.stockUsed;
  if (problem.stations < Infinity) return 'trees';
  if (sum(problem.bins, (bin) => bin.supply) === 1 && !best.isComplete) return 'one slab';
  if (isBulk(task)) return 'bulk';
  const hasTime = budget.secondsLeft() >= (pieces * DIVE_SECONDS_A_PIECE) / 2;
  return best.isComplete && hasTime && sheets >= 4 && pieces <= 25 * sheets ? 'guided' : 'trees';
}

function proveWithoutLp({ problem, best }: Task, budget: Budget): void {
  if (!best.isComplete) return best.prove(shortageLimits(problem, budget));
  const stockCost = (material: number): number =>
    stockCostOf(
      problem,
      best.solution.filter(({ pattern }) => problem.bins[pattern.bin].material === material),
    );
  best.prove({ leastCost: dualFeasibleBound(problem) });
  if (!budget.isOver()) best.prove({ leastCost: largestPiecesBound(problem, stockCost, budget) });
}

function fillOneSlab({ problem, best, random }: Task, budget: Budget): void {
  const shop = new Workshop(problem, random);
  const sizes = problem.items.map((item) => item.size);
  const { demand } = wholeNeed(problem);
  while (!budget.isOver()) {
    const start = random.chance(0.3) ? best.solution[0]?.pattern : undefined;
    const threshold = best.figures.placed * (1 + 1e-11);
    const filling = { bin: problem.bins[0], start, steps: 800, heat: 0.02 * random.next(), threshold };
    const pattern = new FullestSheet(shop, sizes, demand, 'roaming').run(filling, budget);
    if (pattern) best.offer([{ pattern, repeat: 1 }]);
  }
}

function planInBulk({ lane }: Task, explorer: Explorer, trees: TreeSearch, budget: Budget): void {
  explorer.relax(budget.share(0.5));
  const slice = Math.min(budget.seconds / 20, LONGEST_TURN_SECONDS);
  for (let turn = lane; !budget.isOver(); turn++) {
    const diving = budget.share(1, slice);
    do explorer.dive(budget);
    while (!diving.isOver());
    trees.reduceCost(BULK_SHEETS, budget.share(1, slice), SHORT_ROUNDS);
    if (turn % 3 === 1 && !budget.isOver()) explorer.recombine(budget.share(1, 2 * slice));
  }
}

function planByPrices(task: Task, explorer: Explorer, trees: TreeSearch, budget: Budget): void {
  const guided = new GuidedDive(task, explorer);
  const secondsADive = DIVE_SECONDS_A_PIECE * sum(task.problem.items, (item) => item.demand);
  explorer.relax(budget.share(0.25, secondsADive), false);
  for (let turn = 0; !budget.isOver(); turn++) {
    const slice = budget.share(1 / Math.max(1, Math.floor(budget.secondsLeft() / (secondsADive * 1.1 ** turn))));
    if (turn > 0) explorer.relax(slice.share(0.1), false);
    const sawHope = guided.attempt(slice);
    // If the LP sees nothing cheaper, pricing it exactly may prove that.
    if (!sawHope && task.lane === task.lanes - 1 && turn < 3) explorer.relax(slice);
    trees.reduceCost(EVERYDAY_SHEETS, slice);
  }
}

/** `auto` for slabs: the least cost first, then the largest remnant and the fewest cuts. */
export async function improveSlabs(task: Task): Promise<void> {
  const { problem, best, random, lane, lanes } = task;
  const trees = new TreeSearch(task);
  const generator = new SlabGenerator(problem, random);
  const budget = task.budget
    .share(isStockTheWholeCost(problem) ? COST_SHARE : COST_SHARE / 2)
    .until(() => best.isSettled);

  trees.reduceCost(EVERYDAY_SHEETS, budget.share(0.04, 0.2), SHORT_ROUNDS);
  await planOnTracks(task, generator, trees, budget);
  const approach = chooseApproach(task);
  if (lane === lanes - 1 && !budget.isOver())
    proveWithoutLp(task, budget.share(approach === 'trees' ? 0.1 : 0.02, 0.5));
  if (approach === 'one slab') fillOneSlab(task, budget);
  else if (approach === 'trees') trees.reduceCost(EVERYDAY_SHEETS, budget);
  else if (!budget.isOver()) {
    const plan = approach === 'bulk' ? planInBulk : planByPrices;
    await explore(task, generator, (explorer) => plan(task, explorer, trees, budget));
  }

  if (!isStockTheWholeCost(problem)) await reduceSetups(task, generator, task.budget.share(COST_SHARE));
  else if (isBulk(task)) await reduceSetups(task, generator, task.budget.share(0.4, SETTLED_POLISH_SECONDS));
  trees.polish(task.budget.share(1, best.isSettled ? SETTLED_POLISH_SECONDS : Infinity));
  trees.reduceCost(
    EVERYDAY_SHEETS,
    task.budget.until(() => best.isSettled),
  );
}
