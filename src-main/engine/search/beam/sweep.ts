import { greatest, sum } from '../../../domain/lists.ts';
import type { TreeContext } from '../../layouts/slabs/tree-context.ts';
import type { Budget } from '../../model/budget.ts';
import { stacksFedIn } from '../../model/excerpt.ts';
import { needAfter, type Pattern, type Solution } from '../../model/solution.ts';
import { Brancher } from './brancher.ts';
import { bundlesOf, type Bundle } from './bundles.ts';
import { Draft, Row, type Backlog } from './draft.ts';
import { Ladder } from './ladder.ts';
import type { Prices } from './prices.ts';

/** How many of the stacks that are not begun may open next, so that a step takes no longer in a longer queue. */
const MOST_WAITING = 32;
/** Each try of a draft draws other frames and another stack. On a rung with few drafts, each gets more. */
const MOST_TRIES = 32;
/** Where a stack has only an item or two, a draft tries enough stacks to see about this many. */
const ITEMS_TRIED = 8;
const LEAST_WIDTH = 4;

export interface Sweep {
  /** The slabs that stay as they are, and that the new ones follow. */
  before: Solution;
  prices: Prices;
  /** The most drafts to keep on a rung. */
  width: number;
  /** It keeps fewer if it must, to end with this. */
  pace: Budget;
}

export interface Swept {
  patterns: Pattern[];
  /** False if the stock ran out, or the time. */
  isComplete: boolean;
  drafts: number;
}

/** Null if nothing is wanted, or the stacks that `before` leaves open tie up more than the stations. */
function backlogOf({ problem }: TreeContext, bundles: Bundle[], before: Solution): [Backlog, queue: Bundle[]] | null {
  const fed = new Set(stacksFedIn(problem, before));
  const isOpen = ({ stacks }: Bundle): boolean => stacks.some((stack) => fed.has(stack));
  const [begun, queue] = [bundles.filter(isOpen), bundles.filter((bundle) => !isOpen(bundle))];
  const open = sum(begun, ({ stacks }) => stacks.length);
  if (bundles.length === 0 || open > problem.stations) return null;
  const waiting = queue.slice(0, MOST_WAITING);
  const pool = begun.flatMap(({ wanted }) => wanted);
  return [{ pool, waiting, queued: waiting.length, open, itemsLeft: 0, value: 0, hash: 0, largeHash: 0 }, queue];
}

/**
 * A beam search that plans slab after slab in cutting order, an item at a time, and opens a stack wherever a station
 * is free. So it chooses the order of the stacks by how well their pieces fit together.
 */
export function sweep(context: TreeContext, { before, prices, width, pace }: Sweep, budget: Budget): Swept {
  const { problem, random } = context;
  const { demand, supply } = needAfter(problem, before);
  const bundles = random.shuffle(bundlesOf(problem, demand, prices.ofItems, random));
  const started = backlogOf(context, bundles, before);
  if (!started) return { patterns: [], isComplete: false, drafts: 0 };
  const [start, queue] = started;
  start.itemsLeft = sum(demand, (count) => count);
  const total = sum(demand.keys(), (item) => demand[item] * prices.ofItems[item]);
  const step = total / start.itemsLeft;
  const ladder = new Ladder(
    step,
    greatest(demand.keys(), (item) => (demand[item] > 0 ? prices.ofItems[item] : 0)),
    width,
  );
  const row = Row.empty(supply);
  const brancher = new Brancher(
    context,
    ladder,
    prices,
    problem.bins.filter((bin) => row.has(bin)),
  );
  brancher.beginSlab(start, row, MOST_TRIES);

  const leastTries = Math.max(
    1,
    Math.round((ITEMS_TRIED * bundles.length) / sum(bundles, ({ wanted }) => wanted.length)),
  );
  const costs = problem.bins.map((bin) => bin.cost);
  let furthest: Draft | null = null;
  let best: { row: Row; usedShare: number } | null = null;
  let drafts = 0;
  for (const list of ladder.climb()) {
    if (budget.isOver()) break;
    const { itemsLeft, value } = furthest ?? start;
    const rungsLeft = Math.max(itemsLeft, (total - value) / step) + 10;
    const progress = pace.progress();
    const affordable = progress < 0.05 ? width : (drafts * (1 / progress - 1)) / rungsLeft;
    const wanted = Math.min(width, Math.max(LEAST_WIDTH, Math.floor(affordable)));
    list.keepBest(wanted);
    const tries = Math.min(MOST_TRIES, leastTries * Math.floor(wanted / Math.max(1, list.count)));
    for (let index = 0; index < list.count; index++) {
      const draft = new Draft(list.moves[index], queue);
      if (!furthest || draft.value > furthest.value) furthest = draft;
      if (draft.itemsLeft > 0) brancher.branch(draft, tries);
      else {
        const whole = { row: brancher.finish(draft, costs), usedShare: draft.usedShare };
        if (!best || (whole.row.cost - best.row.cost || whole.usedShare - best.usedShare) < 0) best = whole;
      }
    }
    drafts += list.count;
    budget.spend(2 + list.count + brancher.placer.work / 20);
    brancher.placer.work = 0;
  }
  const reached = best?.row ?? (furthest ? brancher.finish(furthest, costs) : row);
  return { patterns: reached.patterns(), isComplete: best !== null, drafts };
}
