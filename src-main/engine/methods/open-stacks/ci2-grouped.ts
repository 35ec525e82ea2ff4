import { carryStacks, ci2Size } from './ci2.ts';
import { addCutting, chooseOneIfUsed, groupedLayouts } from './cutting.ts';
import { stacksIn, type Formulate } from './formulation.ts';
import { Tour } from './tour.ts';

/** CI2-Modificado (7.29 to 7.53): the tour visits groups of layouts. */
export const ci2Grouped: Formulate = (problem) => {
  const [groups, stacks] = [groupedLayouts(problem), stacksIn(problem)];
  return {
    size: ci2Size(groups, stacks),
    build(mip) {
      const { uses, inOrder } = addCutting(mip, problem, groups);
      const tour = new Tour(mip, groups.length);
      for (const [i, own] of uses.entries()) for (const side of tour.sides(i)) chooseOneIfUsed(mip, side, own);
      carryStacks(mip, tour, groups, stacks);
      return (values) => inOrder(tour.order(values), values);
    },
  };
};
