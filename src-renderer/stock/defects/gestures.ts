import type { Box, Point, Size } from '../../../src-main/domain/measures/geometry.ts';
import { fromMm } from '../../../src-main/domain/measures/length.ts';
import { LENGTH_OF } from '../../../src-main/domain/measures/units.ts';
import { format } from '../../text/index.ts';

/** About a pixel of a whole slab's drawing. Finer figures can be typed. */
const step = (): number => (format.notation.unit === 'in' ? LENGTH_OF.in / 4 : fromMm(5));

const snap = (distance: number): number => Math.round(distance / step()) * step();
const within = (distance: number, most: number): number => Math.max(0, Math.min(most, distance));

/** The box from a fixed corner to the pointer, which is held to the stone. */
export function spanned(corner: Point, pointer: Point, stone: Size): Box {
  const { x, y } = onStone(pointer, stone);
  return {
    x: Math.min(corner.x, x),
    y: Math.min(corner.y, y),
    length: Math.abs(corner.x - x),
    width: Math.abs(corner.y - y),
  };
}

export const onStone = ({ x, y }: Point, stone: Size): Point => ({
  x: within(snap(x), stone.length),
  y: within(snap(y), stone.width),
});

export const moved = (box: Box, from: Point, to: Point, stone: Size): Box => ({
  ...box,
  x: within(box.x + snap(to.x - from.x), stone.length - box.length),
  y: within(box.y + snap(to.y - from.y), stone.width - box.width),
});

/** Clockwise from the top left, so that each is opposite the one two places on. */
export const cornersOf = ({ x, y, length, width }: Box): Point[] => [
  { x, y },
  { x: x + length, y },
  { x: x + length, y: y + width },
  { x, y: y + width },
];

export function resized(box: Box, corner: number, from: Point, to: Point, stone: Size): Box {
  const corners = cornersOf(box);
  const { x, y } = corners[corner];
  const taken = { x: Math.min(x, stone.length) + to.x - from.x, y: Math.min(y, stone.width) + to.y - from.y };
  return spanned(corners[(corner + 2) % 4], taken, stone);
}
