import type { StackSet } from './stack-graph.ts';

const FIRST_SLOTS = 1 << 8;
const MOST_WORDS = 1 << 25;

/** A hash set of non-empty states. Once it is full it takes no more, which only costs a search repeated work. */
export class StateSet {
  private readonly words: number;
  private table: Int32Array;
  private slots = FIRST_SLOTS;
  private size = 0;

  constructor(words: number) {
    this.words = words;
    this.table = new Int32Array(FIRST_SLOTS * words);
  }

  has(state: StackSet): boolean {
    return this.find(state) >= 0;
  }

  /** Says whether the state was new. */
  add(state: StackSet): boolean {
    if (2 * this.size >= this.slots && 2 * this.table.length <= MOST_WORDS) this.grow();
    const slot = this.find(state);
    if (slot < 0 && 4 * this.size < 3 * this.slots) {
      this.table.set(state, (-1 - slot) * this.words);
      this.size++;
    }
    return slot < 0;
  }

  /** The state's slot, or -1 less the empty slot where it belongs. */
  private find(state: StackSet): number {
    const { table, words } = this;
    let hash = 0;
    for (let word = 0; word < words; word++) {
      hash = Math.imul(hash ^ state[word], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (let slot = hash & (this.slots - 1); ; slot = (slot + 1) & (this.slots - 1)) {
      let held = 0;
      let differing = 0;
      for (let word = 0; word < words; word++) {
        held |= table[slot * words + word];
        differing |= table[slot * words + word] ^ state[word];
      }
      if (held === 0) return -1 - slot;
      if (differing === 0) return slot;
    }
  }

  private grow(): void {
    const { table, words } = this;
    this.slots *= 2;
    this.table = new Int32Array(this.slots * words);
    for (let start = 0; start < table.length; start += words) {
      const state = table.subarray(start, start + words);
      if (state.some((word) => word !== 0)) this.table.set(state, (-1 - this.find(state)) * words);
    }
  }
}
