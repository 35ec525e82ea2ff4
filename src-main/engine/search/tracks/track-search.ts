import { leastBy, range } from '../../../domain/lists.ts';
import type { Budget } from '../../model/budget.ts';
import { stacksOf } from '../../model/solution.ts';
import type { SearchContext } from '../../model/search-context.ts';
import { Basis } from '../../lp/basis.ts';
import { Branching } from './branching.ts';
import type { CostTarget } from './cost-target.ts';
import type { Pool } from './pool.ts';
import { eachWindow, joining, trackOf, varied, type Track } from './track.ts';
import type { WindowPricer } from './window-pricer.ts';

/** As shares of the cost that falls to one stack. */
const FIRST_HEAT = 0.02;
const LAST_HEAT = 0.002;
const GUIDED_SHARE = 0.5;
const COLUMNS_COMPARED = 12;
const ROUNDING_NODES = 150;
const STEPS_A_FRESH_BASIS = 500;

/** Anneals the track, pricing each by the LP over the layouts that lie on it, and rounds those that could win. */
export class TrackSearch {
  private readonly context: SearchContext;
  private readonly pool: Pool;
  private readonly target: CostTarget;
  private readonly branching: Branching;
  private readonly pricer: WindowPricer | undefined;
  private readonly kept: Basis;
  /** How often a track has been rounded, by its LP's cost. Tracks of one cost are mostly alike where it matters. */
  private readonly roundings = new Map<number, number>();

  constructor(context: SearchContext, pool: Pool, target: CostTarget, pricer?: WindowPricer) {
    this.context = context;
    this.pool = pool;
    this.target = target;
    this.branching = new Branching(pool, target, context.random);
    this.pricer = pricer;
    this.kept = new Basis(pool.lp.basis.size);
  }

  /** One run from the best solution's track. */
  anneal(steps: number, budget: Budget): void {
    const { problem, best, random } = this.context;
    const { lp } = this.pool;
    const unit = this.target.known / this.pool.scale / problem.stackCount;
    let track = trackOf(best.solution.map(({ pattern }) => stacksOf(problem, pattern)));
    const warmth = random.between(0.5, 1);
    let cost = Infinity;
    let wanted: number[] = [];
    for (let step = 0; step < steps && !budget.isOver(); step++) {
      budget.spend(lp.takeWork() + 5);
      const cooled = Math.max(step / steps, budget.progress());
      const heat = unit * LAST_HEAT * (FIRST_HEAT / LAST_HEAT) ** (warmth * (1 - cooled));
      const isFresh = step % STEPS_A_FRESH_BASIS === 0;
      const mostCost = isFresh ? Infinity : cost - heat * Math.log(1 - random.next());
      const next = isFresh ? track : this.neighbour(track, wanted);
      if (isFresh) lp.basis.reset();
      else lp.basis.become(this.kept);
      let columns = this.columnsOn(next);
      let nextCost = lp.solve(columns, this.pricer ? Infinity : mostCost);
      while (this.pricer?.widen(next, budget)) nextCost = lp.solve((columns = this.columnsOn(next)), Infinity);
      if (nextCost > mostCost) continue;
      if (nextCost !== cost) wanted = this.promisingColumns();
      [track, cost] = [next, nextCost];
      this.kept.become(lp.basis);
      if (cost * this.pool.scale <= this.target.toBeat) this.round(columns, cost, budget);
    }
  }

  private neighbour(track: Track, wanted: number[]): Track {
    const { problem, random } = this.context;
    if (wanted.length === 0 || !random.chance(GUIDED_SHARE)) return varied(track, problem.stations, random);
    return joining(track, this.pool.stacks[random.pick(wanted)], problem.stations, random);
  }

  /** A sample of the columns that the LP would take if the track let it. */
  private promisingColumns(): number[] {
    const { lp, patterns } = this.pool;
    const draw = (): number => this.context.random.below(patterns.length);
    return range(12)
      .map(() => leastBy(range(COLUMNS_COMPARED).map(draw), (column) => lp.reducedCost(column)) ?? 0)
      .filter((column) => lp.reducedCost(column) < -1e-6);
  }

  private columnsOn(track: Track): number[] {
    const columns: number[] = [];
    eachWindow(track, (window, arrived) => this.pool.collect(window, arrived, columns));
    return columns;
  }

  private round(columns: number[], cost: number, budget: Budget): void {
    const key = Math.round(cost * 1e3);
    const before = this.roundings.get(key) ?? 0;
    this.roundings.set(key, before + 1);
    if (!this.context.random.chance(1 / (1 + before) ** 0.5)) return;
    this.branching.search({ columns, mostNodes: ROUNDING_NODES, budget });
  }
}
