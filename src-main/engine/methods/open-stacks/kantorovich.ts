import { groupBy } from '../../../domain/lists.ts';
import { stacksIn, type Formulate } from './formulation.ts';
import { minus, plus, times } from './mip.ts';
import { addObjects, mostOnRoll, objectCount, objectsSize } from './objects.ts';
import { Positions } from './positions.ts';

/** Kantorovich Integrado (5.53 to 5.69): each roll is a layout of its own, and takes a position. */
export const kantorovich: Formulate = (problem) => {
  const [count, stacks] = [objectCount(problem), stacksIn(problem)];
  const links = count * (problem.items.length + stacks.stackCount * (count + 2));
  return {
    size: objectsSize(problem) + Positions.size(count, stacks) + links,
    build(mip) {
      const { counts, inOrder } = addObjects(mip, problem, 'atLeast');
      const positions = new Positions(mip, count, stacks);
      positions.permute(mip);
      for (const [stack, items] of groupBy(problem.items, (item) => item.stacks[0])) {
        for (const [j, x] of counts.entries()) {
          const v = mip.binary();
          const own = items.map((item) => x[item.index]);
          mip.atMost(0, plus(v), times(-1, own)); // 5.57
          for (const item of items) mip.atLeast(0, [[mostOnRoll(problem, item), v]], minus(x[item.index])); // 5.58
          positions.feed(mip, j, stack, v); // 5.61
        }
      }
      return (values) => inOrder(positions.order(values), values);
    },
  };
};
