import { area } from '../../domain/measures/geometry.ts';
import { greatest, leastBy, range, sum } from '../../domain/lists.ts';
import type { Budget } from '../model/budget.ts';
import type { Problem } from '../model/problem.ts';
import { countItems, patternKey, worthOf, type Batch, type Need, type Pattern } from '../model/solution.ts';
import { loadHighs, type Highs, type Model } from './highs.ts';

export interface Relaxation {
  /** With the penalty for what is left uncut. */
  cost: number;
  /** The patterns in use, with fractional repeats. */
  batches: Batch[];
  /** The dual value of one of each item, and the price that its scarcity adds to one of each bin. */
  values: number[];
  rents: number[];
  /** Whether it cuts too little or too much of some item, at the price that `confine` set. */
  usesSlack: boolean;
}

/** How far under a whole number an LP's value may fall by rounding error. */
const NEARLY = 1e-6;

export const roundedDown = ({ batches }: Relaxation): Batch[] =>
  batches
    .map(({ pattern, repeat }) => ({ pattern, repeat: Math.floor(repeat + NEARLY) }))
    .filter(({ repeat }) => repeat > 0);

/** One basic variable: its row of the basis inverse, by item, and its value. */
export interface BasisRow {
  inverse: number[];
  level: number;
}

interface Column {
  pattern: Pattern;
  items: number[];
  counts: number[];
  enabled: boolean;
}

/** Leaving a piece uncut costs this many times the dearest stock that it could take up. */
const SHORTAGE_FACTOR = 100;
const PRIMAL_SIMPLEX = 4;
const DUAL_SIMPLEX = 1;

/**
 * Gilmore and Gomory's LP on one persistent HiGHS model: how often to cut each known pattern, so that the demand is
 * covered within the supply at the least cost. Rows are the items, then the bins. Dispose of it when done.
 */
export class Master {
  readonly problem: Problem;
  readonly wasteCost: number;
  /** The model's unit of cost, which keeps its numbers near 1. */
  readonly scale: number;
  readonly highs: Highs;
  private readonly model: Model;
  private readonly columns: Column[] = [];
  private readonly known = new Set<string>();
  private readonly shortage: number[];
  private readonly smallestBin: number;
  private slackCosts: number[] = [];
  private sent = 0;

  constructor(highs: Highs, problem: Problem, wasteCost = 0) {
    const { items, bins } = problem;
    this.highs = highs;
    this.problem = problem;
    this.wasteCost = wasteCost;
    this.scale = greatest(bins, (bin) => bin.cost + wasteCost) || 1;
    this.smallestBin = bins.reduce((least, bin) => Math.min(least, area(bin.stock)), Infinity);
    this.shortage = items.map((item) => SHORTAGE_FACTOR * (item.size / this.smallestBin + 0.02));
    const rows = items.length + bins.length;
    // Each item has two columns of its own, a shortage and a surplus, whose costs bound its dual value.
    const slacks = range(2 * items.length);
    this.model = highs.createModel({
      numCols: slacks.length,
      numRows: rows,
      colCost: [...this.shortage, ...items.map(() => 0)],
      colLower: slacks.map(() => 0),
      colUpper: [...items.map(() => highs.infinity), ...items.map((item) => item.demand)],
      rowLower: new Float64Array(rows),
      rowUpper: new Float64Array(rows),
      matrix: {
        format: 'csc',
        numRows: rows,
        numCols: slacks.length,
        starts: [...slacks, slacks.length],
        indices: slacks.map((slack) => slack % items.length),
        values: slacks.map((slack) => (slack < items.length ? 1 : -1)),
      },
    });
    this.model.options.set({ output_flag: false, presolve: 'off', solver: 'simplex', simplex_scale_strategy: 0 });
  }

  get patterns(): Pattern[] {
    return this.columns.map((column) => column.pattern);
  }

  /**
   * What an item takes off the cost of waste in a bin. Where surplus is not allowed, what it would take off in the
   * smallest bin is left out: that sum is the same for every plan, and would reward cutting too much.
   */
  wasteSaved(item: number, bin: number): number {
    const { items, bins, job } = this.problem;
    const shares = 1 / area(bins[bin].stock) - (job.overproduce ? 0 : 1 / this.smallestBin);
    return this.wasteCost * items[item].size * shares;
  }

  costOf({ bin, spots }: Pattern): number {
    const { cost } = this.problem.bins[bin];
    return this.wasteCost === 0 ? cost : cost + this.wasteCost - sum(spots, ({ item }) => this.wasteSaved(item, bin));
  }

  /** The most valuable known pattern on a bin, if there is any. */
  bestOn(bin: number, values: number[]): Pattern[] {
    const own = this.columns.filter(({ pattern }) => pattern.bin === bin);
    const best = leastBy(own, ({ pattern }) => -worthOf(pattern, values));
    return best ? [best.pattern] : [];
  }

  /** Says whether the pattern was new. */
  add(pattern: Pattern): boolean {
    const key = patternKey(pattern);
    if (pattern.spots.length === 0 || this.known.has(key)) return false;
    this.known.add(key);
    const counts = countItems(pattern);
    this.columns.push({ pattern, items: [...counts.keys()], counts: [...counts.values()], enabled: true });
    return true;
  }

  /** Sets what is to be cut. Patterns that hold more of an item than `limits` allows are set aside. */
  require({ demand, supply }: Need, limits: ArrayLike<number> = demand): void {
    const { model, highs, columns } = this;
    this.send();
    model.changeRowsBounds(
      { kind: 'range', from: 0, to: demand.length + supply.length - 1 },
      [...demand, ...supply.map(() => -highs.infinity)],
      [...demand.map(() => highs.infinity), ...supply.map((count) => Math.min(count, highs.infinity))],
    );
    const changed: number[] = [];
    columns.forEach((column, index) => {
      const enabled = column.items.every((item, entry) => column.counts[entry] <= limits[item]);
      if (enabled !== column.enabled) changed.push(index);
      column.enabled = enabled;
    });
    if (changed.length > 0) {
      model.changeColsBounds(
        { kind: 'set', indices: changed.map((index) => 2 * demand.length + index) },
        changed.map(() => 0),
        changed.map((index) => (columns[index].enabled ? highs.infinity : 0)),
      );
    }
    model.options.set('simplex_strategy', DUAL_SIMPLEX);
  }

  /** Keeps each dual value between two limits, or frees them all. A confined LP may cut too little or too much. */
  confine(limits: { least: number[]; most: number[] } | null): void {
    const { scale, shortage } = this;
    const most = limits?.most.map((value, item) => Math.min(value / scale, shortage[item])) ?? shortage;
    const least = most.map((ceiling, item) => -Math.min(ceiling, Math.max(0, (limits?.least[item] ?? 0) / scale)));
    this.slackCosts = [...most, ...least];
    this.model.changeColsCost({ kind: 'range', from: 0, to: 2 * shortage.length - 1 }, this.slackCosts);
  }

  /** Gives the patterns other costs, in their order; Infinity sets one aside. From then on nothing may go uncut. */
  reprice(costs: number[]): void {
    const { model, highs } = this;
    const itemCount = this.problem.items.length;
    this.send();
    const patterns = { kind: 'range', from: 2 * itemCount, to: 2 * itemCount + costs.length - 1 } as const;
    const none = (count: number): Float64Array => new Float64Array(count);
    model.changeColsBounds({ kind: 'range', from: 0, to: itemCount - 1 }, none(itemCount), none(itemCount));
    model.changeColsBounds(
      patterns,
      none(costs.length),
      costs.map((cost) => (cost < Infinity ? highs.infinity : 0)),
    );
    model.changeColsCost(
      patterns,
      costs.map((cost) => (cost < Infinity ? cost / this.scale : 0)),
    );
  }

  /** The last solve's basis, for a demand that only the items' rows constrain. */
  basisRows(demand: number[]): BasisRow[] {
    return [...this.model.getBasicVariables()].flatMap((variable, position) => {
      // HiGHS numbers a row's own slack -1 - row, and gives it the opposite sign to a surplus.
      if (-1 - variable >= demand.length) return [];
      const row = this.model.getBasisInverseRow(position).values.subarray(0, demand.length);
      const inverse = Array.from(row, (entry) => (variable < 0 ? -entry : entry));
      return {
        inverse,
        level: Math.max(
          0,
          sum(demand.keys(), (item) => inverse[item] * demand[item]),
        ),
      };
    });
  }

  /** Null when the budget ends first. */
  solve(budget: Budget): Relaxation | null {
    const { model, scale, columns } = this;
    const itemCount = this.problem.items.length;
    this.send();
    model.zeroAllClocks();
    model.options.set('time_limit', budget.wallSecondsLeft());
    const { modelStatus } = model.run();
    // New columns keep the basis feasible, so the primal method goes on from it.
    model.options.set('simplex_strategy', PRIMAL_SIMPLEX);
    budget.spend(200 + (Number(model.info.get('simplex_iteration_count')) + 5) * (itemCount + columns.length / 20));
    if (modelStatus !== this.highs.constants.modelStatus.optimal) return null;
    const { colValue, rowDual } = model.getSolution();
    const batches: Batch[] = [];
    columns.forEach(({ pattern }, index) => {
      if (colValue[2 * itemCount + index] > 1e-7) batches.push({ pattern, repeat: colValue[2 * itemCount + index] });
    });
    return {
      cost: model.getObjectiveValue() * scale,
      batches,
      usesSlack: colValue
        .subarray(0, 2 * itemCount)
        .some((slack, index) => slack > 1e-7 && this.slackCosts[index] !== 0),
      values: Array.from(rowDual.subarray(0, itemCount), (dual) => Math.max(0, dual) * scale),
      rents: Array.from(rowDual.subarray(itemCount), (dual) => Math.max(0, -dual) * scale),
    };
  }

  dispose(): void {
    this.model.dispose();
  }

  private send(): void {
    const { problem } = this;
    const fresh = this.columns.slice(this.sent);
    if (fresh.length === 0) return;
    this.sent = this.columns.length;
    const starts = [0];
    for (const { items } of fresh) starts.push(starts[starts.length - 1] + items.length + 1);
    this.model.addCols({
      cost: Float64Array.from(fresh, ({ pattern }) => this.costOf(pattern) / this.scale),
      lower: new Float64Array(fresh.length),
      upper: new Float64Array(fresh.length).fill(this.highs.infinity),
      matrix: {
        format: 'csc',
        numRows: problem.items.length + problem.bins.length,
        numCols: fresh.length,
        starts: Int32Array.from(starts),
        indices: Int32Array.from(fresh.flatMap(({ items, pattern }) => [...items, problem.items.length + pattern.bin])),
        values: Float64Array.from(fresh.flatMap(({ counts }) => [...counts, 1])),
      },
    });
  }
}

/** Lends a master to a search, and frees its model afterwards. */
export async function withMaster(problem: Problem, wasteCost: number, search: (master: Master) => void): Promise<void> {
  const master = new Master(await loadHighs(), problem, wasteCost);
  try {
    search(master);
  } finally {
    master.dispose();
  }
}
