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

/** A plate being divided: its first cut, and its extent on that cut's axis. */
interface Plate {
  first: Cut;
  start: number;
  end: number;
}

const crosses = ({ first, end }: Plate, { axis, at, from, to }: Cut): boolean =>
  axis === first.axis && from === first.from && to === first.to && at < end;

const holds = ({ first, start, end }: Plate, { axis, at, from, to }: Cut, kerf: number): boolean =>
  axis !== first.axis && from >= start && to <= end && at + kerf >= first.from && at < first.to;

/** Counts cuts that are in sawing order: all of one plate, and then those of each of its parts. */
export function sawingIn(usable: Box, cuts: readonly Cut[], kerf: number): Sawing {
  const sawing = { cuts: cuts.length, turns: 0, shavings: 0, repeats: 0 };
  const plates: Plate[] = [];
  let [edge, size] = [0, 0];
  for (const cut of cuts) {
    let plate = plates.at(-1);
    if (!plate || !crosses(plate, cut)) {
      while (plates.length > 0 && !holds(plates[plates.length - 1], cut, kerf)) plates.pop();
      const { from, to } = plates.at(-1)?.first ?? { from: usable[cut.axis], to: endOf(usable, cut.axis) };
      if (plates.length > 0) sawing.turns++;
      plates.push((plate = { first: cut, start: from, end: to }));
      [edge, size] = [from, NaN];
    }
    if (cut.at < edge || cut.at + kerf > plate.end) sawing.shavings++;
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
