import { area } from '../../domain/geometry.ts';
import { distinct, sum } from '../../domain/lists.ts';
import { costStep } from '../bounds/cheapest-cover.ts';
import type { Budget } from '../budget.ts';
import type { Excerpt } from '../excerpt.ts';
import type { Bin } from '../problem.ts';
import type { Pattern } from '../solution.ts';
import { Packing } from './packing.ts';
import { Repacker } from './repack.ts';
import { Restocker } from './restock.ts';
import type { Workshop } from './workshop.ts';

/** What one material's stock may cost in an attempt: `lowest` at first, and `highest` by the end. */
export interface Allowance {
  material: number;
  lowest: number;
  highest: number;
  rounds: number;
  /** What each item is worth, if an LP has said so. */
  values?: number[];
}

const PHASES = 8;
/** The share of an attempt that is spent at the lowest cost. */
const PRESSURE = 0.4;
const MOST_CLIMBS = 120;

const costOf = (bins: Bin[]): number => sum(bins, (bin) => bin.cost);

/**
 * One attempt to fit all that an excerpt needs within an allowance. It repacks under the pressure of the lowest cost,
 * and while items stay absent it buys stock back. Returns the new patterns, or null.
 */
export function fitWithin(shop: Workshop, excerpt: Excerpt, allowance: Allowance, budget: Budget): Pattern[] | null {
  const { problem, random } = shop;
  const { material, lowest, highest, rounds, values } = allowance;
  const packing = new Packing(shop, excerpt, Infinity);
  const restocker = new Restocker(shop, excerpt.need.supply);
  const repacker = new Repacker(shop, packing, restocker, 'everything', values);
  for (const { bin } of packing.sheets)
    repacker.ruiner.costLimits.set(bin.material, costOf(restocker.binsIn(packing, bin.material)));
  budget.spend(100 + 20 * excerpt.patterns.length);
  const needed = sum(problem.items, (item) =>
    item.material === material && item.members.length === 1 ? excerpt.need.demand[item.index] * area(item) : 0,
  );

  for (let phase = 0; phase < PHASES && !budget.isOver(); phase++) {
    const limit = lowest + (highest - lowest) * Math.max(0, (phase / (PHASES - 1) - PRESSURE) / (1 - PRESSURE));
    if (limit !== repacker.ruiner.costLimits.get(material)) {
      const present = restocker.binsIn(packing, material);
      const bins = restocker.climb(present, material, limit, MOST_CLIMBS * random.next() ** 2);
      if (costOf(present) > limit || restocker.worthOf(bins) > restocker.worthOf(present)) {
        packing.begin();
        restocker.apply(packing, material, bins);
        packing.survey();
      }
      repacker.ruiner.costLimits.set(material, limit);
    }
    if (sum(restocker.binsIn(packing, material), area) < needed) continue;
    const cooling = { rounds: rounds / PHASES, from: phase / PHASES, to: (phase + 1) / PHASES };
    repacker.anneal(cooling, budget, () => packing.absent.length === 0);
    if (packing.absent.length === 0) return packing.patterns();
  }
  return null;
}

/** Tries to cut an excerpt's own items from cheaper stock, aiming to save `boldness` of one material's cost. */
export function cheapen(
  shop: Workshop,
  excerpt: Excerpt,
  boldness: number,
  rounds: number,
  budget: Budget,
): Pattern[] | null {
  const { bins } = shop.problem;
  const used = excerpt.patterns.map((pattern) => bins[pattern.bin]);
  const material = shop.random.pick(distinct(used.map((bin) => bin.material)));
  const cost = costOf(used.filter((bin) => bin.material === material));
  const step = costStep(bins.filter((bin) => bin.material === material).map((bin) => bin.cost));
  const highest = cost - Math.max(step / 2, cost * 1e-9);
  const lowest = Math.min(highest, cost * (1 - boldness));
  const demand = excerpt.need.demand.map(() => 0);
  for (const { spots } of excerpt.patterns) for (const { item } of spots) demand[item]++;
  budget.spend(20 + demand.length / 10);
  if (cost === 0) return null;
  return fitWithin(
    shop,
    { ...excerpt, need: { ...excerpt.need, demand } },
    { material, lowest, highest, rounds },
    budget,
  );
}
