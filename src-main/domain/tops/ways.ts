// The ways to divide a top that the planner may choose from.
import { greatest, groupBy, leastBy, range } from '../lists.ts';
import type { Size } from '../measures/geometry.ts';
import { fromMm } from '../measures/length.ts';
import type { Unit } from '../measures/units.ts';
import { divideTop } from './parts.ts';
import { allowanceFor, freeSpan, seamsOf, sidesOf, spanOf } from './plan-view.ts';
import { isClearFor, leavesStub, type TopProblem } from './problems.ts';
import {
  CORNERS,
  countSeams,
  legsOf,
  returnsOf,
  TOP_LIMITS,
  type LegName,
  type SizedTop,
  type Top,
  type TopRules,
  type Way,
} from './top.ts';

/** What a top's parts must fit. */
export interface Room {
  /** The largest stock of its material, after trim. */
  spaces: Size[];
  /** Whether its parts may be turned across the vein. */
  turns: boolean;
  /** The planner's seams lie a whole number of these from the start of their leg. */
  step: number;
}

export const SEAM_STEPS = { metric: fromMm(10), inches: fromMm(12.7) };
export const seamStepIn = (unit: Unit): number => SEAM_STEPS[unit === 'in' ? 'inches' : 'metric'];

/** A top with anything vein-matched keeps to the vein, as every matched set does. */
export function roomFor(top: Top, spaces: Size[], followVein: boolean, unit: Unit): Room {
  const isMatched = Object.values(top.sides).some(({ addition }) => addition?.matched);
  return { spaces, turns: !followVein && !isMatched, step: seamStepIn(unit) };
}

const MOST_WAYS = 16;
const MOST_PLACES = 400;

/** The longest part of this depth that any stock gives; 0 if none is that deep. */
function longestAt(depth: number, { spaces, turns }: Room): number {
  return greatest(spaces, ({ length, width }) =>
    Math.max(width >= depth ? length : 0, turns && length >= depth ? width : 0),
  );
}

function placesOn(top: SizedTop, leg: LegName, rules: TopRules, room: Room): number[] {
  const [from, to] = freeSpan(top, leg);
  const [step, margin] = [room.step * Math.ceil(to / room.step / MOST_PLACES), Math.max(1, rules.shortestPart)];
  return range(Math.ceil(to / step))
    .map((count) => count * step)
    .filter((at) => at >= from + margin && at <= to - margin && isClearFor(top, { leg, at }, rules));
}

interface Span {
  from: number;
  to: number;
  places: number[];
  /** Whether a part may be so long. */
  suits(length: number): boolean;
}

/** Divisions by exactly this many seams: in even parts, with the longest first, and with the longest last. */
function divisions({ from, to, places, suits }: Span, count: number): number[][] {
  // By the seams that come after it, where one can lie.
  const feasible = [[to]];
  while (feasible.length <= count)
    feasible.push(places.filter((at) => feasible[feasible.length - 1].some((next) => suits(next - at))));
  if (!feasible[count].some((at) => suits(at - from))) return [];
  const aims = [(last: number, left: number) => last + (to - last) / (left + 1), () => to, () => from];
  return aims.map((aim) => {
    let last = from;
    return range(count).map((done) => {
      const [wanted, next] = [aim(last, count - done), feasible[count - done].filter((at) => suits(at - last))];
      return (last = leastBy(next, (at) => Math.abs(at - wanted)) ?? last);
    });
  });
}

function fewestSeams(span: Span, longest: number): number[][] {
  if (span.to - span.from <= longest) return [[], [], []];
  const least = Math.ceil((span.to - span.from) / longest) - 1;
  for (let count = least; count <= Math.min(2 * least + 2, TOP_LIMITS.seams); count++) {
    const found = divisions(span, count);
    if (found.length > 0) return found;
  }
  return [];
}

/** With its corners settled: a few ways with as few further seams as the stock needs, and one with a seam more. */
function waysWith(
  top: SizedTop,
  bare: Way,
  rules: TopRules,
  room: Room,
  places: Map<LegName, number[]>,
): Way[] | LegName {
  const margin = 2 * greatest(sidesOf(top), ({ finish }) => allowanceFor(finish, rules));
  const legs = legsOf(top).map((leg) => {
    const [from, to] = spanOf(top, bare, leg);
    const reach = longestAt((top[leg]?.depth ?? 0) + margin, room);
    const longest = reach > margin ? reach - margin : Infinity;
    const suits = (length: number): boolean => length >= Math.max(1, rules.shortestPart) && length <= longest;
    const span = { from, to, suits, places: places.get(leg) ?? [] };
    // The margin is the most that allowances could add, so a leg just over it may still fit whole.
    const whole = to - from <= reach ? [[]] : [];
    return { leg, span, whole, found: fewestSeams(span, longest) };
  });
  const stuck = legs.find(({ found, whole }) => found.length + whole.length === 0);
  if (stuck) return stuck.leg;
  const wayOf = (pick: (own: (typeof legs)[number]) => number[] | undefined): Way => ({
    ...bare,
    seams: legs.flatMap((own) => (pick(own) ?? []).map((at) => ({ leg: own.leg, at }))),
  });
  const longest = leastBy(legs, ({ span }) => span.from - span.to) ?? legs[0];
  const [further] = divisions(longest.span, (longest.found[0]?.length ?? 0) + 1);
  return [
    wayOf(({ whole, found }) => whole[0] ?? found[0]),
    ...range(3).map((aim) => wayOf(({ found }) => found[aim])),
    ...(further ? [wayOf((own) => (own === longest ? further : own.found[0]))] : []),
  ];
}

function cornerings(top: SizedTop, rules: TopRules): Way[] {
  return returnsOf(top)
    .reduce<Way[]>(
      (ways, name) =>
        ways.flatMap(({ corners }) =>
          CORNERS.map((corner) => ({ corners: { ...corners, [name]: corner }, seams: [] })),
        ),
      [{ corners: {}, seams: [] }],
    )
    .filter((way) =>
      seamsOf(top, way).every((seam) => isClearFor(top, seam, rules) && !leavesStub(top, way, seam, rules)),
    );
}

/**
 * The ways that the stock can give, the fewest seams first; or the top's own, if it is fixed. A way that would break a
 * matched vein is offered only if all do. The top must have no problems.
 */
export function waysOf(top: SizedTop, rules: TopRules, room: Room): Way[] | TopProblem {
  if (top.way) return [top.way];
  const places = new Map(legsOf(top).map((leg) => [leg, placesOn(top, leg, rules, room)]));
  const outcomes = cornerings(top, rules).map((bare) => waysWith(top, bare, rules, room, places));
  const all = [
    ...groupBy(
      outcomes.flatMap((own) => (typeof own === 'string' ? [] : own)),
      (way) => JSON.stringify(way),
    ).values(),
  ]
    .filter(([{ seams }]) => seams.length <= TOP_LIMITS.seams)
    .map(([way]) => ({ way, ...divideTop(top, way, rules) }))
    .sort((a, b) => countSeams(top, a.way) - countSeams(top, b.way));
  const fitting = all.filter(({ parts }) =>
    parts.every(({ name, shape }) => name.kind !== 'top' || shape.length <= longestAt(shape.width, room)),
  );
  const matching = fitting.filter(({ veinBreaks }) => veinBreaks.length === 0);
  if (fitting.length > 0) return (matching.length > 0 ? matching : fitting).slice(0, MOST_WAYS).map(({ way }) => way);
  // No seam helps a leg that is deeper than any stock, and the plan will say so.
  const isTooDeep = (leg: LegName): boolean => longestAt(top[leg]?.depth ?? 0, room) === 0;
  const seamed = all.find(({ parts }) => parts.every(({ shape }) => !shape.cutouts?.some(({ reuse }) => reuse)));
  if (
    all.length > 0 &&
    (legsOf(top).some(isTooDeep) || (seamed && seamed.parts.some(({ shape }) => longestAt(shape.width, room) === 0)))
  )
    return [(seamed ?? all[0]).way];
  const stuck = outcomes.find((own) => typeof own === 'string');
  return { cause: 'no-place-for-seam', leg: stuck ?? returnsOf(top).at(0) ?? 'main' };
}
