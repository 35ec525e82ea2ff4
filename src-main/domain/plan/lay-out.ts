import { findCuts, type Division } from './find-cuts.ts';
import { AXES, beside, area, contains, coversEitherWay, overlaps, type Box, type Size } from '../measures/geometry.ts';
import { firstAxes, minRemnantOf, stockOf, usableBox, type Job, type Saw, type Stock } from '../job/job.ts';
import { areaWithin, clippedTo } from '../measures/outline.ts';
import { greatest, sum } from '../lists.ts';
import { nestingOf } from './notches.ts';
import { placedBox, type Cut, type Layout, type Placement } from './plan.ts';
import { sawingWork } from './sawing-work.ts';

const MOST_REMNANT_TRIES = 6;
/** Of a remnant's rectangle, the share that must lie within the slab's outline. */
const LEAST_STONE = 0.6;

/** The empty rectangles worth keeping that lie a kerf away from every piece and cannot grow, largest first. */
export function emptySpaces(usable: Box, pieces: Box[], kerf: number, least: Size): Box[] {
  let spaces = [usable];
  for (const { x, y, length, width } of pieces) {
    const blocked = { x: x - kerf, y: y - kerf, length: length + 2 * kerf, width: width + 2 * kerf };
    const parts = spaces
      .filter((space) => overlaps(space, blocked))
      .flatMap((space) => AXES.flatMap((axis) => beside(space, blocked, axis)))
      .filter((part) => part.length > 0 && part.width > 0 && coversEitherWay(part, least));
    spaces = spaces.filter((space) => !overlaps(space, blocked));
    for (const part of parts.sort((a, b) => area(b) - area(a))) {
      if (!spaces.some((space) => contains(space, part))) spaces.push(part);
    }
  }
  return spaces.sort((a, b) => area(b) - area(a));
}

/** A leftover that is mostly broken off is no remnant, though its rectangle is large enough. */
function isWorthKeeping(box: Box, least: Size, { outline }: Stock): boolean {
  if (!coversEitherWay(box, least)) return false;
  return !outline || areaWithin(clippedTo(box, outline)) >= Math.max(area(least), LEAST_STONE * area(box));
}

function bestDivision(job: Job, stock: Stock, saw: Saw, usable: Box, pieces: Box[]): Division | undefined {
  const minRemnant = minRemnantOf(job, stock);
  const divisions = (keep?: Box): Division[] =>
    firstAxes(saw)
      .flatMap((axis) => findCuts(usable, pieces, saw, axis, keep) ?? [])
      .map(({ cuts, leftovers }) => ({
        cuts,
        leftovers: leftovers.filter((box) => minRemnant && isWorthKeeping(box, minRemnant, stock)),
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

/** The saw as it works on the plate of a notch, which can be cut either way first. */
export const sawInNotch = (saw: Saw): Saw => ({ ...saw, firstCut: 'any' });

function withCuts(placement: Placement, cuts: Cut[] = []): Placement {
  if (cuts.length > 0) return { ...placement, cuts };
  if (!placement.cuts) return placement;
  const bare = { ...placement };
  delete bare.cuts;
  return bare;
}

/**
 * Completes an arrangement of pieces with its cuts and remnants: the largest remnant first, then the least sawing.
 * Null when the saw cannot free the pieces.
 */
export function layOut(job: Job, id: string, placements: Placement[]): Layout | null {
  const stock = stockOf(job, id);
  const usable = usableBox(job, stock);
  const pieces = placements.map((placement) => placedBox(job, placement));
  if (job.kind === 'roll') {
    const least = minRemnantOf(job, stock);
    return {
      stock: id,
      repeat: 1,
      placements,
      cuts: [],
      remnants: least ? emptySpaces(usable, pieces, job.saw.kerf, least) : [],
    };
  }
  const { notches, hosts } = nestingOf(job, placements);
  const piecesIn = (host?: number): Box[] => pieces.filter((_, index) => hosts[index] === host);
  const division = bestDivision(job, stock, job.saw, usable, piecesIn());
  if (!division) return null;
  const layout = { stock: id, repeat: 1, placements, cuts: division.cuts, remnants: division.leftovers };
  for (const { host, plate } of notches) {
    const inner = plate && bestDivision(job, stock, sawInNotch(job.saw), plate, piecesIn(host));
    if (!inner && piecesIn(host).length > 0) return null;
    layout.placements = layout.placements.with(host, withCuts(placements[host], inner?.cuts));
    layout.remnants.push(...(inner?.leftovers ?? []));
  }
  return layout;
}
