import { findCuts, type Division } from './find-cuts.ts';
import { area, contains, coversEitherWay, endOf, overlaps, slice, type Box, type Size } from '../measures/geometry.ts';
import { firstAxes, stockOf, usableBox, type Job } from '../job/job.ts';
import { greatest, sum } from '../lists.ts';
import { placedBox, type Layout, type Placement } from './plan.ts';
import { sawingWork } from './sawing-work.ts';

const MOST_REMNANT_TRIES = 6;

/** The empty rectangles worth keeping that lie a kerf away from every piece and cannot grow, largest first. */
export function emptySpaces(usable: Box, pieces: Box[], kerf: number, least: Size): Box[] {
  let spaces = [usable];
  for (const { x, y, length, width } of pieces) {
    const blocked = { x: x - kerf, y: y - kerf, length: length + 2 * kerf, width: width + 2 * kerf };
    const parts = spaces
      .filter((space) => overlaps(space, blocked))
      .flatMap((space) =>
        (['x', 'y'] as const).flatMap((axis) => [
          slice(space, axis, space[axis], blocked[axis]),
          slice(space, axis, endOf(blocked, axis), endOf(space, axis)),
        ]),
      )
      .filter((part) => part.length > 0 && part.width > 0 && coversEitherWay(part, least));
    spaces = spaces.filter((space) => !overlaps(space, blocked));
    for (const part of parts.sort((a, b) => area(b) - area(a))) {
      if (!spaces.some((space) => contains(space, part))) spaces.push(part);
    }
  }
  return spaces.sort((a, b) => area(b) - area(a));
}

function bestDivision(job: Job, usable: Box, pieces: Box[]): Division | undefined {
  const { saw, minRemnant } = job;
  const divisions = (keep?: Box): Division[] =>
    firstAxes(saw)
      .flatMap((axis) => findCuts(usable, pieces, saw, axis, keep) ?? [])
      .map(({ cuts, leftovers }) => ({
        cuts,
        leftovers: leftovers.filter((box) => minRemnant && coversEitherWay(box, minRemnant)),
      }));
  const largest = (division: Division): number => greatest(division.leftovers, area);
  const work = ({ cuts }: Division): number => sawingWork(usable, cuts, saw.kerf);

  const found = divisions();
  if (minRemnant && found.length > 0) {
    for (const space of emptySpaces(usable, pieces, saw.kerf, minRemnant).slice(0, MOST_REMNANT_TRIES)) {
      if (area(space) > greatest(found, largest)) found.push(...divisions(space));
    }
  }
  return found
    .sort((a, b) => largest(b) - largest(a) || work(a) - work(b) || sum(b.leftovers, area) - sum(a.leftovers, area))
    .at(0);
}

/**
 * Completes an arrangement of pieces with its cuts and remnants: the largest remnant first, then the least sawing.
 * Null when the saw cannot free the pieces.
 */
export function layOut(job: Job, stock: string, placements: Placement[]): Layout | null {
  const usable = usableBox(job, stockOf(job, stock));
  const pieces = placements.map((placement) => placedBox(job, placement));
  if (job.kind === 'roll') {
    const spaces = job.minRemnant ? emptySpaces(usable, pieces, job.saw.kerf, job.minRemnant) : [];
    return { stock, repeat: 1, placements, cuts: [], remnants: spaces };
  }
  const division = bestDivision(job, usable, pieces);
  return division ? { stock, repeat: 1, placements, cuts: division.cuts, remnants: division.leftovers } : null;
}
