import { MOST_OUTLINE_POINTS } from '../job/job-schema.ts';
import { leastBy } from '../lists.ts';
import { clipped, overlaps, type Box } from '../measures/geometry.ts';
import { areaWithin, firstCrossing, liesWithin, type Outline } from '../measures/outline.ts';
import { partsWithin } from './outline-parts.ts';

/** The parts of some defects that lie in a remnant, measured from its own corner. */
export function defectsWithin(remnant: Box, defects: readonly Box[]): Box[] {
  return defects
    .filter((defect) => overlaps(remnant, defect))
    .map((defect) => {
      const part = clipped(remnant, defect);
      return { ...part, x: part.x - remnant.x, y: part.y - remnant.y };
    });
}

const isSimple = (outline: Outline): boolean => areaWithin(outline) > 0 && !firstCrossing(outline);

/** Gives up the least stone that it takes to have no more points than a job's outline may. */
function thinned(outline: Outline): Outline {
  if (outline.length <= MOST_OUTLINE_POINTS) return outline;
  const whole = areaWithin(outline);
  const smaller = outline
    .map((_, index) => outline.toSpliced(index, 1))
    .map((points) => ({ points, lost: whole - areaWithin(points) }))
    .filter(({ lost }) => lost >= 0)
    .sort((a, b) => a.lost - b.lost);
  return thinned(smaller.find(({ points }) => isSimple(points))?.points ?? []);
}

/**
 * What a remnant has of its slab's outline, measured from its own corner: nothing if it is whole, and no points if it
 * holds no stone. Where its stone is in several parts, this is the largest.
 */
export function outlineWithin(remnant: Box, outline?: Outline): Outline | undefined {
  if (!outline || liesWithin(remnant, outline)) return undefined;
  const parts = partsWithin(remnant, outline).map((part) =>
    part.map(({ x, y }) => ({ x: x - remnant.x, y: y - remnant.y })),
  );
  return thinned(leastBy(parts.filter(isSimple), (part) => -areaWithin(part)) ?? []);
}
