import { greatest, groupBy } from '../../../domain/lists.ts';
import type { Problem } from '../../model/problem.ts';
import { countItems, stacksOf, type Pattern, type Solution } from '../../model/solution.ts';
import { listLayouts } from './layouts.ts';
import { minus, plus, times, type Mip, type Term, type Values, type Variable } from './mip.ts';

/** What a model puts in order: one layout, or all the layouts that feed the same stacks. */
export interface Group {
  layouts: Pattern[];
  feeds: number[];
}

export const singleLayouts = (problem: Problem): Group[] =>
  listLayouts(problem).map((layout) => ({ layouts: [layout], feeds: stacksOf(problem, layout) }));

/** The sets C_i of chapter 7. */
export const groupedLayouts = (problem: Problem): Group[] =>
  [...groupBy(listLayouts(problem), (layout) => `${Int32Array.from(stacksOf(problem, layout)).sort()}`).values()].map(
    (layouts) => ({ layouts, feeds: stacksOf(problem, layouts[0]) }),
  );

export interface Repeats {
  /** For each layout, p: how often it is cut. */
  repeats: Variable[];
  /** For each layout, K: more repeats than this would make nothing that is wanted. */
  most: number[];
  /** By item, how many the layouts make. */
  made: Term[][];
}

export function addRepeats(mip: Mip, { items, bins }: Problem, layouts: Pattern[]): Repeats {
  const counts = layouts.map(countItems);
  const most = counts.map((own) => greatest(own, ([item, count]) => Math.ceil(items[item].demand / count)));
  const repeats = layouts.map(({ bin }, j) => mip.integer(most[j], bins[bin].cost));
  const made = items.map((): Term[] => []);
  for (const [j, own] of counts.entries()) for (const [item, count] of own) made[item].push([count, repeats[j]]);
  return { repeats, most, made };
}

export const batchesOf = (layouts: Pattern[], repeats: Variable[], values: Values): Solution =>
  layouts.map((pattern, j) => ({ pattern, repeat: values(repeats[j]) })).filter(({ repeat }) => repeat > 0);

export interface Cutting {
  /** By group, the v of its layouts: whether each is cut at all. */
  uses: Variable[][];
  inOrder(order: number[], values: Values): Solution;
}

/** Gilmore and Gomory's part of a model: the cost (4.6), the demand (4.7), and v (4.9, 4.10). */
export function addCutting(mip: Mip, problem: Problem, groups: Group[]): Cutting {
  const parts = groups.map(({ layouts }) => addRepeats(mip, problem, layouts));
  for (const { index, demand } of problem.items)
    mip.atLeast(
      demand,
      parts.flatMap(({ made }) => made[index]),
    );
  const uses = parts.map(({ repeats, most }) =>
    repeats.map((p, j) => {
      const v = mip.binary();
      mip.atMost(0, plus(v), minus(p));
      mip.atLeast(0, [[most[j], v]], minus(p));
      return v;
    }),
  );
  return {
    uses,
    inOrder: (order, values) => order.flatMap((i) => batchesOf(groups[i].layouts, parts[i].repeats, values)),
  };
}

/** One of the choices is made if a group has a layout in use, and none otherwise (7.1 to 7.3). */
export function chooseOneIfUsed(mip: Mip, choices: Variable[], uses: Variable[]): void {
  mip.atLeast(0, times(uses.length, choices), times(-1, uses));
  mip.atMost(0, times(1, choices), times(-1, uses));
  mip.atMost(1, times(1, choices));
}
