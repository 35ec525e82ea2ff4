import { area } from '../../../domain/measures/geometry.ts';
import { distinct, greatest, groupBy } from '../../../domain/lists.ts';
import type { Item, Problem } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';

/** An item takes up this share of the largest stock, at the least, to count as large. */
const LARGE_SHARE = 0.05;

/** Stacks that take their stations together: one alone, or those that a matched set or a pinned layout ties. */
export interface Bundle {
  stacks: number[];
  wanted: Wanted[];
}

/** An item of which some copies are still to cut. */
export interface Wanted {
  item: Item;
  bundle: Bundle;
  value: number;
  /** The same with one copy fewer; null for the last. */
  rest: Wanted | null;
  /** Random numbers whose sums tell sets of items apart: of all items, and of the large ones alone. */
  hash: number;
  largeHash: number;
  /** By the direction of stage 1, the latest of the first three stages that may part it from its neighbours. */
  latestStage: [number, number];
}

function latestStage({ job }: Problem, { stages: { loose } }: Item, first: number): number {
  let stage = 0;
  while (stage < 3 && stage + loose[(first + stage) % 2] <= job.saw.stages) stage++;
  return stage;
}

/** By stack, a number that it shares with every stack that some item ties it to. */
function tiesOf({ stackCount }: Problem, items: Item[]): number[] {
  let ties = Array.from({ length: stackCount }, (_, stack) => stack);
  for (const { stacks } of items.filter((item) => item.stacks.length > 1)) {
    const joined = stacks.map((stack) => ties[stack]);
    ties = ties.map((tie) => (joined.includes(tie) ? joined[0] : tie));
  }
  return ties;
}

export function bundlesOf(problem: Problem, demand: number[], values: number[], random: Random): Bundle[] {
  const items = problem.items.filter(({ index }) => demand[index] > 0);
  const ties = tiesOf(problem, items);
  const large = LARGE_SHARE * greatest(problem.bins, area);
  return [...groupBy(items, ({ stacks }) => ties[stacks[0]]).values()].map((own) => {
    const bundle: Bundle = { stacks: distinct(own.flatMap(({ stacks }) => stacks)), wanted: [] };
    for (const item of own) {
      const hash = random.below(2 ** 29);
      const largeHash = area(item) >= large ? hash : 0;
      const stages: [number, number] = [latestStage(problem, item, 0), latestStage(problem, item, 1)];
      let wanted: Wanted | null = null;
      for (let count = 0; count < demand[item.index]; count++)
        wanted = { item, bundle, value: values[item.index], rest: wanted, hash, largeHash, latestStage: stages };
      if (wanted) bundle.wanted.push(wanted);
    }
    return bundle;
  });
}
