import { distinct } from '../../../domain/lists.ts';
import type { Budget } from '../../model/budget.ts';
import type { Excerpt } from '../../model/excerpt.ts';
import type { Pattern } from '../../model/solution.ts';
import { Packing } from './packing.ts';
import { Repacker } from './repack.ts';
import { Restocker } from './restock.ts';
import type { TreeContext } from '../../layouts/slabs/tree-context.ts';

const MOST_ABSENT = 40;

/** One attempt to place more of what a solution leaves out, on any stock that is left. */
export function placeMore(context: TreeContext, excerpt: Excerpt, rounds: number, budget: Budget): Pattern[] {
  const { random } = context;
  const packing = new Packing(context, excerpt, MOST_ABSENT / 2);
  packing.absent = random.shuffle(packing.absent).slice(0, MOST_ABSENT);
  const restocker = new Restocker(context, excerpt.need.supply);
  // Half the attempts press for everything to fit; the others are content with the greatest area.
  const presses = random.chance(0.5);
  const repacker = new Repacker(context, packing, restocker, presses ? 'everything' : 'area');

  packing.begin();
  for (const material of distinct(packing.absent.map((item) => item.material))) {
    restocker.apply(packing, material, restocker.enlarge(packing, material, 2));
    repacker.ruiner.costLimits.set(material, Infinity);
  }
  packing.survey();
  budget.spend(100 + 20 * packing.slabs.length);
  return repacker.annealForLeast({ rounds }, budget).patterns;
}
