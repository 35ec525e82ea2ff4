import { countBits } from '../../stacks/stack-graph.ts';

/** Sets of stacks are the bits of one small integer. */
export const MOST_STACKS = 30;

/** Two stacks that some layout feeds together, as `32 × the lower + the higher`. */
export type Pair = number;

export const PAIR_COUNT = 32 * 32;

export const pairsOf = (stacks: number[]): Pair[] =>
  stacks.flatMap((lower) => stacks.filter((higher) => higher > lower).map((higher) => 32 * lower + higher));

const MEMORY = 1 << 14;

const lowestBit = (bits: number): number => 31 - Math.clz32(bits & -bits);

/** Tells whether the stations let each of some pairs of stacks be open together, which is a question of pathwidth. */
export class PairGraph {
  /** Since it was last read, in microseconds. */
  private work = 0;
  private readonly stations: number;
  /** By stack: itself and the stacks that it must meet. */
  private readonly meets: Int32Array;
  /** Sets of closed stacks that lead nowhere. A clash only forgets one. */
  private readonly deadEnds = new Int32Array(MEMORY);
  private readonly deadEndMarks = new Int32Array(MEMORY);
  private searches = 0;
  private group = 0;

  constructor(stackCount: number, stations: number) {
    this.stations = stations;
    this.meets = new Int32Array(stackCount);
  }

  takeWork(): number {
    const { work } = this;
    this.work = 0;
    return work;
  }

  /** For the given pairs with the first `count` of some more. */
  allows(given: readonly Pair[], more: readonly Pair[], count = more.length): boolean {
    const { meets } = this;
    for (let stack = 0; stack < meets.length; stack++) meets[stack] = 1 << stack;
    for (let index = -given.length; index < count; index++) {
      const pair = index < 0 ? given[given.length + index] : more[index];
      meets[pair >> 5] |= 1 << (pair & 31);
      meets[pair & 31] |= 1 << (pair >> 5);
    }
    this.searches++;
    for (let left = (1 << meets.length) - 1; left !== 0; left &= ~this.group) {
      this.group = 0;
      for (let fresh = left & -left; fresh !== 0; fresh = (fresh | meets[lowestBit(fresh)]) & ~this.group)
        this.group |= fresh & -fresh;
      if (countBits(this.group) > this.stations && !this.canClose(0, 0)) return false;
    }
    return true;
  }

  /**
   * A few of the wanted pairs that cannot all be had beside the given ones, none of them needlessly, and early ones
   * rather than late. Null if all can be had.
   */
  conflict(given: readonly Pair[], wanted: readonly Pair[]): Pair[] | null {
    if (this.allows(given, wanted)) return null;
    const held = [...given];
    for (let tooMany = wanted.length; ; tooMany--) {
      let allowed = -1;
      while (tooMany - allowed > 1) {
        const middle = (allowed + tooMany) >> 1;
        if (this.allows(held, wanted, middle)) allowed = middle;
        else tooMany = middle;
      }
      if (tooMany === 0) return held.slice(given.length).reverse();
      held.push(wanted[tooMany - 1]);
    }
  }

  /** Whether the rest of the group can close one by one. To close, a stack needs all that it meets to have opened. */
  private canClose(closed: number, opened: number): boolean {
    const { meets, stations, group } = this;
    this.work += 0.1;
    // A stack that opens no more than it frees can always go next.
    for (let rest = opened & ~closed; rest !== 0;) {
      const stack = lowestBit(rest);
      const fresh = meets[stack] & ~opened;
      rest &= rest - 1;
      if (fresh !== 0 && (fresh & (fresh - 1) || countBits(opened & ~closed) >= stations)) continue;
      closed |= 1 << stack;
      opened |= fresh;
      rest = opened & ~closed;
    }
    if (countBits(group & ~closed) <= stations) return true;
    const slot = Math.imul(closed, 0x9e3779b1) >>> 18;
    if (this.deadEndMarks[slot] === this.searches && this.deadEnds[slot] === (closed | ~group)) return false;
    for (let rest = group & ~closed; rest !== 0; rest &= rest - 1) {
      const next = opened | meets[lowestBit(rest)];
      if (countBits(next & ~closed) <= stations && this.canClose(closed | (rest & -rest), next)) return true;
    }
    this.deadEndMarks[slot] = this.searches;
    this.deadEnds[slot] = closed | ~group;
    return false;
  }
}
