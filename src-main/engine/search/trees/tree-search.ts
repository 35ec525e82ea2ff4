import { area } from '../../../domain/measures/geometry.ts';
import { minRemnantOf } from '../../../domain/job/job.ts';
import { sum } from '../../../domain/lists.ts';
import type { Budget } from '../../model/budget.ts';
import { takeExcerpt, withPatterns, type Excerpt } from '../../model/excerpt.ts';
import type { Incumbent } from '../../model/incumbent.ts';
import { sizeOf, withoutSurplus, type Pattern } from '../../model/solution.ts';
import type { SearchContext } from '../../model/search-context.ts';
import { cheapen } from './cheapen.ts';
import { placeMore } from './place-more.ts';
import { largerReserve, presentReserve, repackAround } from './polish.ts';
import { TreeContext } from '../../layouts/slabs/tree-context.ts';

const FIRST_ROUNDS = 150;
const MOST_ROUNDS = 1000;
const ROUND_GROWTH = 1.5;
const MOST_DARING = 0.5;
const LEAST_DARING = 0.1;
const POLISH_SLABS = 40;
/** Sawing is saved a few slabs at a time, since an attempt counts only if it is better as a whole. */
const SAWING_SLABS = 5;
const REMNANT_SHARE = 0.5;
/** Polishing ends once this many attempts in a row have failed. */
const POLISH_PATIENCE = 40;

/** Improves the best solution by attempts at ruin and recreate, each on an excerpt of it. */
export class TreeSearch {
  private readonly context: TreeContext;
  private readonly best: Incumbent;
  /** An attempt's length. It grows as attempts fail, so that easy gains come first. */
  private rounds: number;
  private readonly mostRounds: number;
  /** The share of the gap to the bound that an attempt may aim to save. It shrinks as attempts fall short. */
  private daring = MOST_DARING;

  constructor({ problem, random, best }: SearchContext) {
    this.context = new TreeContext(problem, random);
    this.best = best;
    // A few pieces are soon packed as well as they can be, and gain more from trying other stock.
    const pieces = sum(problem.items, (item) => item.demand);
    this.rounds = Math.min(FIRST_ROUNDS, pieces);
    this.mostRounds = Math.min(MOST_ROUNDS, 4 + pieces ** 2 / 4);
  }

  /** Places more, or on cheaper stock, with up to `slabs` slabs in play at a time. */
  reduceCost(slabs: number, budget: Budget, mostRounds = MOST_ROUNDS): void {
    const { context, best } = this;
    while (!budget.isOver()) {
      const { cost, placed } = best.figures;
      const untilOvertaken = budget.until(() => best.figures.cost !== cost || best.figures.placed !== placed);
      const excerpt = this.excerpt(slabs);
      const wantsMore = !best.isComplete && !best.isFullest && (placed === 0 || context.random.chance(0.75));
      const rounds = Math.min(this.rounds, mostRounds);
      const gap = best.isComplete && cost > 0 ? 1 - best.bounds.leastCost / cost : 0.1;
      const boldness = Math.min(gap, 0.15) * this.daring * context.random.between(0.3, 1);
      const patterns = wantsMore
        ? placeMore(context, excerpt, rounds, untilOvertaken)
        : cheapen(context, excerpt, boldness, rounds, untilOvertaken);
      if (!this.offer(excerpt, patterns)) this.rounds = Math.min(this.mostRounds, this.rounds * ROUND_GROWTH);
      const gain = 1 - best.figures.cost / cost;
      this.daring =
        gain >= boldness ? Math.min(MOST_DARING, this.daring * 2) : Math.max(LEAST_DARING, this.daring * 0.6);
    }
  }

  /** At the same cost: gathers the leftover into the largest remnant, then saves sawing. */
  polish(budget: Budget): void {
    const { job, bins } = this.context.problem;
    if (this.best.solution.length === 0) return;
    if (bins.some(({ stock }) => minRemnantOf(job, stock)))
      this.enlargeRemnant(budget.share(job.kind === 'roll' ? 1 : REMNANT_SHARE));
    if (job.kind === 'roll') return;
    const patience = POLISH_PATIENCE / 8 + this.best.solution.length;
    for (let failures = 0; failures < patience && !budget.isOver(); failures++) {
      const excerpt = this.excerpt(SAWING_SLABS);
      const reserve = presentReserve(this.context, excerpt, this.best.figures.largestRemnant);
      const rounds = 2 + excerpt.patterns.length;
      if (this.offer(excerpt, repackAround(this.context, excerpt, reserve, 'cuts', rounds, budget))) failures = -1;
    }
  }

  private enlargeRemnant(budget: Budget): void {
    const { context, best } = this;
    let growth = 0.2;
    for (let failures = 0, turn = 0; failures < POLISH_PATIENCE && !budget.isOver(); failures++, turn++) {
      const excerpt = this.excerpt(POLISH_SLABS);
      const rounds = 4 + excerpt.patterns.length + failures;
      const before = best.figures.largestRemnant;
      const reserve = turn % 8 === 0 ? null : largerReserve(context, excerpt, before * (1 + growth));
      this.offer(
        excerpt,
        repackAround(context, excerpt, reserve, reserve ? 'everything' : 'gathering', rounds, budget),
      );
      const grew = best.figures.largestRemnant > before;
      if (grew) failures = -1;
      growth = grew ? Math.min(0.5, growth * 2) : growth * 0.7;
    }
  }

  private excerpt(slabs: number): Excerpt {
    const { problem, random } = this.context;
    const waste = (pattern: Pattern): number => 1 - sizeOf(problem, pattern) / area(problem.bins[pattern.bin].stock);
    return takeExcerpt(problem, withoutSurplus(problem, this.best.solution), slabs, waste, random);
  }

  private offer(excerpt: Excerpt, patterns: Pattern[] | null): boolean {
    return patterns !== null && this.best.offer(withPatterns(excerpt, patterns));
  }
}
