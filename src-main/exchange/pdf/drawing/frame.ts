import { fitInto, Projection, type Figure } from '../../../domain/drawing/projection.ts';
import { crop, inset, intersects, type Rect } from '../../../domain/drawing/rect.ts';
import { wholeOf } from '../../../domain/drawing/scene.ts';
import type { CutSheet } from '../cut-sheet.ts';

/** A part of a layout's stock, usually all of it, on the page. */
export interface Frame {
  /** All that the drawing may use, callouts included. */
  area: Rect;
  /** Where the stone in view lies. */
  stone: Rect;
  projection: Projection;
  /** Those in view. Their points may run out of it, but their rectangles are cropped. */
  figures: Figure[];
}

/** The room above and to the left of a slab, for its size and the vein. */
export const GUTTER = 16;
/** The room on the other two sides, for the number of a cut that runs close to the edge. */
const RIM = 9;
export const SURROUND = GUTTER + RIM;
/** The room above a roll for cut numbers, and under it for callouts. */
export const ROLL_LANE = 46;

export function frameOf({ kind, stock, scene }: CutSheet, area: Rect, view = wholeOf(stock)): Frame {
  const room = kind === 'roll' ? area : { ...inset(area, SURROUND / 2), x: area.x + GUTTER, y: area.y + GUTTER };
  const stone = fitInto(room, kind, view, area.height - 2 * ROLL_LANE);
  const projection = new Projection(view, stone);
  const figures = projection
    .figures(scene)
    .filter(({ rect }) => intersects(rect, stone))
    .map((figure) => ({ ...figure, rect: crop(figure.rect, stone), room: crop(figure.room, stone) }));
  return { area, stone, projection, figures };
}
