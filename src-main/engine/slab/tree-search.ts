import { area } from '../../domain/geometry.ts';
import type { Budget } from '../budget.ts';
import { takeExcerpt, withPatterns, type Excerpt } from '../excerpt.ts';
import type { Incumbent } from '../incumbent.ts';
import { sizeOf, withoutSurplus, type Pattern } from '../solution.ts';
import type { Task } from '../task.ts';
import { cheapen } from './cheapen.ts';
import { placeMore } from './place-more.ts';
import { largerReserve, presentReserve, repackAround } from './polish.ts';
import { Workshop } from './sheet.ts';
import { T } from '../tune.ts';

const FIRST_ROUNDS = T('R0', 20);
const MOST_ROUNDS = T('RMAX', 1000);
const ROUND_GROWTH = T('RG', 1.5);
const POLISH_SHEETS = 40;
/** Polishing ends once this many attempts in a row have failed. */
const POLISH_PATIENCE = 40;

/** Improves the best solution by attempts at ruin and recreate, each on an excerpt of it. */
export class TreeSearch {
  private readonly shop: Workshop;
  private readonly best: Incumbent;
  /** An attempt's length. It grows as attempts fail, so that easy gains come first. */
  private rounds = FIRST_ROUNDS;

  constructor({ problem, random, best }: Task) {
    this.shop = new Workshop(problem, random);
    this.best = best;
  }

  /** Places more, or on cheaper stock, with up to `sheets` sheets in play at a time. */
  reduceCost(sheets: number, budget: Budget, mostRounds = MOST_ROUNDS): void {
    const { shop, best } = this;
    while (!budget.isOver()) {
      const { cost, placed } = best.figures;
      const untilOvertaken = budget.until(() => best.figures.cost !== cost || best.figures.placed !== placed);
      const excerpt = this.excerpt(sheets);
      const wantsMore = !best.isComplete && !best.isFullest && (placed === 0 || shop.random.chance(0.75));
      const patterns = (wantsMore ? placeMore : cheapen)(
        shop,
        excerpt,
        Math.min(this.rounds, mostRounds),
        untilOvertaken,
      );
      if (!this.offer(excerpt, patterns)) this.rounds = Math.min(MOST_ROUNDS, this.rounds * ROUND_GROWTH);
    }
  }

  /** At the same cost: gathers the leftover into the largest remnant, then saves cuts. */
  polish(budget: Budget): void {
    if (this.best.solution.length === 0) return;
    if (this.shop.problem.job.minRemnant) this.enlargeRemnant(budget.share(0.8));
    if (this.shop.problem.job.kind === 'roll') return;
    for (let failures = 0; failures < POLISH_PATIENCE / 8 && !budget.isOver(); failures++) {
      const excerpt = this.excerpt(POLISH_SHEETS);
      const reserve = presentReserve(this.shop, excerpt);
      const rounds = 2 + excerpt.patterns.length;
      if (this.offer(excerpt, repackAround(this.shop, excerpt, reserve, 'cuts', rounds, budget))) failures = -1;
    }
  }

  private enlargeRemnant(budget: Budget): void {
    const { shop, best } = this;
    let growth = 0.2;
    for (let failures = 0, turn = 0; failures < POLISH_PATIENCE && !budget.isOver(); failures++, turn++) {
      const excerpt = this.excerpt(POLISH_SHEETS);
      const rounds = 4 + excerpt.patterns.length + failures;
      const before = best.figures.largestRemnant;
      const reserve = turn % 8 === 0 ? null : largerReserve(shop, excerpt, before * (1 + growth));
      this.offer(excerpt, repackAround(shop, excerpt, reserve, reserve ? 'everything' : 'gathering', rounds, budget));
      const grew = best.figures.largestRemnant > before;
      if (grew) failures = -1;
      growth = grew ? Math.min(0.5, growth * 2) : growth * 0.7;
    }
  }

  private excerpt(sheets: number): Excerpt {
    const { problem, random } = this.shop;
    const waste = (pattern: Pattern): number => 1 - sizeOf(problem, pattern) / area(problem.bins[pattern.bin].stock);
    return takeExcerpt(problem, withoutSurplus(problem, this.best.solution), sheets, waste, random);
  }

  private offer(excerpt: Excerpt, patterns: Pattern[] | null): boolean {
    return patterns !== null && this.best.offer(withPatterns(excerpt, patterns));
  }
}
