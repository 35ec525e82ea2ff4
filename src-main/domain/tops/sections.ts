import { groupBy } from '../lists.ts';
import { slice, type Box } from '../measures/geometry.ts';
import { EDGES } from '../records/edges.ts';
import {
  axisAlong,
  faceOf,
  legBox,
  outwards,
  axisAcross,
  sidesOf,
  spanOf,
  type Face,
  type PlacedSide,
} from './plan-view.ts';
import { cornerOf, legsOf, returnsOf, type LegName, type SizedTop, type Way } from './top.ts';

/** A rectangle of one leg. */
export interface Run extends Box {
  leg: LegName;
}

/** A stretch of a section's edge: on one of the top's sides, or else a seam. */
export interface Border extends Face {
  side: PlacedSide | null;
}

/** What lies between a top's seams: one rectangle, or with whole corners two or three, the main leg's first. */
export interface Section {
  runs: Run[];
  borders: Border[];
}

function runsOf(top: SizedTop, way: Way, leg: LegName): Run[] {
  const [from, to] = spanOf(top, way, leg);
  const start = leg !== 'main' && cornerOf(way, leg) === 'whole' ? top.main.depth : from;
  const seams = way.seams.flatMap((seam) => (seam.leg === leg ? seam.at : [])).sort((a, b) => a - b);
  const stops = [start, ...seams, to];
  return stops.slice(1).map((end, index) => ({ ...slice(legBox(top, leg), axisAlong(leg), stops[index], end), leg }));
}

function sharedBy(own: Face, other: Face): Face[] {
  const [from, to] = [Math.max(own.from, other.from), Math.min(own.to, other.to)];
  const isInLine = axisAcross(own.facing) === axisAcross(other.facing) && own.at === other.at;
  return isInLine && from < to ? [{ ...own, from, to }] : [];
}

function bordersOf(own: Run[], others: Run[], sides: PlacedSide[]): Border[] {
  const facesOf = (runs: Run[]): Face[] => runs.flatMap((run) => EDGES.map((edge) => faceOf(run, edge)));
  const found = facesOf(own).flatMap((face): Border[] => [
    ...sides.flatMap((side) =>
      side.facing === face.facing ? sharedBy(face, side).map((part) => ({ ...part, side })) : [],
    ),
    ...facesOf(others).flatMap((other) =>
      outwards(other.facing) === outwards(face.facing)
        ? []
        : sharedBy(face, other).map((part) => ({ ...part, side: null })),
    ),
  ]);
  // The side past a whole corner lies on two runs.
  return [...groupBy(found, (border) => border.side ?? border).values()].map((parts) => ({
    ...parts[0],
    from: Math.min(...parts.map(({ from }) => from)),
    to: Math.max(...parts.map(({ to }) => to)),
  }));
}

/** The main leg's from the left, and then each other leg's from its corner. */
export function sectionsOf(top: SizedTop, way: Way): Section[] {
  const byLeg = new Map(legsOf(top).map((leg) => [leg, runsOf(top, way, leg).map((run) => [run])]));
  const main = byLeg.get('main') ?? [];
  for (const name of returnsOf(top).filter((own) => cornerOf(way, own) === 'whole'))
    main.at(name === 'left' ? 0 : -1)?.push(...(byLeg.get(name)?.shift() ?? []));
  const [groups, sides] = [[...byLeg.values()].flat(), sidesOf(top)];
  return groups.map((runs) => ({
    runs,
    borders: bordersOf(runs, groups.filter((other) => other !== runs).flat(), sides),
  }));
}
