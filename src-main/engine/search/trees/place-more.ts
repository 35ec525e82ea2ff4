import { distinct } from '../../../domain/lists.ts';
import type { Budget } from '../../model/budget.ts';
import type { Excerpt } from '../../model/excerpt.ts';
import type { Item } from '../../model/problem.ts';
import type { Pattern } from '../../model/solution.ts';
import type { OpenWork } from './open-work.ts';
import { Packing } from './packing.ts';
import { Repacker } from './repack.ts';
import { Restocker } from './restock.ts';
import { switchOption } from './switch-option.ts';
import type { TreeContext } from '../../layouts/slabs/tree-context.ts';

const MOST_ABSENT = 40;

/** An option or a run counts only once it is whole, so an attempt asks for one or two and little else. Lists their items. */
function askForWholes(context: TreeContext, packing: Packing, open: OpenWork): Item[] {
  const { problem, random } = context;
  const choices = [...problem.choices.keys()].filter((choice) => open.picks[choice] < 0);
  const runs = open.runs.filter((item) => item.choice === undefined && open.isLeftOut(item));
  if (packing.absent.length > 0 && random.chance(0.3)) return [];
  const wholes = random.shuffle([...choices, ...runs]).slice(0, random.chance(0.7) ? 1 : 2);
  if (wholes.length > 0 && random.chance(0.7)) packing.absent = [];
  return wholes.flatMap((own) => {
    if (typeof own !== 'number') {
      packing.want(own);
      return own;
    }
    const option = random.below(problem.choices[own].length);
    switchOption(context, packing, open, own, option);
    if (problem.choices[own].length > 1) open.switchable.push(own);
    return problem.choices[own][option].items.map((item) => problem.items[item]);
  });
}

/** One attempt to place more of what a solution leaves out, on any stock that is left. */
export function placeMore(context: TreeContext, excerpt: Excerpt, rounds: number, budget: Budget): Pattern[] {
  const { random } = context;
  const packing = new Packing(context, excerpt, MOST_ABSENT / 2);
  packing.absent = random.shuffle(packing.absent).slice(0, MOST_ABSENT);
  packing.begin();
  const asked = packing.open ? askForWholes(context, packing, packing.open) : [];
  const restocker = new Restocker(context, excerpt.need.supply);
  // Half the attempts press for everything to fit; the others are content with the greatest area.
  const presses = asked.length > 0 || random.chance(0.5);
  const repacker = new Repacker(context, packing, restocker, presses ? 'everything' : 'area');

  for (const material of distinct([...packing.absent, ...asked].map((item) => item.material))) {
    restocker.apply(packing, material, restocker.enlarge(packing, material, 2));
    repacker.ruiner.costLimits.set(material, Infinity);
  }
  if (packing.open) repacker.ruiner.ceiling = Infinity;
  packing.survey();
  budget.spend(100 + 20 * packing.slabs.length);
  return repacker.annealForLeast({ rounds }, budget).patterns;
}
