import Konva from 'konva';
import { LINE_HEIGHT, type Label } from './fit-label.ts';
import { FONT, fontWeight, MARKS } from './paint.ts';
import type { Point, Rect } from './viewport.ts';

/** One line of text, centred on a point. */
export function centredText(text: string, centre: Point, style: Konva.TextConfig): Konva.Text {
  const node = new Konva.Text({ text, ...centre, fontFamily: FONT, wrap: 'none', listening: false, ...style });
  return node.offset({ x: node.width() / 2, y: node.height() / 2 });
}

export const centreOf = ({ x, y, width, height }: Rect): Point => ({ x: x + width / 2, y: y + height / 2 });

/** Over a photo, a label is `backed` by a light plate, to be legible on any stone. */
export function labelNodes(label: Label | null, fill: string, backed = false): Konva.Shape[] {
  if (!label) return [];
  const { lines, fontSize, turned, bounds } = label;
  const { x, y } = centreOf(bounds);
  const texts = lines.map(({ text, strong }, index) => {
    const shift = (index - (lines.length - 1) / 2) * fontSize * LINE_HEIGHT;
    const centre = turned ? { x: x + shift, y } : { x, y: y + shift };
    return centredText(text, centre, { fontSize, fill, fontStyle: fontWeight(strong), rotation: turned ? -90 : 0 });
  });
  if (!backed) return texts;
  const plate = { x: bounds.x - 3, y: bounds.y - 2, width: bounds.width + 6, height: bounds.height + 4 };
  return [new Konva.Rect({ ...plate, fill: MARKS.halo, opacity: 0.82, cornerRadius: 3 }), ...texts];
}

export function badgeNodes(number: number, rect: Rect, fill: string, ink: string): Konva.Shape[] {
  return [
    new Konva.Rect({ ...rect, fill, cornerRadius: rect.height / 2, stroke: ink, strokeWidth: 1 }),
    centredText(String(number), centreOf(rect), { fontSize: 10.5, fontStyle: '600', fill: ink }),
  ];
}

export function veinArrow(start: Point, length: number, colour: string): Konva.Arrow {
  return new Konva.Arrow({
    name: 'vein',
    points: [start.x, start.y, start.x + length, start.y],
    stroke: colour,
    fill: colour,
    strokeWidth: 1,
    pointerLength: 4,
    pointerWidth: 4,
    pointerAtBeginning: true,
    listening: false,
  });
}
