import { area, coversEitherWay, type Size } from '../../../domain/measures/geometry.ts';
import { minRemnantOf } from '../../../domain/job/job.ts';
import { leastBy } from '../../../domain/lists.ts';
import type { Budget } from '../../model/budget.ts';
import type { Excerpt } from '../../model/excerpt.ts';
import type { Bin, Item, Problem } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import type { Pattern } from '../../model/solution.ts';
import { LENGTH, FIELDS, WIDTH } from '../../layouts/slabs/gaps.ts';
import { Packing } from './packing.ts';
import { Repacker, type Objective } from './repack.ts';
import { Restocker } from './restock.ts';
import { PackedSlab } from '../../layouts/slabs/packed-slab.ts';
import { TreeContext } from '../../layouts/slabs/tree-context.ts';
import { remove } from '../../layouts/slabs/tree.ts';

/** A gap is rounded down to the problem's unit, so it may be a little smaller than its remnant. */
const NEARLY = 0.8;

/** A remnant to keep free, in the problem's lengths, and the pattern of the excerpt to start it on. */
export interface Reserve extends Size {
  pattern: number;
}

/** A reserve is packed like any other item, so that it too is cut free within the stages. */
function withReserve(problem: Problem, { length, width }: Size, bin: Bin): { problem: Problem; item: Item } {
  const need = problem.job.saw.exact ? 2 : 1;
  const item: Item = {
    index: problem.items.length,
    length,
    width,
    members: problem.items[0].members.slice(0, 1),
    demand: 1,
    size: length * width * problem.unit ** 2,
    turns: length !== width && problem.job.kind === 'slab',
    material: bin.material,
    lot: null,
    stacks: [],
    stages: { flush: [1, 1], loose: [need, need] },
  };
  return { problem: { ...problem, items: [...problem.items, item] }, item };
}

/**
 * Repacks an excerpt on the same stock, around a reserve if one is given. For the objective 'everything' it ends when all
 * fits; for the others it goes on to gather the free space or save cuts. Null if it ends with items absent.
 */
export function repackAround(
  given: TreeContext,
  excerpt: Excerpt,
  reserve: Reserve | null,
  objective: Objective,
  rounds: number,
  budget: Budget,
): Pattern[] | null {
  const kept =
    reserve && withReserve(given.problem, reserve, given.problem.bins[excerpt.patterns[reserve.pattern].bin]);
  const context = kept ? new TreeContext(kept.problem, given.random) : given;
  const packing = new Packing(context, excerpt, 0);
  budget.spend(100 + 20 * excerpt.patterns.length + context.problem.items.length);
  packing.begin();
  if (kept && !packing.place(kept.item, 0)) {
    packing.takeFrom(packing.slabs[reserve.pattern], (root, absent) => remove(root, 0, absent));
    packing.survey();
    if (!packing.place(kept.item, 0)) return null;
  }
  const repacker = new Repacker(context, packing, new Restocker(context, excerpt.need.supply), objective);
  repacker.anneal({ rounds }, budget, () => objective === 'everything' && packing.holdsAll);
  if (!packing.holdsAll) return null;
  return packing
    .patterns(kept?.item)
    .map(({ bin, spots }) => ({ bin, spots: spots.filter(({ item }) => item !== kept?.item.index) }));
}

/** The size that a reserve has once the kerf beside it is gone, in the job's lengths. */
function remnantOf({ job, unit }: Problem, { length, width }: Size): Size {
  return { length: length * unit - job.saw.kerf, width: job.kind === 'roll' ? 1 : width * unit - job.saw.kerf };
}

function freeSpaces(context: TreeContext, excerpt: Excerpt): Reserve[] {
  return excerpt.patterns.flatMap((own, pattern) => {
    const { rows, end } = new PackedSlab(context, context.problem.bins[own.bin], own).gaps;
    const spaces: Reserve[] = [];
    for (let row = 0; row < end; row += FIELDS)
      spaces.push({ pattern, length: rows[row + LENGTH], width: rows[row + WIDTH] });
    return spaces;
  });
}

/** The largest remnant that an excerpt leaves as it is, if that may be the plan's largest, of the given area. */
export function presentReserve(context: TreeContext, excerpt: Excerpt, largest: number): Reserve | null {
  const { problem } = context;
  const worthKeeping = freeSpaces(context, excerpt).filter((space) => {
    const [remnant, bin] = [remnantOf(problem, space), problem.bins[excerpt.patterns[space.pattern].bin]];
    const minRemnant = minRemnantOf(problem.job, bin.stock);
    return minRemnant && coversEitherWay(remnant, minRemnant) && area(remnant) >= NEARLY * largest;
  });
  return leastBy(worthKeeping, (space) => -area(remnantOf(problem, space))) ?? null;
}

function shapeFor(problem: Problem, bin: Bin, present: Size, least: Size, target: number, random: Random): Size {
  const { kerf } = problem.job.saw;
  const up = (side: number): number => Math.ceil((side + kerf) / problem.unit);
  if (problem.job.kind === 'roll') return { length: up(Math.max(target, least.length)), width: 1 };
  const [side, other] = random.chance(0.5) ? (['length', 'width'] as const) : (['width', 'length'] as const);
  const fixed = random.pick([bin[side], bin[side], present[side], Math.ceil(random.between(present[side], bin[side]))]);
  const real = fixed * problem.unit - kerf;
  const [short, long] = [Math.min(least.length, least.width), Math.max(least.length, least.width)];
  const needed = Math.max(target / real, real >= long ? short : long);
  return { ...present, [side]: fixed, [other]: up(needed) };
}

/** A remnant of more than the target area to try for, on one of the emptier slabs. */
export function largerReserve(context: TreeContext, excerpt: Excerpt, target: number): Reserve | null {
  const { problem, random } = context;
  const spaces = freeSpaces(context, excerpt);
  const anywhere = { pattern: random.below(excerpt.patterns.length), length: 1, width: 1 };
  const space = (random.chance(0.8) && leastBy(spaces, (own) => -area(own) * random.between(0.6, 1))) || anywhere;
  const bin = problem.bins[excerpt.patterns[space.pattern].bin];
  const minRemnant = minRemnantOf(problem.job, bin.stock);
  if (!minRemnant) return null;
  const size = shapeFor(problem, bin, space, minRemnant, target + 1, random);
  const isSound =
    size.length <= bin.length && size.width <= bin.width && coversEitherWay(remnantOf(problem, size), minRemnant);
  return isSound ? { ...size, pattern: space.pattern } : null;
}
