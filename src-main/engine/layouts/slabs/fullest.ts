import { area } from '../../../domain/measures/geometry.ts';
import { empty } from '../../../domain/lists.ts';
import type { Budget } from '../../model/budget.ts';
import type { Bin, Item } from '../../model/problem.ts';
import type { Pattern } from '../../model/solution.ts';
import { Opening, PackedSlab } from './packed-slab.ts';
import { remove } from './tree.ts';
import type { TreeContext } from './tree-context.ts';

const BLINK = 0.05;
const MOST_SUBTREES = 3;
const RANKINGS = 12;
const STEPS_BETWEEN_LOOKS = 32;

export interface Filling {
  bin: Bin;
  /** Within the limits. */
  start?: Pattern;
  steps: number;
  /** The loss, as a share of the pattern's value, that is readily accepted at first. It falls to nothing. */
  heat: number;
  /** Only a pattern worth more than this is of use. */
  threshold: number;
}

/** The most by which chance lowers an item's rank, and the greatest chance of passing an item over. */
const TEMPERS = { focused: { noise: 0.15, skip: 0.35 }, roaming: { noise: 0.9, skip: 0.9 } };

/** Searches for the most valuable pattern on one bin, by ruin and recreate with annealing. */
export class FullestSlab {
  readonly values: ArrayLike<number>;
  readonly limits: ArrayLike<number>;
  private readonly context: TreeContext;
  private readonly temper: { noise: number; skip: number };
  private readonly useful: Item[];
  private readonly rankings: Item[][] = [];
  private readonly left: Float64Array;
  private readonly opening = new Opening();
  private readonly removed: Item[] = [];
  private readonly added: Item[] = [];

  /** Short runs do best focused, and long ones roaming. */
  constructor(
    context: TreeContext,
    values: ArrayLike<number>,
    limits: ArrayLike<number>,
    temper: keyof typeof TEMPERS = 'focused',
  ) {
    this.temper = TEMPERS[temper];
    this.context = context;
    this.values = values;
    this.limits = limits;
    this.useful = context.problem.items.filter((item) => values[item.index] > 0 && limits[item.index] > 0);
    this.left = new Float64Array(limits.length);
  }

  /** The best pattern met, or null if none passed the threshold. */
  run({ bin, start, steps, heat, threshold }: Filling, budget: Budget): Pattern | null {
    const { left, removed, added, values } = this;
    const { random } = this.context;
    const slab = new PackedSlab(this.context, bin, start);
    left.set(this.limits);
    let value = 0;
    for (const { item } of start?.spots ?? []) {
      left[item]--;
      value += values[item];
    }
    let best = null;
    for (let step = 0; step < steps; step++) {
      if (step % STEPS_BETWEEN_LOOKS === STEPS_BETWEEN_LOOKS - 1) {
        budget.spend(STEPS_BETWEEN_LOOKS * (4 + this.useful.length / 30 + slab.root.nodes / 5));
        if (budget.isOver()) break;
      }
      slab.save();
      let changed = value - this.ruin(slab) + this.refill(slab, this.temper.skip * random.next());
      if (this.temper === TEMPERS.roaming) changed += this.refill(slab, 0);
      if (changed > threshold) {
        threshold = changed * (1 + 1e-12);
        best = slab.snapshot();
      }
      if (changed >= value * (1 + heat * (1 - step / steps) * Math.log(random.next()) - 1e-12)) value = changed;
      else {
        slab.restore();
        for (let index = 0; index < removed.length; index++) left[removed[index].index]--;
        for (let index = 0; index < added.length; index++) left[added[index].index]++;
      }
    }
    return best && slab.revert(best).toPattern();
  }

  private ruin(slab: PackedSlab): number {
    const { removed } = this;
    const { random } = this.context;
    empty(removed);
    empty(this.added);
    for (let count = 1 + random.below(MOST_SUBTREES); count > 0 && slab.root.nodes > 1; count--) {
      slab.shrinkTo(remove(slab.root, 1 + random.below(slab.root.nodes - 1), removed));
    }
    slab.survey();
    let lost = 0;
    for (let index = 0; index < removed.length; index++) {
      this.left[removed[index].index]++;
      lost += this.values[removed[index].index];
    }
    return lost;
  }

  /** One pass down a ranking, passing over some items with the chance `skip`. */
  private refill(slab: PackedSlab, skip: number): number {
    const { left, opening, added, values } = this;
    const { random } = this.context;
    const { gaps } = slab;
    const ranking = this.ranking(random.below(RANKINGS));
    let gained = 0;
    for (let index = 0; index < ranking.length && gaps.end > 0; index++) {
      const item = ranking[index];
      while (gaps.mayTake(item) && left[item.index] > 0 && random.next() >= skip) {
        opening.reset();
        slab.lookFor(item, opening, BLINK);
        if (!opening.slab) break;
        slab.put(item, opening);
        left[item.index]--;
        added.push(item);
        gained += values[item.index];
      }
    }
    return gained;
  }

  /** Items by value over area, with some chance and some favour for the large. Made when first asked for. */
  private ranking(number: number): Item[] {
    if (number < this.rankings.length) return this.rankings[number];
    const { random } = this.context;
    const [power, noise] = [random.between(0.7, 1), random.between(0, this.temper.noise)];
    const ranking = this.useful
      .map((item) => ({ item, rank: (this.values[item.index] / area(item) ** power) * (1 - noise * random.next()) }))
      .sort((a, b) => b.rank - a.rank)
      .map(({ item }) => item);
    this.rankings.push(ranking);
    return ranking;
  }
}
