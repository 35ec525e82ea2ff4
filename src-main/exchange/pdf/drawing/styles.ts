import { Projection, stopBars, type Figure } from '../../../domain/drawing/projection.ts';
import { centreOf, cornersOf, insetOutline, rectAround, shorterSide, type Rect } from '../../../domain/drawing/rect.ts';
import type { Role, Shape } from '../../../domain/drawing/scene.ts';
import type { Point } from '../../../domain/measures/geometry.ts';
import { BLACK, GREY, WHITE, type Pen } from '../pen.ts';
import { drawDots, drawTeeth, drawZigzag, type SideMark } from './side-marks.ts';

type Style = (pen: Pen, figure: Figure) => void;

const LEAST_DEFECT = 2;
const FINE_MARK = 1.8;
/** Well apart from the trim's grey, and a cut still shows on it. */
const DARK = '#484848';

export const toothDepth = (piece: Rect): number => Math.max(1, Math.min(4.5, shorterSide(piece) / 4.5));

const onSide =
  (mark: SideMark, depthOn = toothDepth): Style =>
  (pen, { points, rect }) =>
    mark(pen, points, depthOn(rect));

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
  cutout: (pen, { points }) => pen.outline(points, { fill: WHITE, line: 0.8 }),
  outside: (pen, { points }) => pen.outline(points, { fill: DARK }),
  outline(pen, { points }) {
    // A remnant that lies wholly beyond its slab's outline has none.
    if (points.length > 0) pen.outline(points, { line: 0.8 });
  },
  edge: onSide(drawTeeth),
  mitre: onSide(drawZigzag),
  seam: onSide(drawDots),
  defect(pen, figure) {
    pen.outline(visibly(figure), { fill: WHITE, line: 1.2 });
    pen.clipped(figure.points, () => pen.hatch(figure.rect, 3, BLACK, true));
  },
  cut: (pen, { points: [from, to], thickness = 1 }) => pen.line(from, to, thickness),
  stopped(pen, figure) {
    const [{ points }, width] = [figure, Math.max(1.1, Math.min(2.4, 2 * (figure.thickness ?? 1)))];
    const bars = stopBars(figure, 6);
    // A white bed lifts it off the marks along the piece's edge, which would fill its gaps.
    for (const [from, to] of [points, ...bars]) pen.line(from, to, 1.7 * width, WHITE);
    pen.path(points, width, [6, 3.5]);
    for (const [from, to] of bars) pen.line(from, to, width);
  },
};

const bare: Style = (pen, { points }) => pen.outline(points, { line: 0.7 });

/** A label printer knows only black, and a sketch is too small for patterns. */
const sketchStyles = (depthOn: (piece: Rect) => number): Record<Role, Style> => ({
  ...STYLES,
  stock: bare,
  piece: bare,
  cutout: bare,
  outside: (pen, { points, rect }) => pen.clipped(points, () => pen.hatch(rect, 2.5, BLACK)),
  edge: onSide(drawTeeth, depthOn),
  mitre: onSide(drawZigzag, depthOn),
  seam: onSide(drawDots, depthOn),
  defect: (pen, figure) => pen.solids([visibly(figure)]),
});

/** One plate and its marks in the middle of an area, to scale unless that makes it too thin to show them. */
export function drawSketch(pen: Pen, area: Rect, shapes: Shape[]): void {
  const [{ box, points }] = shapes;
  const scale = Math.min(area.width / box.length, area.height / box.width);
  const least = Math.min(area.height / 2 + 2, 20);
  const rect = rectAround(centreOf(area), Math.max(least, box.length * scale), Math.max(least, box.width * scale));
  // Deep marks would run into a cut-out, and fill the leg of an L.
  const isPlain = points.length === 4 && shapes.every(({ role }) => role !== 'cutout');
  const styles = sketchStyles((piece) => (isPlain ? Math.max(3, toothDepth(piece)) : FINE_MARK));
  for (const figure of new Projection(box, rect).figures(shapes)) styles[figure.role](pen, figure);
}
