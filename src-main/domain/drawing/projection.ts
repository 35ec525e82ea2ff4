import type { Kind } from '../job/job.ts';
import type { Box, Point, Size } from '../measures/geometry.ts';
import { EDGES } from '../records/edges.ts';
import { centreOf, cornersOf, inset, lengthOf, pointOn, rectAround, type Rect } from './rect.ts';
import type { Shape } from './scene.ts';

/** A shape on a screen or a page: its `points`, `thickness` and `radius` are in pixels or points. */
export interface Figure extends Shape {
  /** Its `box`. */
  rect: Rect;
  /** Where its caption may stand. */
  room: Rect;
}

/** The largest place for some stock in the middle of `room`. A roll has no width, so it is a bar of a given height. */
export function fitInto(room: Rect, kind: Kind, { length, width }: Size, barHeight: number): Rect {
  if (kind === 'roll') return rectAround(centreOf(room), room.width, Math.min(barHeight, room.height));
  const scale = Math.min(room.width / length, room.height / width);
  return rectAround(centreOf(room), length * scale, width * scale);
}

/** Lays a part of the stone, usually all of it, over a rectangle. */
export class Projection {
  private readonly view: Box;
  private readonly onto: Rect;
  private readonly scale: Point;

  constructor(view: Box, onto: Rect) {
    [this.view, this.onto] = [view, onto];
    this.scale = { x: onto.width / view.length, y: onto.height / view.width };
  }

  point({ x, y }: Point): Point {
    const { view, onto, scale } = this;
    return { x: onto.x + (x - view.x) * scale.x, y: onto.y + (y - view.y) * scale.y };
  }

  rect(box: Box): Rect {
    const { x, y } = this.point(box);
    return { x, y, width: box.length * this.scale.x, height: box.width * this.scale.y };
  }

  figure(shape: Shape): Figure {
    const rect = this.rect(shape.box);
    return {
      ...shape,
      points: shape.points.map((point) => this.point(point)),
      thickness: (shape.thickness ?? 0) * this.scale.x,
      radius: shape.radius && shape.radius * this.scale.x,
      rect,
      room: shape.clear ? this.rect(shape.clear) : rect,
    };
  }

  figures(shapes: Shape[]): Figure[] {
    return shapes.map((shape) => this.figure(shape));
  }
}

/** What marks of this depth leave of a figure's room. */
export function clearOfMarks({ room, marked = [] }: Figure, depth: number): Rect {
  const [top, right, bottom, left] = EDGES.map((edge) => (marked.includes(edge) ? depth : 0));
  return { x: room.x + left, y: room.y + top, width: room.width - left - right, height: room.height - top - bottom };
}

/** A bar across each end at which a stopped cut stops short of its piece's edge, reaching so far to either side. */
export function stopBars({ points, rect }: Pick<Figure, 'points' | 'rect'>, reach: number): Point[][] {
  const isInside = ({ x, y }: Point): boolean =>
    Math.min(x - rect.x, y - rect.y, rect.x + rect.width - x, rect.y + rect.height - y) > 1e-6;
  return [0, lengthOf(points)]
    .filter((_, end) => isInside(points[end]))
    .map((along) => [pointOn(points, along, reach), pointOn(points, along, -reach)]);
}

/** A legend's sample of a shape. A line lies along the bottom of a white piece. */
export function sampleOf(shape: Shape, rect: Rect): Figure[] {
  const sample = { ...shape, points: cornersOf(rect), rect, room: rect, caption: undefined, thickness: undefined };
  // A mark is as deep as its piece allows, so the piece is said to be larger than the sample.
  const line = { ...sample, points: sample.points.slice(0, 2), rect: inset(rect, -rect.height / 2) };
  return shape.closed ? [sample] : [{ ...sample, role: 'piece', closed: true, colour: '#ffffff' }, line];
}
