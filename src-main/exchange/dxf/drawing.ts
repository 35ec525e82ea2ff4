import { Colors, DxfWriter, LWPolylineFlags, point2d, point3d, TextHorizontalAlignment, Units } from '@tarikjabiri/dxf';
import { centreOf, type Rect } from '../../domain/drawing/rect.ts';
import type { Point } from '../../domain/measures/geometry.ts';
import { toMm } from '../../domain/measures/length.ts';
import { greatest } from '../../domain/lists.ts';
import { shortened } from '../../text/shortened.ts';
import { tidy } from '../tidy.ts';

/** Machines and templates pick layers by these names, so they are never translated. */
const LAYERS = {
  SLAB: Colors.White,
  TRIM: 8,
  PIECES: Colors.Green,
  EDGES: Colors.Magenta,
  CUTS: Colors.Red,
  REMNANTS: Colors.Cyan,
  DEFECTS: 30,
  TEXT: Colors.White,
};
export type Layer = keyof typeof LAYERS;

/** Longer text is cut short: escaped, it must stay within what a DXF line holds. */
const MOST_LETTERS = 200;
/** In heights of a capital: a wide letter's width, and the distance between lines. */
const [LETTER, LEADING] = [0.85, 1.6];

/** CAD reads "%%d" as a degree sign, "^J" as a line break and "\U+0041" as a letter, unless they are escaped. */
const escaped = (line: string): string =>
  line
    .replace(/%{2,}/g, (signs) => '%%%'.repeat(signs.length))
    .replaceAll('^', '^ ')
    .replace(/\\(?=[UM]\+)/gi, '\\U+005C');

/** Takes a plan's lengths, whose y runs down, and writes millimetres with y up, so that both look the same. */
export class Drawing {
  private readonly writer = new DxfWriter();

  constructor() {
    this.writer.setUnits(Units.Millimeters);
    this.writer.setVariable('$MEASUREMENT', { 70: 1 });
    for (const [name, colour] of Object.entries(LAYERS)) this.writer.addLayer(name, colour);
    // The default font has few accents and no other alphabet.
    this.writer.document.styleStandard.fontFileName = 'arial.ttf';
  }

  private at({ x, y }: Point): [number, number] {
    return [toMm(x), toMm(0 - y)];
  }

  outline(layerName: Layer, points: Point[]): void {
    const vertices = points.map((point) => ({ point: point2d(...this.at(point)) }));
    this.writer.addLWPolyline(vertices, { layerName, flags: LWPolylineFlags.Closed });
  }

  /** From left to right, or from top to bottom. */
  line(layerName: Layer, ends: Point[]): void {
    const [from, to] = ends.toSorted((a, b) => a.x - b.x || a.y - b.y).map((end) => point3d(...this.at(end)));
    this.writer.addLine(from, to, { layerName });
  }

  /** Lines in the middle of a rectangle and along its longer side, small enough to fit and at most `tallest` high. */
  text(texts: string[], rect: Rect, tallest: number): void {
    const lines = texts.map((text) => shortened(tidy(text), MOST_LETTERS)).filter(Boolean);
    const upright = rect.height > 1.5 * rect.width;
    const [along, across] = upright ? [rect.height, rect.width] : [rect.width, rect.height];
    const widest = LETTER * (greatest(lines, (line) => line.length) + 2);
    const height = Math.max(1, Math.floor(Math.min(tallest, along / widest, across / (LEADING * lines.length + 0.6))));
    for (const [index, line] of lines.entries()) {
      const baseline = Math.round(height * (LEADING * (index - (lines.length - 1) / 2) + 0.5));
      const { x, y } = centreOf(rect);
      const point = point3d(...this.at(upright ? { x: x + baseline, y } : { x, y: y + baseline }));
      this.writer.addText(point, toMm(height), escaped(line), {
        layerName: 'TEXT',
        rotation: upright ? 90 : 0,
        horizontalAlignment: TextHorizontalAlignment.Center,
        secondAlignmentPoint: point,
      });
    }
  }

  /** AutoCAD 2007's DXF, the first that is UTF-8. */
  finish(): Uint8Array {
    return new TextEncoder().encode(`${this.writer.stringify()}\n`);
  }
}
