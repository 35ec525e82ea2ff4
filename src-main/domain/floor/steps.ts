import { stockOf, trimsOf } from '../job/job.ts';
import { range, sum } from '../lists.ts';
import { replayCuts, type CutStep } from '../plan/cut-steps.ts';
import type { Layout } from '../plan/plan.ts';
import type { StackStay } from '../plan/stack-timeline.ts';
import type { FloorSlab, Place, TrackedSlab } from '../records/floor.ts';
import { trimmedSides } from '../records/stock-edges.ts';
import type { PlanOnFloor } from './plan-on-floor.ts';
import { withStrips, type Strips } from './strips.ts';

/** With `strips`, it is the first of several that are made in one step. `lengths` are the placements that they free. */
export interface CutOfStep {
  type: 'cut';
  index: number;
  cut: CutStep;
  strips?: Strips & { lengths: number[] };
}

/** One screenful for the sawyer: a place, with what is shown there. */
export type Step =
  | { type: 'fetch' | 'trim' | 'finish' }
  | { type: 'stations'; opening: StackStay[] }
  | CutOfStep
  | { type: 'piece' | 'remnant'; index: number };

export const placeOf = (step: Step): Place =>
  'index' in step ? { type: step.type, index: step.index } : { type: step.type };

export const indexesIn = (steps: readonly Step[], type: 'piece' | 'remnant'): number[] =>
  steps.flatMap((step) => (step.type === type ? step.index : []));

export const cutsIn = (steps: readonly Step[]): CutStep[] =>
  steps.flatMap((step) => (step.type === 'cut' ? (step.strips?.passes.flat() ?? step.cut) : []));

/** The placements that these steps send to the stations, with the lengths that have no step of their own. */
export const piecesIn = (steps: readonly Step[]): number[] =>
  steps.flatMap((step) => (step.type === 'cut' ? (step.strips?.lengths ?? []) : indexesIn([step], 'piece')));

/** The placements that have come off the saw when the sawyer stands at a step. Its own cuts are still to be made. */
export const piecesOff = (steps: readonly Step[], at: number): number[] =>
  piecesIn(steps.slice(0, steps[at]?.type === 'cut' ? at : at + 1));

/** Which of its layout's repeats a slab is, from 1. */
export const repeatOf = ({ layouts }: PlanOnFloor, { layout, number }: Pick<FloorSlab, 'layout' | 'number'>): number =>
  number - sum(layouts.slice(0, layout), ({ repeat }) => repeat);

const keyOf = (place: Place): string => ('index' in place ? `${place.type} ${place.index}` : place.type);
const freed = (type: 'piece' | 'remnant', indexes: number[]): Step[] => indexes.map((index) => ({ type, index }));

function stepsOf({ placements }: Layout, work: CutStep | Strips): Step[] {
  const cuts = 'passes' in work ? work.passes.flat() : [work];
  const step: CutOfStep = { type: 'cut', index: cuts[0].number - 1, cut: cuts[0] };
  let pieces = cuts.flatMap((cut) => cut.pieces);
  if ('passes' in work) {
    const isLength = (index: number): boolean => placements[index].piece === placements[work.sample].piece;
    step.strips = { ...work, lengths: pieces.filter(isLength) };
    pieces = pieces.filter((index) => !isLength(index));
  }
  return [
    step,
    ...freed('piece', pieces),
    ...freed(
      'remnant',
      cuts.flatMap((cut) => cut.remnants),
    ),
  ];
}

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
    const trims = trimsOf(stockOf(plan.job, layout.stock));
    const trim = trimmedSides(plan.job.kind).some((side) => trims[side] > 0);
    // What takes the whole of the trimmed stock is freed by no cut.
    const uncut = (count: number): number[] => (cuts.length === 0 ? range(count) : []);
    this.all = [
      { type: 'fetch' },
      { type: 'stations', opening },
      { type: 'trim' },
      ...freed('piece', uncut(layout.placements.length)),
      ...freed('remnant', uncut(layout.remnants.length)),
      ...withStrips(plan.job, layout, cuts).flatMap((work) => stepsOf(layout, work)),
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
    return piecesOff(this.all, this.rankOf(place));
  }

  private rankOf(place: Place): number {
    return this.ranks.get(keyOf(place)) ?? 0;
  }
}
