import { range } from '../../../domain/lists.ts';
import { stacksIn, type Formulate } from './formulation.ts';
import { plus } from './mip.ts';
import { addObjects, mostOnRoll, objectCount, objectsSize } from './objects.ts';
import { addTrack, trackSize } from './track.ts';

/** Arbib, Marinelli and Ventura's first model (4.21 to 4.31): the rolls are cut in their own order, one a period. */
export const amv1: Formulate = (problem) => {
  const [count, stacks] = [objectCount(problem), stacksIn(problem)];
  return {
    size: objectsSize(problem) + trackSize(count, stacks) + count * problem.items.length,
    build(mip) {
      const { counts, inOrder } = addObjects(mip, problem, 'exactly');
      const whileOpen = addTrack(mip, count, stacks);
      for (const [j, x] of counts.entries())
        for (const item of problem.items) whileOpen(plus(x[item.index]), mostOnRoll(problem, item), j, item.stacks[0]);
      return (values) => inOrder(range(count), values);
    },
  };
};
