import { sum } from '../../domain/lists.ts';
import type { PatternGenerator, Pricing, PricingRequest } from '../generator.ts';
import { mayFit, type Bin, type Item, type Problem } from '../problem.ts';
import { worthOf, type Pattern, type Spot } from '../solution.ts';
import { solveKnapsack, type Knapsack } from './knapsack.ts';

interface Stretch {
  from: number;
  to: number;
}

/** The parts of a roll between its flaws. They overlap where a flaw is thinner than the kerf. */
function stretchesOf({ length, flaws }: Bin): Stretch[] {
  const stretches: Stretch[] = [];
  let from = 0;
  for (const { left, right } of flaws.toSorted((a, b) => a.left - b.left)) {
    if (right <= from) continue;
    stretches.push({ from, to: Math.min(left, length) });
    from = right;
  }
  return [...stretches, { from, to: length }].filter((stretch) => stretch.to > stretch.from);
}

/** A roll being filled from its start. */
class Filling {
  readonly spots: Spot[] = [];
  readonly taken = new Map<Item, number>();
  end = 0;
  knives: number;

  constructor(knives: number) {
    this.knives = knives;
  }

  add(item: Item, count: number): void {
    for (let copy = 0; copy < count; copy++, this.end += item.length) {
      this.spots.push({ item: item.index, x: this.end, y: 0, turned: false });
    }
    this.knives -= count * item.members.length;
    this.taken.set(item, (this.taken.get(item) ?? 0) + count);
  }
}

export class RollGenerator implements PatternGenerator {
  private readonly problem: Problem;

  constructor(problem: Problem) {
    this.problem = problem;
  }

  fill(bin: Bin, order: readonly Item[], limits: ArrayLike<number>): Pattern {
    return this.byStretch(bin, (filling, to) => {
      for (const item of order) {
        if (item.length > to - filling.end || item.material !== bin.material) continue;
        const count = Math.min(
          limits[item.index] - (filling.taken.get(item) ?? 0),
          Math.floor((to - filling.end) / item.length),
          Math.floor(filling.knives / item.members.length),
        );
        if (count > 0) filling.add(item, count);
      }
    });
  }

  price({ bin, values, limits, threshold, thorough, budget }: PricingRequest): Pricing {
    const items = this.problem.items.filter(
      (item) => values[item.index] > 0 && limits[item.index] > 0 && mayFit(item, bin),
    );
    const knapsack = (capacity: number, filling = new Filling(this.problem.job.saw.maxPieces)): Knapsack => ({
      capacity,
      slots: filling.knives,
      goods: items.map((item) => ({
        weight: item.length,
        value: values[item.index],
        most: limits[item.index] - (filling.taken.get(item) ?? 0),
        slots: item.members.length,
      })),
    });
    const load = (filling: Filling, counts: number[]): void => {
      const chosen = [...items.keys()].filter((good) => counts[good] > 0);
      for (const good of chosen.sort((a, b) => items[b].length - items[a].length))
        filling.add(items[good], counts[good]);
    };

    if (bin.flaws.length === 0) {
      const { loads, ceiling } = solveKnapsack(knapsack(bin.length), threshold, thorough, budget);
      return { patterns: loads.map(({ counts }) => this.byStretch(bin, (filling) => load(filling, counts))), ceiling };
    }
    const pattern = this.byStretch(bin, (filling, to) => {
      const [best] = solveKnapsack(knapsack(to - filling.end, filling), 0, thorough, budget).loads;
      if (best) load(filling, best.counts);
    });
    const most = (capacity: number): number => solveKnapsack(knapsack(capacity), 0, thorough, budget).ceiling;
    const ceiling = Math.min(
      most(bin.length),
      sum(stretchesOf(bin), ({ from, to }) => most(to - from)),
    );
    return { patterns: worthOf(pattern, values) > threshold ? [pattern] : [], ceiling };
  }

  private byStretch(bin: Bin, fillTo: (filling: Filling, to: number) => void): Pattern {
    const filling = new Filling(this.problem.job.saw.maxPieces);
    for (const { from, to } of stretchesOf(bin)) {
      filling.end = Math.max(filling.end, from);
      if (filling.end < to) fillTo(filling, to);
    }
    return { bin: bin.index, spots: filling.spots };
  }
}
