import { centreOf, inset, rectAround, type Rect } from '../../../domain/drawing/rect.ts';
import type { CutSheet } from '../cut-sheet.ts';
import type { Pen } from '../pen.ts';
import { GUTTER, type Frame } from './frame.ts';

const DIMENSION = { size: 10, bold: true, align: 'centre' } as const;

/** Writes a slab's two sides and the way of its vein beside it, and gives the places that they take. */
export function drawDimensions(pen: Pen, cutSheet: CutSheet, { stone, area }: Frame): Rect[] {
  const middle = centreOf(stone);
  const [top, side] = [
    { x: middle.x, y: stone.y - GUTTER / 2 },
    { x: stone.x - GUTTER / 2, y: middle.y },
  ];
  const [length, width] = [pen.wording.length(cutSheet.stock.length), pen.wording.length(cutSheet.stock.width)];
  const lengthWidth = pen.text(length, top.x, top.y, DIMENSION);
  pen.turned(side, () => pen.text(width, side.x, side.y, DIMENSION));
  const sides = [rectAround(top, lengthWidth, 12), rectAround(side, 12, pen.widthOf(width, DIMENSION))];
  if (!cutSheet.veined) return sides;

  const arrow = Math.min(60, area.width / 7);
  const veinWidth = pen.widthOf(pen.wording.drawing.vein, DIMENSION) + arrow + 4;
  const end = Math.min(area.x + area.width, Math.max(stone.x + stone.width, top.x + lengthWidth + veinWidth));
  pen.text(pen.wording.drawing.vein, end - arrow - 4, top.y, { ...DIMENSION, align: 'right' });
  pen.arrow({ x: end - arrow, y: top.y }, { x: end, y: top.y }, 1.6);
  return [...sides, rectAround({ x: end - veinWidth / 2, y: top.y }, veinWidth, 12)];
}

/** Frames on the whole slab the part that is enlarged beside it, and gives the place that the caption takes. */
export function drawCloseUpFrame(pen: Pen, part: Rect, { stone }: Frame): Rect {
  pen.rect(inset(part, -1), { line: 2.2 });
  pen.rect(stone, { line: 0.8 });
  const middle = { x: centreOf(stone).x, y: stone.y - GUTTER / 2 };
  return rectAround(middle, pen.text(pen.wording.drawing.closeUp, middle.x, middle.y, DIMENSION), 12);
}
