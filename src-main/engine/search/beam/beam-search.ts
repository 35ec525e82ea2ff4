import { area } from '../../../domain/measures/geometry.ts';
import { groupBy, sum } from '../../../domain/lists.ts';
import { TreeContext } from '../../layouts/slabs/tree-context.ts';
import type { Budget } from '../../model/budget.ts';
import type { Problem } from '../../model/problem.ts';
import type { SearchContext } from '../../model/search-context.ts';
import { needAfter, stockCostOf, withoutSurplus, type Pattern, type Solution } from '../../model/solution.ts';
import { blended, corrected, firstPrices, varied, type Prices } from './prices.ts';
import { sweep, type Swept } from './sweep.ts';

/** Memory sets the most. An ending that is swept more narrowly seldom beats the wide sweep's. */
const WIDTHS = { least: 8, ending: 600, most: 8000 };
/** Until a sweep has been timed. */
const DRAFTS_A_SECOND = 150_000;
const USUAL_POOL = 100;
/** The items that drafts may list together, for memory's sake: those of one plan, and those of one rung. */
const MOST_LISTED = { inPlan: 1e7, onRung: 500_000 };
const LESSONS = 10;
/** Below this, what counts is which pieces go without company and on which stock. That is out of a sweep's sight. */
const LEAST_FILL = 0.74;
const CORRECTION = 0.25;
/** What the empty part of the last slab counts for, of its cost. */
const ROOM_CREDIT = 0.5;

/** The most items that can be open at once. A draft lists them all, and tries each. */
function poolSize({ items, stations }: Problem): number {
  const sizes = [...groupBy(items, ({ stacks }) => stacks[0]).values()].map(({ length }) => length);
  return sum(sizes.sort((a, b) => b - a).slice(0, stations), (size) => size);
}

/** Whether the saw cuts strips into pieces and trims them, and time and memory allow a few of the narrowest sweeps. */
export function canSweep(problem: Problem, budget: Budget): boolean {
  const { saw } = problem.job;
  const [pieces, pool] = [sum(problem.items, (item) => item.demand), poolSize(problem)];
  const seconds = (3 * WIDTHS.least * pieces * Math.max(1, pool / USUAL_POOL)) / DRAFTS_A_SECOND;
  return saw.stages >= (saw.exact ? 3 : 2) && pieces * pool <= MOST_LISTED.inPlan && seconds <= budget.secondsLeft();
}

/** Improves a plan under a station limit by sweeps: narrow ones to learn the prices, and wide ones for plans. */
export class BeamSearch {
  private readonly context: SearchContext;
  private readonly trees: TreeContext;
  private prices: Prices;
  private readonly mostWidth: number;
  private speed = DRAFTS_A_SECOND;
  /** The complete plan that comes nearest to saving a further slab. */
  private champion: Solution | null = null;

  constructor(context: SearchContext) {
    this.context = context;
    this.trees = new TreeContext(context.problem, context.random);
    this.prices = firstPrices(context.problem);
    this.mostWidth = Math.min(WIDTHS.most, Math.floor(MOST_LISTED.onRung / poolSize(context.problem)));
  }

  /**
   * Each sweep takes its time from `pace`, and is given up only if `budget` ends. False if sweeps do not suit the job,
   * since the stations leave its slabs part empty.
   */
  learn(pace: Budget, budget: Budget): boolean {
    let fullest = 0;
    for (let lesson = 0; lesson < LESSONS && !pace.isOver(); lesson++) {
      const { patterns } = this.sweepAfter([], this.prices, pace.share(1 / (LESSONS - lesson)), budget);
      this.prices = corrected(this.prices, patterns, CORRECTION);
      if (patterns.length > 1) fullest = Math.max(fullest, this.fillOf(patterns.slice(0, -1)));
      if (lesson > 0 && fullest < LEAST_FILL) break;
    }
    return fullest >= LEAST_FILL;
  }

  heed(duals: number[]): void {
    this.prices = blended(this.context.problem, this.prices, duals);
  }

  planAfresh(pace: Budget, budget: Budget): void {
    this.sweepAfter([], this.prices, pace, budget);
  }

  /** Plans the champion's last slabs again, as many as a wide sweep has the time for, or fewer. */
  planEnding(pace: Budget, budget: Budget): void {
    const { problem, best, random } = this.context;
    if (best.isComplete) this.challenge(withoutSurplus(problem, best.solution));
    const slabs = this.champion ?? [];
    const affordable = (this.speed * pace.seconds) / WIDTHS.ending / sum(problem.items, (item) => item.demand);
    const kept = Math.floor((1 - Math.min(1, affordable) * random.between(0.15, 1)) * (slabs.length - 1));
    this.sweepAfter(slabs.slice(0, kept), varied(problem, this.prices, random), pace, budget);
  }

  private sweepAfter(before: Solution, prices: Prices, pace: Budget, budget: Budget): Swept {
    const { problem, best } = this.context;
    const items = sum(needAfter(problem, before).demand, (count) => count);
    const width = Math.max(WIDTHS.least, Math.min(this.mostWidth, Math.round((this.speed * pace.seconds) / items)));
    const start = budget.secondsLeft();
    const swept = sweep(this.trees, { before, prices, width, pace }, budget);
    const seconds = start - budget.secondsLeft();
    if (seconds > 0 && swept.drafts > 0) this.speed = swept.drafts / seconds;
    const solution = [...before, ...swept.patterns.map((pattern) => ({ pattern, repeat: 1 }))];
    if (swept.isComplete) this.challenge(solution);
    if (swept.isComplete || !best.isComplete) best.offer(solution);
    return swept;
  }

  private challenge(solution: Solution): void {
    if (!this.champion || this.outlay(solution) <= this.outlay(this.champion)) this.champion = solution;
  }

  private outlay(solution: Solution): number {
    const { problem } = this.context;
    const { pattern } = solution[solution.length - 1];
    return stockCostOf(problem, solution) - ROOM_CREDIT * (1 - this.fillOf([pattern])) * problem.bins[pattern.bin].cost;
  }

  private fillOf(patterns: Pattern[]): number {
    const { items, bins } = this.context.problem;
    const filled = sum(patterns, ({ spots }) => sum(spots, ({ item }) => area(items[item])));
    return filled / sum(patterns, ({ bin }) => area(bins[bin]));
  }
}
