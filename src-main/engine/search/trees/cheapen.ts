import { area } from '../../../domain/measures/geometry.ts';
import { distinct, sum } from '../../../domain/lists.ts';
import { costStep } from '../../bounds/cheapest-cover.ts';
import type { Budget } from '../../model/budget.ts';
import type { Excerpt } from '../../model/excerpt.ts';
import { areaTaken } from '../../model/problem.ts';
import { worthOf, type Pattern } from '../../model/solution.ts';
import { Packing } from './packing.ts';
import { reconsiderOptions } from './reconsider.ts';
import { Repacker } from './repack.ts';
import { Restocker } from './restock.ts';
import type { TreeContext } from '../../layouts/slabs/tree-context.ts';

const PHASES = 8;
/** The share of an attempt that is spent at the lowest cost. */
const PATIENCE = 0.4;

/**
 * One attempt to cut an excerpt's items from cheaper stock, or by cheaper options. It gives up `boldness` of one material's cost and repacks
 * under that pressure; while items stay absent it buys stock back, up to just under the old cost. Null if it fails.
 */
export function cheapen(
  context: TreeContext,
  excerpt: Excerpt,
  boldness: number,
  rounds: number,
  budget: Budget,
): Pattern[] | null {
  const { problem, random } = context;
  const packing = new Packing(context, excerpt, 0);
  const restocker = new Restocker(context, excerpt.need.supply);
  const repacker = new Repacker(context, packing, restocker, 'everything');
  const { costLimits } = repacker.ruiner;
  if (packing.open) repacker.ruiner.ceiling = packing.outlay * (1 - 1e-9);
  const saved = packing.open ? reconsiderOptions(context, packing, packing.open, excerpt.need.supply) : 0;
  const materials = distinct(packing.slabs.map(({ bin }) => bin.material));
  for (const own of materials)
    costLimits.set(
      own,
      sum(restocker.binsIn(packing, own), (bin) => bin.cost),
    );
  budget.spend(100 + 20 * excerpt.patterns.length);

  const material = random.pick(materials);
  const cost = costLimits.get(material) ?? 0;
  const step = costStep(problem.bins.filter((bin) => bin.material === material).map((bin) => bin.cost));
  // What cheaper options save may be spent on stock, and what dearer ones cost must be saved on it.
  const highest = saved === 0 ? cost - Math.max(step / 2, cost * 1e-9) : cost + saved - (cost + Math.abs(saved)) * 1e-6;
  const lowest = saved > 0 ? highest : Math.min(highest, cost * (1 - boldness));
  const areas = problem.items.map((item) =>
    item.material === material && item.choice === undefined ? areaTaken(item) : 0,
  );
  const needed = sum(excerpt.patterns, (pattern) => worthOf(pattern, areas));

  for (let phase = 0; phase < PHASES && highest >= 0 && cost + saved > 0 && !budget.isOver(); phase++) {
    const limit = lowest + (highest - lowest) * Math.max(0, (phase / (PHASES - 1) - PATIENCE) / (1 - PATIENCE));
    if (limit !== costLimits.get(material)) restocker.refit(packing, material, limit);
    costLimits.set(material, limit);
    if (sum(restocker.binsIn(packing, material), area) < needed) continue;
    const cooling = { rounds: rounds / PHASES, from: phase / PHASES, to: (phase + 1) / PHASES };
    repacker.anneal(cooling, budget, () => packing.holdsAll);
    if (packing.holdsAll) return packing.patterns();
  }
  return null;
}
