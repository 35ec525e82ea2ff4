import { sum } from '../../domain/lists.ts';
import { dualFeasibleBound } from '../bounds/dual-feasible.ts';
import { largestPiecesBound, shortageLimits } from '../bounds/largest-pieces.ts';
import type { Budget } from '../budget.ts';
import { Explorer } from '../master/explorer.ts';
import { wholeNeed, type Pattern } from '../solution.ts';
import type { Task } from '../task.ts';
import { FullestSheet } from './fullest.ts';
import { Workshop } from './sheet.ts';
import { SlabGenerator } from './slab-generator.ts';
import { TreeSearch } from './tree-search.ts';
import { T } from '../tune.ts';

const COST_SHARE = T('CS', 0.9);
/** Once the cost is proven least, the remnant and the cuts get no longer than this. */
const SETTLED_POLISH_SECONDS = 0.6;
const EVERYDAY_SHEETS = T('ES', 60);
const BULK_SHEETS = T('BS', 16);

/** Whether layouts are likely to repeat, which is when the LP over layouts rounds well. */
function isBulk({ problem, best }: Task): boolean {
  const pieces = sum(problem.items, (item) => item.demand);
  const sheets = best.figures.stockUsed;
  return problem.stations === Infinity && sheets >= T('BULK', 12) && pieces >= T('BULKD', 5) * problem.items.length;
}

function proveWithoutLp({ problem, best }: Task, budget: Budget): void {
  const stockCost = (material: number): number =>
    sum(best.solution, ({ pattern: { bin }, repeat }) =>
      problem.bins[bin].material === material ? repeat * problem.bins[bin].cost : 0,
    );
  if (!best.isComplete) return best.prove(shortageLimits(problem, budget));
  best.prove({ leastCost: dualFeasibleBound(problem) });
  if (!budget.isOver()) best.prove({ leastCost: largestPiecesBound(problem, stockCost, budget) });
}

/** With one slab and too much to cut, the task is the fullest single layout. */
function fillOneSlab({ problem, best, random }: Task, budget: Budget): void {
  const sizes = problem.items.map((item) => item.size);
  const search = new FullestSheet(new Workshop(problem, random), problem.bins[0], sizes, wholeNeed(problem).demand);
  while (!budget.isOver()) {
    const start: Pattern | undefined = random.chance(0.3) ? best.solution[0]?.pattern : undefined;
    const pattern = search.run(
      start,
      T('OS', 3000),
      T('OH', 0.02) * random.next(),
      best.figures.placed * (1 + 1e-11),
      budget,
    );
    if (pattern) best.offer([{ pattern, repeat: 1 }]);
  }
}

async function planInBulk(task: Task, trees: TreeSearch, budget: Budget): Promise<void> {
  const explorer = await Explorer.open(task, new SlabGenerator(task.problem, task.random));
  try {
    explorer.relax(budget.share(0.5));
    for (let round = 0; !budget.isOver(); round++) {
      const slice = budget.seconds / 20;
      const lap = budget.share(1, slice);
      do explorer.dive(budget);
      while (!lap.isOver());
      if (T('NOTREE', 0) == 0) trees.reduceCost(BULK_SHEETS, budget.share(1, slice), 30);
      if (T('NOMIP', 0) == 0 && (round + task.lane) % 3 === 1 && !budget.isOver())
        explorer.recombine(budget.share(1, 2 * slice));
    }
  } finally {
    explorer.dispose();
  }
}

/** `auto` for slabs: the least cost first, then the largest remnant and the fewest cuts. */
export async function improveSlabs(task: Task): Promise<void> {
  const { problem, best, lane, lanes } = task;
  const trees = new TreeSearch(task);
  const budget = task.budget.share(COST_SHARE).until(() => best.isSettled);
  const isOneSlab = sum(problem.bins, (bin) => bin.supply) === 1 && problem.stations === Infinity;

  if (isBulk(task) && !budget.isOver()) await planInBulk(task, trees, budget);
  else {
    trees.reduceCost(EVERYDAY_SHEETS, budget.share(0.05, 0.1));
    if (lane === lanes - 1 && !budget.isOver()) proveWithoutLp(task, budget.share(0.1, 0.5));
    if (isOneSlab && !best.isComplete) fillOneSlab(task, budget);
    else trees.reduceCost(EVERYDAY_SHEETS, budget);
  }
  trees.polish(task.budget.share(1, best.isSettled ? SETTLED_POLISH_SECONDS : Infinity));
  trees.reduceCost(
    EVERYDAY_SHEETS,
    task.budget.until(() => best.isSettled),
  );
}
