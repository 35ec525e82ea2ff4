import { greatest, sum } from '../../../domain/lists.ts';
import { Budget, workClock } from '../../model/budget.ts';
import type { PatternGenerator, Pricing, PricingRequest } from '../../model/pattern-generator.ts';
import { mayFit, suits, type Bin, type Item, type Problem } from '../../model/problem.ts';
import { worthOf, type Pattern, type Spot } from '../../model/solution.ts';
import { allLoads, solveKnapsack, type Knapsack } from './knapsack.ts';
import { layAlong, stretchesOf } from './stretches.ts';

/** A quick round of pricing adds up to this many patterns that share no item, which spreads the LP's next step. */
const DISJOINT_PATTERNS = 12;
const THOROUGH_PATTERNS = 60;

/** The knapsack of one bin, with the way back from its loads to patterns. */
export interface RollKnapsack extends Knapsack {
  items: Item[];
  patternOf(counts: number[]): Pattern | null;
}

export class RollGenerator implements PatternGenerator {
  private readonly problem: Problem;

  constructor(problem: Problem) {
    this.problem = problem;
  }

  fill(bin: Bin, order: readonly Item[], limits: ArrayLike<number>): Pattern {
    const spots: Spot[] = [];
    const taken = new Map<Item, number>();
    let [end, knives] = [0, this.problem.job.saw.maxPieces];
    for (const { from, to } of stretchesOf(bin)) {
      end = Math.max(end, from);
      for (const item of order) {
        if (item.length > to - end || !suits(item, bin)) continue;
        let count = taken.get(item) ?? 0;
        for (; count < limits[item.index] && item.length <= to - end && item.members.length <= knives; count++) {
          spots.push({ item: item.index, x: end, y: 0, turned: false });
          end += item.length;
          knives -= item.members.length;
        }
        if (count > 0) taken.set(item, count);
      }
    }
    return { bin: bin.index, spots };
  }

  topUp(bin: Bin, { spots }: Pattern, allowed: readonly Item[]): Pattern {
    const { items, job } = this.problem;
    const end = greatest(spots, (spot) => spot.x + items[spot.item].length);
    const start = Math.max(end, stretchesOf(bin).at(-1)?.from ?? bin.length);
    const tail = { ...bin, length: (stretchesOf(bin).at(-1)?.to ?? 0) - start, flaws: [] };
    const single = allowed.filter((item) => item.members.length === 1 && mayFit(item, tail));
    const knapsack = this.knapsackOf(
      tail,
      single,
      items.map((item) => item.size),
      items.map(() => Infinity),
    );
    knapsack.slots = job.saw.maxPieces - sum(spots, (spot) => items[spot.item].members.length);
    const [load] = solveKnapsack(knapsack, 0, false, new Budget(workClock(), Infinity)).loads;
    const added = (load && knapsack.patternOf(load.counts)?.spots) ?? [];
    return { bin: bin.index, spots: [...spots, ...added.map((spot) => ({ ...spot, x: spot.x + start }))] };
  }

  price({ bin, values, limits, threshold, thorough, budget }: PricingRequest): Pricing {
    let items = this.problem.items.filter(
      (item) => values[item.index] > 0 && limits[item.index] > 0 && mayFit(item, bin),
    );
    const patterns: Pattern[] = [];
    let proven: number | undefined;
    for (let round = 0; round < DISJOINT_PATTERNS; round++) {
      const knapsack = this.knapsackOf(bin, items, values, limits);
      const { loads, ceiling } = solveKnapsack(knapsack, threshold, thorough && round === 0, budget);
      proven ??= ceiling;
      if (loads.length === 0) break;
      patterns.push(
        ...loads.slice(0, thorough ? THOROUGH_PATTERNS : 2).flatMap(({ counts }) => knapsack.patternOf(counts) ?? []),
      );
      items = items.filter((_, good) => loads[0].counts[good] === 0);
    }
    return { patterns: patterns.sort((a, b) => worthOf(b, values) - worthOf(a, values)), ceiling: proven ?? Infinity };
  }

  /** Every pattern worth more than the threshold that can take no further item, or null if there are too many. */
  enumerate(
    { bin, values, limits, threshold, budget }: Omit<PricingRequest, 'starts' | 'thorough'>,
    most: number,
  ): Pattern[] | null {
    const items = this.problem.items.filter((item) => limits[item.index] > 0 && mayFit(item, bin));
    const knapsack = this.knapsackOf(bin, items, values, limits);
    const patterns = allLoads(knapsack, threshold, most, budget)?.map(({ counts }) => knapsack.patternOf(counts));
    return patterns?.every((pattern) => pattern !== null) ? patterns : null;
  }

  knapsackOf(bin: Bin, items: Item[], values: ArrayLike<number>, limits: ArrayLike<number>): RollKnapsack {
    const stretches = stretchesOf(bin);
    const lay = (counts: number[]): Spot[] | null | undefined => layAlong(stretches, items, counts);
    return {
      items,
      capacity: Math.min(
        bin.length,
        sum(stretches, ({ from, to }) => to - from),
      ),
      slots: this.problem.job.saw.maxPieces,
      goods: items.map((item) => ({
        weight: item.length,
        value: values[item.index],
        most: Math.min(limits[item.index], Math.floor(bin.length / item.length)),
        slots: item.members.length,
      })),
      // A load that the search could not decide counts as fitting, so that no bound is too high.
      admits: stretches.length > 1 ? (counts) => lay(counts) !== null : undefined,
      patternOf: (counts) => {
        const spots = lay(counts);
        return spots ? { bin: bin.index, spots } : null;
      },
    };
  }
}
