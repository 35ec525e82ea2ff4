import { suits } from '../../model/problem.ts';
import { flawUnder } from '../../model/flaws.ts';
import type { Rules } from '../../layouts/slabs/rules.ts';
import type { Wanted } from './bundles.ts';
import { HASH_MASK, NEW_COLUMN, NEW_SLAB, NEW_STRIP, SAME_COLUMN } from './draft.ts';
import type { Backlog, Draft, Move, Row } from './draft.ts';
import type { Frame } from './frames.ts';
import type { Ladder } from './ladder.ts';
import type { Shortlist } from './shortlist.ts';

/** The most drafts on a rung with the same large items. Without a limit, all would soon be variants of one. */
const NICHE = 12;

/**
 * Offers the ladder every place that an item can take next on a slab. A move's loss is the price of the stone behind
 * it, less the value placed. The placer is itself the move that it weighs, so a move that fails costs no memory.
 */
export class Placer implements Move {
  declare backlog: Backlog;
  declare row: Row;
  declare draft: Draft | null;
  declare frame: Frame;
  declare wanted: Wanted;
  turned = false;
  begins = NEW_SLAB;
  along = 0;
  across = 0;
  /** Items tried so far. */
  work = 0;
  private readonly rules: Rules;
  private readonly ladder: Ladder;
  /** Where the item's moves go, and their loss before this slab's stone is counted. */
  declare private list: Shortlist;
  private base = 0;
  /** The item's sides in the frame. */
  private length = 0;
  private width = 0;
  /** No item that could come next is smaller than this. */
  private leastLength = 0;
  private leastWidth = 0;

  constructor(rules: Rules, ladder: Ladder) {
    this.rules = rules;
    this.ladder = ladder;
  }

  /** Turns to a slab. `mayOpen` says that items from outside the pool could follow on it. */
  enter(backlog: Backlog, row: Row, draft: Draft | null, frame: Frame, mayOpen: boolean): void {
    const { pool } = backlog;
    let shortest = mayOpen ? this.rules.shortest : frame.bin.length;
    let narrowest = mayOpen ? this.rules.narrowest : frame.bin.width;
    for (let index = 0; !mayOpen && index < pool.length; index++) {
      const { length, width, turns, material } = pool[index].item;
      if (material !== frame.bin.material) continue;
      shortest = Math.min(shortest, turns && width < length ? width : length);
      narrowest = Math.min(narrowest, turns && length < width ? length : width);
    }
    this.backlog = backlog;
    this.row = row;
    this.draft = draft;
    this.frame = frame;
    this.leastLength = frame.first === 1 ? shortest : narrowest;
    this.leastWidth = frame.first === 1 ? narrowest : shortest;
  }

  /** Says whether any fits. `burden` is added to each move's loss. */
  tryAll(choice: Wanted[], burden: number): boolean {
    const { backlog, draft, frame } = this;
    const pieces = draft ? draft.pieces : 0;
    let fits = false;
    this.work += choice.length;
    for (let index = 0; index < choice.length; index++) {
      const wanted = choice[index];
      const { item } = wanted;
      if (!suits(item, frame.bin) || pieces + item.members.length > this.rules.maxPieces) continue;
      const value = backlog.value + wanted.value;
      this.wanted = wanted;
      this.list = this.ladder.listFor(value);
      this.base = this.row.price + burden - value;
      for (let turns = item.turns ? 1 : 0; turns >= 0; turns--) {
        this.turned = turns === 1;
        this.length = turns === frame.first ? item.width : item.length;
        this.width = turns === frame.first ? item.length : item.width;
        if (this.tryPose()) fits = true;
      }
    }
    return fits;
  }

  private tryPose(): boolean {
    const { draft, frame, length, width } = this;
    const own = this.wanted.latestStage[frame.first];
    if (own < NEW_STRIP || length > frame.along) return false;
    if (!draft) return width <= frame.across && this.tryColumn(NEW_SLAB, 0, 0);
    const { stripFrom, stripTo, columnFrom, columnTo, itemTo } = draft;
    if (stripFrom + width > frame.across) return false;
    const latest = Math.min(own, draft.wanted.latestStage[frame.first]);
    let fits = stripTo + width <= frame.across && this.tryColumn(NEW_STRIP, stripTo, 0);
    if (latest >= NEW_COLUMN && columnTo + length <= frame.along && this.tryColumn(NEW_COLUMN, stripFrom, columnTo))
      fits = true;
    // A longer item on a strip's only column is the same as a new strip.
    const isStrip = columnFrom === 0 && itemTo === stripTo && length > columnTo;
    if (latest < SAME_COLUMN || isStrip || columnFrom + length > frame.along) return fits;
    const across = frame.flaws.length === 0 ? itemTo : this.pastFlaws(columnFrom, itemTo);
    if (across + width > frame.across) return fits;
    this.weigh(SAME_COLUMN, stripFrom, columnFrom, across);
    return true;
  }

  /** Begins a column as early in a strip as it can, and further along past each flaw that it meets. */
  private tryColumn(begins: number, strip: number, from: number): boolean {
    const { frame, length, width } = this;
    let fits = false;
    for (let along = from; along + length <= frame.along;) {
      const flaw = flawUnder(frame.flaws, along, strip, length, width);
      const across = flaw ? this.pastFlaws(along, strip) : strip;
      if (across + width <= frame.across) {
        this.weigh(begins, strip, along, across);
        fits = true;
      }
      if (!flaw) break;
      along = flaw.right;
    }
    return fits;
  }

  private pastFlaws(along: number, from: number): number {
    let across = from;
    for (let flaw; (flaw = flawUnder(this.frame.flaws, along, across, this.length, this.width));) across = flaw.bottom;
    return across;
  }

  private weigh(begins: number, strip: number, along: number, across: number): void {
    const { draft, frame, leastWidth } = this;
    const top = across + this.width;
    const end = along + this.length;
    const stripTo = draft !== null && draft.stripTo > top ? draft.stripTo : top;
    const columnTo = draft !== null && begins === SAME_COLUMN && draft.columnTo > end ? draft.columnTo : end;
    // Room that is too thin for any item is as good as spent, and of the rest the usual share will be.
    const toEnd = frame.along - columnTo;
    const toEdge = frame.across - stripTo;
    const lostAtEnd = toEnd < this.leastLength || toEnd < frame.usualEnd ? toEnd : frame.usualEnd;
    const lostAtEdge = toEdge < leastWidth || toEdge < frame.usualEdge ? toEdge : frame.usualEdge;
    const overItem = stripTo - top < leastWidth ? 0 : (stripTo - top) * (columnTo - along);
    const spent = (strip + lostAtEdge) * frame.along + (columnTo + lostAtEnd) * (stripTo - strip) - overItem;
    const loss = this.base + spent * frame.rate;
    if (loss >= this.list.limit) return;
    this.begins = begins;
    this.along = along;
    this.across = across;
    this.list.offer(this, loss, this.keyOf(stripTo, columnTo));
  }

  /** The same for drafts of the same items and outline, and one of only NICHE keys for each set of large items. */
  private keyOf(stripTo: number, columnTo: number): number {
    const { backlog, wanted, frame } = this;
    const outline = frame.hash ^ Math.imul(stripTo, 0x9e3779b1) ^ Math.imul(columnTo, 0x85ebca6b);
    const seat = (Math.imul((backlog.hash + wanted.hash) ^ outline, 0x27d4eb2d) >>> 12) % NICHE;
    return (backlog.largeHash + wanted.largeHash + Math.imul(seat, 0x9e3779b1)) & HASH_MASK;
  }
}
