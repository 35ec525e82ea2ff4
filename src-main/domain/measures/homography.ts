import type { Point } from './geometry.ts';

/** Where a rectangle's top-left, top-right, bottom-right and bottom-left corners lie in a picture. */
export type Quad = [Point, Point, Point, Point];

/** Takes (u, v) to ((a u + b v + c) / w, (d u + e v + f) / w), where w = g u + h v + 1. */
export type Homography = Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h', number>;

export const mapQuad = (quad: Quad, change: (corner: Point, index: number) => Point): Quad => quad.map(change) as Quad;

export const rectangle = (left: number, top: number, right: number, bottom: number): Quad => [
  { x: left, y: top },
  { x: right, y: top },
  { x: right, y: bottom },
  { x: left, y: bottom },
];

/** The one perspective that takes the unit square to a convex quad. */
export function squareTo([p, q, r, s]: Quad): Homography {
  // Three corners give the rest in terms of g and h. The fourth leaves two linear equations, solved by Cramer's rule.
  const skew = { x: p.x - q.x + r.x - s.x, y: p.y - q.y + r.y - s.y };
  const [right, bottom] = [q, s].map(({ x, y }) => ({ x: x - r.x, y: y - r.y }));
  const g = cross(skew, bottom) / cross(right, bottom);
  const h = cross(right, skew) / cross(right, bottom);
  return {
    ...{ a: q.x * (g + 1) - p.x, b: s.x * (h + 1) - p.x, c: p.x },
    ...{ d: q.y * (g + 1) - p.y, e: s.y * (h + 1) - p.y, f: p.y },
    ...{ g, h },
  };
}

export function project({ a, b, c, d, e, f, g, h }: Homography, { x: u, y: v }: Point): Point {
  const w = g * u + h * v + 1;
  return { x: (a * u + b * v + c) / w, y: (d * u + e * v + f) / w };
}

export const cross = (from: Point, to: Point): number => from.x * to.y - from.y * to.x;
