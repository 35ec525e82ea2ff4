import type { DrawnLayout } from '../drawing/drawn-layout.ts';
import { pieceOf } from '../job/job.ts';
import { distinct, sum } from '../lists.ts';
import type { TrackedSlab } from '../records/floor.ts';
import { stackedFrom, type PlanProgress } from './stations.ts';

/** How far a piece by the metre has come. */
export interface RunningTotal {
  piece: string;
  label: string;
  /** Cut, and not broken. */
  made: number;
  wanted: number;
}

/** For each piece by the metre on a slab, what the plan's other slabs have given of it. */
export function totalsBefore({ plan, slabs }: PlanProgress, slab: TrackedSlab): RunningTotal[] {
  const ids = plan.layouts[slab.layout].placements.flatMap(({ piece, length }) => (length === undefined ? [] : piece));
  if (ids.length === 0) return [];
  const stacked = slabs
    .filter(({ id }) => id !== slab.id)
    .flatMap((other) => stackedFrom(plan, other).map((index) => plan.layouts[other.layout].placements[index]));
  return distinct(ids).map((id) => {
    const { label, length: wanted } = pieceOf(plan.job, id);
    return { piece: id, label, made: sum(stacked, ({ piece, length = 0 }) => (piece === id ? length : 0)), wanted };
  });
}

/** Those totals with some placements of the slab added. */
export const totalsWith = (before: RunningTotal[], { pieces }: DrawnLayout, indexes: number[]): RunningTotal[] =>
  before.map((total) => {
    const added = indexes.map((index) => pieces[index].piece).filter(({ id }) => id === total.piece);
    return { ...total, made: total.made + sum(added, ({ length }) => length) };
  });
