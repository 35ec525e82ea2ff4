import type { Box } from '../../../domain/geometry.ts';
import type { Cut } from '../../../domain/plan.ts';
import type { Point, Rect } from '../pen.ts';
import type { Sheet } from '../sheet.ts';

/** Where a layout's stock lies on the page. */
export interface Frame {
  /** All that the drawing may use, callouts included. */
  area: Rect;
  stock: Rect;
  rectOf(box: Box): Rect;
  /** The middle of the blade's path. */
  lineOf(cut: Cut): [Point, Point];
}

/** The room above and to the left of a slab, for its size and the vein. */
export const GUTTER = 16;
/** The room above a roll for cut numbers, and under it for callouts. */
export const ROLL_LANE = 46;

/** A slab is to scale both ways. A roll has no width, so it is a bar that is to scale along its length. */
export function frameOf({ kind, stock: { length, width }, kerf }: Sheet, area: Rect): Frame {
  const isRoll = kind === 'roll';
  const fit = Math.min((area.width - GUTTER) / length, (area.height - GUTTER) / width);
  const scale = isRoll ? { x: area.width / length, y: (area.height - 2 * ROLL_LANE) / width } : { x: fit, y: fit };
  const spare = { x: area.width - length * scale.x, y: area.height - width * scale.y };
  const gutter = isRoll ? 0 : GUTTER;
  const origin = { x: area.x + (spare.x + gutter) / 2, y: area.y + (spare.y + gutter) / 2 };
  const pointOf = (x: number, y: number): Point => ({ x: origin.x + x * scale.x, y: origin.y + y * scale.y });
  const rectOf = (box: Box): Rect => ({
    ...pointOf(box.x, box.y),
    width: box.length * scale.x,
    height: box.width * scale.y,
  });
  return {
    area,
    stock: rectOf({ x: 0, y: 0, length, width }),
    rectOf,
    lineOf({ axis, at, from, to }) {
      const middle = at + kerf / 2;
      return axis === 'x' ? [pointOf(middle, from), pointOf(middle, to)] : [pointOf(from, middle), pointOf(to, middle)];
    },
  };
}
