import { area } from '../../domain/geometry.ts';
import { groupBy } from '../../domain/lists.ts';
import type { Weighing } from '../bounds/cover.ts';
import type { Budget } from '../budget.ts';
import type { PatternGenerator } from '../generator.ts';
import type { Need } from '../solution.ts';
import type { Master, Relaxation } from './master.ts';

export interface ColumnSearch {
  master: Master;
  generator: PatternGenerator;
  need: Need;
  budget: Budget;
  /** How many of each item a pattern may hold; by default the demand. */
  limits?: ArrayLike<number>;
  /** False stops when a quick look finds no column. */
  thorough?: boolean;
  /** Hears of each set of duals that was priced with a proof, and says whether that is enough. */
  onWeighing?: (weighing: Weighing, relaxation: Relaxation) => boolean;
}

/** A column must save this share of the dearest stock's cost. */
const LEAST_SAVING = 1e-7;

/** Prices every bin once. Returns how many columns that added, and the most that each bin can be worth. */
function priceBins(
  search: ColumnSearch,
  relaxation: Relaxation,
  thorough: boolean,
): { added: number; capacities: number[] } {
  const { master, generator, need, budget, limits = need.demand } = search;
  const { problem, wasteCost } = master;
  const inUse = groupBy(relaxation.batches, ({ pattern }) => pattern.bin);
  let added = 0;
  const capacities = problem.bins.map((bin) => {
    if (need.supply[bin.index] <= 0) return 0;
    if (budget.isOver()) return Infinity;
    const values = relaxation.values.map(
      (value, item) => value + (wasteCost * problem.items[item].size) / area(bin.stock),
    );
    const threshold = bin.cost + wasteCost + relaxation.rents[bin.index] + LEAST_SAVING * master.scale;
    const starts = (inUse.get(bin.index) ?? []).map(({ pattern }) => pattern);
    const { patterns, ceiling } = generator.price({ bin, values, limits, threshold, starts, thorough, budget });
    for (const pattern of patterns) if (master.add(pattern)) added++;
    return ceiling;
  });
  return { added, capacities };
}

/** Solves the master, adding the patterns that its duals call for, until there are none (Gilmore and Gomory, 1961). */
export function generateColumns(search: ColumnSearch): Relaxation | null {
  const { master, need, budget, limits, thorough = true, onWeighing } = search;
  master.require(need, limits);
  let relaxation = master.solve(budget);
  while (relaxation && !budget.isOver()) {
    let round = priceBins(search, relaxation, false);
    if (round.added === 0 && thorough) round = priceBins(search, relaxation, true);
    const { added, capacities } = round;
    const proven = capacities.every((capacity) => capacity < Infinity);
    if ((proven && onWeighing?.({ weights: relaxation.values, capacities }, relaxation)) || added === 0) break;
    relaxation = master.solve(budget) ?? relaxation;
  }
  return relaxation;
}
