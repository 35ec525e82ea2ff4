import { distinct } from '../../../domain/lists.ts';
import type { Budget } from '../../model/budget.ts';
import type { PatternGenerator } from '../../model/pattern-generator.ts';
import { mayFit } from '../../model/problem.ts';
import { wholeNeed, worthOf } from '../../model/solution.ts';
import type { Pool } from './pool.ts';
import { eachWindow, type Track } from './track.ts';
import { limitsFor } from './within-stations.ts';

/** A pattern must beat its stock's price by this share. */
const LEAST_GAIN = 1e-4;
const MOST_WINDOWS = 200_000;

/** Column generation for tracks, where patterns are too many to list: it prices one window of stacks at a time. */
export class WindowPricer {
  private readonly pool: Pool;
  private readonly generator: PatternGenerator;
  private readonly demand: number[];
  /** A window that gave nothing rests for twice as many visits each time. */
  private readonly rests = new Map<string, { left: number; last: number }>();

  /** Starts the pool with each item alone, so that every track has a plan. */
  constructor(pool: Pool, generator: PatternGenerator) {
    const { problem } = pool;
    this.pool = pool;
    this.generator = generator;
    this.demand = wholeNeed(problem).demand;
    for (const bin of problem.bins) {
      for (const item of problem.items) if (mayFit(item, bin)) pool.add(generator.fill(bin, [item], this.demand));
    }
  }

  /** Adds to the pool what a track's windows lack at the LP's duals. Says whether it found any. */
  widen(track: Track, budget: Budget): boolean {
    const { pool, rests } = this;
    const before = pool.patterns.length;
    if (rests.size > MOST_WINDOWS) rests.clear();
    eachWindow(track, (window) => {
      if (window.length < pool.problem.stations) return;
      const key = window.join();
      const rest = rests.get(key) ?? { left: 0, last: 1 };
      rests.set(key, rest);
      if (rest.left-- > 0 || budget.isOver()) return;
      rest.left = this.price(window, budget) ? 0 : (rest.last *= 2);
    });
    return pool.patterns.length > before;
  }

  private price(window: number[], budget: Budget): boolean {
    const { pool, generator } = this;
    const { problem, lp, scale } = pool;
    const before = pool.patterns.length;
    const values = problem.items.map((item) => lp.duals[item.index] * scale);
    const limits = limitsFor(problem, this.demand, (stack) => window.includes(stack));
    const columns: number[] = [];
    for (const stack of window) pool.collect(window, stack, columns);
    const known = distinct(columns).map((column) => pool.patterns[column]);
    known.sort((a, b) => worthOf(b, values) - worthOf(a, values));
    for (const bin of problem.bins) {
      if (!problem.items.some((item) => limits[item.index] > 0 && mayFit(item, bin))) continue;
      const starts = known.filter((pattern) => pattern.bin === bin.index).slice(0, 2);
      const threshold = pool.priceOf(bin.index) * (1 + LEAST_GAIN);
      const { patterns } = generator.price({ bin, values, limits, threshold, starts, thorough: false, budget });
      for (const pattern of patterns) pool.add(pattern);
    }
    return pool.patterns.length > before;
  }
}
