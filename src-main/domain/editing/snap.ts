import { endOf, SIDE, type Axis, type Box } from '../measures/geometry.ts';
import { fromMm } from '../measures/length.ts';
import { cutoutsAt } from '../job/cutouts.ts';
import { pieceOf } from '../job/job.ts';
import { leastBy, onceEach } from '../lists.ts';
import { boxesAt, sizeOf, withoutRiders, type Spot } from './hand.ts';
import type { Landing } from './landing.ts';
import { footprintOf } from './obstacles.ts';

/** A position for the hand's corner on one axis, and the line that one of its edges then lies on. */
interface Stop {
  at: number;
  guide?: number;
}

export interface Snapped {
  at: Spot;
  guides: Partial<Spot>;
}

const STOPS_TRIED = 3;
const SPOTS_JUDGED = 4;
const MM = fromMm(1);

/** Where a part of the hand just takes in something on the stock, at its start and at its end. */
function takingIn(part: Box, things: readonly Box[], axis: Axis, margin = 0): Stop[] {
  return things
    .filter(({ length, width }) => length + 2 * margin <= part.length && width + 2 * margin <= part.width)
    .flatMap((thing) => [
      { at: thing[axis] - part[axis] - margin, guide: thing[axis] },
      { at: endOf(thing, axis) - endOf(part, axis) + margin, guide: endOf(thing, axis) },
    ]);
}

/** Where the hand's cut-outs hide a defect, and where its notches close round other pieces. */
function stopsOfCutouts({ job, hand, others, stock }: Landing, axis: Axis): Stop[] {
  return withoutRiders(hand, hand.members).flatMap((member) => {
    const { plate } = footprintOf(job, member);
    const hiding = cutoutsAt(pieceOf(job, member.piece), member).flatMap((cutout) =>
      // So far in, a defect's corner is clear of a rounded one.
      takingIn(cutout, stock.defects, axis, Math.ceil((cutout.radius * (1 - Math.SQRT1_2)) / MM) * MM),
    );
    return plate ? [...hiding, ...takingIn(plate, others, axis)] : hiding;
  });
}

function listStops(landing: Landing, axis: Axis): Stop[] {
  const { job, hand, usable, others, stock, lacking, home } = landing;
  const { kerf } = job.saw;
  const [starts, ends] = [new Set([usable[axis]]), new Set([endOf(usable, axis)])];
  if (job.kind === 'roll' && axis === 'y') return [{ at: 0 }];
  for (const box of others) {
    starts.add(endOf(box, axis) + kerf).add(box[axis]);
    ends.add(box[axis] - kerf).add(endOf(box, axis));
    if (!box.plate) continue;
    starts.add(box.plate[axis]);
    ends.add(endOf(box.plate, axis));
  }
  // The blade may cross a defect or a broken edge, so a piece can lie right against it.
  for (const flaw of [...stock.defects, ...lacking]) {
    starts.add(endOf(flaw, axis));
    ends.add(flaw[axis]);
  }
  const stops = new Map<number, Stop>(home ? [[home[axis], { at: home[axis] }]] : []);
  for (const stop of stopsOfCutouts(landing, axis)) stops.set(stop.at, stop);
  for (const member of withoutRiders(hand, boxesAt(job, hand))) {
    for (const guide of ends) stops.set(guide - endOf(member, axis), { at: guide - endOf(member, axis), guide });
    for (const guide of starts) stops.set(guide - member[axis], { at: guide - member[axis], guide });
  }
  const last = Math.max(usable[axis], endOf(usable, axis) - sizeOf(job, hand)[SIDE[axis]]);
  return [...stops.values()].filter(({ at }) => at >= usable[axis] && at <= last).sort((a, b) => a.at - b.at);
}

const stopsOf = onceEach((landing: Landing) => ({ x: listStops(landing, 'x'), y: listStops(landing, 'y') }));

/**
 * In rising order: at the edges of the trimmed stock and of each notch's plate, a kerf from each piece, in line with its
 * edges, against each defect or broken edge, and with a defect just inside a cut-out.
 */
export const stopsOn = (landing: Landing, axis: Axis): Stop[] => stopsOf(landing)[axis];

/**
 * Where a hand that is held at `wish` comes to lie: at stops within `reach`, and else a whole number of `grid` steps
 * from the trimmed edge. Stops can be less than a pixel apart, so one that can be sawn wins over a nearer one.
 */
export function snap(landing: Landing, wish: Spot, reach: number, grid: number): Snapped {
  const choices = (axis: Axis): (Stop & { miss: number })[] => {
    if (landing.job.kind === 'roll' && axis === 'y') return [{ at: 0, miss: 0 }];
    const origin = landing.usable[axis];
    const near = stopsOn(landing, axis)
      .map((stop) => ({ ...stop, miss: Math.abs(stop.at - wish[axis]) }))
      .filter(({ miss }) => miss <= reach)
      .sort((a, b) => a.miss - b.miss);
    if (near.length > 0) return near.slice(0, STOPS_TRIED);
    return [{ at: origin + Math.round((wish[axis] - origin) / grid) * grid, miss: 0 }];
  };
  const ys = choices('y');
  const spots = choices('x')
    .flatMap((x) =>
      ys.map((y) => ({ at: { x: x.at, y: y.at }, guides: { x: x.guide, y: y.guide }, miss: x.miss + y.miss })),
    )
    .sort((a, b) => a.miss - b.miss);
  const clear = spots.filter(({ at }) => landing.isClear(at)).slice(0, SPOTS_JUDGED);
  const { at, guides } = (clear.length > 1 && clear.find(({ at }) => !landing.obstacleAt(at))) || clear[0] || spots[0];
  return { at, guides };
}

/** The next stop in one direction, or where the hand is if there is none. */
export function nextStop(landing: Landing, from: Spot, axis: Axis, direction: 1 | -1): Snapped {
  const ahead = stopsOn(landing, axis).filter(({ at }) => (at - from[axis]) * direction > 0);
  const stop = leastBy(ahead, ({ at }) => at * direction);
  return stop ? { at: { ...from, [axis]: stop.at }, guides: { [axis]: stop.guide } } : { at: from, guides: {} };
}

/** The nearest spot at which the hand is inside the trim, as far as it fits there. */
export function keptInside({ job, hand, usable }: Landing, at: Spot): Spot {
  const size = sizeOf(job, hand);
  const clamp = (axis: Axis): number =>
    Math.max(usable[axis], Math.min(at[axis], endOf(usable, axis) - size[SIDE[axis]]));
  return { x: clamp('x'), y: clamp('y') };
}
