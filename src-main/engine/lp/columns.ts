import { groupBy } from '../../domain/lists.ts';
import type { Weighing } from '../model/problem.ts';
import type { Budget } from '../model/budget.ts';
import type { PatternGenerator } from '../model/pattern-generator.ts';
import type { Random } from '../model/random.ts';
import type { Need } from '../model/solution.ts';
import type { DualBox } from './dual-box.ts';
import type { Master, Relaxation } from './master.ts';

export interface ColumnSearch {
  master: Master;
  generator: Pick<PatternGenerator, 'price'>;
  random: Random;
  need: Need;
  budget: Budget;
  /** Pricing stops when this ends; the LP is still solved within `budget`. */
  pricingBudget?: Budget;
  box?: DualBox;
  /** How many of each item a pattern may hold; by default the demand. */
  limits?: ArrayLike<number>;
  /** False stops when a quick look finds no column. */
  thorough?: boolean;
  /** Prices every bin with a proof in each round, and not only when a quick look fails. */
  provesEachRound?: boolean;
  /** Hears of each set of duals that was priced with a proof. */
  onWeighing?: (weighing: Weighing) => void;
}

/** A column must save this share of the dearest stock's cost. The bound is short by as much on every unit cut. */
const LEAST_SAVING = 1e-10;
const QUICK_STARTS = 20;

/** Prices the bins once. Returns how many columns that added, and the most that each bin can be worth. */
function priceBins(
  search: ColumnSearch,
  relaxation: Relaxation,
  thorough: boolean,
): { added: number; capacities: number[] } {
  const { master, generator, random, need, limits = need.demand } = search;
  const budget = search.pricingBudget ?? search.budget;
  const { problem, wasteCost } = master;
  const inUse = groupBy(relaxation.batches, ({ pattern }) => pattern.bin);
  const binsLeft = need.supply.filter((count) => count > 0).length;
  const share = thorough ? 1 : QUICK_STARTS / (relaxation.batches.length + binsLeft - inUse.size);
  let added = 0;
  const capacities = problem.bins.map((bin) => {
    if (need.supply[bin.index] <= 0) return 0;
    const used = inUse.get(bin.index)?.map(({ pattern }) => pattern);
    const starts = used?.filter(() => random.chance(share)) ?? [];
    const isPassedOver = binsLeft > 3 && (used ? starts.length === 0 : !random.chance(share));
    if (isPassedOver || budget.isOver()) return Infinity;
    if (!used) starts.push(...master.bestOn(bin.index, relaxation.values));
    const values =
      wasteCost > 0
        ? relaxation.values.map((value, item) => value + master.wasteSaved(item, bin.index))
        : relaxation.values;
    const threshold = bin.cost + wasteCost + relaxation.rents[bin.index] + LEAST_SAVING * master.scale;
    const { patterns, ceiling } = generator.price({ bin, values, limits, threshold, starts, thorough, budget });
    for (const pattern of patterns) if (master.add(pattern)) added++;
    return ceiling;
  });
  return { added, capacities };
}

/**
 * Solves the master, adding the patterns that its duals call for, until there are none (Gilmore and Gomory, 1961) or
 * the time ends. `isLeast` tells the first case.
 */
export function generateColumns(search: ColumnSearch): (Relaxation & { isLeast: boolean }) | null {
  const { master, need, budget, pricingBudget = budget, box, limits, thorough = true, onWeighing } = search;
  master.require(need, limits);
  for (let last: Relaxation | null = null; ;) {
    if (box) box.confine(master);
    else master.confine(null);
    const relaxation: Relaxation | null = master.solve(budget) ?? last;
    if (!relaxation) return null;
    if (relaxation === last || pricingBudget.isOver()) return { ...relaxation, isLeast: false };
    last = relaxation;
    const isHeldBack = !!box && !box.isOpen && relaxation.usesSlack;
    let round = priceBins(search, relaxation, search.provesEachRound === true);
    const isUnproven = round.capacities.includes(Infinity);
    if (round.added === 0 && thorough && !search.provesEachRound && (!isHeldBack || !isUnproven))
      round = priceBins(search, relaxation, true);
    const { added, capacities } = round;
    if (!capacities.includes(Infinity)) onWeighing?.({ weights: relaxation.values, capacities });
    if (added === 0 && !isHeldBack) return { ...relaxation, isLeast: !pricingBudget.isOver() };
    box?.follow(relaxation.values, added === 0);
  }
}
