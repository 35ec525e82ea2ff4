import { across, contains, endOf, slice, type Axis, type Box } from '../measures/geometry.ts';
import type { Saw } from '../job/job.ts';
import type { Cut } from './plan.ts';

export interface Division {
  /** In sawing order: all parallel cuts of a plate, then each of its parts in turn. */
  cuts: Cut[];
  leftovers: Box[];
}

export interface Band<T extends Box> {
  from: number;
  to: number;
  boxes: T[];
}

/** Groups boxes into the bands that cuts on one axis can part. */
export function bandsOf<T extends Box>(boxes: readonly T[], axis: Axis, kerf: number): Band<T>[] {
  const bands: Band<T>[] = [];
  for (const box of boxes.toSorted((a, b) => a[axis] - b[axis])) {
    const last = bands.at(-1);
    if (last && box[axis] < last.to + kerf) {
      last.to = Math.max(last.to, endOf(box, axis));
      last.boxes.push(box);
    } else bands.push({ from: box[axis], to: endOf(box, axis), boxes: [box] });
  }
  return bands;
}

/**
 * The edge-to-edge cuts that free the pieces, with stage 1 on `firstAxis`, or null if the saw has none.
 * Each stage makes every cut that it can, which needs the fewest stages. `keep` is a leftover to leave whole.
 */
export function findCuts(usable: Box, pieces: readonly Box[], saw: Saw, firstAxis: Axis, keep?: Box): Division | null {
  const division: Division = { cuts: [], leftovers: [] };

  function divide(plate: Box, boxes: readonly Box[], axis: Axis, stage: number): boolean {
    if (boxes.length === 1 && contains(boxes[0], plate)) {
      if (boxes[0] === keep) division.leftovers.push(plate);
      return true;
    }
    const freesOnePiece = stage === saw.stages + 1 && boxes.filter((box) => box !== keep).length <= 1;
    if (stage > saw.stages && (saw.exact || !freesOnePiece)) return false;

    const cutsBefore = division.cuts.length;
    const [other, end] = [across(axis), endOf(plate, axis)];
    const cutAt = (at: number): number => division.cuts.push({ axis, at, from: plate[other], to: endOf(plate, other) });
    const leave = (from: number, to: number): unknown =>
      to > from && division.leftovers.push(slice(plate, axis, from, to));
    const bands = bandsOf(boxes, axis, saw.kerf);
    let edge = plate[axis];
    for (const { from, to } of bands) {
      if (from > edge) cutAt(from - saw.kerf);
      leave(edge, from - saw.kerf);
      if (to < end) cutAt(to);
      edge = to + saw.kerf;
    }
    leave(edge, end);
    // Past stage 1 the other axis is already used up, so a plate with no cut here has none at all.
    if (division.cuts.length === cutsBefore && stage > 1) return false;
    return bands.every((band) => divide(slice(plate, axis, band.from, band.to), band.boxes, other, stage + 1));
  }

  const boxes = keep ? [...pieces, keep] : pieces;
  return boxes.every((box) => contains(usable, box)) && divide(usable, boxes, firstAxis, 1) ? division : null;
}
