/** A set of stacks, one bit each. */
export type StackSet = Int32Array;

export function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Closing a stack next: how many are then open at once, and how many stay open afterwards. */
export interface Move {
  stack: number;
  peak: number;
  after: number;
}

/**
 * Sequencing as the order in which stacks close (Chu and Stuckey, 2009). To close a stack, every stack that shares a
 * layout with it must have opened. A state is the set opened so far: whatever can close in it is taken as closed.
 */
export class StackGraph {
  readonly count: number;
  readonly words: number;
  private readonly neighbours: Int32Array;
  /** For the moves within the limit: their stacks, the sets that they would open, and the sizes of those. */
  private readonly stacks: Int32Array;
  private readonly fresh: Int32Array;
  private readonly sizes: Int32Array;

  /** Stacks are numbered from 0. */
  constructor(count: number, feeds: number[][]) {
    this.count = count;
    this.words = Math.ceil(count / 32);
    this.neighbours = new Int32Array(count * this.words);
    this.stacks = new Int32Array(count);
    this.fresh = new Int32Array(count * this.words);
    this.sizes = new Int32Array(count);
    for (const stacks of feeds) {
      for (const one of stacks)
        for (const other of stacks) this.neighbours[one * this.words + (other >> 5)] |= 1 << (other & 31);
    }
  }

  nothingOpened(): StackSet {
    return new Int32Array(this.words);
  }

  close(opened: StackSet, stack: number, into: StackSet = new Int32Array(this.words)): StackSet {
    for (let word = 0; word < this.words; word++)
      into[word] = opened[word] | this.neighbours[stack * this.words + word];
    return into;
  }

  /** The moves within the limit that are worth trying, most promising first. Null when every stack is closed. */
  moves(opened: StackSet, limit: number): Move[] | null {
    const { count, words, neighbours, stacks, fresh, sizes } = this;
    let open = 0;
    for (let word = 0; word < words; word++) open += countBits(opened[word]);
    if (open === count) return null;
    let waiting = 0;
    for (let stack = 0; stack < count; stack++) {
      let size = 0;
      for (let word = 0; word < words; word++)
        size += countBits((fresh[waiting * words + word] = neighbours[stack * words + word] & ~opened[word]));
      if (size === 0) open--;
      else {
        stacks[waiting] = stack;
        sizes[waiting++] = size;
      }
    }
    const playable: number[] = [];
    for (let index = 0; index < waiting; index++) if (open + sizes[index] <= limit) playable.push(index);

    const moves: Move[] = [];
    for (const index of playable) {
      // A move whose new stacks include another's can wait until that one is made.
      const closers: number[] = [];
      let canWait = false;
      for (const other of playable) {
        if (sizes[other] > sizes[index] || !this.includes(index, other)) continue;
        closers.push(other);
        canWait ||= sizes[other] < sizes[index] || other < index;
      }
      const move = { stack: stacks[index], peak: open + sizes[index], after: open + sizes[index] - closers.length };
      if (closers.length >= sizes[index] && this.paysForItself(closers, sizes[index])) return [move];
      if (!canWait) moves.push(move);
    }
    return moves.sort((a, b) => a.after - b.after || a.peak - b.peak);
  }

  private includes(outer: number, inner: number): boolean {
    const { fresh, words } = this;
    for (let word = 0; word < words; word++)
      if (fresh[inner * words + word] & ~fresh[outer * words + word]) return false;
    return true;
  }

  /**
   * Whether each stack that a move opens can be matched to a different stack that it closes, and that needed it. Then
   * no part of the move is better than the whole, and making it at once can never hurt.
   */
  private paysForItself(closers: number[], opens: number): boolean {
    const { fresh, words } = this;
    const matched = new Map<number, number>();
    const augment = (closer: number, seen: Set<number>): boolean => {
      for (let word = 0; word < words; word++) {
        for (let bits = fresh[closer * words + word]; bits !== 0; bits &= bits - 1) {
          const stack = word * 32 + 31 - Math.clz32(bits & -bits);
          if (seen.has(stack)) continue;
          seen.add(stack);
          const rival = matched.get(stack);
          if (rival === undefined || augment(rival, seen)) return !!matched.set(stack, closer);
        }
      }
      return false;
    };
    return opens === 1 || closers.filter((closer) => augment(closer, new Set())).length === opens;
  }
}
