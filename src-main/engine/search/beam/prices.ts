import { area } from '../../../domain/measures/geometry.ts';
import { greatest, groupBy, sum } from '../../../domain/lists.ts';
import type { Bin, Item, Problem } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import { worthOf, type Pattern } from '../../model/solution.ts';

/** An item is at first worth its area to this power, since large ones are the harder to fit in. */
const SIZE_POWER = 1.1;
/** The stone that the items are guessed to take, over their own area. */
const OVERHEAD = 1.12;
/** Cheap stock is scarce, so it is charged this share of the going rate, or it would be spent on the first poor layout. */
const LEAST_RATE = 0.75;
/** How much a slab's place in the plan adds to its ratio, so that hard items do not all wait for the end. */
const LATENESS = 0.1;
/** A nearly empty slab, or a bargain, says little about the few items on it. */
const MOST_RATIO = 1.5;
/** The most by which a variation bends prices towards large or small slabs, and scales the charge on cheap stock. */
const MOST_TILT = 0.7;
const CHARGE_SCALES = [0.7, 1.6] as const;
const LP_SHARE = 0.35;

/** What steers a sweep. None of it is money that anyone pays. */
export interface Prices {
  ofItems: number[];
  ofBins: number[];
  /** Of the dearest bin. */
  ofSlab: number;
}

/** The cost of a unit of area on the dearest stock that the items need, taking the cheapest first. */
function goingRate(items: Item[], bins: Bin[]): number {
  let needed = OVERHEAD * sum(items, (item) => item.demand * area(item));
  const rateOf = (bin: Bin): number => bin.cost / area(bin);
  const cheapestFirst = bins.toSorted((a, b) => rateOf(a) - rateOf(b));
  const last = cheapestFirst.find((bin) => (needed -= bin.supply * area(bin)) <= 0);
  // Free stock is still worth saving.
  return (last && rateOf(last)) || greatest(bins, rateOf) || 1 / greatest(bins, area);
}

export function firstPrices({ items, bins }: Problem): Prices {
  const [ofItems, ofBins] = [items.map(() => 0), bins.map(() => 0)];
  const binsOf = groupBy(bins, (bin) => bin.material);
  for (const [material, own] of groupBy(items, (item) => item.material)) {
    const stock = binsOf.get(material) ?? [];
    const rate = goingRate(own, stock);
    const total = (power: number): number => sum(own, (item) => item.demand * area(item) ** power);
    const scale = (OVERHEAD * rate * total(1)) / total(SIZE_POWER);
    for (const item of own) ofItems[item.index] = scale * area(item) ** SIZE_POWER;
    for (const bin of stock) ofBins[bin.index] = Math.max(bin.cost, LEAST_RATE * rate * area(bin));
  }
  return { ofItems, ofBins, ofSlab: greatest(ofBins, (price) => price) };
}

/**
 * Items on slabs that cost more than their contents were worth gain value, and those on the others lose some
 * (sequential value correction). The last slab says nothing, since the work just ends there.
 */
export function corrected(prices: Prices, patterns: Pattern[], strength: number): Prices {
  const { ofItems, ofBins } = prices;
  const slabs = patterns.slice(0, -1);
  const usual = sum(slabs, ({ bin }) => ofBins[bin]) / sum(slabs, (pattern) => worthOf(pattern, ofItems));
  const [ratios, counts] = [ofItems.map(() => 0), ofItems.map(() => 0)];
  for (const [place, pattern] of slabs.entries()) {
    const ratio =
      ofBins[pattern.bin] / worthOf(pattern, ofItems) / usual + LATENESS * ((place + 0.5) / slabs.length - 0.5);
    for (const { item } of pattern.spots) {
      ratios[item] += Math.max(1 / MOST_RATIO, Math.min(ratio, MOST_RATIO));
      counts[item]++;
    }
  }
  return {
    ...prices,
    ofItems: ofItems.map((value, item) =>
      counts[item] > 0 ? value * (ratios[item] / counts[item]) ** strength : value,
    ),
  };
}

/** Other prices for the stock. A plan from a yard seldom ends just where a slab does, and another mix of stock may. */
export function varied({ bins }: Problem, prices: Prices, random: Random): Prices {
  const [tilt, scale] = [random.between(-MOST_TILT, MOST_TILT), random.between(...CHARGE_SCALES)];
  const ofBins = bins.map(({ index, cost }) => {
    const price = prices.ofBins[index];
    return price > cost ? Math.max(cost, price * scale) : price * (price / prices.ofSlab) ** tilt;
  });
  return { ...prices, ofBins };
}

/** Moves the values part of the way to an LP's. Those know which shapes fit well, but not that a stack must close. */
export function blended({ items }: Problem, prices: Prices, duals: number[]): Prices {
  const total = (values: number[]): number => sum(items, (item) => item.demand * values[item.index]);
  if (total(duals) <= 0) return prices;
  const scale = total(prices.ofItems) / total(duals);
  return { ...prices, ofItems: prices.ofItems.map((value, item) => value + LP_SHARE * (scale * duals[item] - value)) };
}
