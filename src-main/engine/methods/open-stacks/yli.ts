import { sum } from '../../../domain/lists.ts';
import { addCutting, singleLayouts } from './cutting.ts';
import { stacksIn, type Formulate } from './formulation.ts';
import { Positions } from './positions.ts';

/** Yanasse and Lamosa's model (4.6 to 4.20): every layout has a position, and opens stacks there only if it is cut. */
export const yli: Formulate = (problem) => {
  const [layouts, stacks] = [singleLayouts(problem), stacksIn(problem)];
  return {
    size: Positions.size(layouts.length, stacks) + sum(layouts, ({ feeds }) => 4 + feeds.length * layouts.length),
    build(mip) {
      const { uses, inOrder } = addCutting(mip, problem, layouts);
      const positions = new Positions(mip, layouts.length, stacks);
      positions.permute(mip);
      for (const [i, { feeds }] of layouts.entries())
        for (const stack of feeds) positions.feed(mip, i, stack, uses[i][0]);
      return (values) => inOrder(positions.order(values), values);
    },
  };
};
