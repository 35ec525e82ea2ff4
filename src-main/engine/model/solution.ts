import { area } from '../../domain/measures/geometry.ts';
import { distinct, sum } from '../../domain/lists.ts';
import { itemAt, withoutFragments } from './leeway.ts';
import type { Problem } from './problem.ts';

/** Where an item lies in its bin. */
export interface Spot {
  item: number;
  x: number;
  y: number;
  turned: boolean;
  halfTurn?: boolean;
  /** Of this length of a run, with its kerf. */
  length?: number;
}

/** A layout in the engine's terms. It is never changed once made, so what follows from it can be cached. */
export interface Pattern {
  bin: number;
  spots: Spot[];
  notation?: string;
}

export interface Batch {
  pattern: Pattern;
  repeat: number;
}

/** Batches in cutting order. */
export type Solution = Batch[];

/** What is still to cut, by item, and what there is to cut it from, by bin. */
export interface Need {
  demand: number[];
  supply: number[];
}

export function countItems({ spots }: Pattern): Map<number, number> {
  const counts = new Map<number, number>();
  for (const { item } of spots) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

/** The same for patterns that cut the same items from the same bin. */
export function patternKey({ bin, spots }: Pattern): string {
  const lengths = spots.filter(({ length }) => length !== undefined).map(({ item, length }) => ` ${item}:${length}`);
  return `${bin}:${Int32Array.from(spots, (spot) => spot.item).sort()}${lengths.sort()}`;
}

export const worthOf = (pattern: Pattern, values: ArrayLike<number>): number =>
  sum(pattern.spots, (spot) => values[spot.item]);

export const stacksOf = (problem: Problem, pattern: Pattern): number[] =>
  distinct(pattern.spots.flatMap((spot) => problem.items[spot.item].stacks));

export const sizeOf = (problem: Problem, pattern: Pattern): number =>
  sum(pattern.spots, (spot) => itemAt(problem, spot).size);

/** The cost of cutting a pattern once, without its setup. */
export function costOf(problem: Problem, pattern: Pattern): number {
  const { wasteCost } = problem.job;
  const { cost, stock } = problem.bins[pattern.bin];
  return wasteCost === 0 ? cost : cost + wasteCost * (1 - sizeOf(problem, pattern) / area(stock));
}

export const stockCostOf = (problem: Problem, solution: Solution): number =>
  sum(solution, ({ pattern, repeat }) => repeat * problem.bins[pattern.bin].cost);

export function wholeNeed(problem: Problem): Need {
  return { demand: problem.items.map((item) => item.demand), supply: problem.bins.map((bin) => bin.supply) };
}

export const copyNeed = ({ demand, supply }: Need): Need => ({ demand: [...demand], supply: [...supply] });
export const isMet = (need: Need): boolean => need.demand.every((count) => count === 0);

/** Takes a batch off a need, in place. */
export function deduct(need: Need, { pattern, repeat }: Batch): void {
  need.supply[pattern.bin] -= repeat;
  for (const { item } of pattern.spots) need.demand[item] = Math.max(0, need.demand[item] - repeat);
}

export function needAfter(problem: Problem, solution: Solution): Need {
  const need = wholeNeed(problem);
  for (const batch of solution) deduct(need, batch);
  return need;
}

/** How often a pattern can be cut before it makes a surplus or its stock runs out. */
export function mostRepeats(need: Need, pattern: Pattern): number {
  let most = need.supply[pattern.bin];
  for (const [item, count] of countItems(pattern)) most = Math.min(most, Math.floor(need.demand[item] / count));
  return most;
}

/** The pattern without the items beyond their limits. Any part of a pattern can still be cut. */
export function clip(pattern: Pattern, limits: ArrayLike<number>): Pattern {
  const taken = new Map<number, number>();
  const spots = pattern.spots.filter(({ item }) => {
    const count = (taken.get(item) ?? 0) + 1;
    taken.set(item, count);
    return count <= limits[item];
  });
  return spots.length === pattern.spots.length ? pattern : { bin: pattern.bin, spots };
}

/** Leaves out every piece beyond the demand, splitting batches where it must; and any option or run that is cut in part. */
export function withoutSurplus(problem: Problem, solution: Solution): Solution {
  // No search of such a problem makes a surplus.
  if (!problem.isPlain) return withoutFragments(problem, solution);
  const need = wholeNeed(problem);
  const exact: Solution = [];
  for (const { pattern, repeat } of solution) {
    for (let left = repeat; left > 0;) {
      const wanted = clip(pattern, need.demand);
      const batch = { pattern: wanted, repeat: Math.min(left, mostRepeats(need, wanted)) };
      if (wanted.spots.length === 0 || batch.repeat <= 0) break;
      exact.push(batch);
      deduct(need, batch);
      left -= batch.repeat;
    }
  }
  return exact;
}
