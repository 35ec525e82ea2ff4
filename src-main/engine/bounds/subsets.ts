import { area, type Size } from '../../domain/measures/geometry.ts';
import type { Budget } from '../model/budget.ts';

export interface Kind extends Size {
  turns: boolean;
  count: number;
}

/** The plates on which a set fits and that cannot shrink, as length, width, length, width… by rising length. */
type Plates = number[];

/** Adds the plates of `a` and `b` side by side: along the length if `side` is 0, else along the width. */
function addJoined(a: Plates, b: Plates, side: 0 | 1, most: [number, number], into: Plates): void {
  const cross = 1 - side;
  const step = side === 0 ? 2 : -2;
  let [i, j] = side === 0 ? [0, 0] : [a.length - 2, b.length - 2];
  while (i >= 0 && j >= 0 && i < a.length && j < b.length) {
    const along = a[i + side] + b[j + side];
    if (along > most[side]) return;
    const across = Math.max(a[i + cross], b[j + cross]);
    if (side === 0) addPlate(into, along, across);
    else addPlate(into, across, along);
    if (a[i + cross] === across) i += step;
    if (b[j + cross] === across) j += step;
  }
}

function addPlate(plates: Plates, length: number, width: number): void {
  let place = 0;
  for (; place < plates.length && plates[place] <= length; place += 2) if (plates[place + 1] <= width) return;
  if (place > 0 && plates[place - 2] === length) place -= 2;
  let end = place;
  while (end < plates.length && plates[end + 1] >= width) end += 2;
  plates.splice(place, end - place, length, width);
}

/**
 * Which subsets of a few pieces can be cut from which plates, with any number of stages and no flaws. A subset is a
 * number whose digits are its counts, in the mixed radix `strides`.
 */
export class Subsets {
  readonly size: number;
  readonly kinds: Kind[];
  private readonly strides: number[] = [];
  private readonly plates: (Plates | null)[] = [null];

  constructor(kinds: Kind[]) {
    this.kinds = kinds;
    this.size = kinds.reduce((stride, { count }) => (this.strides.push(stride), stride * (count + 1)), 1);
  }

  /** False if the budget ends first. */
  tabulate(largest: Size, budget: Budget): boolean {
    const most: [number, number] = [largest.length, largest.width];
    for (let set = 1; set < this.size; set++) {
      const counts = this.countsOf(set);
      const plates: Plates = [];
      const lessOne = this.strides.filter((_, kind) => counts[kind] > 0).map((stride) => set - stride);
      if (lessOne[0] === 0) {
        const { length, width, turns } = this.kinds[counts.indexOf(1)];
        if (length <= most[0] && width <= most[1]) addPlate(plates, length, width);
        if (turns && width <= most[0] && length <= most[1]) addPlate(plates, width, length);
      } else if (lessOne.every((smaller) => this.plates[smaller]) && this.areaOf(counts) <= area(largest)) {
        budget.spend(this.joinHalves(set, counts, most, plates) / 8);
        if (budget.isOver()) return false;
      }
      this.plates.push(plates.length > 0 ? plates : null);
    }
    return true;
  }

  countsOf(set: number): number[] {
    return this.kinds.map(({ count }, kind) => Math.floor(set / this.strides[kind]) % (count + 1));
  }

  areaOf(counts: number[]): number {
    return counts.reduce((total, count, kind) => total + count * area(this.kinds[kind]), 0);
  }

  /** What is left of a set, given by its counts, once as much of another as it holds is taken. */
  without(counts: number[], taken: number[]): number {
    let left = 0;
    for (let kind = 0; kind < counts.length; kind++)
      if (counts[kind] > taken[kind]) left += (counts[kind] - taken[kind]) * this.strides[kind];
    return left;
  }

  /** The counts of each subset that fits a plate and can take no further piece. */
  fullestOn({ length, width }: Size): number[][] {
    const fits = this.plates.map((plates) =>
      plates?.some((side, at) => at % 2 === 0 && side <= length && plates[at + 1] <= width),
    );
    const fullest: number[][] = [];
    fits.forEach((fit, set) => {
      const counts = fit ? this.countsOf(set) : null;
      const isFull = (count: number, kind: number): boolean =>
        count === this.kinds[kind].count || !fits[set + this.strides[kind]];
      if (counts?.every(isFull)) fullest.push(counts);
    });
    return fullest;
  }

  /** Tries every way to split a set in two, and says how many there were. */
  private joinHalves(set: number, counts: number[], most: [number, number], plates: Plates): number {
    const digits = counts.map(() => 0);
    for (let part = 0, splits = 0; ; splits++) {
      let kind = 0;
      for (; digits[kind] === counts[kind]; kind++) {
        part -= digits[kind] * this.strides[kind];
        digits[kind] = 0;
      }
      digits[kind]++;
      part += this.strides[kind];
      const [a, b] = [this.plates[part], this.plates[set - part]];
      if (2 * part > set || !a || !b) return splits;
      addJoined(a, b, 0, most, plates);
      addJoined(a, b, 1, most, plates);
    }
  }
}
