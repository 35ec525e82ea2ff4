import { range, sum } from '../../../domain/lists.ts';
import { addCutting, singleLayouts, type Group } from './cutting.ts';
import { stacksIn, type Formulate, type Stacks } from './formulation.ts';
import { minus, plus, times, type Mip, type Term } from './mip.ts';
import { Tour, tourOfUsed } from './tour.ts';

export function ci2Size(groups: Group[], { stackCount }: Stacks): number {
  const own = sum(
    groups,
    ({ layouts, feeds }) => 4 * layouts.length + groups.length * (2 * stackCount + 2 - 1.5 * feeds.length),
  );
  return Tour.size(groups.length) + own;
}

/** Catanzaro, Gouveia and Labbé's count of loads, where y says that a stack stays open along an arc. */
export function carryStacks(mip: Mip, tour: Tour, groups: Group[], { stackCount, stations }: Stacks): void {
  const stacks = range(stackCount);
  const balance = groups.map(() => stacks.map((): Term[] => []));
  const loads = groups.map(({ feeds }, j): Term => [feeds.length, tour.first[j]]);
  for (const { from, to, x } of tour.leaving.flat()) {
    const [before, after] = [groups[from].feeds, groups[to].feeds];
    const carry = (stack: number): number => {
      const y = mip.binary();
      balance[from][stack].push([-1, y]);
      balance[to][stack].push([1, y]);
      return y;
    };
    const waiting = stacks.filter((stack) => !after.includes(stack)).map(carry);
    for (const y of waiting) mip.atMost(0, plus(y), minus(x)); // 5.47
    mip.atMost(0, times(1, waiting), [[after.length - stations, x]]); // 5.46
    const resumed = after.filter((stack) => !before.includes(stack)).map(carry);
    const loaded: Term[] = [[resumed.length, x], ...times(-1, resumed)];
    mip.atLeast(0, loaded); // 5.37
    loads.push(...loaded);
  }
  for (const [i, { feeds }] of groups.entries())
    for (const stack of stacks) if (!feeds.includes(stack)) mip.atLeast(0, balance[i][stack]); // 5.45
  // 5.36, with the first layout's stacks counted: the printed M − C takes them to be C.
  mip.atMost(stackCount, loads);
}

/** Catanzaro Integrado II (5.34 to 5.52). */
export const ci2: Formulate = (problem) => {
  const [layouts, stacks] = [singleLayouts(problem), stacksIn(problem)];
  return {
    size: ci2Size(layouts, stacks),
    build(mip) {
      const { uses, inOrder } = addCutting(mip, problem, layouts);
      const tour = tourOfUsed(mip, uses.flat());
      carryStacks(mip, tour, layouts, stacks);
      return (values) => inOrder(tour.order(values), values);
    },
  };
};
