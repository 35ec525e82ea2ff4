import type { Job, Stock } from '../../domain/job/job.ts';
import type { SetMember } from '../../domain/job/matched-sets.ts';
import { greatest, sum } from '../../domain/lists.ts';
import { area, endOf, type Box, type Size } from '../../domain/measures/geometry.ts';
import type { Layout } from '../../domain/plan/plan.ts';
import type { Flaw } from './flaws.ts';
import type { StageNeeds } from './stage-needs.ts';

/**
 * What a search places: a piece, a matched set or a pinned layout. In a Problem every length is
 * divided by `unit`, and items and bins are one kerf longer and wider than in the job, so that items may touch.
 */
export interface Item extends Size {
  index: number;
  /** In the job's lengths. */
  members: SetMember[];
  demand: number;
  /** The pieces' own area, without kerf, in the job's lengths. */
  size: number;
  turns: boolean;
  material: number;
  /** The one lot that it may come from, as bins number them; null for any. */
  lot: number | null;
  stacks: number[];
  stages: StageNeeds;
  /** For a matched set on a slab, where its pieces lie. The rest of its rectangle is free for other items and for flaws. */
  solids?: Box[];
  /** It has cut-outs, in which a defect does no harm. With `flips`, a half turn may bring one over it. */
  isHoled?: boolean;
  flips?: boolean;
  /** The plate in its notch, which is to other items what a bin is. */
  notch?: Box;
  /** A matched set may have several. A search fills the largest only, but a bound must allow for all. */
  plates?: Box[];
  /** For a piece by the metre. The item is then its least length, and its demand as many of those as make the total. */
  run?: Run;
  /** The choice to one of whose options it belongs. It is wanted only with that option. */
  choice?: number;
  /** The pinned layout that it is the whole of. */
  pin?: Layout;
}

/** A piece by the metre. `least` and `most` have their kerf, as an item's sides do, and `total` has none. */
export interface Run {
  least: number;
  most: number;
  total: number;
  kerf: number;
  /** A length that is not set by the end of its gap is a whole number of these, so that it can be read off a tape. */
  step: number;
}

export interface ItemOption {
  items: number[];
  cost: number;
}

/** A kind of stock after trim, with its origin at the trimmed corner. */
export interface Bin extends Size {
  index: number;
  stock: Stock;
  cost: number;
  supply: number;
  material: number;
  lot: number;
  flaws: Flaw[];
  /** The pinned layout that it is kept for. */
  pin?: Layout;
}

export interface Problem {
  job: Job;
  unit: number;
  items: Item[];
  bins: Bin[];
  /** The options of each. */
  choices: ItemOption[][];
  /** It has no choice, run or notch. Only ruin and recreate works on any other. */
  isPlain: boolean;
  stackCount: number;
  /** Infinity when there are too few stacks for the job's limit to matter. */
  stations: number;
}

/** A weight for each item, and for each bin the most weight that any layout on it can hold. */
export interface Weighing {
  weights: ArrayLike<number>;
  capacities: ArrayLike<number>;
}

export function gcd(a: number, b: number): number {
  while (b !== 0) [a, b] = [b, a % b];
  return Math.abs(a);
}

export function extentOf(boxes: Box[]): Size {
  return { length: greatest(boxes, (box) => endOf(box, 'x')), width: greatest(boxes, (box) => endOf(box, 'y')) };
}

/** Numbers things from 0, in the order in which it first meets them. */
export function numberer<Name>(): (name: Name) => number {
  const numbers = new Map<Name, number>();
  return (name) => numbers.get(name) ?? numbers.set(name, numbers.size).size - 1;
}

/** An item in one orientation, with its sides along x and y. */
export interface Pose {
  item: Item;
  turned: boolean;
  sides: [number, number];
}

export function posesOf(item: Item): Pose[] {
  const upright: Pose = { item, turned: false, sides: [item.length, item.width] };
  return item.turns ? [upright, { item, turned: true, sides: [item.width, item.length] }] : [upright];
}

/** The ways in which the items can lie in a bin. Flaws and stages are not considered. */
export const posesIn = ({ items }: Problem, bin: Bin): Pose[] =>
  items
    .filter((item) => suits(item, bin))
    .flatMap(posesOf)
    .filter(({ sides }) => sides[0] <= bin.length && sides[1] <= bin.width);

/** With kerf, in the problem's lengths. */
export const areaTaken = (item: Item): number =>
  (item.solids ? sum(item.solids, area) : area(item)) - sum(item.plates ?? [], area);

export const largestFirst = (items: readonly Item[]): Item[] => items.toSorted((a, b) => area(b) - area(a));

export const isOfLot = ({ lot }: Item, bin: Bin): boolean => lot === null || lot === bin.lot;
export const suits = (item: Item, bin: Bin): boolean => item.material === bin.material && isOfLot(item, bin);

/** Whether an item is of the bin's material and lot, and small enough for it. Flaws and stages are not considered. */
export function mayFit(item: Item, bin: Bin): boolean {
  return (
    suits(item, bin) &&
    ((item.length <= bin.length && item.width <= bin.width) ||
      (item.turns && item.width <= bin.length && item.length <= bin.width))
  );
}
