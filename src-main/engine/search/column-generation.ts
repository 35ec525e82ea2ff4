import { sum } from '../../domain/lists.ts';
import { costStep, coverOf, mostBelow, roundUpTo } from '../bounds/cheapest-cover.ts';
import { boundByWeight } from '../bounds/by-weight.ts';
import type { Weighing } from '../model/problem.ts';
import type { Budget } from '../model/budget.ts';
import type { PatternGenerator } from '../model/pattern-generator.ts';
import { planGreedily } from './one-by-one.ts';
import { needAfter, stockCostOf, wholeNeed, worthOf, type Solution } from '../model/solution.ts';
import type { SearchContext } from '../model/search-context.ts';
import { generateColumns, type ColumnSearch } from '../lp/columns.ts';
import { DualBox } from '../lp/dual-box.ts';
import { dive } from '../lp/dive.ts';
import { type Master, roundedDown, withMaster, type Relaxation } from '../lp/master.ts';
import { recombine } from '../lp/recombine.ts';

export interface StockChoice {
  /** By bin. */
  counts: number[];
  cost: number;
}

const MOST_RECOMBINED = 600;
/** A guess, which only sets where the duals start. */
const LP_SHARE_OF_FIRST_COST = 0.93;

/** The steps that rolls and slabs both take on the LP over layouts. */
export class ColumnGeneration {
  readonly master: Master;
  /** The LP for the whole problem, once `relax` has run. */
  root: (Relaxation & { isLeast: boolean }) | null = null;
  private readonly context: SearchContext;
  private readonly generator: PatternGenerator;
  private readonly step: number;
  private readonly box: DualBox;
  private dives = 0;

  constructor(master: Master, context: SearchContext, generator: PatternGenerator) {
    this.context = context;
    this.generator = generator;
    this.master = master;
    this.box = new DualBox(
      context.problem,
      LP_SHARE_OF_FIRST_COST * stockCostOf(context.problem, context.best.solution),
    );
    this.step = costStep(context.problem.bins.map((bin) => bin.cost));
  }

  /** Solves the LP, proving its bound on the way. */
  relax(budget: Budget, thorough = true): void {
    const { problem, best } = this.context;
    for (const { pattern } of best.solution) this.master.add(pattern);
    const onWeighing = (weighing: Weighing): void => best.prove({ leastCost: boundByWeight(problem, weighing) });
    this.box.restart(this.root?.values);
    this.root = generateColumns({ ...this.search(budget), box: this.box, thorough, onWeighing }) ?? this.root;
  }

  /** Rounds the LP to a solution: the first time as closely as it can, later by chance and only while it can win. */
  dive(budget: Budget, supply?: number[]): void {
    const { problem, random, workerIndex } = this.context;
    const isFirst = this.dives++ === 0;
    if (isFirst && this.root) this.offerCompleted(roundedDown(this.root));
    const noise = isFirst && workerIndex === 0 ? 0 : random.between(0.1, 0.7);
    const onBound = (leastCost: number): boolean =>
      isFirst || roundUpTo(leastCost * (1 - 1e-7), this.step) <= this.costToBeat();
    this.offerCompleted(
      dive({ ...this.search(budget, supply), noise, onBound, thorough: problem.job.kind === 'roll' }),
    );
  }

  /** A dive for when the LP is too large to solve at each step: it spreads a pricing budget over them. */
  diveAtPace(budget: Budget, supply: number[], pricingBudget: Budget): Solution {
    const { box } = this;
    box.restart(this.root?.values);
    const fixed = dive({ ...this.search(budget, supply), pricingBudget, box, noise: 0, thorough: false });
    this.offerCompleted(fixed);
    return fixed;
  }

  /** Looks for a cheaper cover among the patterns seen, taking those that the LP's duals make most promising. */
  recombine(budget: Budget): void {
    const { master, root } = this;
    const { problem, best } = this.context;
    if (!root) return;
    for (const { pattern } of best.solution) master.add(pattern);
    const mostCost = this.costToBeat();
    const patterns = master.patterns
      .map((pattern) => ({
        pattern,
        excess: problem.bins[pattern.bin].cost + root.rents[pattern.bin] - worthOf(pattern, root.values),
      }))
      .filter(({ excess }) => root.cost + excess <= mostCost)
      .sort((a, b) => a.excess - b.excess)
      .slice(0, MOST_RECOMBINED)
      .map(({ pattern }) => pattern);
    if (patterns.length === 0) return;
    recombine(master.highs, {
      problem,
      patterns,
      need: wholeNeed(problem),
      mostCost,
      budget,
      onSolution: (solution) => best.offer(solution),
    });
  }

  /**
   * For each margin, the cheapest whole stock that is worth that much more than the pieces at the LP's prices, if it
   * beats the best solution's.
   */
  cheaperStock(margins: number[]): StockChoice[] {
    const { root, master } = this;
    const { items, bins } = this.context.problem;
    if (!root) return [];
    const offers = bins.map(({ index, cost, supply }) => {
      const known = sum(master.bestOn(index, root.values), (pattern) => worthOf(pattern, root.values));
      // Pricing never quite ends, so the best pattern overstates what every unit of a bin can hold.
      return { cost, supply, capacity: Math.min(known, cost + root.rents[index]) };
    });
    const worth = sum(items, (item) => item.demand * root.values[item.index]);
    return margins
      .flatMap((margin) => {
        const { counts } = coverOf(offers, worth * (1 + margin));
        return counts ? { counts, cost: sum(bins, (bin) => bin.cost * counts[bin.index]) } : [];
      })
      .filter(({ cost }) => cost <= this.costToBeat());
  }

  /** The most that a better solution's stock can cost. */
  costToBeat(): number {
    const { problem, best } = this.context;
    return best.isComplete ? mostBelow(stockCostOf(problem, best.solution), this.step) : Infinity;
  }

  private search(budget: Budget, supply?: number[]): ColumnSearch {
    const { problem, random } = this.context;
    const need = wholeNeed(problem);
    return {
      master: this.master,
      generator: this.generator,
      random,
      budget,
      need: supply ? { ...need, supply } : need,
    };
  }

  private offerCompleted(fixed: Solution): void {
    const { problem, best } = this.context;
    best.offer([...fixed, ...planGreedily(problem, this.generator, needAfter(problem, fixed))]);
  }
}

export const withColumnGeneration = (
  context: SearchContext,
  generator: PatternGenerator,
  search: (lp: ColumnGeneration) => void,
): Promise<void> =>
  withMaster(context.problem, 0, (master) => search(new ColumnGeneration(master, context, generator)));
