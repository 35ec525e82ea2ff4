import { groupBy, sum } from '../../domain/lists.ts';
import type { Layout } from '../../domain/plan/plan.ts';
import { compareFigures, measure, type Figures } from '../../domain/plan/plan-figures.ts';
import { meetsBound } from '../../domain/plan/tolerance.ts';
import { amountsIn, isAllCut, isWhole } from './leeway.ts';
import { pinnedBatches } from './pins.ts';
import type { Item, Problem } from './problem.ts';
import { costOf, needAfter, patternKey, stacksOf, withoutSurplus, type Pattern, type Solution } from './solution.ts';
import { sequence } from './quick-sequence.ts';
import { toLayout } from './to-layout.ts';

/** What is proven about a problem. */
export interface Bounds {
  /** No solution that places everything costs less. */
  leastCost: number;
  /** No solution places a greater size. */
  mostPlaced: number;
  /** No solution that places `mostPlaced` costs less, when that is not everything. */
  leastCostOfMost: number;
}

/** Joins batches that cut the same items. Cutting them together never opens more stacks. */
function merge(solution: Solution): Solution {
  return [...groupBy(solution, ({ pattern }) => patternKey(pattern)).values()].map((same) => ({
    pattern: same[0].pattern,
    repeat: sum(same, ({ repeat }) => repeat),
  }));
}

/** The best solution to a problem so far, and how good any can be. */
export class Incumbent {
  solution: Solution = [];
  layouts: Layout[] = [];
  figures: Figures;
  isComplete: boolean;
  readonly bounds: Bounds;
  private readonly problem: Problem;
  private readonly owed: Item[];
  private stillOwed: number;
  private readonly pins: Solution;
  private readonly onChange: () => void;
  private readonly laidOut = new WeakMap<Pattern, Layout>();

  /** `owed` items complete what pins have begun, so no plan is valid without them, and they come before all else. */
  constructor(problem: Problem, onChange: () => void = () => {}, owed: Item[] = []) {
    this.problem = problem;
    this.onChange = onChange;
    this.pins = pinnedBatches(problem);
    this.figures = measure(problem.job, []);
    this.owed = owed;
    this.stillOwed = owed.length;
    this.isComplete = problem.items.length === 0;
    const mostPlaced = problem.isPlain ? sum(problem.items, (item) => item.demand * item.size) : Infinity;
    this.bounds = { leastCost: 0, mostPlaced, leastCostOfMost: 0 };
  }

  /** Nothing can place more or cost less. */
  get isSettled(): boolean {
    const { cost } = this.figures;
    if (this.isComplete) return meetsBound(cost, this.bounds.leastCost);
    return this.isFullest && meetsBound(cost, this.bounds.leastCostOfMost);
  }

  /** Nothing can place more. */
  get isFullest(): boolean {
    return (
      this.isComplete || (this.bounds.mostPlaced < Infinity && meetsBound(this.bounds.mostPlaced, this.figures.placed))
    );
  }

  /**
   * Keeps a solution if it is better and within the stations. Pins that it lacks are added, and surplus pieces are
   * dropped if the job wants none.
   */
  offer(candidate: Solution): boolean {
    const { problem } = this;
    const { job } = problem;
    const cut = this.withEveryPin(candidate).filter(({ pattern, repeat }) => repeat > 0 && pattern.spots.length > 0);
    const merged = merge(job.overproduce && problem.isPlain ? cut : withoutSurplus(problem, cut));
    const cost = sum(merged, ({ pattern, repeat }) => job.setupCost + repeat * costOf(problem, pattern));
    if (this.isComplete && cost > this.figures.cost * (1 + 1e-9)) return false;

    const { order, maxOpenStacks } = sequence(merged.map(({ pattern }) => stacksOf(problem, pattern)));
    if (maxOpenStacks > job.stations) return false;
    const solution = order.map((index) => merged[index]);
    const layouts = solution.map(({ pattern, repeat }) => ({ ...this.layoutOf(pattern), repeat }));
    const figures = measure(job, layouts);
    const amounts = this.owed.length > 0 ? amountsIn(problem, solution) : [];
    const stillOwed = this.owed.filter((item) => !isAllCut(item, amounts)).length;
    if ((stillOwed - this.stillOwed || compareFigures(job, figures, this.figures)) >= 0) return false;
    Object.assign(this, { solution, layouts, figures, stillOwed, isComplete: isWhole(problem, solution) });
    this.onChange();
    return true;
  }

  prove({ leastCost = 0, mostPlaced = Infinity, leastCostOfMost = 0 }: Partial<Bounds>): void {
    const { bounds } = this;
    if (leastCost <= bounds.leastCost && mostPlaced >= bounds.mostPlaced && leastCostOfMost <= bounds.leastCostOfMost)
      return;
    bounds.leastCostOfMost = Math.max(bounds.leastCostOfMost, leastCostOfMost);
    bounds.leastCost = Math.max(bounds.leastCost, leastCost);
    bounds.mostPlaced = Math.min(bounds.mostPlaced, mostPlaced);
    this.onChange();
  }

  private withEveryPin(solution: Solution): Solution {
    if (this.pins.length === 0) return solution;
    const { demand } = needAfter(this.problem, solution);
    return [...solution, ...this.pins.map(({ pattern }) => ({ pattern, repeat: demand[pattern.spots[0].item] }))];
  }

  private layoutOf(pattern: Pattern): Layout {
    const layout = this.laidOut.get(pattern) ?? toLayout(this.problem, pattern);
    if (!layout) {
      throw new Error(
        `The search made a layout on "${this.problem.bins[pattern.bin].stock.id}" that the saw cannot cut`,
      );
    }
    this.laidOut.set(pattern, layout);
    return layout;
  }
}
