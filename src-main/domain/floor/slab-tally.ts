import type { FloorSlab, SlabState } from '../records/floor.ts';

export type SlabTally = Record<SlabState | 'all', number>;

export function tally(slabs: readonly FloorSlab[]): SlabTally {
  const counts = { all: slabs.length, waiting: 0, cut: 0, broken: 0, cancelled: 0 };
  for (const { state } of slabs) counts[state]++;
  return counts;
}
