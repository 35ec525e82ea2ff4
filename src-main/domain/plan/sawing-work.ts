import { endOf, type Box } from '../measures/geometry.ts';
import type { Cut } from './plan.ts';

/** In plain cuts. A shaving takes off less than the blade's width, so the blade is held on one side only and wanders. */
export const SAWING_WEIGHTS = { turn: 0.5, shaving: 3, repeat: 0.5 } as const;

export interface Sawing {
  cuts: number;
  /** Plates that are cut across the cut that freed them. */
  turns: number;
  shavings: number;
  /** Cuts that free the same size as the one before, so that the saw need not be set again. */
  repeats: number;
}

const onOnePlate = (a: Cut, b: Cut): boolean => a.axis === b.axis && a.from === b.from && a.to === b.to;

/** Counts cuts that are in sawing order. */
export function sawingIn(usable: Box, cuts: readonly Cut[], kerf: number): Sawing {
  const sawing = { cuts: cuts.length, turns: 0, shavings: 0, repeats: 0 };
  let [edge, end, size] = [0, 0, 0];
  for (const [place, cut] of cuts.entries()) {
    if (place === 0 || !onOnePlate(cuts[place - 1], cut) || cut.at >= end) {
      let parent = place - 1;
      const frees = ({ axis, at, from, to }: Cut): boolean =>
        axis !== cut.axis && (at === cut.to || at + kerf === cut.from) && cut.at + kerf > from && cut.at < to;
      while (parent >= 0 && !frees(cuts[parent])) parent--;
      [edge, end] = parent >= 0 ? [cuts[parent].from, cuts[parent].to] : [usable[cut.axis], endOf(usable, cut.axis)];
      size = NaN;
      if (parent >= 0) sawing.turns++;
    }
    if (cut.at < edge || cut.at + kerf > end) sawing.shavings++;
    if (cut.at - edge === size) sawing.repeats++;
    size = cut.at - edge;
    edge = cut.at + kerf;
  }
  return sawing;
}

/** The work of sawing, as a number of plain cuts. */
export function sawingWork(usable: Box, cuts: readonly Cut[], kerf: number): number {
  const { turns, shavings, repeats } = sawingIn(usable, cuts, kerf);
  const { turn, shaving, repeat } = SAWING_WEIGHTS;
  return cuts.length + turn * turns + shaving * shavings - (1 - repeat) * repeats;
}
