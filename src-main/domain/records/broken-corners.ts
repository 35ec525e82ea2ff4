// An outline that is its slab's rectangle less some corners, each broken off along a straight line.
import { greatest } from '../lists.ts';
import { SIDE, type Axis, type Point, type Size } from '../measures/geometry.ts';
import { withoutRepeats, type Outline } from '../measures/outline.ts';

/** Clockwise. */
export const SLAB_CORNERS = ['topLeft', 'topRight', 'bottomRight', 'bottomLeft'] as const;
export type SlabCorner = (typeof SLAB_CORNERS)[number];

/** How much each lacks along the slab's length, and along its width. */
export type BrokenCorners = Partial<Record<SlabCorner, Size>>;

/** The corner at the other end of a corner's side. */
export const NEIGHBOURS: Record<keyof Size, Record<SlabCorner, SlabCorner>> = {
  length: { topLeft: 'topRight', topRight: 'topLeft', bottomRight: 'bottomLeft', bottomLeft: 'bottomRight' },
  width: { topLeft: 'bottomLeft', topRight: 'bottomRight', bottomRight: 'topRight', bottomLeft: 'topLeft' },
};

/** Null when no corner is broken. */
export function outlineWithout(broken: BrokenCorners, { length, width }: Size): Outline | null {
  if (SLAB_CORNERS.every((corner) => !broken[corner])) return null;
  const [a, b, c, d] = SLAB_CORNERS.map((corner) => broken[corner] ?? { length: 0, width: 0 });
  return withoutRepeats([
    ...[
      { x: 0, y: a.width },
      { x: a.length, y: 0 },
    ],
    ...[
      { x: length - b.length, y: 0 },
      { x: length, y: b.width },
    ],
    ...[
      { x: length, y: width - c.width },
      { x: length - c.length, y: width },
    ],
    ...[
      { x: d.length, y: width },
      { x: 0, y: width - d.width },
    ],
  ]);
}

const pointsOf = (outline: Outline): string => String(outline.map(({ x, y }) => `${x} ${y}`).sort());

/** Null for an outline that is more than broken corners. */
export function brokenCornersOf(outline: Outline, stone: Size): BrokenCorners | null {
  const broken: BrokenCorners = {};
  const isOnEnd = ({ x }: Point): boolean => x === 0 || x === stone.length;
  const isOnSide = ({ y }: Point): boolean => y === 0 || y === stone.width;
  for (const [index, from] of outline.entries()) {
    const to = outline[(index + 1) % outline.length];
    if (from.x === to.x || from.y === to.y) continue;
    const [onEnd, onSide] = isOnEnd(from) && isOnSide(to) ? [from, to] : [to, from];
    const corner = `${onSide.y === 0 ? 'top' : 'bottom'}${onEnd.x === 0 ? 'Left' : 'Right'}` as const;
    broken[corner] = { length: Math.abs(from.x - to.x), width: Math.abs(from.y - to.y) };
  }
  const made = outlineWithout(broken, stone);
  return made && pointsOf(made) === pointsOf(outline) ? broken : null;
}

/** How far an outline reaches from the top left corner. */
export const reachOf = (outline: Outline): Size => ({
  length: greatest(outline, ({ x }) => x),
  width: greatest(outline, ({ y }) => y),
});

/** Its corners were broken off a smaller rectangle, so the slab has been given a larger size since. */
export function stopsShort(outline: Outline, stone: Size): boolean {
  const reach = reachOf(outline);
  const endsSquare = (axis: Axis): boolean =>
    reach[SIDE[axis]] < stone[SIDE[axis]] && outline.filter((point) => point[axis] === reach[SIDE[axis]]).length > 1;
  return (endsSquare('x') || endsSquare('y')) && brokenCornersOf(outline, reach) !== null;
}
