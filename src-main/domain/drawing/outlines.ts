import { range } from '../lists.ts';
import { AXES, beside, endOf, overlaps, type Box, type Point } from '../measures/geometry.ts';
import { withoutRepeats } from '../measures/outline.ts';
import type { Edge } from '../records/edges.ts';
import { cornersOf } from './rect.ts';

/** In the order of a box's sides, each of which starts at the corner with its index. */
export const SIDES: Edge[] = ['bottom', 'right', 'top', 'left'];

const STEPS_ROUND_A_CORNER = 8;
/** Room that is more than this many times as long as it is deep holds no more text for that. */
const LONGEST_CAPTION = 4;
const ROOMS_KEPT = 8;

export const boxCorners = ({ x, y, length, width }: Box): Point[] => cornersOf({ x, y, width: length, height: width });

/** Whether a level or upright line lies along a side of a box, for some of its length. */
export function liesAlong([from, to]: Point[], box: Box, side: Edge): boolean {
  const [fixed, free] = side === 'top' || side === 'bottom' ? (['y', 'x'] as const) : (['x', 'y'] as const);
  const at = side === 'top' || side === 'left' ? box[fixed] : endOf(box, fixed);
  const [low, high] = [Math.min(from[free], to[free]), Math.max(from[free], to[free])];
  return from[fixed] === at && to[fixed] === at && low < endOf(box, free) && high > box[free];
}

function withoutStraightCorners(outline: Point[]): Point[] {
  const straight = outline.findIndex((corner, at) => {
    const [before, after] = [outline[(at || outline.length) - 1], outline[(at + 1) % outline.length]];
    return (corner.x - before.x) * (after.y - corner.y) === (corner.y - before.y) * (after.x - corner.x);
  });
  return straight < 0 ? outline : withoutStraightCorners(outline.toSpliced(straight, 1));
}

/** A box less a notch that touches its edge: an L or a U. */
export function notchedOutline(box: Box, notch: Box): Point[] {
  const [outer, inner] = [boxCorners(box), boxCorners(notch)];
  const open = SIDES.findIndex((side, at) => liesAlong([inner[at], inner[(at + 1) % 4]], box, side));
  const from = (corners: Point[], ...steps: number[]): Point[] => steps.map((step) => corners[(open + step) % 4]);
  return withoutStraightCorners([...from(outer, 0), ...from(inner, 0, 3, 2, 1), ...from(outer, 1, 2, 3)]);
}

export function roundedOutline(box: Box, radius: number): Point[] {
  if (radius === 0) return boxCorners(box);
  const { x, y, length, width } = box;
  const centres = boxCorners({ x: x + radius, y: y + radius, length: length - 2 * radius, width: width - 2 * radius });
  const points = centres.flatMap((centre, corner) =>
    range(STEPS_ROUND_A_CORNER + 1).map((step) => {
      const angle = (Math.PI / 2) * (2 + corner + step / STEPS_ROUND_A_CORNER);
      const [right, up] = [Math.round(radius * Math.cos(angle)), Math.round(radius * Math.sin(angle))];
      return { x: centre.x + right, y: centre.y - up };
    }),
  );
  return withoutRepeats(points);
}

const textRoom = ({ length, width }: Box): number =>
  Math.min(length, LONGEST_CAPTION * width) * Math.min(width, LONGEST_CAPTION * length);

/** The part of a plate that has the most room for text and meets no obstacle. It has no size if they cover all. */
export function clearPart(plate: Box, obstacles: readonly Box[]): Box {
  let rooms = [plate];
  for (const obstacle of obstacles.filter((own) => overlaps(plate, own))) {
    const besideIt = (room: Box): Box[] => AXES.flatMap((axis) => beside(room, obstacle, axis));
    rooms = rooms
      .flatMap((room) => (overlaps(room, obstacle) ? besideIt(room) : room))
      .filter(({ length, width }) => length > 0 && width > 0)
      .sort((a, b) => textRoom(b) - textRoom(a))
      .slice(0, ROOMS_KEPT);
  }
  return rooms.at(0) ?? { ...plate, length: 0, width: 0 };
}
