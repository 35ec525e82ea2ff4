import { area } from '../../domain/geometry.ts';
import { distinct, greatest, sum } from '../../domain/lists.ts';
import { gcd, type Bin, type Problem } from '../problem.ts';

/** A weight for each item, and for each bin the most weight that any layout on it can hold. */
export interface Weighing {
  weights: ArrayLike<number>;
  capacities: ArrayLike<number>;
}

interface Offer {
  cost: number;
  capacity: number;
  supply: number;
}

const MOST_NODES = 20_000;
/** Covers rounding in sums of weights, always in the direction of a lower bound. */
const SAFETY = 1e-9;

/** The step of which every cost is a multiple, or 0 when there is none to speak of. */
export function costStep(costs: number[]): number {
  if (distinct(costs).length === 1) return costs[0];
  const scaled = costs.map((cost) => cost * 1e6);
  const whole = scaled.every((cost) => cost < 2 ** 53 && Math.abs(cost - Math.round(cost)) <= 1e-14 * cost);
  return whole ? scaled.map(Math.round).reduce(gcd, 0) / 1e6 : 0;
}

export const roundUpTo = (bound: number, step: number): number =>
  step > 0 ? Math.ceil((bound / step) * (1 - 1e-12)) * step : bound;

/** The cost when stock may be taken in fractions, from `first` on. Offers come cheapest first. */
function fractionalCover(offers: Offer[], first: number, weight: number): number {
  let cost = 0;
  for (let index = first; index < offers.length && weight > 0; index++) {
    const { capacity, supply, cost: price } = offers[index];
    if (supply * capacity >= weight) return cost + (price * weight) / capacity;
    cost += supply * price;
    weight -= supply * capacity;
  }
  return weight > 0 ? Infinity : cost;
}

/** No whole stock that holds the weight costs less: branch and bound, or the fractional cost if that takes too long. */
export function cheapestCover(given: Offer[], total: number): number {
  const offers = given
    .filter(({ capacity, supply }) => capacity > 0 && supply > 0)
    .map((offer) => ({ ...offer, capacity: Math.min(offer.capacity, total) }))
    .sort((a, b) => a.cost / a.capacity - b.cost / b.capacity);
  const step = costStep(offers.map((offer) => offer.cost));
  const weight = total * (1 - SAFETY);
  const floor = roundUpTo(fractionalCover(offers, 0, weight), step);
  let [best, nodes] = [Infinity, 0];
  function branch(index: number, left: number, spent: number): void {
    if (left <= 0) return void (best = Math.min(best, spent));
    const { cost, capacity, supply } = offers[index];
    const enough = Math.ceil(left / capacity);
    for (let count = Math.min(supply, enough); count >= 0 && best > floor && ++nodes < MOST_NODES; count--) {
      const [rest, paid] = [left - count * capacity, spent + count * cost];
      if (paid + fractionalCover(offers, index + 1, rest) < best) branch(index + 1, rest, paid);
      else if (count < enough) break;
    }
  }
  if (floor === Infinity || offers.length > 1000) return floor;
  branch(0, weight, 0);
  return nodes < MOST_NODES ? best : floor;
}

/** What the waste of a complete plan adds at least, if each bin's cost is raised by the whole `wasteCost`. */
function wasteRefund({ job, items }: Problem, bins: Bin[]): number {
  const size = sum(items, (item) => (item.material === bins[0].material ? item.demand * item.size : 0));
  return job.wasteCost * size * greatest(bins, (bin) => 1 / area(bin.stock));
}

/** Every item lies in some layout, so there are at least enough layouts to hold one of each. */
export function leastLayouts({ items, job, stations }: Problem, bins: Bin[]): number {
  const own = items.filter((item) => item.material === bins[0].material);
  const byArea =
    sum(own, (item) => (item.members.length > 1 && job.kind === 'slab' ? 0 : area(item))) / greatest(bins, area);
  const byKnives = sum(own, (item) => item.members.length) / job.saw.maxPieces;
  const byStations = distinct(own.flatMap((item) => item.stacks)).length / stations;
  return Math.max(1, Math.ceil(Math.max(byArea, byKnives, byStations) - SAFETY));
}

export function binsByMaterial({ bins }: Problem): Bin[][] {
  return distinct(bins.map((bin) => bin.material)).map((material) => bins.filter((bin) => bin.material === material));
}

/** Turns a bound on each material's stock, at the prices it is given, into a bound on the whole cost. */
export function costBound(problem: Problem, stockBound: (bins: Bin[], surcharge: number) => number): number {
  const { setupCost, wasteCost, overproduce } = problem.job;
  const bound = sum(binsByMaterial(problem), (bins) => {
    const withWaste = wasteCost > 0 && !overproduce ? stockBound(bins, wasteCost) - wasteRefund(problem, bins) : 0;
    return Math.max(stockBound(bins, 0), withWaste) + setupCost * leastLayouts(problem, bins);
  });
  // An infinite bound says that the stock cannot hold everything, which no plan needs to state.
  return bound < Infinity ? bound : 0;
}

/** The stock must hold the items' total weight. Area, dual feasible functions and the LP differ only in the weights. */
export function boundByWeight(problem: Problem, { weights, capacities }: Weighing): number {
  return costBound(problem, (bins, surcharge) =>
    cheapestCover(
      bins.map(({ index, cost, supply }) => ({ cost: cost + surcharge, capacity: capacities[index], supply })),
      sum(problem.items, (item) => (item.material === bins[0].material ? item.demand * weights[item.index] : 0)),
    ),
  );
}
