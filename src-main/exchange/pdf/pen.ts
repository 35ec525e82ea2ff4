import { lengthOf, pointOn, type Rect } from '../../domain/drawing/rect.ts';
import { sum } from '../../domain/lists.ts';
import type { Point } from '../../domain/measures/geometry.ts';
import type { Wording } from '../../text/paper.ts';
import { hasGlyph } from './document.ts';
import { leftToRight, printable } from './lettering.ts';

export interface Font {
  size: number;
  bold?: boolean;
}

export interface TextStyle extends Font {
  colour?: string;
  align?: 'left' | 'centre' | 'right';
  /** The text is set smaller rather than cut short, since a size with a digit missing is a wrong size. */
  maxWidth?: number;
}

export interface Paint {
  fill?: string;
  /** The width of a black outline. */
  line?: number;
  dashed?: boolean;
}

export const BLACK = '#000000';
export const WHITE = '#ffffff';
export const GREY = '#8c8c8c';

const HALF_CAPITAL = 0.365;
const SHIFT = { left: 0, centre: 0.5, right: 1 };

/** Draws text and shapes exactly where it is told: nothing wraps or starts a page by itself. */
export class Pen {
  /** The language and units that it writes in. */
  readonly wording: Wording;
  private readonly document: PDFKit.PDFDocument;

  constructor(document: PDFKit.PDFDocument, wording: Wording) {
    this.wording = wording;
    this.document = document;
  }

  private use({ size, bold }: Font): PDFKit.PDFDocument {
    return this.document.font(bold ? 'bold' : 'regular').fontSize(size);
  }

  /** The text as it will be printed. */
  printable(text: string, font: Font): string {
    return printable(text, (letter) => hasGlyph(this.use(font), letter), this.wording.unprintable);
  }

  widthOf(text: string, font: Font): number {
    return sum(leftToRight(this.printable(text, font)), (part) => this.use(font).widthOfString(part));
  }

  /** Writes one line whose capitals are centred on `y`, and gives its width. */
  text(text: string, x: number, y: number, style: TextStyle): number {
    if (text === '') return 0;
    const natural = this.widthOf(text, style);
    const width = Math.min(natural, style.maxWidth ?? Infinity);
    const size = width < natural ? (style.size * width) / natural : style.size;
    const document = this.use({ ...style, size }).fillColor(style.colour ?? BLACK);
    let left = x - width * SHIFT[style.align ?? 'left'];
    for (const part of leftToRight(this.printable(text, style))) {
      document.text(part, left, y + HALF_CAPITAL * size, { lineBreak: false, baseline: 'alphabetic' });
      left += document.widthOfString(part);
    }
    return width;
  }

  /** Writes lines `pitch` apart, the first of them at `y`. */
  lines(lines: string[], x: number, y: number, pitch: number, style: TextStyle): void {
    lines.forEach((line, index) => this.text(line, x, y + pitch * index, style));
  }

  rect({ x, y, width, height }: Rect, { radius, ...paint }: Paint & { radius?: number }): void {
    const document = this.document;
    this.paint(paint, () =>
      radius ? document.roundedRect(x, y, width, height, radius) : document.rect(x, y, width, height),
    );
  }

  outline(points: Point[], paint: Paint): void {
    this.paint(paint, () => this.trace(points));
  }

  private trace(outline: Point[]): PDFKit.PDFDocument {
    return this.document.polygon(...outline.map(({ x, y }) => [x, y]));
  }

  private paint({ fill, line, dashed }: Paint, trace: () => void): void {
    const document = this.document;
    if (line) document.lineWidth(line).strokeColor(BLACK);
    if (fill) document.fillColor(fill);
    if (dashed) document.dash(3, { space: 2 });
    trace();
    if (fill && line) document.fillAndStroke();
    else if (fill) document.fill();
    else document.stroke();
    if (dashed) document.undash();
  }

  line(from: Point, to: Point, width: number, colour = BLACK): void {
    this.document.lineWidth(width).strokeColor(colour).moveTo(from.x, from.y).lineTo(to.x, to.y).stroke();
  }

  /** An open line through some points. `dashes` are the lengths of a dash and of a gap. */
  path([first, ...rest]: Point[], width: number, dashes?: [number, number]): void {
    const document = this.document.lineWidth(width).strokeColor(BLACK);
    if (dashes) document.dash(dashes[0], { space: dashes[1] });
    document.moveTo(first.x, first.y);
    for (const { x, y } of rest) document.lineTo(x, y);
    document.stroke();
    if (dashes) document.undash();
  }

  /** Fills shapes in black as one, so that no seam shows where two touch. */
  solids(shapes: readonly (Rect | Point[])[]): void {
    const document = this.document.fillColor(BLACK);
    for (const shape of shapes) {
      if (Array.isArray(shape)) this.trace(shape);
      else document.rect(shape.x, shape.y, shape.width, shape.height);
    }
    document.fill();
  }

  /** A line with a head at both ends. */
  arrow(from: Point, to: Point, width: number): void {
    const [head, line] = [3.4 * width, [from, to]];
    const headOf = (own: Point[]): Point[] => [own[0], pointOn(own, head, 0.7 * head), pointOn(own, head, -0.7 * head)];
    this.line(pointOn(line, head), pointOn(line, lengthOf(line) - head), width);
    this.solids([headOf(line), headOf([to, from])]);
  }

  /** Keeps what is drawn inside an outline. */
  clipped(outline: Point[], draw: () => void): void {
    this.document.save();
    this.trace(outline).clip();
    draw();
    this.document.restore();
  }

  /** Real lines, to be clipped, rather than a fill pattern, which some printer drivers turn into a solid grey. */
  hatch({ x, y, width, height }: Rect, pitch: number, colour: string, crossed = false): void {
    const document = this.document.lineWidth(0.5).strokeColor(colour);
    for (let start = x - height; start < x + width; start += pitch) {
      document.moveTo(start, y + height).lineTo(start + height, y);
      if (crossed) document.moveTo(start, y).lineTo(start + height, y + height);
    }
    document.stroke();
  }

  /** Pale letters from corner to corner, through which the page can still be read. */
  watermark(text: string, colour: string): void {
    const { width, height } = this.document.page;
    const [x, y] = [width / 2, height / 2];
    this.document
      .save()
      .rotate((-180 / Math.PI) * Math.atan2(height, width), { origin: [x, y] })
      .fillOpacity(0.3);
    this.text(text, x, y, {
      size: 120,
      bold: true,
      colour,
      align: 'centre',
      maxWidth: 0.8 * Math.hypot(width, height),
    });
    this.document.restore();
  }

  /** Draws a quarter turn round `centre`, so that text reads from bottom to top. */
  turned(centre: Point, draw: () => void): void {
    this.document.save().rotate(-90, { origin: [centre.x, centre.y] });
    draw();
    this.document.restore();
  }
}
