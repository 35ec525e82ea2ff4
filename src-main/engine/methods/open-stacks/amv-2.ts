import { greatest, range, sum } from '../../../domain/lists.ts';
import type { Item, Problem } from '../../model/problem.ts';
import { addRepeats, batchesOf } from './cutting.ts';
import { stacksIn, type Formulate } from './formulation.ts';
import { listLayouts } from './layouts.ts';
import { addTrack, trackSize } from './track.ts';

/**
 * The most of an item that a best plan of undominated layouts must make. Such a plan feeds a stack only from stock that
 * the stack cannot do without, since any other could be cut to a layout that leaves the stack out.
 */
function mostMade({ items }: Problem, item: Item, mostInLayout: number): number {
  const mates = items.filter(({ stacks }) => stacks[0] === item.stacks[0]);
  return mates.length === 1 ? item.demand + mostInLayout - 1 : mostInLayout * sum(mates, ({ demand }) => demand);
}

/** Arbib, Marinelli and Ventura's second model (4.35 to 4.43): any layout may repeat in each of M − C + 1 periods. */
export const amv2: Formulate = (problem) => {
  const [layouts, stacks] = [listLayouts(problem), stacksIn(problem)];
  const count = stacks.stackCount - stacks.stations + 1;
  return {
    size: count * (layouts.length + problem.items.length) + trackSize(count, stacks),
    build(mip) {
      const periods = range(count).map(() => addRepeats(mip, problem, layouts));
      const whileOpen = addTrack(mip, count, stacks);
      for (const item of problem.items) {
        const made = periods.map((period) => period.made[item.index]);
        const mostInLayout = greatest(made[0], ([pieces]) => pieces);
        const most = mostMade(problem, item, mostInLayout);
        mip.atLeast(item.demand, made.flat()); // 4.36
        for (const [h, terms] of made.entries()) whileOpen(terms, most, h, item.stacks[0]);
      }
      return (values) => periods.flatMap(({ repeats }) => batchesOf(layouts, repeats, values));
    },
  };
};
