import type { Point } from '../measures/geometry.ts';

/** On a screen or a page, in pixels or points from its top-left corner, where a Box is in the stone's lengths. */
export interface Rect extends Point {
  width: number;
  height: number;
}

export const centreOf = ({ x, y, width, height }: Rect): Point => ({ x: x + width / 2, y: y + height / 2 });

export function rectAround({ x, y }: Point, width: number, height: number): Rect {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

export function inset({ x, y, width, height }: Rect, by: number): Rect {
  return { x: x + by, y: y + by, width: width - 2 * by, height: height - 2 * by };
}

export function intersects(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export const holds = (outer: Rect, { x, y, width, height }: Rect): boolean =>
  x >= outer.x && y >= outer.y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height;

/** The part of a rectangle that lies inside another; a side is zero or less when none does. */
export function crop(rect: Rect, to: Rect): Rect {
  const [x, y] = [Math.max(to.x, rect.x), Math.max(to.y, rect.y)];
  const right = Math.min(to.x + to.width, rect.x + rect.width);
  return { x, y, width: right - x, height: Math.min(to.y + to.height, rect.y + rect.height) - y };
}

/** The part of a level or upright line that lies inside a rectangle, or else its shadow on the border. */
export const cropLine = (line: Point[], { x, y, width, height }: Rect): Point[] =>
  line.map((end) => ({ x: Math.max(x, Math.min(x + width, end.x)), y: Math.max(y, Math.min(y + height, end.y)) }));

export const shorterSide = ({ width, height }: Rect): number => Math.min(width, height);

/** Counter-clockwise from the bottom left, as every outline runs, so that the inside lies to the left. */
export const cornersOf = ({ x, y, width, height }: Rect): Point[] => [
  { x, y: y + height },
  { x: x + width, y: y + height },
  { x: x + width, y },
  { x, y },
];

export const lengthOf = ([from, to]: Point[]): number => Math.hypot(to.x - from.x, to.y - from.y);

/** The point that lies some way along a line, and some way to its left. */
export function pointOn(line: Point[], along: number, left = 0): Point {
  const [[from, to], length] = [line, lengthOf(line) || 1];
  const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
  return { x: from.x + along * dx + left * dy, y: from.y + along * dy - left * dx };
}

/** An outline with each side moved inward. */
export function insetOutline(outline: Point[], by: number): Point[] {
  const inward = (from: Point, to: Point): Point =>
    pointOn(
      [
        { x: 0, y: 0 },
        { x: to.x - from.x, y: to.y - from.y },
      ],
      0,
      1,
    );
  return outline.map((corner, index) => {
    const before = inward(outline[(index || outline.length) - 1], corner);
    const after = inward(corner, outline[(index + 1) % outline.length]);
    const reach = by / (1 + before.x * after.x + before.y * after.y);
    return { x: corner.x + reach * (before.x + after.x), y: corner.y + reach * (before.y + after.y) };
  });
}
