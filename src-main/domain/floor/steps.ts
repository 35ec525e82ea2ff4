import { stockOf } from '../job/job.ts';
import { range, sum } from '../lists.ts';
import { replayCuts, type CutStep } from '../plan/cut-steps.ts';
import type { StackStay } from '../plan/stack-timeline.ts';
import type { FloorSlab, Place, TrackedSlab } from '../records/floor.ts';
import type { PlanOnFloor } from './plan-on-floor.ts';

/** One screenful for the sawyer: a place, with what is shown there. */
export type Step =
  | { type: 'fetch' | 'trim' | 'finish' }
  | { type: 'stations'; opening: StackStay[] }
  | { type: 'cut'; index: number; cut: CutStep }
  | { type: 'piece' | 'remnant'; index: number };

export const placeOf = (step: Step): Place =>
  'index' in step ? { type: step.type, index: step.index } : { type: step.type };

export const indexesIn = (steps: readonly Step[], type: 'piece' | 'remnant'): number[] =>
  steps.flatMap((step) => (step.type === type ? step.index : []));

/** Which of its layout's repeats a slab is, from 1. */
export const repeatOf = ({ layouts }: PlanOnFloor, { layout, number }: Pick<FloorSlab, 'layout' | 'number'>): number =>
  number - sum(layouts.slice(0, layout), ({ repeat }) => repeat);

const keyOf = (place: Place): string => ('index' in place ? `${place.type} ${place.index}` : place.type);
const freed = (type: 'piece' | 'remnant', indexes: number[]): Step[] => indexes.map((index) => ({ type, index }));

/** All that is done to one slab, in order. */
export class SlabSteps {
  /** Those with something to do. Callers and data of version 0.1.0 count in this list, so it must stay as it is. */
  readonly numbered: Step[];
  private readonly all: Step[];
  private readonly ranks: Map<string, number>;

  constructor(plan: PlanOnFloor, slab: Pick<FloorSlab, 'layout' | 'number'>) {
    const layout = plan.layouts[slab.layout];
    const cuts = replayCuts(plan.job, layout).steps;
    const opening = repeatOf(plan, slab) === 1 ? plan.stays.filter(({ opens }) => opens === slab.layout) : [];
    const { trim } = stockOf(plan.job, layout.stock);
    // What takes the whole of the trimmed stock is freed by no cut.
    const uncut = (count: number): number[] => (cuts.length === 0 ? range(count) : []);
    this.all = [
      { type: 'fetch' },
      { type: 'stations', opening },
      { type: 'trim' },
      ...freed('piece', uncut(layout.placements.length)),
      ...freed('remnant', uncut(layout.remnants.length)),
      ...cuts.flatMap((cut, index): Step[] => [
        { type: 'cut', index, cut },
        ...freed('piece', cut.pieces),
        ...freed('remnant', cut.remnants),
      ]),
      { type: 'finish' },
    ];
    this.ranks = new Map(this.all.map((step, rank) => [keyOf(step), rank]));
    this.numbered = this.all.filter(({ type }) => (type === 'stations' ? opening.length : type !== 'trim' || trim));
  }

  has(place: Place): boolean {
    return this.ranks.has(keyOf(place));
  }

  /** Where the sawyer stands. */
  placeOf({ place, step }: Pick<TrackedSlab, 'place' | 'step'>): Place {
    return place ?? placeOf(this.numbered[Math.min(step, this.numbered.length - 1)]);
  }

  /** A place's index in any list of these steps. If the list lacks it, the step before, so that no work is skipped. */
  indexIn(steps: readonly Step[], place: Place): number {
    const rank = this.rankOf(place);
    return steps.findLastIndex((step) => this.has(step) && this.rankOf(step) <= rank);
  }

  /** The placements that have come off the saw at a place. */
  piecesBy(place: Place): number[] {
    return indexesIn(this.all.slice(0, this.rankOf(place) + 1), 'piece');
  }

  private rankOf(place: Place): number {
    return this.ranks.get(keyOf(place)) ?? 0;
  }
}
