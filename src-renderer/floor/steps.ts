import type { CutStep } from '../../src-main/domain/plan/cut-steps.ts';
import type { FloorSlab } from '../../src-main/domain/records/floor.ts';
import { range } from '../../src-main/domain/lists.ts';
import type { StackStay } from '../../src-main/domain/plan/stack-timeline.ts';
import type { LayoutView, PlanView } from '../plan/plan-view.ts';

/** One screenful for the sawyer. `index` is into the layout's placements or remnants. */
export type Step =
  | { type: 'fetch' }
  | { type: 'stations'; opening: StackStay[] }
  | { type: 'trim' }
  | { type: 'cut'; cut: CutStep }
  | { type: 'piece'; index: number }
  | { type: 'remnant'; index: number }
  | { type: 'finish' };

/** Which of its layout's repeats a slab is, from 1. */
export function repeatOf({ layouts }: PlanView, { layout, number }: Pick<FloorSlab, 'layout' | 'number'>): number {
  return layouts.slice(0, layout).reduce((left, earlier) => left - earlier.layout.repeat, number);
}

const byStation = (stays: StackStay[]): StackStay[] => stays.toSorted((a, b) => a.station - b.station);

/** The stacks that are complete once this repeat of a layout is cut. */
export function closingAfter({ stays }: PlanView, { index, layout }: LayoutView, repeat: number): StackStay[] {
  return repeat === layout.repeat ? byStation(stays.filter(({ closes }) => closes === index)) : [];
}

const freed = (type: 'piece' | 'remnant', indexes: number[]): Step[] => indexes.map((index) => ({ type, index }));

/** All that is done to one slab, in order. The sawyer's stored place is an index into this list. */
export function stepsOf({ stays }: PlanView, view: LayoutView, cuts: CutStep[], repeat: number): Step[] {
  const opening = repeat === 1 ? byStation(stays.filter(({ opens }) => opens === view.index)) : [];
  // What takes the whole of the trimmed stock is freed by no cut.
  const uncut = (count: number): number[] => (cuts.length === 0 ? range(count) : []);
  return [
    { type: 'fetch' },
    ...(opening.length > 0 ? [{ type: 'stations', opening } as const] : []),
    ...(view.stock.trim > 0 ? [{ type: 'trim' } as const] : []),
    ...freed('piece', uncut(view.pieces.length)),
    ...freed('remnant', uncut(view.layout.remnants.length)),
    ...cuts.flatMap((cut): Step[] => [
      { type: 'cut', cut },
      ...freed('piece', cut.pieces),
      ...freed('remnant', cut.remnants),
    ]),
    { type: 'finish' },
  ];
}

export const indexesIn = (steps: Step[], type: 'piece' | 'remnant'): number[] =>
  steps.flatMap((step) => (step.type === type ? step.index : []));
