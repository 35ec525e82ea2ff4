import { distinct, range } from '../../../domain/lists.ts';
import { addCutting, singleLayouts } from './cutting.ts';
import { stacksIn, type Formulate } from './formulation.ts';
import { minus, plus, times, type Term } from './mip.ts';
import { Tour, tourOfUsed } from './tour.ts';

/** Laporte, Salazar-González and Semet's tour with removal of vertices (5.4 to 5.24), and its cuts (3.22 to 3.24). */
export const lgsrv: Formulate = (problem) => {
  const layouts = singleLayouts(problem);
  const { stackCount, stations } = stacksIn(problem);
  const count = layouts.length;
  return {
    size: Tour.size(count) + count * (count * (stackCount + 0.5) + 3 * stations + 4),
    build(mip) {
      const { uses, inOrder } = addCutting(mip, problem, layouts);
      const tour = tourOfUsed(mip, uses.flat());
      const y = layouts.map(() => mip.binaries(stackCount));
      // A layout loads only stacks that it feeds (5.17), so z exists for those alone.
      const z = layouts.map(({ feeds }) => new Map(feeds.map((stack) => [stack, mip.binary()])));
      const loads = z.map((own) => [...own.values()]);
      mip.atMost(stackCount - stations, times(1, loads.flat())); // 5.6

      for (const [j, { feeds }] of layouts.entries()) {
        const entering = tour.entering[j].map((arc) => ({ ...arc, before: layouts[arc.from].feeds }));
        mip.atMost(stations, times(1, y[j])); // 5.13
        for (const [stack, load] of z[j]) {
          mip.exactly(0, plus(y[j][stack]), minus(uses[j][0])); // 5.12
          const inherits = entering.filter(({ before }) => before.includes(stack)).map(({ x }) => x);
          mip.atMost(1, times(1, inherits), plus(load)); // 3.22
        }
        // The arc from the dummy is left out, which makes the first load the free one.
        for (const { from, x, before } of entering) {
          for (const stack of range(stackCount)) {
            const load = z[j].get(stack);
            mip.atMost(1, plus(x, y[j][stack]), minus(y[from][stack]), load === undefined ? [] : minus(load)); // 5.14
          }
          if (before.length < stations || feeds.length === stations) continue;
          const kept = before.filter((stack) => !feeds.includes(stack)).map((stack) => y[j][stack]);
          mip.atLeast(0, times(1, kept), [[feeds.length - stations, x]]); // 3.23
        }
        const forced = entering.map(({ x, before }): Term => [
          Math.min(0, stations - distinct([...before, ...feeds]).length),
          x,
        ]);
        mip.atLeast(0, times(1, loads[j]), forced); // 3.24
      }
      return (values) => inOrder(tour.order(values), values);
    },
  };
};
