import { sum } from '../../../domain/lists.ts';
import type { Item, Problem } from '../../model/problem.ts';
import { RollGenerator } from '../../layouts/rolls/roll-generator.ts';
import type { Solution } from '../../model/solution.ts';
import { times, type Mip, type Term, type Values, type Variable } from './mip.ts';

/** U: the most of an item that one roll holds. */
export function mostOnRoll({ bins, job }: Problem, { material, length, demand }: Item): number {
  const room = bins.find((bin) => bin.material === material)?.length ?? 0;
  return Math.min(Math.floor(room / length), job.saw.maxPieces, demand);
}

/** N: enough rolls to cut each item on its own (2.6). */
export const objectCount = (problem: Problem): number =>
  sum(problem.items, (item) => Math.ceil(item.demand / mostOnRoll(problem, item)));

export const objectsSize = (problem: Problem): number =>
  objectCount(problem) * (problem.items.length + 2 * problem.bins.length + 2);

export interface Objects {
  /** x: by roll and item, how many it gives. */
  counts: Variable[][];
  inOrder(order: number[], values: Values): Solution;
}

/** Kantorovich's part of a model, with a variable for each roll (4.21 to 4.23). A roll in use is of one material. */
export function addObjects(mip: Mip, problem: Problem, demand: 'exactly' | 'atLeast'): Objects {
  const { items, bins, job } = problem;
  const counts = Array.from({ length: objectCount(problem) }, () => {
    const x = items.map((item) => mip.integer(mostOnRoll(problem, item)));
    const used = bins.map((bin) => {
      const y = mip.binary(bin.cost);
      const own = items.filter((item) => item.material === bin.material);
      const weigh = (weight: (item: Item) => number): Term[] => own.map((item) => [weight(item), x[item.index]]);
      const [lengths, knives] = [weigh((item) => item.length), weigh(() => 1)];
      mip.atMost(0, lengths, [[-bin.length, y]]);
      if (job.saw.maxPieces < Infinity) mip.atMost(0, knives, [[-job.saw.maxPieces, y]]);
      return y;
    });
    mip.atMost(1, times(1, used));
    return x;
  });
  for (const item of items)
    mip[demand](
      item.demand,
      counts.map((x) => [1, x[item.index]]),
    );

  const generator = new RollGenerator(problem);
  const inOrder = (order: number[], values: Values): Solution =>
    order
      .flatMap((j) => bins.map((bin) => ({ pattern: generator.fill(bin, items, counts[j].map(values)), repeat: 1 })))
      .filter(({ pattern }) => pattern.spots.length > 0);
  return { counts, inOrder };
}
