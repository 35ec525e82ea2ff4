import { sum } from '../../../domain/lists.ts';
import type { Budget } from '../../model/budget.ts';
import type { Bin, Item, Problem } from '../../model/problem.ts';
import { solveKnapsack, type Knapsack, type Load } from './knapsack.ts';
import { RollGenerator } from './roll-generator.ts';
import type { Pattern, Solution } from '../../model/solution.ts';

/** The classic cutting stock problem, in which a pattern is no more than a count for each item. */
export class PlainRoll {
  readonly problem: Problem;
  readonly items: Item[];
  readonly bin: Bin;
  readonly generator: RollGenerator;
  /** By item, the most that one roll holds. A matched set is only ever cut once. */
  readonly most: number[];

  constructor(problem: Problem) {
    this.problem = problem;
    this.items = problem.items;
    [this.bin] = problem.bins;
    this.generator = new RollGenerator(problem);
    this.most = this.items.map(({ length, members }) =>
      members.length > 1 ? 1 : Math.min(Math.floor(this.bin.length / length), problem.job.saw.maxPieces),
    );
  }

  pattern(counts: ArrayLike<number>): Pattern {
    return this.generator.fill(this.bin, this.items, counts);
  }

  counts({ spots }: Pattern): number[] {
    const counts = this.items.map(() => 0);
    for (const { item } of spots) counts[item]++;
    return counts;
  }

  room(counts: number[]): number {
    return this.bin.length - sum(this.items, (item) => counts[item.index] * item.length);
  }

  knivesLeft(counts: number[]): number {
    return this.problem.job.saw.maxPieces - sum(this.items, (item) => counts[item.index] * item.members.length);
  }

  fits(counts: number[]): boolean {
    return this.room(counts) >= 0 && this.knivesLeft(counts) >= 0;
  }

  /** Its goods are the items, in order. */
  knapsack(values: number[], limits: number[]): Knapsack {
    const useful = limits.map((limit, item) => (values[item] > 0 ? limit : 0));
    return this.generator.knapsackOf(this.bin, this.items, values, useful);
  }

  bestLoad(values: number[], limits: number[], threshold: number, budget: Budget): Load | undefined {
    return solveKnapsack(this.knapsack(values, limits), threshold, true, budget).loads[0];
  }

  /** For each item, a pattern of nothing else. */
  homogeneous(limits = this.most): Pattern[] {
    return this.items.map((item) => this.generator.fill(this.bin, [item], limits));
  }

  homogeneousSolution(): Solution {
    return this.homogeneous().map((pattern, item) => ({
      pattern,
      repeat: Math.ceil(this.items[item].demand / this.most[item]),
    }));
  }
}
