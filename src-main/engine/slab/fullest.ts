import type { Budget } from '../budget.ts';
import { mayFit, type Bin, type Item } from '../problem.ts';
import type { Pattern } from '../solution.ts';
import { Opening, Sheet, type Workshop } from './sheet.ts';
import { remove } from './tree.ts';

const BLINK = 0.1;
/** An item is ranked by its value over its area to one of these powers: from the most valuable to the densest. */
const AREA_POWERS = [0, 0.5, 0.8, 1];
const STEPS_BETWEEN_LOOKS = 64;

/** Searches for the most valuable pattern on one bin, by ruin and recreate with annealing. */
export class FullestSheet {
  private readonly shop: Workshop;
  private readonly bin: Bin;
  private readonly values: ArrayLike<number>;
  private readonly limits: ArrayLike<number>;
  private readonly useful: Item[];
  private readonly ranks: Float64Array[];
  private readonly left: Float64Array;
  private readonly opening = new Opening();
  private readonly candidates: Int32Array;
  private readonly removed: Item[] = [];
  private readonly added: Item[] = [];

  constructor(shop: Workshop, bin: Bin, values: ArrayLike<number>, limits: ArrayLike<number>) {
    this.shop = shop;
    this.bin = bin;
    this.values = values;
    this.limits = limits;
    this.useful = shop.problem.items.filter(
      (item) => values[item.index] > 0 && limits[item.index] > 0 && mayFit(item, bin),
    );
    this.ranks = AREA_POWERS.map((power) =>
      Float64Array.from(this.useful, (item) => values[item.index] / (item.length * item.width) ** power),
    );
    this.left = new Float64Array(limits.length);
    this.candidates = new Int32Array(this.useful.length);
  }

  /**
   * Starts from a pattern within the limits, and cools from `heat`, a share of the pattern's value, to nothing.
   * Returns the best pattern met if it is worth more than `threshold`.
   */
  run(start: Pattern | undefined, steps: number, heat: number, threshold: number, budget: Budget): Pattern | null {
    const { left, removed, added, values } = this;
    const { random } = this.shop;
    const sheet = new Sheet(this.shop, this.bin, start);
    left.set(this.limits);
    let value = 0;
    for (const { item } of start?.spots ?? []) {
      left[item]--;
      value += values[item];
    }
    let best: Pattern | null = null;
    for (let step = 0; step < steps; step++) {
      if (step % STEPS_BETWEEN_LOOKS === STEPS_BETWEEN_LOOKS - 1) {
        budget.spend(STEPS_BETWEEN_LOOKS * (2 + this.useful.length / 10 + sheet.root.nodes / 10));
        if (budget.isOver()) break;
      }
      sheet.save();
      const changed = value - this.ruin(sheet) + this.refill(sheet);
      if (changed > threshold) {
        threshold = changed * (1 + 1e-12);
        best = sheet.toPattern();
      }
      if (changed >= value * (1 + heat * (1 - step / steps) * Math.log(random.next()) - 1e-12)) value = changed;
      else {
        sheet.restore();
        for (let index = 0; index < removed.length; index++) left[removed[index].index]--;
        for (let index = 0; index < added.length; index++) left[added[index].index]++;
      }
    }
    return best;
  }

  private ruin(sheet: Sheet): number {
    const { removed } = this;
    const { random } = this.shop;
    removed.length = 0;
    for (let count = 1 + random.below(3); count > 0 && sheet.root.nodes > 1; count--) {
      sheet.shrinkTo(remove(sheet.root, 1 + random.below(sheet.root.nodes - 1), removed));
    }
    sheet.survey();
    let lost = 0;
    for (let index = 0; index < removed.length; index++) {
      this.left[removed[index].index]++;
      lost += this.values[removed[index].index];
    }
    return lost;
  }

  private refill(sheet: Sheet): number {
    const { useful, candidates, left, opening, added } = this;
    const { random } = this.shop;
    const ranks = random.pick(this.ranks);
    const noise = random.next();
    let count = useful.length;
    for (let index = 0; index < count; index++) candidates[index] = index;
    added.length = 0;
    let gained = 0;
    while (count > 0) {
      let chosen = -1;
      let highest = -1;
      for (let index = 0; index < count; index++) {
        const item = useful[candidates[index]];
        if (left[item.index] <= 0 || !sheet.gaps.mayTake(item)) candidates[index--] = candidates[--count];
        else if (ranks[candidates[index]] > highest) {
          const rank = ranks[candidates[index]] * (1 - noise * random.next());
          if (rank > highest) {
            highest = rank;
            chosen = index;
          }
        }
      }
      if (chosen < 0) break;
      const item = useful[candidates[chosen]];
      opening.reset();
      sheet.lookFor(item, opening, BLINK);
      if (opening.sheet) {
        sheet.put(item, opening);
        left[item.index]--;
        added.push(item);
        gained += this.values[item.index];
      } else candidates[chosen] = candidates[--count];
    }
    return gained;
  }
}
