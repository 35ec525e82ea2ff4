import { Colors, DxfWriter, LWPolylineFlags, point2d, point3d, TextHorizontalAlignment, Units } from '@tarikjabiri/dxf';
import { centreOf, cornersOf, lengthOf, pointOn, type Rect } from '../../domain/drawing/rect.ts';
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
/** A file has these only if it draws on them. */
const RARE_LAYERS = {
  OUTLINE: Colors.Yellow,
  CUTOUTS: Colors.Blue,
  MITRES: 200,
  SEAMS: 40,
  STOPPED_CUTS: 240,
};
const COLOURS = { ...LAYERS, ...RARE_LAYERS };
export type Layer = keyof typeof COLOURS;

/** Of a polyline's vertex: the side that starts there is a quarter circle, anticlockwise. */
const QUARTER_BULGE = Math.SQRT2 - 1;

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
  private readonly layers = new Set(Object.keys(LAYERS));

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

  private on(layerName: Layer): { layerName: Layer } {
    if (!this.layers.has(layerName)) this.writer.addLayer(layerName, COLOURS[layerName]);
    this.layers.add(layerName);
    return { layerName };
  }

  outline(layer: Layer, points: (Point & { bulge?: number })[]): void {
    const vertices = points.map((point) => ({ point: point2d(...this.at(point)), bulge: point.bulge }));
    this.writer.addLWPolyline(vertices, { ...this.on(layer), flags: LWPolylineFlags.Closed });
  }

  /** With true arcs, which a machine follows without facets. One that is all arcs is a circle. */
  rounded(layer: Layer, rect: Rect, radius: number): void {
    if (2 * radius >= Math.max(rect.width, rect.height)) {
      this.writer.addCircle(point3d(...this.at(centreOf(rect))), toMm(radius), this.on(layer));
      return;
    }
    const corners = cornersOf(rect);
    const vertices = corners.flatMap((corner, index) => {
      const side = [corner, corners[(index + 1) % corners.length]];
      const arc = { ...pointOn(side, lengthOf(side) - radius), bulge: QUARTER_BULGE };
      return lengthOf(side) > 2 * radius ? [pointOn(side, radius), arc] : [arc];
    });
    this.outline(layer, vertices);
  }

  /** From left to right, or from top to bottom. */
  line(layer: Layer, ends: Point[]): void {
    const [from, to] = ends.toSorted((a, b) => a.x - b.x || a.y - b.y).map((end) => point3d(...this.at(end)));
    this.writer.addLine(from, to, this.on(layer));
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
