import type { FloorSlab } from '../../src-main/domain/records/floor.ts';
import { range, sum } from '../../src-main/domain/lists.ts';
import type { StackStay } from '../../src-main/domain/plan/stack-timeline.ts';
import { viewSawing, type PlanView } from '../plan/plan-view.ts';
import { indexesIn, repeatOf, stepsOf } from './steps.ts';

/** A stack that has pieces on it, and that the sawyer has not been told to carry away. */
export interface OpenStack {
  stay: StackStay;
  pieces: number;
}

/** The placements of a slab that have gone to their stations. */
export function stackedFrom(view: PlanView, slab: FloorSlab): number[] {
  const layout = view.layouts[slab.layout];
  const whole = (indexes: number[]): number[] => indexes.filter((index) => !slab.broken.includes(index));
  if (slab.state === 'cut' || slab.state === 'broken') return whole(range(layout.pieces.length));
  if (slab.step === 0) return [];
  const steps = stepsOf(view, layout, viewSawing(view.job, layout).steps, repeatOf(view, slab));
  return whole(indexesIn(steps.slice(0, slab.step + 1), 'piece'));
}

/** How many of the placements that `pick` names on each slab belong to a stack. */
export function countFor(
  { layouts }: PlanView,
  { stack, opens, closes }: StackStay,
  slabs: FloorSlab[],
  pick: (slab: FloorSlab) => number[],
): number {
  return sum(
    slabs.filter(({ layout }) => layout >= opens && layout <= closes),
    (slab) => pick(slab).filter((index) => layouts[slab.layout].pieces[index].stay.stack === stack).length,
  );
}

/** What stands at the stations where a plan's cutting has stopped. */
export function openStacks(view: PlanView, slabs: FloorSlab[]): OpenStack[] {
  const stopped = slabs.find(({ state }) => state !== 'cut');
  if (!stopped) return [];
  const reached = slabs.slice(0, stopped.number);
  return view.stays
    .filter(({ opens, closes }) => opens <= stopped.layout && closes >= stopped.layout)
    .map((stay) => ({ stay, pieces: countFor(view, stay, reached, (slab) => stackedFrom(view, slab)) }))
    .filter(({ pieces }) => pieces > 0)
    .sort((a, b) => a.stay.station - b.stay.station);
}
