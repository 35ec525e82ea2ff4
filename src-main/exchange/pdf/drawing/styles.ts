import { Projection, type Figure } from '../../../domain/drawing/projection.ts';
import {
  centreOf,
  cornersOf,
  insetOutline,
  lengthOf,
  pointOn,
  rectAround,
  shorterSide,
  type Rect,
} from '../../../domain/drawing/rect.ts';
import type { Role, Shape } from '../../../domain/drawing/scene.ts';
import { range } from '../../../domain/lists.ts';
import type { Point } from '../../../domain/measures/geometry.ts';
import { BLACK, GREY, WHITE, type Pen } from '../pen.ts';

type Style = (pen: Pen, figure: Figure) => void;

const LEAST_DEFECT = 2;

export const toothDepth = (piece: Rect): number => Math.max(1, Math.min(4.5, shorterSide(piece) / 4.5));

/** A finished edge is a row of teeth inside its piece: a plain heavy line would pass for a cut. */
function drawTeeth(pen: Pen, edge: Point[], depth: number): void {
  const count = Math.max(1, Math.round(lengthOf(edge) / Math.max(3.5, 1.7 * depth)));
  const at = (teeth: number, inward = 0): Point => pointOn(edge, (teeth * lengthOf(edge)) / count, inward);
  pen.solids(range(count).map((tooth) => [at(tooth), at(tooth + 0.5, depth), at(tooth + 1)]));
}

/** A defect is never too small to see. */
function visibly({ points, rect }: Figure): Point[] {
  if (shorterSide(rect) >= LEAST_DEFECT) return points;
  return cornersOf(rectAround(centreOf(rect), Math.max(LEAST_DEFECT, rect.width), Math.max(LEAST_DEFECT, rect.height)));
}

/** Each differs from the others in pattern, so that a black and white print tells them apart. */
export const STYLES: Record<Role, Style> = {
  stock: (pen, { points }) => pen.outline(points, { fill: GREY, line: 0.8 }),
  usable(pen, { points, rect }) {
    pen.outline(points, { fill: WHITE, line: 0.4 });
    pen.clipped(points, () => pen.hatch(rect, 5, '#666666'));
  },
  // It is what stays to be seen of the usable stone.
  waste: () => undefined,
  remnant(pen, { points, rect }) {
    pen.outline(points, { fill: WHITE, line: 0.5 });
    if (shorterSide(rect) >= 10) pen.outline(insetOutline(points, 2.5), { line: 0.7, dashed: true });
  },
  // A full outline would blacken a tiny piece.
  piece: (pen, { points, rect, colour }) =>
    pen.outline(points, { fill: colour, line: Math.min(0.4, shorterSide(rect) / 8) }),
  edge: (pen, { points, rect }) => drawTeeth(pen, points, toothDepth(rect)),
  cutout: (pen, { points }) => pen.outline(points, { fill: WHITE, line: 0.5, dashed: true }),
  outside: (pen, { points }) => pen.outline(points, { fill: GREY }),
  outline: (pen, { points }) => pen.outline(points, { line: 0.8 }),
  mitre: (pen, { points, rect }) => drawTeeth(pen, points, toothDepth(rect)),
  seam: () => undefined,
  stopped: (pen, { points: [from, to], thickness = 1 }) => pen.line(from, to, thickness),
  defect(pen, figure) {
    pen.outline(visibly(figure), { fill: WHITE, line: 1.2 });
    pen.clipped(figure.points, () => pen.hatch(figure.rect, 3, BLACK, true));
  },
  cut: (pen, { points: [from, to], thickness = 1 }) => pen.line(from, to, thickness),
};

const bare: Style = (pen, { points }) => pen.outline(points, { line: 0.7 });

/** A label printer knows only black, and a sketch is too small for patterns. */
const SKETCH_STYLES: Record<Role, Style> = {
  ...STYLES,
  stock: bare,
  piece: bare,
  edge: (pen, { points, rect }) => drawTeeth(pen, points, Math.max(3, toothDepth(rect))),
  defect: (pen, figure) => pen.solids([visibly(figure)]),
};

/** One plate and its marks in the middle of an area, to scale unless that makes it too thin to show them. */
export function drawSketch(pen: Pen, area: Rect, shapes: Shape[]): void {
  const [{ box }] = shapes;
  const scale = Math.min(area.width / box.length, area.height / box.width);
  const least = Math.min(area.height / 2 + 2, 20);
  const rect = rectAround(centreOf(area), Math.max(least, box.length * scale), Math.max(least, box.width * scale));
  for (const figure of new Projection(box, rect).figures(shapes)) SKETCH_STYLES[figure.role](pen, figure);
}
