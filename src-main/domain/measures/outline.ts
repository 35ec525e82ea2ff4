import { distinct, sum } from '../lists.ts';
import { AXES, across, endOf, type Axis, type Box, type Point } from './geometry.ts';

/** A simple polygon, either way round. */
export type Outline = Point[];

type Segment = [from: Point, to: Point];

const sidesOf = (outline: Outline): Segment[] => outline.map((from, at) => [from, outline[(at + 1) % outline.length]]);

/** Its sign says on which side of the segment's line the point lies. */
const sideOf = ([from, to]: Segment, { x, y }: Point): number =>
  Math.sign((to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x));

const low = ([from, to]: Segment, axis: Axis): number => Math.min(from[axis], to[axis]);
const high = ([from, to]: Segment, axis: Axis): number => Math.max(from[axis], to[axis]);

/** Where a segment's line is on the other axis. */
function reach([from, to]: Segment, axis: Axis, at: number): number {
  const other = across(axis);
  return from[other] + ((at - from[axis]) * (to[other] - from[other])) / (to[axis] - from[axis]);
}

export const areaWithin = (outline: Outline): number =>
  Math.abs(sum(sidesOf(outline), ([from, to]) => from.x * to.y - to.x * from.y)) / 2;

const meet = (a: Segment, b: Segment): boolean =>
  AXES.every((axis) => low(a, axis) <= high(b, axis) && low(b, axis) <= high(a, axis)) &&
  sideOf(a, b[0]) * sideOf(a, b[1]) <= 0 &&
  sideOf(b, a[0]) * sideOf(b, a[1]) <= 0;

const foldsBack = ([a, b]: Segment, [, c]: Segment): boolean =>
  sideOf([a, b], c) === 0 && (b.x - a.x) * (c.x - b.x) + (b.y - a.y) * (c.y - b.y) < 0;

/** Leaves out a point that repeats the next, such as the first one given again at the end. */
export const withoutRepeats = (outline: Outline): Outline =>
  sidesOf(outline).flatMap(([from, to]) => (from.x === to.x && from.y === to.y ? [] : from));

/** The first two sides that cross or touch, each by the index of the point that it starts from. */
export function firstCrossing(outline: Outline): [number, number] | undefined {
  const sides = [...sidesOf(outline).entries()].filter(([, [from, to]]) => from.x !== to.x || from.y !== to.y);
  for (const [first, [number, side]] of sides.entries()) {
    for (let second = first + 1; second < sides.length; second++) {
      const [otherNumber, other] = sides[second];
      const wraps = first === 0 && second === sides.length - 1;
      const clash = second === first + 1 ? foldsBack(side, other) : wraps ? foldsBack(other, side) : meet(side, other);
      if (clash) return [number, otherNumber];
    }
  }
  return undefined;
}

function enters(side: Segment, box: Box): boolean {
  if (AXES.some((axis) => high(side, axis) <= box[axis] || low(side, axis) >= endOf(box, axis))) return false;
  const sides = [box.x, endOf(box, 'x')].flatMap((x) => [box.y, endOf(box, 'y')].map((y) => sideOf(side, { x, y })));
  return sides.includes(1) && sides.includes(-1);
}

/** The box may touch the outline. */
export function liesWithin(box: Box, outline: Outline): boolean {
  const [sides, x, y] = [sidesOf(outline), box.x + box.length / 2, box.y + box.width / 2];
  const crossings = sides.filter((side) => side[0].y > y !== side[1].y > y && x < reach(side, 'y', y));
  return crossings.length % 2 === 1 && !sides.some((side) => enters(side, box));
}

function clipAt(outline: Outline, axis: Axis, at: number, sign: number): Outline {
  const isKept = (point: Point): boolean => (point[axis] - at) * sign >= 0;
  return sidesOf(outline).flatMap((side) => {
    const other = reach(side, axis, at);
    const crossing = axis === 'x' ? { x: at, y: other } : { x: other, y: at };
    return [...(isKept(side[0]) ? [side[0]] : []), ...(isKept(side[0]) === isKept(side[1]) ? [] : [crossing])];
  });
}

/** What lies in a box of an outline. Parts that the box separates stay joined along its edge, by no area. */
export const clippedTo = (box: Box, outline: Outline): Outline =>
  AXES.reduce((rest, axis) => clipAt(clipAt(rest, axis, box[axis], 1), axis, endOf(box, axis), -1), outline);

/** The points at which a·x + b·y > c. */
export interface HalfPlane {
  a: number;
  b: number;
  c: number;
}

/** A convex part of what an outline leaves out: as much of `box` as lies in all its `slopes`. */
export interface Wedge {
  box: Box;
  slopes: HalfPlane[];
  points: Point[];
}

/** `sign` is 1 for what lies below the side, and -1 for what lies above. */
function beyond(side: Segment, sign: number): HalfPlane[] {
  const [from, to] = side[0].x < side[1].x ? side : [side[1], side[0]];
  const [a, b] = [(from.y - to.y) * sign, (to.x - from.x) * sign];
  return a === 0 ? [] : [{ a, b, c: a * from.x + b * from.y }];
}

/** All of a frame that lies outside an outline. */
export function wedgesOutside(outline: Outline, frame: Box): Wedge[] {
  const [end, bottom] = [endOf(frame, 'x'), endOf(frame, 'y')];
  const stops = distinct([frame.x, end, ...outline.map(({ x }) => x).filter((x) => x > frame.x && x < end)]);
  stops.sort((a, b) => a - b);
  return stops.slice(1).flatMap((right, index) => {
    const left = stops[index];
    const level = (y: number): Segment => [
      { x: left, y },
      { x: right, y },
    ];
    const spanning = sidesOf(outline)
      .filter((side) => low(side, 'x') <= left && high(side, 'x') >= right)
      .sort((a, b) => reach(a, 'x', (left + right) / 2) - reach(b, 'x', (left + right) / 2));
    const heights = outline.map(({ y }) => y);
    const limits = [level(Math.min(frame.y, ...heights)), ...spanning, level(Math.max(bottom, ...heights))];
    return limits.flatMap((upper, place) => {
      if (place % 2 === 1) return [];
      const lower = limits[place + 1];
      const at = (side: Segment, x: number): Point => ({ x, y: reach(side, 'x', x) });
      const points = clippedTo(frame, [at(upper, left), at(lower, left), at(lower, right), at(upper, right)]);
      if (points.length < 3 || areaWithin(points.map(({ x, y }) => ({ x: x - left, y: y - frame.y }))) < 1) return [];
      const [ys, xs] = [points.map(({ y }) => y), points.map(({ x }) => x)];
      const [x, y] = [Math.floor(Math.min(...xs)), Math.floor(Math.min(...ys))];
      const box = { x, y, length: Math.ceil(Math.max(...xs)) - x, width: Math.ceil(Math.max(...ys)) - y };
      return { box, points, slopes: [...beyond(upper, 1), ...beyond(lower, -1)] };
    });
  });
}
