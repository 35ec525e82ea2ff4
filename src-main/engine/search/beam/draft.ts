import { isOfLot, type Bin } from '../../model/problem.ts';
import { flawUnder } from '../../model/flaws.ts';
import type { Pattern, Spot } from '../../model/solution.ts';
import type { Bundle, Wanted } from './bundles.ts';
import type { Frame } from './frames.ts';

/** What an item begins, by the stage of the cut before it. A strip is a row of columns, and a column a pile of items. */
export const NEW_SLAB = 0;
export const NEW_STRIP = 1;
export const NEW_COLUMN = 2;
export const SAME_COLUMN = 3;

/** Keeps sums of hashes within V8's small integers. */
export const HASH_MASK = 2 ** 29 - 1;

/** What is still to cut, and which stacks hold a station. */
export interface Backlog {
  /** Of the open bundles, a bundle at a time. */
  pool: Wanted[];
  /** The bundles that may open next, and the place in the queue of the first one that is not among them. */
  waiting: Bundle[];
  queued: number;
  /** Stations of the bundles that are begun and not finished. */
  open: number;
  itemsLeft: number;
  value: number;
  hash: number;
  largeHash: number;
}

/** One more item, and where it goes. */
export interface Move {
  backlog: Backlog;
  row: Row;
  /** The slab so far, or null if the item begins one. */
  draft: Draft | null;
  frame: Frame;
  wanted: Wanted;
  turned: boolean;
  begins: number;
  along: number;
  across: number;
}

/** Finished slabs, the last one first. Plans that began alike share the rest. */
export class Row {
  /** True, and as the search counts it. */
  readonly cost: number;
  readonly price: number;
  private readonly last: { draft: Draft; bin: Bin } | null;
  /** By bin, the units that are left. Most rows are dropped before anything is built on them, so it is made late. */
  private supply: Float64Array | null;

  private constructor(cost: number, price: number, last: Row['last'], supply: Float64Array | null) {
    this.cost = cost;
    this.price = price;
    this.last = last;
    this.supply = supply;
  }

  static empty(supply: number[]): Row {
    return new Row(0, 0, null, Float64Array.from(supply));
  }

  static endingWith(draft: Draft, bin: Bin, price: number): Row {
    return new Row(draft.row.cost + bin.cost, draft.row.price + price, { draft, bin }, null);
  }

  has(bin: Bin): boolean {
    const { last } = this;
    return last ? last.draft.row.spare()[bin.index] > (last.bin === bin ? 1 : 0) : this.spare()[bin.index] > 0;
  }

  patterns(): Pattern[] {
    const patterns: Pattern[] = [];
    for (let { last } = this; last; last = last.draft.row.last)
      patterns.push({ bin: last.bin.index, spots: spotsOf(last.draft) });
    return patterns.reverse();
  }

  private spare(): Float64Array {
    if (this.supply || !this.last) return this.supply ?? new Float64Array();
    const { draft, bin } = this.last;
    const before = draft.row.spare();
    this.supply = bin.supply < Infinity ? before.slice() : before;
    this.supply[bin.index]--;
    return this.supply;
  }
}

/** A plan that is made up to some item of its last slab. It never changes. */
export class Draft implements Backlog {
  // Declared, not defined: a field that starts out undefined is never stored as a plain integer.
  declare readonly pool: Wanted[];
  declare readonly waiting: Bundle[];
  declare readonly queued: number;
  declare readonly open: number;
  declare readonly itemsLeft: number;
  declare readonly value: number;
  declare readonly hash: number;
  declare readonly largeHash: number;
  /** Stations in use on this slab: a stack that it finishes still holds its own. */
  declare readonly held: number;
  declare readonly pieces: number;
  declare readonly row: Row;
  declare readonly frame: Frame;
  /** The last item, and the slab without it. */
  declare readonly wanted: Wanted;
  declare readonly turned: boolean;
  declare readonly before: Draft | null;
  /** Across the frame: the last strip, and the last item in it. */
  declare readonly stripFrom: number;
  declare readonly stripTo: number;
  declare readonly itemFrom: number;
  declare readonly itemTo: number;
  /** Along the frame: the last column, and the end of the longest strip. */
  declare readonly columnFrom: number;
  declare readonly columnTo: number;
  declare readonly reach: number;

  constructor({ backlog, row, draft, frame, wanted, turned, begins, along, across }: Move, queue: Bundle[]) {
    const { item, bundle } = wanted;
    const opens = !backlog.pool.includes(wanted);
    const stations = bundle.stacks.length;
    const pool = opens ? backlog.pool.concat(bundle.wanted) : backlog.pool.slice();
    const place = pool.indexOf(wanted);
    if (wanted.rest) pool[place] = wanted.rest;
    else {
      for (let index = place + 1; index < pool.length; index++) pool[index - 1] = pool[index];
      pool.pop();
    }
    const goesOn =
      (place < pool.length && pool[place].bundle === bundle) || (place > 0 && pool[place - 1].bundle === bundle);
    this.pool = pool;
    this.waiting = opens ? backlog.waiting.filter((other) => other !== bundle) : backlog.waiting;
    this.queued = backlog.queued;
    if (opens && this.queued < queue.length) this.waiting.push(queue[this.queued++]);
    this.open = backlog.open + (opens ? stations : 0) - (goesOn ? 0 : stations);
    this.itemsLeft = backlog.itemsLeft - 1;
    this.value = backlog.value + wanted.value;
    this.hash = (backlog.hash + wanted.hash) & HASH_MASK;
    this.largeHash = (backlog.largeHash + wanted.largeHash) & HASH_MASK;
    this.held = (draft ? draft.held : backlog.open) + (opens ? stations : 0);
    this.pieces = (draft ? draft.pieces : 0) + item.members.length;
    this.row = row;
    this.frame = frame;
    this.wanted = wanted;
    this.turned = turned;
    this.before = draft;

    const isLengthwise = turned !== (frame.first === 1);
    const end = along + (isLengthwise ? item.length : item.width);
    this.itemFrom = across;
    this.itemTo = across + (isLengthwise ? item.width : item.length);
    this.stripFrom = !draft ? 0 : begins === NEW_STRIP ? draft.stripTo : draft.stripFrom;
    this.stripTo = draft && draft.stripTo > this.itemTo ? draft.stripTo : this.itemTo;
    this.columnFrom = along;
    this.columnTo = draft && begins === SAME_COLUMN && draft.columnTo > end ? draft.columnTo : end;
    this.reach = draft && draft.reach > end ? draft.reach : end;
  }

  get x(): number {
    return this.frame.first === 1 ? this.columnFrom : this.itemFrom;
  }

  get y(): number {
    return this.frame.first === 1 ? this.itemFrom : this.columnFrom;
  }

  /** The share of the slab that lies behind its last column. */
  get usedShare(): number {
    const { along, across } = this.frame;
    return (this.stripFrom * along + this.columnTo * (this.stripTo - this.stripFrom)) / (along * across);
  }

  /** Whether the slab's items could lie just so on another bin of their material. */
  suits(bin: Bin): boolean {
    const isLengthwise = this.frame.first === 1;
    if (this.reach > (isLengthwise ? bin.length : bin.width)) return false;
    if (this.stripTo > (isLengthwise ? bin.width : bin.length)) return false;
    return (bin.flaws.length === 0 && bin.lot === this.frame.bin.lot) || isClearOn(bin, this);
  }
}

function spotsOf(last: Draft): Spot[] {
  const spots: Spot[] = [];
  for (let draft: Draft | null = last; draft; draft = draft.before)
    spots.push({ item: draft.wanted.item.index, x: draft.x, y: draft.y, turned: draft.turned });
  return spots.reverse();
}

function isClearOn(bin: Bin, last: Draft): boolean {
  for (let draft: Draft | null = last; draft; draft = draft.before) {
    const { item } = draft.wanted;
    const length = draft.turned ? item.width : item.length;
    const width = draft.turned ? item.length : item.width;
    if (!isOfLot(item, bin) || flawUnder(bin.flaws, draft.x, draft.y, length, width)) return false;
  }
  return true;
}
