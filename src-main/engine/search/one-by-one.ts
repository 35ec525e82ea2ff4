import { area } from '../../domain/measures/geometry.ts';
import { groupBy, leastBy, range } from '../../domain/lists.ts';
import type { PatternGenerator } from '../model/pattern-generator.ts';
import { pinnedBatches } from '../model/pins.ts';
import { largestFirst, type Bin, type Item, type Problem } from '../model/problem.ts';
import {
  copyNeed,
  costOf,
  deduct,
  isMet,
  mostRepeats,
  sizeOf,
  stacksOf,
  wholeNeed,
  type Need,
  type Pattern,
  type Solution,
} from '../model/solution.ts';
import { StackWindow } from '../stacks/window.ts';

const BINS_COMPARED = 8;
/** First fit tries every item on every slab, so more than these are planned a group at a time. */
const GROUP_ITEMS = 6000;

export interface OneByOne {
  /** Makes a pattern for a bin within the limits. It may be empty. */
  make(bin: Bin, limits: number[]): Pattern;
  need?: Need;
  stackOrder?: number[];
}

/** Builds a solution one pattern at a time, each cut as often as it can be, within the stations. */
export function planOneByOne(problem: Problem, { make, need: given, stackOrder }: OneByOne): Solution {
  const need = copyNeed(given ?? wholeNeed(problem));
  const window = new StackWindow(problem, need, stackOrder ?? range(problem.stackCount));
  const cheapestFirst = problem.bins.toSorted((a, b) => a.cost / area(a) - b.cost / area(b));
  const solution: Solution = [];
  while (!isMet(need)) {
    const limits = window.limits();
    const candidates: Pattern[] = [];
    for (const bin of cheapestFirst) {
      if (need.supply[bin.index] <= 0) continue;
      const pattern = make(bin, limits);
      if (pattern.spots.length > 0 && candidates.push(pattern) === BINS_COMPARED) break;
    }
    const pattern = leastBy(candidates, (candidate) => costOf(problem, candidate) / sizeOf(problem, candidate));
    if (pattern) {
      const batch = { pattern, repeat: mostRepeats(need, pattern) };
      solution.push(batch);
      window.feed(pattern);
      deduct(need, batch);
    } else for (const item of window.blocking(limits)) need.demand[item.index] = 0;
  }
  return solution;
}

function firstFit(problem: Problem, generator: PatternGenerator, items: readonly Item[], need: Need): Solution {
  let order = largestFirst(items);
  let calls = 0;
  const make = (bin: Bin, limits: number[]): Pattern => {
    // With no station limit, an item that is not allowed now is done with.
    if (++calls % 16 === 0 && problem.stations === Infinity) order = order.filter((item) => limits[item.index] > 0);
    return generator.fill(bin, order, limits);
  };
  return planOneByOne(problem, { make, need });
}

/** Groups of items that can be planned one after another. Under a station limit a stack stays in one group. */
function inGroups({ items, stations }: Problem): Item[][] {
  if (items.length <= GROUP_ITEMS || (stations < Infinity && items.some((item) => item.stacks.length > 1)))
    return [items];
  const groups: Item[][] = [[]];
  for (const own of groupBy(items, (item) => (stations < Infinity ? item.stacks[0] : item)).values()) {
    if (groups[groups.length - 1].length >= GROUP_ITEMS) groups.push([]);
    for (const item of own) groups[groups.length - 1].push(item);
  }
  return groups;
}

/** First fit, largest first: a complete plan in a moment. */
export function planGreedily(problem: Problem, generator: PatternGenerator, given = wholeNeed(problem)): Solution {
  const supply = [...given.supply];
  return inGroups(problem).flatMap((items) => {
    const demand = given.demand.map(() => 0);
    for (const { index } of items) demand[index] = given.demand[index];
    const solution = firstFit(problem, generator, items, { demand, supply });
    for (const { pattern, repeat } of solution) supply[pattern.bin] -= repeat;
    return solution;
  });
}

/** First fit that takes the pins in their order and finishes the stacks of each straight after it, so it opens no more. */
export function planAroundPins(problem: Problem, generator: PatternGenerator): Solution {
  const need = wholeNeed(problem);
  const fitted = (isDue: (item: Item) => boolean): Solution => {
    const demand = problem.items.map((item) => (!item.pin && isDue(item) ? need.demand[item.index] : 0));
    const solution = planGreedily(problem, generator, { demand, supply: need.supply });
    for (const batch of solution) deduct(need, batch);
    return solution;
  };
  const withStacks = pinnedBatches(problem).flatMap((pin) => {
    const open = stacksOf(problem, pin.pattern);
    return [pin, ...fitted(({ stacks }) => stacks.every((stack) => open.includes(stack)))];
  });
  return [...withStacks, ...fitted(() => true)];
}
