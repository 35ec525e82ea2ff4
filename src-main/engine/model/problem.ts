import { area, endOf, type Box, type Size } from '../../domain/measures/geometry.ts';
import { lotOf, usableBox, type Job, type Lot, type Piece, type Stock } from '../../domain/job/job.ts';
import { distinct, greatest, sum } from '../../domain/lists.ts';
import { arrangeMatches, type SetMember } from '../../domain/job/matched-sets.ts';
import type { Layout } from '../../domain/plan/plan.ts';
import { stageNeeds, type StageNeeds } from './stage-needs.ts';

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
  /** The pinned layout that it is the whole of. */
  pin?: Layout;
}

/** An item at [x, x + length) overlaps a flaw if x < right and x + length > left. Kerf can put left past right. */
export interface Flaw {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export function flawUnder(flaws: Flaw[], x: number, y: number, length: number, width: number): Flaw | null {
  for (let index = 0; index < flaws.length; index++) {
    const flaw = flaws[index];
    if (x < flaw.right && x + length > flaw.left && y < flaw.bottom && y + width > flaw.top) return flaw;
  }
  return null;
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

/** The job's pieces as the groups that move together: each matched set, and every other piece alone. */
export function groupPieces(job: Job): SetMember[][] {
  const sets = arrangeMatches(job).map((set) => set.members);
  const matched = new Set(sets.flat().map(({ piece }) => piece));
  const alone = (piece: Piece): SetMember[] => [{ piece, x: 0, y: 0, length: piece.length, width: piece.width }];
  return [...sets, ...job.pieces.filter((piece) => !matched.has(piece)).map(alone)];
}

export function extentOf(boxes: Box[]): Size {
  return { length: greatest(boxes, (box) => endOf(box, 'x')), width: greatest(boxes, (box) => endOf(box, 'y')) };
}

/** Numbers things from 0, in the order in which it first meets them. */
export function numberer<Name>(): (name: Name) => number {
  const numbers = new Map<Name, number>();
  return (name) => numbers.get(name) ?? numbers.set(name, numbers.size).size - 1;
}

function flawsOf(job: Job, stock: Stock): Flaw[] {
  const usable = usableBox(job, stock);
  const { kerf } = job.saw;
  return stock.defects
    .map((defect) => ({
      left: defect.x - usable.x + kerf,
      right: endOf(defect, 'x') - usable.x,
      top: job.kind === 'roll' ? 0 : defect.y - usable.y + kerf,
      bottom: endOf(defect, 'y') - usable.y,
    }))
    .filter(({ right, bottom }) => right > 0 && bottom > 0);
}

/** Restates some of a job's pieces, and the stock of their materials, in the engine's terms. */
export function buildProblem(job: Job, groups: SetMember[][]): Problem {
  const { kerf, exact } = job.saw;
  const roll = job.kind === 'roll';
  const materials = distinct(groups.map(([{ piece }]) => piece.material));
  const stock = job.stock.filter((entry) => {
    const usable = usableBox(job, entry);
    return entry.quantity > 0 && usable.length > 0 && usable.width > 0 && materials.includes(entry.material);
  });
  const sides = ({ length, width }: Size): number[] => (roll ? [length + kerf] : [length + kerf, width + kerf]);
  // A bin's sides can be rounded down to the unit, unless an exact saw must know whether an item spans them.
  const unit = [
    ...groups.flatMap((members) =>
      roll ? sides(extentOf(members)) : members.flatMap((own) => [own.x, own.y, ...sides(own)]),
    ),
    ...stock.flatMap((entry) => flawsOf(job, entry).flatMap(({ right, bottom }) => (roll ? [right] : [right, bottom]))),
    ...(exact ? stock.flatMap((entry) => sides(usableBox(job, entry))) : []),
  ].reduce(gcd, 0);
  const down = (length: number): number => Math.floor(length / unit);
  const scaled = (size: Size): Size => ({
    length: down(size.length + kerf),
    width: roll ? 1 : down(size.width + kerf),
  });

  const [stackNumber, lotNumber] = [numberer<string>(), numberer<Lot>()];
  // A matched set whose pieces ask for different lots gets one that no stock is of.
  const lotFor = (lots: Lot[]): number | null => (lots.length > 1 ? -1 : lots.length > 0 ? lotNumber(lots[0]) : null);
  const matched = new Set(job.matches.flatMap((match) => match.pieces));
  const items = groups.map((members, index): Item => {
    const [{ piece }] = members;
    return {
      index,
      ...scaled(extentOf(members)),
      members,
      demand: piece.quantity,
      size: sum(members, area),
      turns: piece.rotate && piece.length !== piece.width && !matched.has(piece.id),
      material: materials.indexOf(piece.material),
      lot: lotFor(distinct(members.flatMap((member) => member.piece.lot ?? []))),
      stacks: distinct(members.map((member) => stackNumber(member.piece.stack))),
      stages: stageNeeds(job.saw, members, extentOf(members)),
      solids:
        roll || members.length === 1
          ? undefined
          : members.map((own) => ({ x: down(own.x), y: down(own.y), ...scaled(own) })),
    };
  });
  const bins = stock.map((entry, index): Bin => ({
    index,
    ...scaled(usableBox(job, entry)),
    stock: entry,
    cost: entry.cost,
    supply: entry.quantity,
    material: materials.indexOf(entry.material),
    lot: lotNumber(lotOf(entry)),
    flaws: flawsOf(job, entry).map(({ left, right, top, bottom }) => ({
      left: down(left),
      right: down(right),
      top: down(top),
      bottom: roll ? 1 : down(bottom),
    })),
  }));
  const stackCount = distinct(items.flatMap((item) => item.stacks)).length;
  return { job, unit, items, bins, stackCount, stations: stackCount > job.stations ? job.stations : Infinity };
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
export const areaTaken = (item: Item): number => (item.solids ? sum(item.solids, area) : area(item));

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
