import { greatest } from '../lists.ts';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  length: number;
  width: number;
}

/** `x` runs along the stock's length and `y` along its width, from its top-left corner. */
export interface Box extends Point, Size {}

export type Axis = 'x' | 'y';

export const AXES = ['x', 'y'] as const;
export const SIDE = { x: 'length', y: 'width' } as const;

export const across = (axis: Axis): Axis => (axis === 'x' ? 'y' : 'x');
export const area = (size: Size): number => size.length * size.width;
export const endOf = (box: Box, axis: Axis): number => (axis === 'x' ? box.x + box.length : box.y + box.width);

export function overlaps(a: Box, b: Box): boolean {
  return a.x < b.x + b.length && b.x < a.x + a.length && a.y < b.y + b.width && b.y < a.y + a.width;
}

export function contains(outer: Box, inner: Box): boolean {
  return (
    outer.x <= inner.x &&
    outer.y <= inner.y &&
    endOf(inner, 'x') <= endOf(outer, 'x') &&
    endOf(inner, 'y') <= endOf(outer, 'y')
  );
}

export const boxKey = (box: Box): string => `${box.x},${box.y},${box.length},${box.width}`;

/** The part of a box between two positions on one axis. */
export function slice(box: Box, axis: Axis, from: number, to: number): Box {
  return axis === 'x'
    ? { x: from, y: box.y, length: to - from, width: box.width }
    : { x: box.x, y: from, length: box.length, width: to - from };
}

/** What lies of a box before an obstacle and after it, on one axis. Either may have no size, or less. */
export const beside = (box: Box, obstacle: Box, axis: Axis): Box[] => [
  slice(box, axis, box[axis], obstacle[axis]),
  slice(box, axis, endOf(obstacle, axis), endOf(box, axis)),
];

export function boundsOf(boxes: Box[]): Box {
  const [x, y] = AXES.map((axis) => Math.min(...boxes.map((box) => box[axis])));
  return {
    x,
    y,
    length: greatest(boxes, (box) => endOf(box, 'x') - x),
    width: greatest(boxes, (box) => endOf(box, 'y') - y),
  };
}

export const nearestIn = (box: Box, { x, y }: Point): Point => ({
  x: Math.min(endOf(box, 'x'), Math.max(box.x, x)),
  y: Math.min(endOf(box, 'y'), Math.max(box.y, y)),
});

/** As much of a zone as lies in a box. */
export function clipped(box: Box, zone: Box): Box {
  const [from, to] = [nearestIn(box, zone), nearestIn(box, { x: endOf(zone, 'x'), y: endOf(zone, 'y') })];
  return { ...from, length: to.x - from.x, width: to.y - from.y };
}

export const covers = (size: Size, least: Size): boolean => size.length >= least.length && size.width >= least.width;

export const coversEitherWay = (size: Size, least: Size): boolean =>
  covers(size, least) || (size.length >= least.width && size.width >= least.length);
