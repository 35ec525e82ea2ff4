// Cuts an outline into simple polygons, where `clippedTo` would leave them joined.
import { across, endOf, type Axis, type Box, type Point } from '../measures/geometry.ts';
import { withoutRepeats, type Outline } from '../measures/outline.ts';

/** Where the outline meets the line, and how that moves just inside it, which orders two that meet it at one point. */
interface Crossing {
  place: number;
  drift: number;
}

/** A run of the outline on the side that is kept. */
interface Chain {
  enters: Crossing;
  points: Point[];
  leaves: Crossing;
}

/** `sign` is 1 to keep what lies beyond `at`, and -1 for what lies before it. A point on the line counts as cut off. */
function partsBeside(outline: Outline, axis: Axis, at: number, sign: number): Outline[] {
  const other = across(axis);
  const isKept = (point: Point): boolean => (point[axis] - at) * sign > 0;
  const start = outline.findIndex((point) => !isKept(point));
  if (start < 0) return [outline];

  function crossing(lost: Point, kept: Point): Crossing {
    const [run, rise] = [kept[axis] - lost[axis], kept[other] - lost[other]];
    return { place: lost[other] + ((at - lost[axis]) * rise) / run, drift: rise / Math.abs(run) };
  }

  const chains: Chain[] = [];
  const ring = [...outline.slice(start), ...outline.slice(0, start + 1)];
  let first = 0;
  for (const [index, point] of ring.entries()) {
    if (isKept(point)) continue;
    const points = ring.slice(first + 1, index);
    if (points.length > 0)
      chains.push({ enters: crossing(ring[first], points[0]), points, leaves: crossing(point, ring[index - 1]) });
    first = index;
  }

  // Along the line, stone lies between the first two crossings, between the next two, and so on.
  const crossings = chains.flatMap(({ enters, leaves }) => [enters, leaves]);
  crossings.sort((a, b) => a.place - b.place || a.drift - b.drift);
  const partnerOf = (own: Crossing): Crossing => crossings[crossings.indexOf(own) ^ 1];
  function pointOf(own: Crossing): Point {
    // Rounded towards the stone.
    const place = crossings.indexOf(own) % 2 === 0 ? Math.ceil(own.place) : Math.floor(own.place);
    return axis === 'x' ? { x: at, y: place } : { x: place, y: at };
  }

  const left = new Map(chains.map((chain) => [chain.enters, chain]));
  const parts: Outline[] = [];
  for (const begun of left.values()) {
    const part: Outline = [];
    for (let chain: Chain | undefined = begun; chain; chain = left.get(partnerOf(chain.leaves))) {
      left.delete(chain.enters);
      part.push(pointOf(chain.enters), ...chain.points, pointOf(chain.leaves));
    }
    parts.push(withoutRepeats(part));
  }
  return parts;
}

/** The separate parts of an outline that lie in a box, in whole units. */
export const partsWithin = (box: Box, outline: Outline): Outline[] =>
  (['x', 'y'] as const).reduce(
    (parts, axis) =>
      parts
        .flatMap((part) => partsBeside(part, axis, box[axis], 1))
        .flatMap((part) => partsBeside(part, axis, endOf(box, axis), -1)),
    [outline],
  );
