import { greatest } from '../../../domain/lists.ts';
import type { Problem } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import { countItems, patternKey, stacksOf, type Pattern } from '../../model/solution.ts';
import { SmallLp } from '../../lp/small-lp.ts';

/** The patterns that feed exactly some stacks, and the branches for those stacks and one with a higher number. */
interface Branch {
  columns: number[];
  next: (Branch | undefined)[];
}

/** Costs are lowered by up to this share, which breaks ties in favour of few stacks and keeps every bound valid. */
const TIE_BREAK = 1e-7;

/** Patterns as the columns of a small LP, filed by the stacks that they feed. */
export class Pool {
  readonly problem: Problem;
  readonly lp: SmallLp;
  /** The LP's unit of cost. */
  readonly scale: number;
  /** By column. */
  readonly patterns: Pattern[] = [];
  readonly stacks: number[][] = [];
  private readonly random: Random;
  private readonly known = new Set<string>();
  private readonly root: Branch = { columns: [], next: [] };
  /** By bin; only limited stock has a row. */
  private readonly supplyRows = new Map<number, number>();

  constructor(problem: Problem, random: Random) {
    const { items, bins } = problem;
    this.problem = problem;
    this.random = random;
    this.scale = greatest(bins, (bin) => bin.cost) || 1;
    const needs = items.map((item) => item.demand);
    for (const bin of bins) if (bin.supply < Infinity) this.supplyRows.set(bin.index, needs.push(-bin.supply) - 1);
    this.lp = new SmallLp(needs);
  }

  /** Says whether the pattern was new and within the stations. */
  add(pattern: Pattern): boolean {
    const { items, bins, stations, stackCount } = this.problem;
    const stacks = stacksOf(this.problem, pattern).sort((a, b) => a - b);
    const key = patternKey(pattern);
    if (stacks.length === 0 || stacks.length > stations || this.known.has(key)) return false;
    this.known.add(key);
    const entries = [...countItems(pattern)];
    const bin = bins[pattern.bin];
    const most = Math.min(
      bin.supply,
      greatest(entries, ([item, count]) => Math.ceil(items[item].demand / count)),
    );
    const supplyRow = this.supplyRows.get(bin.index);
    if (supplyRow !== undefined) entries.push([supplyRow, -1]);
    const discount = TIE_BREAK * (1 - (stacks.length - this.random.next() / 2) / Math.min(stations, stackCount));
    const column = this.lp.addColumn((bin.cost / this.scale) * (1 - discount), entries, most);
    let branch = this.root;
    for (const stack of stacks) branch = branch.next[stack] ??= { columns: [], next: [] };
    branch.columns.push(column);
    this.patterns.push(pattern);
    this.stacks.push(stacks);
    return true;
  }

  /** Appends the columns that feed `fed` and otherwise only stacks of a window, which is in rising order. */
  collect(window: number[], fed: number, into: number[], branch = this.root, from = 0, hasFed = false): void {
    if (hasFed) for (const column of branch.columns) into.push(column);
    for (let index = from; index < window.length && (hasFed || window[index] <= fed); index++) {
      const next = branch.next[window[index]];
      if (next) this.collect(window, fed, into, next, index + 1, hasFed || window[index] === fed);
    }
  }

  /** What the LP's duals make one of a bin cost, its scarcity included. */
  priceOf(bin: number): number {
    const row = this.supplyRows.get(bin);
    return this.problem.bins[bin].cost + (row === undefined ? 0 : this.lp.duals[row] * this.scale);
  }
}
