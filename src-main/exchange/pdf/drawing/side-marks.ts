import { lengthOf, pointOn, rectAround } from '../../../domain/drawing/rect.ts';
import { range } from '../../../domain/lists.ts';
import type { Point } from '../../../domain/measures/geometry.ts';
import type { Pen } from '../pen.ts';

// Each lies inside its piece, to the left of the side, and none is a plain heavy line, which would pass for a cut.

export type SideMark = (pen: Pen, side: Point[], depth: number) => void;

/** Divides a side into whole steps of about this pitch. `at` takes a number of steps, and a way into the piece. */
function stepsAlong(side: Point[], pitch: number): { count: number; at: (steps: number, inward?: number) => Point } {
  const count = Math.max(1, Math.round(lengthOf(side) / pitch));
  return { count, at: (steps, inward = 0) => pointOn(side, (steps * lengthOf(side)) / count, inward) };
}

/** A polished or profiled edge. */
export const drawTeeth: SideMark = (pen, side, depth) => {
  const { count, at } = stepsAlong(side, Math.max(3.5, 1.7 * depth));
  pen.solids(range(count).map((tooth) => [at(tooth), at(tooth + 0.5, depth), at(tooth + 1)]));
};

/** A mitre. Its waves are longer than teeth, so that it differs from them even on a thin strip. */
export const drawZigzag: SideMark = (pen, side, depth) => {
  const { count, at } = stepsAlong(side, Math.max(8, 2.4 * depth));
  const points = range(2 * count + 1).map((half) => at(half / 2, half % 2 === 1 ? 1.2 * depth : 0));
  pen.path(points, 0.8);
};

/** A seam. */
export const drawDots: SideMark = (pen, side, depth) => {
  const size = Math.max(1.4, 0.6 * depth);
  const { count, at } = stepsAlong(side, 2.2 * size);
  pen.solids(range(count).map((dot) => rectAround(at(dot + 0.5, depth + 0.6 - size / 2), size, size)));
};
