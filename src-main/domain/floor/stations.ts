import { pieceOf } from '../job/job.ts';
import { groupBy, range } from '../lists.ts';
import type { StackStay } from '../plan/stack-timeline.ts';
import type { TrackedSlab } from '../records/floor.ts';
import type { PlanOnFloor } from './plan-on-floor.ts';
import { SlabSteps } from './steps.ts';

/** A released plan, and how far each of its slabs has come. */
export interface PlanProgress {
  plan: PlanOnFloor;
  slabs: TrackedSlab[];
}

export interface CountedStack {
  stay: StackStay;
  pieces: number;
}

export const hasEnded = ({ state }: TrackedSlab): boolean => state === 'cut' || state === 'broken';

/** The placements of a slab that have gone to their stations. */
export function stackedFrom(plan: PlanOnFloor, slab: TrackedSlab): number[] {
  const whole = (indexes: number[]): number[] => indexes.filter((index) => !slab.broken.includes(index));
  if (hasEnded(slab)) return whole(range(plan.layouts[slab.layout].placements.length));
  if (!slab.place && slab.step === 0) return [];
  const steps = new SlabSteps(plan, slab);
  return whole(steps.piecesBy(steps.placeOf(slab)));
}

/** Gives each stack the number of its pieces among the placements that `pick` names. */
function counted(
  { plan, slabs }: PlanProgress,
  stays: StackStay[],
  pick: (slab: TrackedSlab) => number[],
): CountedStack[] {
  const picked = slabs.flatMap((slab) => pick(slab).map((index) => plan.layouts[slab.layout].placements[index]));
  const byStack = groupBy(picked, ({ piece }) => pieceOf(plan.job, piece).stack);
  return stays.map((stay) => ({ stay, pieces: byStack.get(stay.stack)?.length ?? 0 }));
}

/** Where a plan's cutting has stopped: the stacks with pieces that the sawyer has not been told to carry away. */
export function openStacks({ plan, slabs }: PlanProgress): CountedStack[] {
  const stopped = slabs.find(({ state }) => state !== 'cut');
  if (!stopped) return [];
  const open = plan.stays.filter(({ opens, closes }) => opens <= stopped.layout && closes >= stopped.layout);
  const reached = { plan, slabs: slabs.slice(0, stopped.number) };
  return counted(reached, open, (slab) => stackedFrom(plan, slab)).filter(({ pieces }) => pieces > 0);
}

/** The stacks that are complete after a layout's last repeat, each with the pieces that it lacks because they broke. */
export function closingStacks(progress: PlanProgress, layout: number): CountedStack[] {
  const closing = progress.plan.stays.filter(({ closes }) => closes === layout);
  return counted(progress, closing, ({ broken }) => broken);
}
