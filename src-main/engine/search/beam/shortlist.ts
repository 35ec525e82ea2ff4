import type { Move } from './draft.ts';

/** The k-th least of some numbers, from 0 (Hoare's selection). It reorders them. */
function kthLeast(numbers: Float64Array, count: number, k: number): number {
  for (let low = 0, high = count - 1; low < high;) {
    const pivot = numbers[k];
    let [left, right] = [low, high];
    while (left <= right) {
      while (numbers[left] < pivot) left++;
      while (numbers[right] > pivot) right--;
      if (left > right) break;
      const moved = numbers[left];
      numbers[left++] = numbers[right];
      numbers[right--] = moved;
    }
    if (right < k) low = left;
    if (k < left) high = right;
  }
  return numbers[k];
}

function copyMove(into: Move, move: Move): void {
  into.backlog = move.backlog;
  into.row = move.row;
  into.draft = move.draft;
  into.frame = move.frame;
  into.wanted = move.wanted;
  into.turned = move.turned;
  into.begins = move.begins;
  into.along = move.along;
  into.across = move.across;
}

/** The moves that lose least, and of those with one key the best alone. It reuses its records of them. */
export class Shortlist {
  /** A move must lose less than this to be worth offering. */
  limit = Infinity;
  count = 0;
  readonly moves: Move[] = [];
  private readonly width: number;
  /** By place in `moves`. Most offers are turned down by these alone, which stay in the processor's cache. */
  private readonly keys: Int32Array;
  private readonly losses: Float64Array;
  private readonly ranked: Float64Array;
  /** A hash table from a key to one more than its place. */
  private readonly places: Uint16Array;

  /** `width` is under 32,768. */
  constructor(width: number) {
    this.width = width;
    this.keys = new Int32Array(2 * width);
    this.losses = new Float64Array(2 * width);
    this.ranked = new Float64Array(2 * width);
    this.places = new Uint16Array(2 ** Math.ceil(Math.log2(6 * width)));
  }

  offer(move: Move, loss: number, key: number): void {
    const { moves, places, losses } = this;
    const slot = this.slotOf(key);
    let place = places[slot] - 1;
    if (place < 0) {
      place = this.count++;
      places[slot] = this.count;
      this.keys[place] = key;
    } else if (losses[place] <= loss) return;
    losses[place] = loss;
    if (place < moves.length) copyMove(moves[place], move);
    else {
      const { backlog, row, draft, frame, wanted, turned, begins, along, across } = move;
      moves.push({ backlog, row, draft, frame, wanted, turned, begins, along, across });
    }
    if (this.count === 2 * this.width) this.keepBest(this.width);
  }

  keepBest(most: number): void {
    const { moves, keys, losses, ranked, places, count } = this;
    if (count <= most) return;
    ranked.set(losses);
    const limit = (this.limit = kthLeast(ranked, count, most - 1));
    let ties = most;
    for (let place = 0; place < count; place++) if (losses[place] < limit) ties--;
    places.fill(0);
    this.count = 0;
    for (let place = 0; place < count; place++) {
      if (losses[place] > limit || (losses[place] === limit && ties-- <= 0)) continue;
      const kept = this.count++;
      const move = moves[place];
      moves[place] = moves[kept];
      moves[kept] = move;
      losses[kept] = losses[place];
      keys[kept] = keys[place];
      places[this.slotOf(keys[kept])] = kept + 1;
    }
  }

  clear(): void {
    this.count = 0;
    this.limit = Infinity;
    this.places.fill(0);
  }

  private slotOf(key: number): number {
    const { keys, places } = this;
    const mask = places.length - 1;
    let slot = (key ^ (key >>> 14)) & mask;
    while (places[slot] !== 0 && keys[places[slot] - 1] !== key) slot = (slot + 1) & mask;
    return slot;
  }
}
