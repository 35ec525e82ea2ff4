import type { Budget } from '../../model/budget.ts';
import type { Knapsack, Load, Loads } from './knapsack.ts';

const MOST_CELLS = 1e8;
const MOST_WIDTH = 5e6;
const CELLS_A_MICROSECOND = 700;

/** Copies of a good that are taken or left together. Sizes of 1, 2, 4… make up any count. */
interface Bundle {
  good: number;
  copies: number;
}

function bundlesOf({ goods, capacity }: Knapsack): Bundle[] {
  const bundles: Bundle[] = [];
  goods.forEach(({ most, weight }, good) => {
    for (let left = Math.min(most, Math.floor(capacity / weight)), size = 1; left > 0; left -= size, size *= 2) {
      bundles.push({ good, copies: Math.min(size, left) });
    }
  });
  return bundles;
}

function relax(values: Float64Array, took: Uint8Array, first: number, last: number, step: number, gain: number): void {
  for (let cell = last; cell >= first; cell--) {
    const total = values[cell - step] + gain;
    if (total > values[cell]) {
      values[cell] = total;
      took[cell] = 1;
    }
  }
}

/**
 * The exact dynamic program over the capacity, and over the slots if they can run out. One table gives many loads:
 * for each bundle, the best in which it is the last. Null when the table would be too large.
 */
export function tabulate(knapsack: Knapsack, threshold: number, budget: Budget): Loads | null {
  const { goods, capacity, slots } = knapsack;

  const bundles = bundlesOf(knapsack).sort((a, b) => goods[b.good].weight * b.copies - goods[a.good].weight * a.copies);
  const limited = goods.some((good) => (capacity / good.weight) * good.slots > slots);
  const [stride, layers] = [capacity + 1, limited ? slots + 1 : 1];
  const width = stride * layers;
  if (width > MOST_WIDTH || width * bundles.length > MOST_CELLS) return null;

  const weightOf = ({ good, copies }: Bundle): number => copies * goods[good].weight;
  const slotsOf = ({ good, copies }: Bundle): number => (limited ? copies * goods[good].slots : 0);
  const stepOf = (bundle: Bundle): number => weightOf(bundle) + slotsOf(bundle) * stride;
  // A fuller cell than this can take no further bundle, so it is never read.
  const extensible = capacity - (bundles.length > 0 ? weightOf(bundles[bundles.length - 1]) : 0);
  const values = new Float64Array(width);
  const took = new Uint8Array(width * bundles.length);
  const endings = bundles.map((bundle, number) => {
    const gain = goods[bundle.good].value * bundle.copies;
    const value = slotsOf(bundle) < layers ? values[width - 1 - stepOf(bundle)] + gain : 0;
    for (let layer = layers - 1; layer >= slotsOf(bundle); layer--) {
      const start = layer * stride;
      relax(values, took.subarray(number * width), start + weightOf(bundle), start + extensible, stepOf(bundle), gain);
    }
    return { number, value };
  });
  budget.spend((width * bundles.length) / CELLS_A_MICROSECOND);

  const trace = ({ number: last, value }: (typeof endings)[number]): Load => {
    const counts = goods.map(() => 0);
    for (let number = last, cell = width - 1; number >= 0; number--) {
      if (number < last && !took[number * width + cell]) continue;
      counts[bundles[number].good] += bundles[number].copies;
      cell -= stepOf(bundles[number]);
    }
    return { counts, value };
  };
  endings.sort((a, b) => b.value - a.value);
  return {
    loads: endings.filter(({ value }) => value > threshold).map(trace),
    ceiling: (endings[0]?.value ?? 0) * (1 + 1e-12),
  };
}
