import { greatest, sum } from '../../../domain/lists.ts';
import type { Budget } from '../../model/budget.ts';
import type { Master } from '../../lp/master.ts';
import { countItems, wholeNeed, type Pattern } from '../../model/solution.ts';

export const LAST_SHARPNESS = 1e4;
const MOST_LINEARISATIONS = 8;

/** Martínez's stand-in for "x > 0", which it nears as k grows. */
export const smoothStep = (x: number, k: number): number => (k * x * x) / (1 + k * x * x);

/** Problem P_k (2.12) over the patterns that the master holds. A point gives each pattern's repeats. */
export class SmoothedProblem {
  readonly patterns: Pattern[];
  /** No pattern repeats more often than this. */
  readonly upper: number;
  private readonly master: Master;
  private readonly setupCost: number;
  private readonly costs: number[];
  private readonly counts: [number, number][][];

  constructor(master: Master, setupCost: number) {
    this.master = master;
    this.setupCost = setupCost;
    this.patterns = master.patterns;
    this.upper = greatest(master.problem.items, (item) => item.demand);
    this.costs = this.patterns.map((pattern) => master.costOf(pattern));
    this.counts = this.patterns.map((pattern) => [...countItems(pattern)]);
    master.require(
      wholeNeed(master.problem),
      master.problem.items.map(() => Infinity),
    );
  }

  value(point: number[], k: number): number {
    return sum(point.keys(), (j) => this.costs[j] * point[j] + this.setupCost * smoothStep(point[j], k));
  }

  /** By item, how many more than wanted a point makes. */
  surplus(point: number[]): number[] {
    const surplus = this.master.problem.items.map((item) => -item.demand);
    this.counts.forEach((column, j) => column.forEach(([item, count]) => (surplus[item] += count * point[j])));
    return surplus;
  }

  /**
   * A feasible local minimum near any start, by successive LPs. Each replaces the setup term by its chord from the
   * origin, since its tangent is flat almost everywhere; a pattern out of use gets the steepest chord.
   */
  descend(start: number[], k: number, budget: Budget): number[] | null {
    let best: number[] | null = null;
    for (let turn = 0; turn < MOST_LINEARISATIONS; turn++) {
      const chord = (x: number): number => (x * Math.sqrt(k) > 1 ? smoothStep(x, k) / x : Math.sqrt(k) / 2);
      const next: number[] | undefined = this.solve(
        (best ?? start).map((x, j) => this.costs[j] + this.setupCost * chord(x)),
        budget,
      )?.point;
      if (!next || (best && this.value(next, k) >= this.value(best, k) * (1 - 1e-9))) break;
      best = next;
    }
    return best;
  }

  /** The Lagrange multipliers at a minimum: the duals of the LP on the patterns in use (section 2.5.1). */
  multipliers(point: number[], budget: Budget): number[] | undefined {
    return this.solve(
      this.costs.map((cost, j) => (point[j] > 0 ? cost : Infinity)),
      budget,
    )?.values;
  }

  /** Modified BRURED (2.7): rounds up, then takes one off each pattern that can spare it, the least used first. */
  round(point: number[]): number[] {
    const whole = point.map((x) => Math.ceil(x - 1e-6));
    const surplus = this.surplus(whole);
    for (const j of [...point.keys()].sort((a, b) => point[a] - point[b])) {
      if (whole[j] <= 0 || this.counts[j].some(([item, count]) => surplus[item] < count)) continue;
      whole[j]--;
      for (const [item, count] of this.counts[j]) surplus[item] -= count;
    }
    return whole;
  }

  private solve(costs: number[], budget: Budget): { point: number[]; values: number[] } | null {
    this.master.reprice(costs);
    const relaxation = this.master.solve(budget);
    const repeats = new Map(relaxation?.batches.map(({ pattern, repeat }) => [pattern, repeat]));
    return (
      relaxation && { point: this.patterns.map((pattern) => repeats.get(pattern) ?? 0), values: relaxation.values }
    );
  }
}
