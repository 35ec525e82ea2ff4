// What a drawing of a top measures, in the stone's lengths.
import { distinct, leastBy, range } from '../lists.ts';
import { across, endOf, overlaps, SIDE, type Box, type Point } from '../measures/geometry.ts';
import { grown } from './blank.ts';
import { axisAlong, cutoutBox, faceOf, freeSpan, legBox, seamLine, seamsOf, sidesOf, stripOn } from './plan-view.ts';
import { gapBetween } from './problems.ts';
import { legsOf, type LegName, type SideName, type SizedTop, type Way } from './top.ts';

/** A dimension outside the top, along one of its sides. Tier 0 is the nearest. */
export interface OuterDimension {
  of: 'length' | 'depth' | 'centre' | 'seam';
  side: SideName;
  from: number;
  to: number;
  tier: number;
}

/** A dimension on the stone, across a leg. `line` has no thickness, and `beside` is what it was moved away from. */
export interface InnerDimension {
  of: 'depth' | 'setback';
  leg: LegName;
  line: Box;
  beside?: Box;
  /** That a setback leads to, unless its line was moved. */
  hole?: Box;
}

/** More positions than this along one leg share tiers, or they would leave the top no room. */
const MOST_TIERS = 4;
/** Tried along a leg for its letter. */
const PLACES = 24;

const BACKS = { main: 'back', left: 'left', right: 'right' } as const;
export const FRONTS = { main: 'bottom', left: 'right', right: 'left' } as const;

/** Each from the start of the leg, as it was entered, and the leg's length outside them all. */
function alongLeg(top: SizedTop, way: Way | null, leg: LegName): OuterDimension[] {
  const [side, length] = [BACKS[leg], top[leg]?.length ?? 0];
  const centres = top.cutouts.flatMap((own) => (own.leg === leg ? own.centre : []));
  const seams = way?.seams.flatMap((own) => (own.leg === leg ? own.at : [])) ?? [];
  const stops = distinct([...centres, ...seams]).filter((at) => at > 0 && at < length);
  return [
    ...stops
      .sort((a, b) => a - b)
      .map((to, index): OuterDimension => {
        return { of: centres.includes(to) ? 'centre' : 'seam', side, from: 0, to, tier: index % MOST_TIERS };
      }),
    { of: 'length', side, from: 0, to: length, tier: Math.min(stops.length, MOST_TIERS) },
  ];
}

function depthOf(top: SizedTop, leg: LegName): OuterDimension[] {
  const ends = { main: top.right ? (top.left ? null : 'left') : 'right', left: 'leftEnd', right: 'rightEnd' } as const;
  const [side, box, axis] = [ends[leg], legBox(top, leg), across(axisAlong(leg))];
  return side ? [{ of: 'depth', side, from: box[axis], to: endOf(box, axis), tier: 0 }] : [];
}

export const outerDimensions = (top: SizedTop, way: Way | null): OuterDimension[] =>
  legsOf(top).flatMap((leg) => [...alongLeg(top, way, leg), ...depthOf(top, leg)]);

/** The setbacks, and the depth of a U's main leg, which has no free end. */
export function innerDimensions(top: SizedTop): InnerDimension[] {
  const holes = top.cutouts.map((cutout) => cutoutBox(top, cutout));
  const setbacks = top.cutouts.flatMap(({ leg, setback }, index): InnerDimension[] => {
    const [axis, face] = [axisAlong(leg), faceOf(holes[index], FRONTS[leg])];
    const lineAt = (at: number): Box => stripOn({ ...face, from: at, to: at }, setback);
    const own = lineAt((face.from + face.to) / 2);
    // A tap's line would run through its sink, so it goes past that.
    const blocker = holes.find((hole) => overlaps(hole, own));
    if (setback === 0) return [];
    if (!blocker) return [{ of: 'setback', leg, line: own, hole: holes[index] }];
    return [{ of: 'setback', leg, line: lineAt(endOf(blocker, axis) + blocker[SIDE[axis]] / 10), beside: own }];
  });
  if (!top.left || !top.right) return setbacks;
  // In the corner, where it meets neither a seam nor, as a rule, a cut-out.
  const beside = { x: top.left.depth, y: 0, length: 0, width: top.main.depth };
  return [...setbacks, { of: 'depth', leg: 'main', line: { ...beside, x: 0.85 * beside.x }, beside }];
}

/** For each leg, the place nearest to its middle that is clear of cut-outs and dimensions; or else the clearest. */
export function letterPlaces(top: SizedTop, way: Way | null): { leg: LegName; point: Point }[] {
  const taken = [
    ...top.cutouts.map((cutout) => cutoutBox(top, cutout)),
    // A figure stands beside its line.
    ...innerDimensions(top).map(({ line, leg }) => grown(line, () => (top[leg]?.depth ?? 0) / 5)),
    ...(way ? seamsOf(top, way).map((seam) => seamLine(top, seam)) : []),
    ...sidesOf(top).map((side) => stripOn(side, 0)),
  ];
  return legsOf(top).map((leg) => {
    const [box, axis, [from, to]] = [legBox(top, leg), axisAlong(leg), freeSpan(top, leg)];
    const depth = box[SIDE[across(axis)]];
    // The main leg's letter may stand in a corner.
    const [start, end] = leg === 'main' ? [0, box.length] : [from, to];
    const places = range(PLACES - 1).map((step) => start + ((step + 1) * (end - start)) / PLACES);
    const points = places
      .sort((a, b) => Math.abs(2 * a - from - to) - Math.abs(2 * b - from - to))
      .map((at) => ({ x: box.x + depth / 2, y: box.y + depth / 2, length: 0, width: 0, [axis]: at }));
    const clearance = (point: Box): number => Math.min(depth / 5, ...taken.map((other) => gapBetween(other, point)));
    return { leg, point: leastBy(points, (point) => -clearance(point)) ?? box };
  });
}
