import { area } from '../../domain/geometry.ts';
import { distinct, sum } from '../../domain/lists.ts';
import { costStep } from '../bounds/cover.ts';
import type { Budget } from '../budget.ts';
import type { Excerpt } from '../excerpt.ts';
import { worthOf, type Pattern } from '../solution.ts';
import { Packing } from './packing.ts';
import { Repacker } from './repack.ts';
import { Restocker } from './restock.ts';
import type { Workshop } from './sheet.ts';
import { T } from '../tune.ts';
const CLIMB = T('CLIMB', 30),
  AIM = T('AIM', 0.003);

/**
 * One attempt to cut an excerpt's items from cheaper stock: it gives up some stock, and then repacks until nothing is
 * absent or `rounds` are spent. Returns the new patterns, or null.
 */
export function cheapen(shop: Workshop, excerpt: Excerpt, rounds: number, budget: Budget): Pattern[] | null {
  const { problem, random } = shop;
  const packing = new Packing(shop, excerpt, 0);
  const restocker = new Restocker(shop, excerpt.need.supply);
  const repacker = new Repacker(shop, packing, restocker, 'everything');
  const materials = distinct(packing.sheets.map(({ bin }) => bin.material));
  for (const material of materials)
    repacker.costLimits.set(
      material,
      sum(restocker.binsIn(packing, material), (bin) => bin.cost),
    );

  const material = random.pick(materials);
  const cost = repacker.costLimits.get(material) ?? 0;
  const step = costStep(problem.bins.filter((bin) => bin.material === material).map((bin) => bin.cost));
  const limit = cost - Math.max(step / 2, cost * 1e-9, cost * AIM * random.next() ** 2);
  const bins = restocker.climb(
    restocker.binsIn(packing, material),
    material,
    limit,
    Math.floor(CLIMB * random.next() ** 2 * 3),
  );
  const areas = problem.items.map((item) => (item.material === material ? area(item) : 0));
  const needed = sum(excerpt.patterns, (pattern) => worthOf(pattern, areas));
  budget.spend(100 + 20 * excerpt.patterns.length);
  if (limit < 0 || (sum(bins, area) < needed && problem.job.matches.length === 0)) return null;
  repacker.costLimits.set(material, limit);
  packing.begin();
  restocker.apply(packing, material, bins);
  packing.survey();

  repacker.anneal(rounds, budget, () => packing.absent.length === 0);
  return packing.absent.length === 0 ? packing.patterns() : null;
}
