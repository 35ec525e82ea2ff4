import { area } from '../../../domain/measures/geometry.ts';
import { sum } from '../../../domain/lists.ts';
import type { Budget } from '../../model/budget.ts';
import { excerptBetween, withPatterns, type Excerpt } from '../../model/excerpt.ts';
import type { ColumnGeneration } from '../column-generation.ts';
import type { Relaxation } from '../../lp/master.ts';
import { stockCostOf, worthOf, type Solution } from '../../model/solution.ts';
import type { SearchContext } from '../../model/search-context.ts';
import { Packing } from '../trees/packing.ts';
import { Repacker, type Outcome } from '../trees/repack.ts';
import { Restocker } from '../trees/restock.ts';
import type { TreeContext } from '../../layouts/slabs/tree-context.ts';

const FEWEST_SLABS = 3;
const MOST_SLABS = 9;
const ROUNDS_A_SLAB = 5;
/** A slab that wastes nothing is drawn as if it wasted this share of its price. */
const LEAST_WASTE = 0.006;
/** The share of the time for which the cost stays at its aim, before stock is bought back. */
const PATIENCE = 0.4;
/** An item that stays out gains this share of its area's worth, so that in time another takes its turn. */
const PRESSURE = 0.08;
const RELIEF = 0.02;
const NEXT_SAVING = 0.002;

/** Takes a few slabs, those that waste the most at the LP's prices being the likeliest. */
function wastefulExcerpt({ problem, random }: SearchContext, { values, rents }: Relaxation, slabs: Solution): Excerpt {
  const ranked = slabs
    .map((batch) => {
      const price = problem.bins[batch.pattern.bin].cost + rents[batch.pattern.bin];
      return {
        batch,
        rank: (Math.max(0, price - worthOf(batch.pattern, values)) + LEAST_WASTE * price) * random.next(),
      };
    })
    .sort((a, b) => b.rank - a.rank)
    .map(({ batch }) => batch);
  const count = FEWEST_SLABS + random.below(MOST_SLABS - FEWEST_SLABS + 1);
  return excerptBetween(problem, ranked.slice(count), ranked.slice(0, count), []);
}

/** Null if the stock was within the limit and other stock leaves more out. */
function repack(
  treeContext: TreeContext,
  excerpt: Excerpt,
  limit: number,
  values: number[],
  budget: Budget,
): Outcome | null {
  const packing = new Packing(treeContext, excerpt, Infinity);
  const restocker = new Restocker(treeContext, excerpt.need.supply);
  const repacker = new Repacker(treeContext, packing, restocker, 'everything', values);
  const [{ material }] = treeContext.problem.items;
  const allowed = packing.cost > limit ? Infinity : repacker.absentWeight() * (1 + 1e-9);
  restocker.refit(packing, material, limit);
  repacker.ruiner.costLimits.set(material, limit);
  budget.spend(200 + 50 * excerpt.patterns.length);
  const outcome = repacker.annealForLeast({ rounds: ROUNDS_A_SLAB * excerpt.patterns.length }, budget);
  return outcome.weight <= allowed ? outcome : null;
}

/**
 * Works what a dive left over into its slabs, a few slabs at a time, keeping whatever leaves no more out. While
 * items stay out it allows ever more stock; once none do, it aims lower. The problem has one material.
 */
export function mend(
  context: SearchContext,
  treeContext: TreeContext,
  lp: ColumnGeneration,
  dived: Solution,
  aim: number,
  budget: Budget,
): void {
  const { problem, best } = context;
  const { root } = lp;
  let slabs = dived.flatMap(({ pattern, repeat }) => Array.from({ length: repeat }, () => ({ pattern, repeat: 1 })));
  if (!root) return;
  const values = [...root.values];
  const rate = root.cost / sum(problem.items, (item) => item.demand * area(item));
  for (let leg = budget.share(1); !budget.isOver();) {
    const highest = lp.costToBeat();
    const limit = Math.min(
      highest,
      aim + (highest - aim) * (Math.max(0, leg.progress() - PATIENCE) / (1 - PATIENCE)) ** 2,
    );
    const excerpt = wastefulExcerpt(context, root, slabs);
    const outcome = repack(
      treeContext,
      excerpt,
      Math.max(0, limit - stockCostOf(problem, excerpt.before)),
      values,
      budget,
    );
    if (!outcome) continue;
    slabs = withPatterns(excerpt, outcome.patterns);
    values.forEach((value, item) => (values[item] += RELIEF * (root.values[item] - value)));
    for (const item of outcome.absent) values[item.index] += PRESSURE * rate * area(item);
    if (outcome.absent.length > 0) continue;
    best.offer(slabs);
    const cost = stockCostOf(problem, slabs);
    [aim, leg] = [Math.min(cost * (1 - NEXT_SAVING), (aim + cost) / 2), budget.share(1)];
  }
}
