import { area } from '../../../domain/measures/geometry.ts';
import { sum } from '../../../domain/lists.ts';
import { gcd, type Bin, type Item, type Problem } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import type { Need } from '../../model/solution.ts';
import { worthOfCopies, type Claim, type Composer, type Contents, type Setup } from './setup.ts';

/** What a set of setups may come to. `cost` counts setups; `count` is the number of setups. */
export interface Ceiling {
  cost: number;
  count: number;
}

const MOST_CANDIDATES = 5;
/** What completing an item is worth at most, in setups. */
const MOST_BONUS = 0.8;
const VALUE_NOISE = 0.15;
/** Where setups are free, one stands for up to this share of the stock in play. */
const FREE_SETUP_SHARE = 0.15;

/** Covers a need with few setups: chooses how often a layout repeats, and then the best layout for that count. */
export class FrequencyFirst {
  /** Roughly the microseconds spent so far. */
  work = 0;
  private readonly problem: Problem;
  private readonly composer: Composer;
  private readonly random: Random;
  /** The least that a unit of area costs. */
  private readonly rate: number;
  private readonly values: Float64Array;
  private setupInBins = 0;
  private bonus = 0;

  constructor(problem: Problem, composer: Composer, random: Random) {
    this.problem = problem;
    this.composer = composer;
    this.random = random;
    this.rate = problem.bins.reduce((least, bin) => Math.min(least, bin.cost / area(bin)), Infinity);
    this.values = new Float64Array(problem.items.length);
  }

  setupOf(contents: Contents, repeat: number): Setup {
    const { wasteCost, overproduce } = this.problem.job;
    const { bin, items, counts, pattern } = contents;
    let unitCost = bin.cost;
    if (wasteCost > 0) {
      let size = 0;
      for (let index = 0; index < items.length; index++) size += counts[index] * items[index].size;
      unitCost += wasteCost * (1 - (overproduce ? this.composer.filledSize(contents, size) : size) / area(bin.stock));
    }
    return { bin, items, counts, pattern, repeat, cost: repeat * unitCost };
  }

  /** The cheapest setups within the ceiling that one run finds for the wanted items, or null. It uses the need up. */
  cover(wanted: Item[], need: Need, bins: Bin[], ceiling: Ceiling): Setup[] | null {
    const { setupCost } = this.problem.job;
    const setups: Setup[] = [];
    let best: Setup[] | null = null;
    let { cost: allowed } = ceiling;
    this.drawValues(wanted, need, bins[0]);
    while (wanted.length > 0) {
      const last = this.closing(wanted, need, bins);
      if (last && last.cost + setupCost <= allowed && setups.length < ceiling.count) {
        best = [...setups, last];
        if (setupCost === 0) return best;
        allowed = last.cost + setupCost;
      }
      const areaLeft = sum(wanted, (item) => need.demand[item.index] * area(item));
      if (setups.length + 2 > ceiling.count || 2 * setupCost + this.rate * areaLeft > allowed) return best;
      const setup = this.next(wanted, need, bins, areaLeft, allowed - 2 * setupCost);
      if (!setup) return best;
      setups.push(setup);
      allowed -= setup.cost + setupCost;
      need.supply[setup.bin.index] -= setup.repeat;
      setup.items.forEach(
        ({ index }, entry) =>
          (need.demand[index] = Math.max(0, need.demand[index] - setup.repeat * setup.counts[entry])),
      );
      wanted = wanted.filter((item) => need.demand[item.index] > 0);
    }
    return setups;
  }

  /** Each run values the items a little differently, with some favour for the large, which are hard to combine. */
  private drawValues(wanted: Item[], need: Need, bin: Bin): void {
    const { random, values } = this;
    const [favour, noise] = [random.next(), VALUE_NOISE * random.next()];
    for (const item of wanted) {
      const share = area(item) / area(bin);
      values[item.index] = share * (1 + favour * share) * (1 - noise * random.next());
    }
    // Values are in bins, so a setup must be too. A bin is taken to waste a tenth.
    const unitCost = bin.cost + this.problem.job.wasteCost / 10;
    const stock = sum(wanted, (item) => need.demand[item.index] * values[item.index]);
    const { setupCost } = this.problem.job;
    this.setupInBins = setupCost > 0 && unitCost > 0 ? setupCost / unitCost : stock * FREE_SETUP_SHARE * random.next();
    this.bonus = this.setupInBins * (setupCost > 0 ? MOST_BONUS : MOST_BONUS / 3) * random.next() ** 2;
  }

  /** The cheapest single setup that completes every wanted item. */
  private closing(items: Item[], { demand, supply }: Need, bins: Bin[]): Setup | null {
    const { overproduce } = this.problem.job;
    let best: Setup | null = null;
    for (const bin of bins) {
      const fitsBy = (repeat: number): boolean => {
        let room = area(bin);
        for (let index = 0; index < items.length && room >= 0; index++)
          room -= Math.ceil(demand[items[index].index] / repeat) * area(items[index]);
        return room >= 0;
      };
      const most = items.reduce((count, item) => (overproduce ? Math.max : gcd)(count, demand[item.index]), 0);
      if (!fitsBy(most)) continue;
      let repeat = most;
      for (let low = 1; low < repeat;) {
        const middle = Math.floor((low + repeat) / 2);
        if (fitsBy(middle)) repeat = middle;
        else low = middle + 1;
      }
      if (!overproduce) repeat = leastDivisorFrom(most, repeat);
      if (repeat > supply[bin.index]) continue;
      const contents = this.composer.hold({
        bin,
        items,
        counts: items.map((item) => Math.ceil(demand[item.index] / repeat)),
      });
      const setup: Setup | null = contents && this.setupOf(contents, repeat);
      if (setup && (!best || setup.cost < best.cost)) best = setup;
    }
    return best;
  }

  /** Of a few counts drawn at random, the one whose layout gives the most for its cost and leaves enough for the rest. */
  private next(wanted: Item[], need: Need, bins: Bin[], areaLeft: number, allowed: number): Setup | null {
    const { random } = this;
    let best: Setup | null = null;
    let bestYield = 0;
    for (let tries = 1 + random.below(MOST_CANDIDATES); tries > 0; tries--) {
      const bin = random.pick(bins);
      const repeat = Math.min(need.supply[bin.index], this.drawRepeat(wanted, need, areaLeft / area(bin)));
      if (repeat <= 0) continue;
      const claims = this.claimsFor(wanted, need, repeat);
      const spareArea =
        this.rate > 0 ? ((allowed - repeat * bin.cost) / this.rate - areaLeft) / repeat + area(bin) : Infinity;
      if (spareArea < 0) continue;
      const share =
        this.problem.job.setupCost > 0 || random.chance(0.5) ? 1 : Math.min(1, (repeat * area(bin)) / areaLeft);
      const { counts, pattern } = this.composer.compose(bin, claims, spareArea * share);
      const contents: Contents = { bin, items: [], counts: [], pattern };
      let [worth, covered] = [0, 0];
      claims.forEach((claim, index) => {
        if (counts[index] === 0) return;
        contents.items.push(claim.item);
        contents.counts.push(counts[index]);
        worth += worthOfCopies(claim, counts[index]);
        covered += Math.min(need.demand[claim.item.index], counts[index] * repeat) * area(claim.item);
      });
      this.work += (pattern ? 20 : 2) + claims.length / 2;
      const setup = this.setupOf(contents, repeat);
      const own = worth / (this.setupInBins + (bins[0].cost > 0 ? setup.cost / bins[0].cost : repeat));
      if (own > bestYield && setup.cost + this.rate * (areaLeft - covered) <= allowed) [best, bestYield] = [setup, own];
    }
    return best;
  }

  /** A count at which some item comes out even, or nearly. */
  private drawRepeat(wanted: Item[], { demand }: Need, binsLeft: number): number {
    const { random } = this;
    const left = demand[random.pick(wanted).index];
    const aim = 1 + binsLeft * random.next();
    if (random.chance(0.1)) return Math.min(left, Math.floor(aim));
    const copies = Math.max(1, Math.round(left / aim));
    return this.problem.job.overproduce ? Math.ceil(left / copies) : Math.floor(left / copies);
  }

  private claimsFor(wanted: Item[], { demand }: Need, repeat: number): Claim[] {
    const claims: Claim[] = [];
    const densities: number[] = [];
    for (const item of wanted) {
      const left = demand[item.index];
      const whole = Math.floor(left / repeat);
      const completing = whole * repeat === left ? whole : this.problem.job.overproduce ? whole + 1 : 0;
      if (whole + completing === 0) continue;
      const value = this.values[item.index];
      const claim = {
        item,
        value: whole > 0 ? value * repeat : 0,
        whole,
        completing,
        completingValue: completing && value * left + this.bonus,
      };
      const density = Math.max(claim.value, claim.completingValue / (completing || 1)) / area(item);
      let place = claims.length;
      for (; place > 0 && densities[place - 1] < density; place--) {
        claims[place] = claims[place - 1];
        densities[place] = densities[place - 1];
      }
      claims[place] = claim;
      densities[place] = density;
    }
    return claims;
  }
}

function leastDivisorFrom(number: number, least: number): number {
  let parts = Math.floor(number / least);
  while (number % parts !== 0) parts--;
  return number / parts;
}
