import {
  clipped,
  endOf,
  overlaps,
  type Box,
  type Point,
  type Size,
} from '../../../src-main/domain/measures/geometry.ts';
import { middleOf, type InstalledPart, type InstalledTop } from '../../../src-main/domain/plan/installed.ts';

export interface TopPicture {
  top: InstalledTop;
  window: Box;
  images: (HTMLCanvasElement | null)[];
  lacks: (string | undefined)[];
}

const [PLAIN, INK, PAPER] = ['#e9e6e0', '#1c1b19', '#ffffff'];
/** In CSS pixels. */
const [MARGIN, ARROW, TEXT] = [36, 9, 12];

/** Works in the screen's own pixels, with every edge on a whole one, so that nothing shows between two parts. */
class TopPainter {
  private readonly context: CanvasRenderingContext2D;
  private readonly pixel: number;
  private readonly scale: number;
  private readonly origin: Point;

  constructor(context: CanvasRenderingContext2D, window: Box, pixel: number) {
    const { width, height } = context.canvas;
    this.context = context;
    this.pixel = pixel;
    this.scale = Math.min((width - 2 * MARGIN * pixel) / window.length, (height - 2 * MARGIN * pixel) / window.width);
    const middle = middleOf(window);
    this.origin = { x: width / 2 - middle.x * this.scale, y: height / 2 - middle.y * this.scale };
    context.font = `600 ${TEXT * pixel}px ${getComputedStyle(context.canvas).fontFamily}`;
    [context.textAlign, context.textBaseline, context.imageSmoothingQuality] = ['center', 'middle', 'high'];
  }

  /** Only a hairline is drawn over the photo, so that the vein can be followed. */
  part({ box, holes, notches, source }: InstalledPart, image: HTMLCanvasElement | null): void {
    const { context, scale, origin } = this;
    const outline = new Path2D();
    for (const zone of [box, ...notches]) outline.rect(...this.rect(zone));
    for (const hole of holes) outline.roundRect(...this.rect(hole), hole.radius * scale);
    context.save();
    context.clip(outline, 'evenodd');
    context.fillStyle = PLAIN;
    context.fillRect(...this.rect(box));
    if (image && source) {
      context.setTransform(scale, 0, 0, scale, origin.x, origin.y);
      context.transform(...source.matrix);
      context.drawImage(image, 0, 0, source.stock.length, source.stock.width);
      context.resetTransform();
    }
    [context.strokeStyle, context.lineWidth, context.globalAlpha] = [INK, 2, image ? 0.3 : 0.8];
    context.stroke(outline);
    context.restore();
  }

  /** An arrow points at each end from outside. */
  seam(line: Box): void {
    const [{ context }, size] = [this, ARROW * this.pixel];
    const [x, y, length, width] = this.rect(line);
    const [dx, dy] = line.length > line.width ? [size, 0] : [0, size];
    for (const [tipX, tipY, away] of [
      [x, y, -1],
      [x + length, y + width, 1],
    ]) {
      const [backX, backY] = [tipX + 1.6 * away * dx, tipY + 1.6 * away * dy];
      const arrow = new Path2D(
        `M${tipX} ${tipY} L${backX + dy * 0.7} ${backY + dx * 0.7} L${backX - dy * 0.7} ${backY - dx * 0.7} Z`,
      );
      [context.fillStyle, context.strokeStyle, context.lineWidth] = [INK, PAPER, 1.5 * this.pixel];
      context.fill(arrow);
      context.stroke(arrow);
    }
  }

  tag(at: Point, text: string): void {
    const [{ context, pixel }, { x, y }] = [this, this.point(at)];
    const [length, width] = [context.measureText(text).width + 8 * pixel, (TEXT + 3) * pixel];
    context.beginPath();
    context.roundRect(x - length / 2, y - width / 2, length, width, 3 * pixel);
    context.fillStyle = PAPER;
    context.fill();
    context.fillStyle = INK;
    context.fillText(text, x, y + pixel);
  }

  private point({ x, y }: Point): Point {
    return { x: Math.round(this.origin.x + x * this.scale), y: Math.round(this.origin.y + y * this.scale) };
  }

  private rect(box: Box): [x: number, y: number, length: number, width: number] {
    const [from, to] = [this.point(box), this.point({ x: endOf(box, 'x'), y: endOf(box, 'y') })];
    return [from.x, from.y, to.x - from.x, to.y - from.y];
  }
}

export function paintTop(canvas: HTMLCanvasElement, size: Size, { top, window, images, lacks }: TopPicture): void {
  const context = canvas.getContext('2d');
  if (!context || Math.min(size.length, size.width) <= 2 * MARGIN) return;
  [canvas.width, canvas.height] = [size.length, size.width].map((side) => Math.round(side * devicePixelRatio));
  const painter = new TopPainter(context, window, devicePixelRatio);
  for (const [index, part] of top.parts.entries()) painter.part(part, images[index]);
  for (const seam of top.seams) painter.seam(seam);
  for (const [index, { holes, mark }] of top.parts.entries()) {
    // A strip that stands upright has no room for words, which the list of parts has too.
    const lack = mark.length * 3 > mark.width ? lacks[index] : undefined;
    const inView = overlaps(window, mark) ? clipped(window, mark) : mark;
    painter.tag(middleOf(inView), [index + 1, lack].filter(Boolean).join(' · '));
    for (const hole of holes) if (hole.label && 2 * hole.radius < hole.length) painter.tag(middleOf(hole), hole.label);
  }
}
