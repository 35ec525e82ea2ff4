import { endOf, type Box, type Size } from '../measures/geometry.ts';
import { cross, mapQuad, project, rectangle, squareTo, type Quad } from '../measures/homography.ts';

/** In pixels, of a stored photo's longer side: about one to a millimetre of a whole slab. */
export const PHOTO_SIDE = 2560;
/** Of a stored photo. A JPEG of pure noise at the largest size stays under it. */
export const PHOTO_BYTES = 8 * 2 ** 20;
/** How long a photo that nothing shows is kept, so that undo finds it. */
export const SPARE_PHOTO_DAYS = 7;

/** In pixels. Under this, the corners were not marked on a stone. */
const LEAST_SIDE = 8;
/** Of the angle at a corner: 10° to 170°. */
const LEAST_SINE = Math.sin(Math.PI / 18);
/** Standing 35° to one side shortens a slab by less than this. */
const MOST_STRETCH = 1.3;

/** A stone in a photo. `corners` are in the photo's pixels. */
export interface Marking {
  photoId: number;
  corners: Quad;
}

export interface RowPhoto extends Marking {
  materialId: number;
  rowId: string;
  /** The row's size when the corners were marked. */
  size: Size;
}

export type CornerFault = 'crossed' | 'mirrored' | 'degenerate';

function sidesOf(corners: Quad): Quad {
  return mapQuad(corners, ({ x, y }, index) => ({
    x: corners[(index + 1) % 4].x - x,
    y: corners[(index + 1) % 4].y - y,
  }));
}

/** Why no view of a rectangle has these corners. The top-left comes first, and they run clockwise. */
export function cornerFault(corners: Quad): CornerFault | null {
  const sides = sidesOf(corners);
  const lengths = sides.map(({ x, y }) => Math.hypot(x, y));
  const turns = sides.map((side, index) => cross(side, sides[(index + 1) % 4]));
  if (turns.every((turn) => turn < 0)) return 'mirrored';
  if (turns.some((turn) => turn < 0)) return 'crossed';
  const isFlat = turns.some((turn, index) => turn <= LEAST_SINE * lengths[index] * lengths[(index + 1) % 4]);
  return isFlat || lengths.some((length) => length < LEAST_SIDE) ? 'degenerate' : null;
}

/** The same corners, so that the straightened picture is turned clockwise by some quarters. */
export const turned = (corners: Quad, quarters: number): Quad =>
  mapQuad(corners, (_, index) => corners[(((index - quarters) % 4) + 4) % 4]);

/** In pixels: the mean of each pair of opposite sides. */
export function markedSize(corners: Quad): Size {
  const [top, right, bottom, left] = sidesOf(corners).map(({ x, y }) => Math.hypot(x, y));
  return { length: (top + bottom) / 2, width: (left + right) / 2 };
}

/** `turned` when a quarter turn would suit the stone, `stretched` when nothing would, and null when the shape does. */
export function shapeDoubt(corners: Quad, stone: Size): 'turned' | 'stretched' | null {
  const { length, width } = markedSize(corners);
  const suits = (ratio: number): boolean =>
    Math.abs(Math.log((ratio * stone.width) / stone.length)) <= Math.log(MOST_STRETCH);
  if (suits(length / width)) return null;
  return suits(width / length) ? 'turned' : 'stretched';
}

/** A part of a marked stone. Four corners fix a perspective, so the part needs no more than its own four. */
export function partOf({ photoId, corners }: Marking, stone: Size, part: Box): Marking {
  const view = squareTo(corners);
  const onStone = rectangle(part.x, part.y, endOf(part, 'x'), endOf(part, 'y'));
  return {
    photoId,
    corners: mapQuad(onStone, ({ x, y }) => project(view, { x: x / stone.length, y: y / stone.width })),
  };
}
