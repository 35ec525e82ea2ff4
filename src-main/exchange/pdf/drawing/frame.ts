import { across, endOf, type Axis, type Box } from '../../../domain/measures/geometry.ts';
import type { Cut } from '../../../domain/plan/plan.ts';
import type { Point, Rect } from '../pen.ts';
import type { CutSheet } from '../cut-sheet.ts';

/** Maps a part of a layout's stock, usually all of it, onto the page. */
export interface Frame {
  /** All that the drawing may use, callouts included. */
  area: Rect;
  /** Where the stone in view lies. */
  stone: Rect;
  /** The part of a box that is in view, which is empty if none is. */
  rectOf(box: Box): Rect;
  /** The middle of the blade's path, as far as it is in view. */
  lineOf(cut: Cut): [Point, Point];
  shows(cut: Cut): boolean;
}

/** The room above and to the left of a slab, for its size and the vein. */
export const GUTTER = 16;
/** The room on the other two sides, for the number of a cut that runs close to the edge. */
const RIM = 9;
export const SURROUND = GUTTER + RIM;
/** The room above a roll for cut numbers, and under it for callouts. */
export const ROLL_LANE = 46;

export const wholeStock = ({ stock: { length, width } }: CutSheet): Box => ({ x: 0, y: 0, length, width });
export const isVisible = (rect: Rect): boolean => rect.width > 0 && rect.height > 0;
export const clampTo = (box: Box, axis: Axis, at: number): number =>
  Math.max(box[axis], Math.min(endOf(box, axis), at));

export const scaleToFit = (view: Box, area: Rect): number =>
  Math.min((area.width - SURROUND) / view.length, (area.height - SURROUND) / view.width);

/** A slab is to scale both ways. A roll has no width, so it is a bar that is to scale along its length. */
export function frameOf(sheet: CutSheet, area: Rect, view = wholeStock(sheet)): Frame {
  const isRoll = sheet.kind === 'roll';
  const fit = scaleToFit(view, area);
  const scale = isRoll ? { x: area.width / view.length, y: area.height - 2 * ROLL_LANE } : { x: fit, y: fit };
  const shift = isRoll ? 0 : GUTTER - RIM;
  const left = area.x + (area.width - view.length * scale.x + shift) / 2;
  const top = area.y + (area.height - view.width * scale.y + shift) / 2;
  const pointOf = (x: number, y: number): Point => ({
    x: left + (clampTo(view, 'x', x) - view.x) * scale.x,
    y: top + (clampTo(view, 'y', y) - view.y) * scale.y,
  });
  const rectOf = (box: Box): Rect => {
    const [start, end] = [pointOf(box.x, box.y), pointOf(endOf(box, 'x'), endOf(box, 'y'))];
    return { ...start, width: end.x - start.x, height: end.y - start.y };
  };
  return {
    area,
    stone: rectOf(view),
    rectOf,
    lineOf({ axis, at, from, to }) {
      const middle = at + sheet.kerf / 2;
      return axis === 'x' ? [pointOf(middle, from), pointOf(middle, to)] : [pointOf(from, middle), pointOf(to, middle)];
    },
    shows: ({ axis, at, from, to }) =>
      at + sheet.kerf >= view[axis] &&
      at <= endOf(view, axis) &&
      to > view[across(axis)] &&
      from < endOf(view, across(axis)),
  };
}
