// What a solution decides besides where things lie: the option of each choice, and how each run is divided.
import { zoneAt } from '../../domain/job/cutouts.ts';
import { leastBy, sum } from '../../domain/lists.ts';
import { area, contains, type Box } from '../../domain/measures/geometry.ts';
import type { Item, Problem } from './problem.ts';
import type { Pattern, Solution, Spot } from './solution.ts';

/** By choice, the index of its option, or -1 for none. */
export type Picks = number[];

/** One length of a run. It has the run's index. */
export const cutTo = (item: Item, length: number): Item => {
  const kerf = item.run?.kerf ?? 0;
  return { ...item, length, size: (item.size * (length - kerf)) / (item.length - kerf) };
};

export const itemAt = ({ items }: Problem, { item, length }: Spot): Item =>
  length === undefined ? items[item] : cutTo(items[item], length);

/** How much of each item a solution cuts: a count, or of a run its length without kerf. */
export function amountsIn({ items }: Problem, solution: Solution): number[] {
  const amounts = items.map(() => 0);
  for (const { pattern, repeat } of solution) {
    for (const { item, length } of pattern.spots) {
      const { run } = items[item];
      amounts[item] += repeat * (run ? (length ?? run.least) - run.kerf : 1);
    }
  }
  return amounts;
}

export const isAllCut = (item: Item, amounts: number[]): boolean =>
  amounts[item.index] >= (item.run?.total ?? item.demand);

export const picksIn = ({ choices }: Problem, amounts: number[]): Picks =>
  choices.map((options) => options.findIndex(({ items }) => items.some((item) => amounts[item] > 0)));

export const costOfPicks = ({ choices }: Problem, picks: ArrayLike<number>): number =>
  sum(choices.keys(), (choice) => choices[choice][picks[choice]]?.cost ?? 0);

/** The items that every plan cuts: those in no option, and those of a choice's only one. */
export const sureItems = ({ items, choices }: Problem): Item[] => [
  ...items.filter(({ choice }) => choice === undefined),
  ...choices.flatMap((options) => (options.length === 1 ? options[0].items.map((item) => items[item]) : [])),
];

export const leastOptionCost = ({ choices }: Problem): number =>
  sum(choices, (options) => leastBy(options, ({ cost }) => cost)?.cost ?? 0);

export function isWhole(problem: Problem, solution: Solution): boolean {
  const [{ items, choices }, amounts] = [problem, amountsIn(problem, solution)];
  return (
    items.every((item) => item.choice !== undefined || isAllCut(item, amounts)) &&
    choices.every((options) => options.some((option) => option.items.every((item) => isAllCut(items[item], amounts))))
  );
}

/** Where the plate of an item's notch lies, if it has one. */
export function plateAt(item: Item, { x, y, turned, halfTurn }: Omit<Spot, 'item'>): Box | undefined {
  return item.notch && zoneAt(item.notch, item, { x, y, rotated: turned, halfTurn });
}

export function boxAt(item: Item, { x, y, turned }: Omit<Spot, 'item'>): Box {
  return turned ? { x, y, length: item.width, width: item.length } : { x, y, length: item.length, width: item.width };
}

/** The pattern with only some of its items. What lay in the notch of one that goes could not be cut, and goes too. */
export function partOf(problem: Problem, pattern: Pattern, isKept: (item: Item) => boolean): Pattern {
  const lost: Box[] = [];
  const spots = pattern.spots
    .map((spot) => ({ spot, item: itemAt(problem, spot) }))
    .sort((a, b) => area(b.item) - area(a.item))
    .filter(({ spot, item }) => {
      if (!lost.some((plate) => contains(plate, boxAt(item, spot))) && isKept(item)) return true;
      const plate = plateAt(item, spot);
      if (plate) lost.push(plate);
      return false;
    });
  return spots.length === pattern.spots.length ? pattern : { bin: pattern.bin, spots: spots.map(({ spot }) => spot) };
}

/** Leaves out each option and each run that is cut only in part. */
export function withoutFragments(problem: Problem, solution: Solution): Solution {
  const [{ items, choices }, amounts] = [problem, amountsIn(problem, solution)];
  const isShort = (item: number): boolean => !isAllCut(items[item], amounts);
  const fragments = new Set([
    ...items.flatMap(({ run, index }) => (run && isShort(index) ? index : [])),
    ...choices.flat().flatMap((option) => (option.items.some(isShort) ? option.items : [])),
  ]);
  if (![...fragments].some((item) => amounts[item] > 0)) return solution;
  const rest = solution.map(({ pattern, repeat }) => ({
    pattern: partOf(problem, pattern, ({ index }) => !fragments.has(index)),
    repeat,
  }));
  return withoutFragments(
    problem,
    rest.filter(({ pattern }) => pattern.spots.length > 0),
  );
}
