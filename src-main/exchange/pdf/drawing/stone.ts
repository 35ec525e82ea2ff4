import type { Edge } from '../../../domain/records/edges.ts';
import type { Box } from '../../../domain/measures/geometry.ts';
import { edgeOf } from '../../edge-of.ts';
import { drawTeeth } from '../finished-edges.ts';
import type { Pages } from '../pages.ts';
import { BLACK, centreOf, GREY, inset, rectAround, WHITE, type Pen, type Rect } from '../pen.ts';
import type { CutSheet } from '../cut-sheet.ts';
import { GUTTER, isVisible, type Frame } from './frame.ts';

export const LEGEND_HEIGHT = 14;
const DIMENSION = { size: 10, bold: true, align: 'centre' } as const;

type Texture = (pen: Pen, rect: Rect) => void;

/** Each differs from the others in pattern, so that a black and white print tells them apart. */
const TEXTURES = {
  trim: (pen, rect) => pen.rect(rect, { fill: GREY, line: 0.8 }),
  waste(pen, rect) {
    pen.rect(rect, { fill: WHITE, line: 0.4 });
    pen.hatch(rect, 5, '#666666');
  },
  remnant(pen, rect) {
    pen.rect(rect, { fill: WHITE, line: 0.5 });
    if (Math.min(rect.width, rect.height) >= 10) pen.rect(inset(rect, 2.5), { line: 0.7, dashed: true });
  },
  defect(pen, rect) {
    pen.rect(rect, { fill: WHITE, line: 1.2 });
    pen.hatch(rect, 3, BLACK, true);
  },
  finished(pen, rect) {
    pen.rect(rect, { line: 0.5 });
    drawTeeth(pen, rect, ['bottom'], 4);
  },
} satisfies Record<string, Texture>;

/** The defects in view, none too small to see. */
export function defectRects({ stock }: CutSheet, frame: Frame): Rect[] {
  return stock.defects
    .map(frame.rectOf)
    .filter(isVisible)
    .map((rect) => rectAround(centreOf(rect), Math.max(2, rect.width), Math.max(2, rect.height)));
}

/** A close-up may show a part of a piece, and its border is then no edge of that piece. */
const edgesInView = (frame: Frame, box: Box, edges: Edge[]): Edge[] =>
  edges.filter((edge) => isVisible(frame.rectOf(edgeOf(box, edge, 1))));

export function drawStone(pen: Pen, sheet: CutSheet, frame: Frame): void {
  TEXTURES.trim(pen, frame.stone);
  TEXTURES.waste(pen, frame.rectOf(sheet.usable));
  for (const rect of sheet.layout.remnants.map(frame.rectOf).filter(isVisible)) TEXTURES.remnant(pen, rect);
  for (const { box, stay, finished } of sheet.pieces) {
    const rect = frame.rectOf(box);
    // A full outline would blacken a tiny piece.
    if (isVisible(rect)) pen.rect(rect, { fill: stay.colour, line: Math.min(0.4, rect.width / 8, rect.height / 8) });
    if (finished) drawTeeth(pen, rect, edgesInView(frame, box, finished.edges));
  }
  for (const rect of defectRects(sheet, frame)) TEXTURES.defect(pen, rect);
}

/** Writes a slab's two sides and the way of its vein beside it, and gives the places that they take. */
export function drawDimensions(pen: Pen, sheet: CutSheet, { stone, area }: Frame): Rect[] {
  const middle = centreOf(stone);
  const [top, side] = [
    { x: middle.x, y: stone.y - GUTTER / 2 },
    { x: stone.x - GUTTER / 2, y: middle.y },
  ];
  const [length, width] = [pen.wording.length(sheet.stock.length), pen.wording.length(sheet.stock.width)];
  const lengthWidth = pen.text(length, top.x, top.y, DIMENSION);
  pen.turned(side, () => pen.text(width, side.x, side.y, DIMENSION));
  const sides = [rectAround(top, lengthWidth, 12), rectAround(side, 12, pen.widthOf(width, DIMENSION))];
  if (!sheet.veined) return sides;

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
  const middle = { x: centreOf(stone).x, y: stone.y - GUTTER / 2 };
  return rectAround(middle, pen.text(pen.wording.drawing.closeUp, middle.x, middle.y, DIMENSION), 12);
}

/** Names the textures that this layout shows, and says how a distance is measured. */
export function drawLegend({ pen, left, right }: Pages, { stock, layout, pieces }: CutSheet, top: number): void {
  const shown = {
    waste: true,
    trim: stock.trim > 0,
    remnant: layout.remnants.length > 0,
    defect: stock.defects.length > 0,
    finished: pieces.some(({ finished }) => finished?.edges.length),
  };
  const [y, font] = [top + LEGEND_HEIGHT / 2, { size: 9 }];
  let x = left;
  for (const name of ['waste', 'trim', 'remnant', 'defect', 'finished'] as const) {
    if (!shown[name]) continue;
    TEXTURES[name](pen, { x, y: y - 5, width: 16, height: 10 });
    x += 28 + pen.text(pen.wording.drawing[name], x + 20, y, font);
  }
  pen.text(pen.wording.cut.measure, right, y, { ...font, align: 'right', maxWidth: right - x });
}
