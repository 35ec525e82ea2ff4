import { sum } from '../../../domain/lists.ts';
import { addCutting, chooseOneIfUsed, groupedLayouts } from './cutting.ts';
import { stacksIn, type Formulate } from './formulation.ts';
import { Positions } from './positions.ts';

/** YLI-Modificado (7.7 to 7.25): the groups in use share out the positions that bear their own numbers. */
export const yliGrouped: Formulate = (problem) => {
  const [groups, stacks] = [groupedLayouts(problem), stacksIn(problem)];
  return {
    size:
      Positions.size(groups.length, stacks) +
      sum(groups, ({ layouts, feeds }) => 4 * layouts.length + 4 + feeds.length * groups.length),
    build(mip) {
      const { uses, inOrder } = addCutting(mip, problem, groups);
      const positions = new Positions(mip, groups.length, stacks);
      for (const [i, { feeds }] of groups.entries()) {
        chooseOneIfUsed(mip, positions.places[i], uses[i]);
        chooseOneIfUsed(mip, positions.at(i), uses[i]);
        for (const stack of feeds) positions.feed(mip, i, stack);
      }
      return (values) => inOrder(positions.order(values), values);
    },
  };
};
