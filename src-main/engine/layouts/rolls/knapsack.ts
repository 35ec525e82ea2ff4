import { sum } from '../../../domain/lists.ts';
import type { Budget } from '../../model/budget.ts';
import { tabulate } from './knapsack-table.ts';

export interface Good {
  weight: number;
  value: number;
  most: number;
  /** How many of the knapsack's slots one takes. */
  slots: number;
}

export interface Knapsack {
  goods: Good[];
  capacity: number;
  slots: number;
  /** A further condition on a load. Whatever meets it still does with goods taken out. */
  admits?: (counts: number[]) => boolean;
}

export interface Load {
  /** By good. */
  counts: number[];
  value: number;
}

export interface Loads {
  /** Each is worth more than the threshold. Best first. */
  loads: Load[];
  /** No load is worth more. */
  ceiling: number;
}

const ADMISSION_NODES = 10;
const NODES_A_MICROSECOND = 30;
const GAIN = 1 + 1e-12;

/**
 * Depth-first branch and bound, densest goods first (Gilmore and Gomory, 1963). `onLoad` hears of each load over the
 * threshold that the search cannot extend, and returns the threshold from there on.
 */
export function branchAndBound(
  { goods, capacity, slots, admits }: Knapsack,
  threshold: number,
  mostNodes: number,
  onLoad: (load: Load) => number,
): { isComplete: boolean; rootBound: number; nodes: number } {
  const order = [...goods.keys()].sort((a, b) => goods[b].value / goods[b].weight - goods[a].value / goods[a].weight);
  const sorted = order.map((index) => goods[index]);
  const count = sorted.length;
  const lightest = new Float64Array(count + 1).fill(Infinity);
  const dearest = new Float64Array(count + 1);
  for (let index = count - 1; index >= 0; index--) {
    lightest[index] = Math.min(lightest[index + 1], sorted[index].weight);
    dearest[index] = Math.max(dearest[index + 1], sorted[index].value / sorted[index].slots);
  }
  const bound = (from: number, room: number, free: number): number => {
    if (room < lightest[from]) return 0;
    let value = 0;
    for (let index = from, left = room; index < count; index++) {
      const good = sorted[index];
      if (good.weight > room) continue;
      if (good.weight * good.most >= left) {
        value += (good.value * left) / good.weight;
        break;
      }
      value += good.value * good.most;
      left -= good.weight * good.most;
    }
    return free === Infinity ? value : Math.min(value, dearest[from] * free);
  };

  const taken = new Array<number>(count).fill(0);
  let best = threshold;
  let nodes = 0;
  function branch(from: number, room: number, free: number, value: number): void {
    let extended = false;
    for (let index = from; index < count && room >= lightest[index] && nodes < mostNodes; index++) {
      const good = sorted[index];
      if (good.weight > room || good.slots > free || good.most === 0) continue;
      nodes++;
      if (value + bound(index, room, free) <= best * GAIN) break;
      const most = Math.min(good.most, Math.floor(room / good.weight), Math.floor(free / good.slots));
      for (let copies = most; copies > 0 && nodes < mostNodes; copies--, nodes++) {
        taken[order[index]] = copies;
        if (admits && ((nodes += ADMISSION_NODES), !admits(taken))) continue;
        branch(index + 1, room - copies * good.weight, free - copies * good.slots, value + copies * good.value);
        extended = true;
      }
      taken[order[index]] = 0;
    }
    if (!extended && value > best * GAIN) best = onLoad({ counts: [...taken], value });
  }
  branch(0, capacity, slots, 0);
  return { isComplete: nodes < mostNodes, rootBound: bound(0, capacity, slots), nodes };
}

const QUICK_NODES = 5_000;
const THOROUGH_NODES = 2_000_000;

/** The bounded knapsack. A quick answer may miss loads; a thorough one is exact unless the problem is huge. */
export function solveKnapsack(knapsack: Knapsack, threshold: number, thorough: boolean, budget: Budget): Loads {
  const search = (mostNodes: number): Loads & { isComplete: boolean } => {
    const loads: Load[] = [];
    const { isComplete, rootBound, nodes } = branchAndBound(
      knapsack,
      threshold,
      mostNodes,
      (load) => (loads.unshift(load), load.value),
    );
    budget.spend(knapsack.goods.length / 4 + nodes / NODES_A_MICROSECOND);
    return { loads, isComplete, ceiling: isComplete ? (loads[0]?.value ?? threshold) * GAIN : rootBound };
  };
  const quick = search(QUICK_NODES);
  if (quick.isComplete || !thorough) return quick;
  return (!knapsack.admits && tabulate(knapsack, threshold, budget)) || search(THOROUGH_NODES);
}

/** Every load over the threshold to which nothing can be added, or null if there are more than `most`. */
export function allLoads(knapsack: Knapsack, threshold: number, most: number, budget: Budget): Load[] | null {
  const { goods, capacity, slots, admits } = knapsack;
  const loads: Load[] = [];
  const onLoad = (load: Load): number => {
    const { counts } = load;
    const room = capacity - sum(goods.keys(), (good) => counts[good] * goods[good].weight);
    const free = slots - sum(goods.keys(), (good) => counts[good] * goods[good].slots);
    const takesMore = (good: Good, index: number): boolean =>
      counts[index] < good.most && good.weight <= room && good.slots <= free;
    if (admits || !goods.some(takesMore)) loads.push(load);
    return loads.length > most || budget.isOver() ? Infinity : threshold;
  };
  const { isComplete, nodes } = branchAndBound(knapsack, threshold, 5 * THOROUGH_NODES, onLoad);
  budget.spend(nodes / NODES_A_MICROSECOND);
  return isComplete && loads.length <= most && !budget.isOver() ? loads : null;
}
