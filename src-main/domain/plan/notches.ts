import { notchOf, notchPlate, zoneAt } from '../job/cutouts.ts';
import { pieceOf, type Job } from '../job/job.ts';
import { area, endOf, overlaps, across, type Box } from '../measures/geometry.ts';
import { placedBox, type Cut, type Placement } from './plan.ts';

/** A notch as it lies on the stock. */
export interface PlacedNotch {
  /** The index of the placement that it is cut out of. */
  host: number;
  box: Box;
  /** Null if the blade leaves nothing of it. */
  plate: Box | null;
  /** Along each side that borders the piece. They end inside it, so the saw cannot finish them. */
  stoppedCuts: Cut[];
}

export interface Nesting {
  /** The largest piece's first, so that a piece comes before any that lies in its notch. */
  notches: PlacedNotch[];
  /** By placement, the index of the one in whose notch it lies. Undefined for one that the stock's own cuts free. */
  hosts: (number | undefined)[];
}

function stoppedCuts(notch: Box, piece: Box, kerf: number): Cut[] {
  return (['x', 'y'] as const).flatMap((axis) => {
    const span = { axis, from: notch[across(axis)], to: endOf(notch, across(axis)) };
    return [
      ...(notch[axis] > piece[axis] ? [{ ...span, at: notch[axis] }] : []),
      ...(endOf(notch, axis) < endOf(piece, axis) ? [{ ...span, at: endOf(notch, axis) - kerf }] : []),
    ];
  });
}

/** Which pieces have a notch, and which lie in one. A piece counts as lying in any larger notched one that it meets. */
export function nestingOf(job: Job, placements: readonly Placement[]): Nesting {
  const { kerf } = job.saw;
  const found = placements.flatMap((placement, host) => {
    const piece = pieceOf(job, placement.piece);
    const notch = notchOf(piece);
    if (!notch) return [];
    const [whole, box] = [placedBox(job, placement), zoneAt(notch, piece, placement)];
    const plate = notchPlate(box, whole, kerf);
    const isLeft = plate.length > 0 && plate.width > 0;
    return { whole, notch: { host, box, plate: isLeft ? plate : null, stoppedCuts: stoppedCuts(box, whole, kerf) } };
  });
  if (found.length === 0) return { notches: [], hosts: [] };
  found.sort((a, b) => area(b.whole) - area(a.whole));
  const hosts = placements.map((placement) => {
    const box = placedBox(job, placement);
    return found.findLast(({ whole }) => overlaps(whole, box) && area(box) < area(whole))?.notch.host;
  });
  return { notches: found.map(({ notch }) => notch), hosts };
}
