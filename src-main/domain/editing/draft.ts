import type { Job } from '../job/job.ts';
import { layOut } from '../plan/lay-out.ts';
import { toLayoutOrder, type LayoutOrder } from '../plan/layout-order.ts';
import { range, sum } from '../lists.ts';
import { causesIn, makePlan } from '../plan/make-plan.ts';
import { withBound, type Layout, type Placement, type Plan } from '../plan/plan.ts';
import { movedTo } from './hand.ts';
import { obstacleOn } from './obstacles.ts';
import { unfinishedIn } from './tray.ts';

/** What a person can change in a plan. It is never changed in place, so undoing is going back to an earlier one. */
export interface Draft {
  /** In cutting order. */
  layouts: Layout[];
  order: LayoutOrder;
  /** Its pieces or stock are no longer as they were planned. */
  edited: boolean;
  /** False while the best order is that of layouts which have changed since. */
  sequenced: boolean;
}

/** An arrangement with its cuts and remnants, or with none if the saw cannot free its pieces. */
export function workOut(job: Job, stock: string, placements: Placement[]): Layout {
  const uncut = placements.map((placement) => (placement.cuts ? movedTo(placement, placement) : placement));
  return layOut(job, stock, uncut) ?? { stock, repeat: 1, placements: uncut, cuts: [], remnants: [] };
}

export const withPin = ({ pinned: was, ...layout }: Layout, pinned = was): Layout =>
  pinned ? { ...layout, pinned } : layout;

export const placesOf = ({ layouts, order }: Draft): number[] => order ?? range(layouts.length);

/** Puts some layouts, or none, in the place of one: in the cutting order and in the best order alike. */
export function replaceLayout(draft: Draft, index: number, layouts: Layout[]): Draft {
  const places = placesOf(draft);
  const own = places[index] ?? places.length;
  const shifted = places.map((place) => (place > own ? place + layouts.length - 1 : place));
  return {
    layouts: draft.layouts.toSpliced(index, 1, ...layouts),
    order: toLayoutOrder(shifted.toSpliced(index, 1, ...layouts.map((_, offset) => own + offset))),
    edited: true,
    sequenced: false,
  };
}

export const timesUsed = (layouts: readonly Layout[], stock: string): number =>
  sum(layouts, (layout) => (layout.stock === stock ? layout.repeat : 0));

export const countUnsawable = (job: Job, layouts: readonly Layout[]): number =>
  sum(layouts, (layout) => (obstacleOn(job, layout) ? 1 : 0));

/**
 * The plan that edited layouts amount to. The bound of the plan that they came from is proven for the job, so it is
 * carried through every state; but a plan that breaks a rule can undercut it, and then meets nothing.
 */
export function planOf(job: Job, layouts: Layout[], from: Plan): Plan {
  const made = makePlan(job, layouts, 0, causesIn(from, 'set-aside'));
  const { lowerBound } = from.summary;
  if (lowerBound === undefined) return made;
  const bounded = { ...made, summary: { ...made.summary, lowerBound } };
  if (made.status === 'partial') return bounded;
  const isSound =
    made.summary.maxOpenStacks <= job.stations &&
    countUnsawable(job, layouts) + unfinishedIn(job, layouts).length === 0;
  return isSound ? withBound(bounded, lowerBound) : { ...bounded, status: 'feasible' };
}
