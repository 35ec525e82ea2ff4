import { distinct, range, sum } from '../../domain/lists.ts';
import { gcd } from '../model/problem.ts';

export interface Cover {
  /** By offer; missing when no set was found. */
  counts?: number[];
  /** Proven. */
  leastCost: number;
}

interface Offer {
  cost: number;
  capacity: number;
  supply: number;
}

const MOST_NODES = 20_000;
const MOST_OFFERS = 1000;
const TABLE_CELLS = 16_000;
const MOST_TABLE_UNITS = 300;
/** Covers rounding in sums of weights, always in the direction of a lower bound. */
export const SAFETY = 1e-9;

/** The step of which every cost is a multiple, or 0 when there is none to speak of. */
export function costStep(costs: number[]): number {
  if (distinct(costs).length === 1) return costs[0];
  const scaled = costs.map((cost) => cost * 1e6);
  const whole = scaled.every((cost) => cost < 2 ** 53 && Math.abs(cost - Math.round(cost)) <= 1e-14 * cost);
  return whole ? scaled.map(Math.round).reduce(gcd, 0) / 1e6 : 0;
}

/** The most that anything cheaper can cost, if costs are multiples of the step. It errs on the high side. */
export const mostBelow = (cost: number, step: number): number => Math.min(cost - step * 0.999, cost * (1 - 1e-9));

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

/** For many similar offers, which defeat branching: a dynamic program on capacities that are rounded up a little. */
function tabulateCover(offers: Offer[], weight: number): Cover | null {
  const useful = ({ capacity, supply }: Offer): number =>
    capacity > 0 ? Math.min(supply, Math.ceil(weight / capacity)) : 0;
  if (sum(offers, useful) > MOST_TABLE_UNITS) return null;
  const units = offers.flatMap((offer, index) => {
    const cells = Math.min(TABLE_CELLS, Math.ceil((offer.capacity / weight) * TABLE_CELLS));
    return range(useful(offer)).map(() => ({ index, cost: offer.cost, cells, took: new Uint8Array(TABLE_CELLS + 1) }));
  });
  const costs = new Float64Array(TABLE_CELLS + 1).fill(Infinity, 1);
  for (const { cost, cells, took } of units) {
    for (let cell = TABLE_CELLS; cell > 0; cell--) {
      const total = cost + costs[cell > cells ? cell - cells : 0];
      if (total >= costs[cell]) continue;
      costs[cell] = total;
      took[cell] = 1;
    }
  }
  const counts = offers.map(() => 0);
  let cell = TABLE_CELLS;
  for (const { index, cells, took } of units.reverse()) {
    if (cell <= 0 || !took[cell]) continue;
    counts[index]++;
    cell -= cells;
  }
  return { counts, leastCost: costs[TABLE_CELLS] };
}

/** The cheapest whole stock that holds a weight, by branch and bound. */
export function coverOf(given: Offer[], total: number): Cover {
  const offers = given
    .map((offer, index) => ({ ...offer, index, capacity: Math.min(offer.capacity, total) }))
    .filter(({ capacity, supply }) => capacity > 0 && supply > 0)
    .sort((a, b) => a.cost / a.capacity - b.cost / b.capacity);
  const step = costStep(offers.map((offer) => offer.cost));
  const weight = total * (1 - SAFETY);
  const floor = roundUpTo(fractionalCover(offers, 0, weight), step);
  const taken = given.map(() => 0);
  let counts: number[] | undefined;
  let [best, nodes] = [Infinity, 0];
  function branch(position: number, left: number, spent: number): void {
    if (left <= 0) return void ([best, counts] = [spent, [...taken]]);
    const { cost, capacity, supply, index } = offers[position];
    const enough = Math.ceil(left / capacity);
    for (let count = Math.min(supply, enough); count >= 0 && best > floor && ++nodes < MOST_NODES; count--) {
      const [rest, paid] = [left - count * capacity, spent + count * cost];
      taken[index] = count;
      if (paid + fractionalCover(offers, position + 1, rest) < best) branch(position + 1, rest, paid);
      else if (count < enough) break;
    }
    taken[index] = 0;
  }
  if (floor === Infinity || offers.length > MOST_OFFERS) return { leastCost: floor };
  branch(0, weight, 0);
  if (nodes < MOST_NODES) return { counts, leastCost: best };
  const table = tabulateCover(given, weight);
  return { counts: table?.counts ?? counts, leastCost: Math.max(floor, table?.leastCost ?? 0) };
}
