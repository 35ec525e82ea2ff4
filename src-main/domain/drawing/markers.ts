import { range } from '../lists.ts';
import { across, type Axis, type Point } from '../measures/geometry.ts';
import { centreOf, holds, inset, intersects, lengthOf, pointOn, rectAround, type Rect } from './rect.ts';

/** A number that belongs to a line on the drawing, or to a point, where both ends are the same. */
export interface Marker {
  width: number;
  height: number;
  target: Point[];
}

export interface Spot {
  rect: Rect;
  /** The point of the target that the marker sits on or, when it lies off it, leads to. */
  anchor: Point;
  onTarget: boolean;
}

export const CLEARANCE = 1.5;
/** From one spot that is tried to the next. */
export const STEP = 7;

export const middleOf = (line: Point[]): Point => pointOn(line, lengthOf(line) / 2);

/** Points along a line, starting a little in from its start, where cuts meet and a number would be ambiguous. */
export function pointsAlong(line: Point[], margin: number): Point[] {
  const length = lengthOf(line);
  if (length < 2 * margin) return [middleOf(line)];
  return range(Math.floor((length - 2 * margin) / STEP) + 1).map((index) => pointOn(line, margin + index * STEP));
}

export function* spotsAt({ width, height }: Marker, anchors: Point[]): Iterable<Spot> {
  for (const anchor of anchors) yield { rect: rectAround(anchor, width, height), anchor, onTarget: true };
}

/** Whether a marker lies inside an area, and keeps its distance from all that is there already. */
export function isClear({ rect }: Spot, area: Rect, taken: Rect[], clearance = CLEARANCE): boolean {
  const padded = inset(rect, -clearance);
  return holds(area, rect) && !taken.some((other) => intersects(padded, other));
}

/** Whether a marker, or its leader, lies over a rectangle. */
export function hides({ rect, anchor, onTarget }: Spot, other: Rect): boolean {
  if (intersects(rect, other)) return true;
  if (onTarget) return false;
  // The stretch of the leader that is level with the rectangle on each axis; they overlap where it crosses.
  const end = centreOf(rect);
  const stretch = (axis: 'x' | 'y', side: number): number[] => {
    const run = end[axis] - anchor[axis] || Number.EPSILON;
    return [(other[axis] - anchor[axis]) / run, (other[axis] + side - anchor[axis]) / run].sort((a, b) => a - b);
  };
  const [x, y] = [stretch('x', other.width), stretch('y', other.height)];
  return Math.max(0, x[0], y[0]) < Math.min(1, x[1], y[1]);
}

/** Lines markers up along an axis, at `level` on the other, in their targets' order and near their own. */
export function spreadMarkers(markers: Marker[], area: Rect, axis: Axis, level: number): Spot[] {
  const side = axis === 'x' ? 'width' : 'height';
  const spots = markers.map(({ width, height, target }) => {
    const anchor = middleOf(target);
    return { rect: rectAround({ ...anchor, [across(axis)]: level }, width, height), anchor, onTarget: false };
  });
  const rects = spots.toSorted((a, b) => a.anchor[axis] - b.anchor[axis]).map((spot) => spot.rect);
  const pushForward = (starts: number[], edge: number): number[] =>
    starts.map((start, index) => {
      const pushed = Math.max(start, edge);
      edge = pushed + rects[index][side] + CLEARANCE;
      return pushed;
    });
  const pushBack = (starts: number[], edge: number): number[] => {
    const pushed = [...starts];
    for (let index = starts.length - 1; index >= 0; index--) {
      pushed[index] = Math.min(starts[index], edge - rects[index][side]);
      edge = pushed[index] - CLEARANCE;
    }
    return pushed;
  };
  const wanted = rects.map((rect) => rect[axis]);
  // Half way between pushing each way, so that a crowd opens like a fan.
  const [forward, back] = [pushForward(wanted, -Infinity), pushBack(wanted, Infinity)];
  const fanned = forward.map((start, index) => (start + back[index]) / 2);
  pushBack(pushForward(fanned, area[axis]), area[axis] + area[side]).forEach((start, at) => (rects[at][axis] = start));
  return spots;
}
