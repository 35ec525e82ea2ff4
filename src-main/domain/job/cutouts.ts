import { area, endOf, overlaps, type Axis, type Box, type Point, type Size } from '../measures/geometry.ts';
import type { Cutout, Piece } from './job.ts';

/** How a piece lies: turned by 180° first, and then clockwise by 90°. Stone is never mirrored. */
export interface Turning {
  rotated: boolean;
  halfTurn?: boolean;
}

/** Clockwise. */
export const quartersOf = ({ rotated, halfTurn }: Turning): number => Number(rotated) + (halfTurn ? 2 : 0);
export const turningBy = (quarters: number): Required<Turning> => ({
  rotated: quarters % 2 === 1,
  halfTurn: quarters % 4 >= 2,
});

/** The cut-out whose stone is used again: the inside of an L or a U. */
export const notchOf = ({ cutouts }: Pick<Piece, 'cutouts'>): Cutout | undefined => cutouts?.find(({ reuse }) => reuse);

/** The area that a piece takes out of its stock, which its notch is no part of. */
export function netArea(piece: Size & Pick<Piece, 'cutouts'>): number {
  const notch = notchOf(piece);
  return area(piece) - (notch ? area(notch) : 0);
}

/** Where a zone of the unturned piece lies, with the turned piece's top-left corner at `at`. */
export function zoneAt<Zone extends Box>(zone: Zone, piece: Size, at: Point & Turning): Zone {
  let { x, y, length, width } = zone;
  if (at.halfTurn) [x, y] = [piece.length - x - length, piece.width - y - width];
  if (at.rotated) [x, y, length, width] = [piece.width - y - width, x, width, length];
  return { ...zone, x: at.x + x, y: at.y + y, length, width };
}

export function pointAt(point: Point, piece: Size, at: Point & Turning): Point {
  const { x, y } = zoneAt({ ...point, length: 0, width: 0 }, piece, at);
  return { x, y };
}

export const cutoutsAt = (piece: Piece, at: Point & Turning): Cutout[] =>
  piece.cutouts?.map((cutout) => zoneAt(cutout, piece, at)) ?? [];

/** Whether all of a defect that lies under a piece's box is inside the cut-out. */
function hides(cutout: Cutout, defect: Box, box: Box): boolean {
  const { radius } = cutout;
  const beyondCore = (axis: Axis): number =>
    Math.max(
      0,
      cutout[axis] + radius - Math.max(defect[axis], box[axis]),
      Math.min(endOf(defect, axis), endOf(box, axis)) - (endOf(cutout, axis) - radius),
    );
  return beyondCore('x') ** 2 + beyondCore('y') ** 2 <= radius ** 2;
}

/** Whether a defect would show on a piece that lies at `box` with its cut-outs there. */
export const spoils = (defect: Box, box: Box, cutouts: readonly Cutout[]): boolean =>
  overlaps(box, defect) && !cutouts.some((cutout) => hides(cutout, defect, box));

/** The loose plate that a notch gives. The blade runs inside it wherever it borders the piece, and may leave nothing. */
export function notchPlate(notch: Box, piece: Box, kerf: number): Box {
  const lost = (own: number, edge: number): number => (own === edge ? 0 : kerf);
  const [left, top] = [lost(notch.x, piece.x), lost(notch.y, piece.y)];
  return {
    x: notch.x + left,
    y: notch.y + top,
    length: notch.length - left - lost(endOf(notch, 'x'), endOf(piece, 'x')),
    width: notch.width - top - lost(endOf(notch, 'y'), endOf(piece, 'y')),
  };
}
