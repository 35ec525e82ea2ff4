import { distinct, leastBy } from '../../../domain/lists.ts';
import type { TreeContext } from '../../layouts/slabs/tree-context.ts';
import { mayFit } from '../../model/problem.ts';
import type { OpenWork } from './open-work.ts';
import type { Packing } from './packing.ts';
import { switchOption } from './switch-option.ts';

/** Of the attempts that could begin so. Annealing alone seldom takes a step as large as another option. */
const CHANCE = { cheaper: 0.5, twoCheaper: 0.2, others: 0.3 };

type Change = [choice: number, option: number];

function chooseChanges({ problem, random }: TreeContext, { switchable, picks }: OpenWork): Change[] {
  const changes = (saves: boolean): Change[] =>
    random.shuffle(
      switchable.flatMap((choice): Change[] => {
        const [options, old] = [problem.choices[choice], picks[choice]];
        const own = [...options.keys()].filter(
          (option) => option !== old && options[option].cost < options[old].cost === saves,
        );
        return own.length > 0 ? [[choice, random.pick(own)]] : [];
      }),
    );
  const [cheaper, others] = [changes(true), changes(false)];
  if (cheaper.length > 0 && random.chance(CHANCE.cheaper))
    return cheaper.slice(0, random.chance(CHANCE.twoCheaper) ? 2 : 1);
  return random.chance(CHANCE.others) ? others.slice(0, 1 + random.below(others.length)) : [];
}

/** An option may be of a material of which the packing has no stock yet. */
function stockNewMaterials({ problem, random }: TreeContext, packing: Packing, supply: number[]): void {
  for (const material of distinct(packing.absent.map((item) => item.material))) {
    if (packing.slabs.some(({ bin }) => bin.material === material)) continue;
    const wanted = packing.absent.filter((item) => item.material === material);
    const bins = problem.bins.filter((bin) => supply[bin.index] > 0 && wanted.every((item) => mayFit(item, bin)));
    const bin = leastBy(bins, ({ cost }) => cost * random.between(0.5, 1));
    if (bin) packing.reorder([...packing.slabs, packing.newSlab(bin)]);
  }
}

/** Begins an attempt with a cheaper option, or with some others, or as it is. Returns what that saves, if anything. */
export function reconsiderOptions(context: TreeContext, packing: Packing, open: OpenWork, supply: number[]): number {
  const before = packing.outlay;
  packing.begin();
  for (const [choice, option] of chooseChanges(context, open)) switchOption(context, packing, open, choice, option);
  stockNewMaterials(context, packing, supply);
  packing.survey();
  return before - packing.outlay;
}
