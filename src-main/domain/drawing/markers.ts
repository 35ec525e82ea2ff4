import { groupBy, range } from '../lists.ts';
import { across, type Axis, type Point } from '../measures/geometry.ts';
import { centreOf, holds, inset, intersects, lengthOf, pointOn, rectAround, type Rect } from './rect.ts';

/** A number that belongs to a line on the drawing, or to a point, where both ends are the same. */
export interface Marker {
  width: number;
  height: number;
  target: Point[];
}

export interface Spot {
  rect: Rect;
  /** The point of the target that the marker sits on or, when it lies off it, leads to. */
  anchor: Point;
  onTarget: boolean;
}

const CLEARANCE = 1.5;
/** From one spot that is tried to the next. */
const STEP = 7;
const NEAR = 45;
const LEAST_IN_FAN = 3;
const FAN_OFFSETS = [50, -50, 75, -75, 28, -28, 105, -105];

export const middleOf = (line: Point[]): Point => pointOn(line, lengthOf(line) / 2);

/** Points along a line, starting a little in from its start, where cuts meet and a number would be ambiguous. */
function pointsAlong(line: Point[], margin: number): Point[] {
  const length = lengthOf(line);
  if (length < 2 * margin) return [middleOf(line)];
  return range(Math.floor((length - 2 * margin) / STEP) + 1).map((index) => pointOn(line, margin + index * STEP));
}

function* spotsAt({ width, height }: Marker, anchors: Point[]): Iterable<Spot> {
  for (const anchor of anchors) yield { rect: rectAround(anchor, width, height), anchor, onTarget: true };
}

/** Whether a marker lies inside an area, and keeps its distance from all that is there already. */
function isClear({ rect }: Spot, area: Rect, taken: Rect[], clearance = CLEARANCE): boolean {
  const padded = inset(rect, -clearance);
  return holds(area, rect) && !taken.some((other) => intersects(padded, other));
}

/** Whether a marker, or its leader, lies over a rectangle. */
export function hides({ rect, anchor, onTarget }: Spot, other: Rect): boolean {
  if (intersects(rect, other)) return true;
  if (onTarget) return false;
  // The stretch of the leader that is level with the rectangle on each axis; they overlap where it crosses.
  const end = centreOf(rect);
  const stretch = (axis: 'x' | 'y', side: number): number[] => {
    const run = end[axis] - anchor[axis] || Number.EPSILON;
    return [(other[axis] - anchor[axis]) / run, (other[axis] + side - anchor[axis]) / run].sort((a, b) => a - b);
  };
  const [x, y] = [stretch('x', other.width), stretch('y', other.height)];
  return Math.max(0, x[0], y[0]) < Math.min(1, x[1], y[1]);
}

/** Lines markers up along an axis, at `level` on the other, in their targets' order and near their own. */
export function spreadMarkers(markers: Marker[], area: Rect, axis: Axis, level: number): Spot[] {
  const side = axis === 'x' ? 'width' : 'height';
  const spots = markers.map(({ width, height, target }) => {
    const anchor = middleOf(target);
    return { rect: rectAround({ ...anchor, [across(axis)]: level }, width, height), anchor, onTarget: false };
  });
  const rects = spots.toSorted((a, b) => a.anchor[axis] - b.anchor[axis]).map((spot) => spot.rect);
  const pushForward = (starts: number[], edge: number): number[] =>
    starts.map((start, index) => {
      const pushed = Math.max(start, edge);
      edge = pushed + rects[index][side] + CLEARANCE;
      return pushed;
    });
  const pushBack = (starts: number[], edge: number): number[] => {
    const pushed = [...starts];
    for (let index = starts.length - 1; index >= 0; index--) {
      pushed[index] = Math.min(starts[index], edge - rects[index][side]);
      edge = pushed[index] - CLEARANCE;
    }
    return pushed;
  };
  const wanted = rects.map((rect) => rect[axis]);
  // Half way between pushing each way, so that a crowd opens like a fan.
  const [forward, back] = [pushForward(wanted, -Infinity), pushBack(wanted, Infinity)];
  const fanned = forward.map((start, index) => (start + back[index]) / 2);
  pushBack(pushForward(fanned, area[axis]), area[axis] + area[side]).forEach((start, at) => (rects[at][axis] = start));
  return spots;
}

interface Ground {
  area: Rect;
  /** Text that no marker may cover. */
  reserved: Rect[];
  /** Shapes that no marker may cover, though a leader may run into them. */
  bare: Rect[];
  /** What a marker covers only where the drawing is too crowded to do otherwise. */
  avoided: Rect[];
}

function spotsOn(marker: Marker): Iterable<Spot> {
  const { height, target } = marker;
  // A marker longer than its target would hide it.
  if (lengthOf(target) < height / 2) return [];
  return spotsAt(marker, [...pointsAlong(target, height), ...pointsAlong(target, height / 2)]);
}

function firstOf(spots: Iterable<Spot>, isFree: (spot: Spot) => boolean): Spot | undefined {
  for (const spot of spots) if (isFree(spot)) return spot;
}

/** Spots to either side of a line, nearest first. */
function* spotsBeside({ width, height, target }: Marker): Iterable<Spot> {
  const sideways = target[0].x === target[1].x ? 'x' : 'y';
  const anchors = pointsAlong(target, height / 2);
  for (let offset = Math.max(width, height); offset <= NEAR; offset += STEP) {
    for (const anchor of anchors) {
      for (const at of [anchor[sideways] + offset, anchor[sideways] - offset]) {
        yield { rect: rectAround({ ...anchor, [sideways]: at }, width, height), anchor, onTarget: false };
      }
    }
  }
}

/** Spots in widening rings round the middle of the target. */
function* spotsAround({ width, height, target }: Marker, reach: number): Iterable<Spot> {
  const anchor = middleOf(target);
  for (let radius = width / 2 + 8; radius <= reach; radius += STEP) {
    const count = 4 * Math.ceil((2 * Math.PI * radius) / STEP / 4);
    for (const index of range(count)) {
      const angle = (2 * Math.PI * index) / count;
      const centre = { x: anchor.x + radius * Math.cos(angle), y: anchor.y + radius * Math.sin(angle) };
      yield { rect: rectAround(centre, width, height), anchor, onTarget: false };
    }
  }
}

/** Short cuts that stand in one line, as at the ends of strips: too close for each number to sit on its own. */
function fansOf(markers: Marker[]): { axis: Axis; level: number; members: Marker[] }[] {
  const short = markers.filter(({ target, height }) => lengthOf(target) > 0 && lengthOf(target) < height + CLEARANCE);
  return (['x', 'y'] as const).flatMap((axis) => {
    const running = short.filter(({ target: [from, to] }) => from[axis] !== to[axis]);
    return [...groupBy(running, ({ target: [from] }) => from[across(axis)])]
      .filter(([, members]) => members.length >= LEAST_IN_FAN)
      .map(([level, members]) => ({ axis, level, members }));
  });
}

/** Finds each marker a spot that no other takes: on its target if it can, else nearby. Null if the area is full. */
export function placeMarkers(markers: Marker[], { area, reserved, avoided, bare }: Ground): (Spot | null)[] {
  const placed = new Map<Marker, Spot>();
  const taken = [...reserved];
  const place = (marker: Marker, spot: Spot): void => {
    placed.set(marker, spot);
    taken.push(spot.rect);
  };
  const isFree = (spot: Spot, shunned: Rect[]): boolean =>
    isClear(spot, area, taken) && isClear(spot, area, bare) && !shunned.some((rect) => hides(spot, rect));
  const firstFree = (spots: Iterable<Spot>, shunned: Rect[]): Spot | undefined =>
    firstOf(spots, (spot) => isFree(spot, shunned));

  for (const { axis, level, members } of fansOf(markers)) {
    const fans = FAN_OFFSETS.map((offset) => spreadMarkers(members, inset(area, 1), axis, level + offset));
    const fan = fans.find((spots) => spots.every((spot) => isFree(spot, [...taken, ...avoided])));
    fan?.forEach((spot, index) => place(members[index], spot));
  }
  // Short targets have the least choice, so they choose first.
  const others = markers.filter((marker) => !placed.has(marker));
  const anywhere = Math.hypot(area.width, area.height);
  const choice = ({ target }: Marker): number => Math.min(lengthOf(target) || Infinity, NEAR);
  for (const marker of others.sort((a, b) => choice(a) - choice(b))) {
    const spot =
      firstFree(spotsOn(marker), avoided) ??
      firstFree(spotsBeside(marker), [...taken, ...avoided]) ??
      firstFree(spotsAround(marker, NEAR), [...taken, ...avoided]) ??
      firstFree(spotsOn(marker), []) ??
      firstFree(spotsAround(marker, anywhere), taken) ??
      firstFree(spotsAround(marker, anywhere), reserved) ??
      firstFree(spotsAround(marker, anywhere), []);
    if (spot) place(marker, spot);
  }
  return markers.map((marker) => placed.get(marker) ?? null);
}

/** With more markers than this, they go only where there is ample room, or they would bury the pieces. */
const MOST_SQUEEZED_IN = 60;

/**
 * For a drawing that can be zoomed, and is made anew for each frame: no leaders, and no spot for a marker whose target
 * is crowded. `outside` are points in line with the target, where the marker hides nothing.
 */
export function placeOnTargets(
  markers: (Marker & { outside: Point[] })[],
  area: Rect,
  labels: Rect[],
): (Spot | null)[] {
  const [taken, crowded] = [[...labels], markers.length > MOST_SQUEEZED_IN];
  function* spotsFor(marker: (typeof markers)[number]): Iterable<Spot> {
    const { width, height, target, outside } = marker;
    yield* spotsAt(marker, outside);
    if (crowded && lengthOf(target) < width + STEP) return;
    yield* spotsAt(marker, pointsAlong(target, height + 4));
    if (crowded) return;
    // The ends come last: the target meets another there, and the number could belong to either.
    for (let end = Math.min(height + 4, lengthOf(target) / 2); end >= 4; end -= 2) {
      yield* spotsAt(marker, [pointOn(target, end), pointOn(target, lengthOf(target) - end)]);
    }
  }
  return markers.map((marker) => {
    const spot = firstOf(spotsFor(marker), (own) => isClear(own, area, taken, 1));
    if (spot) taken.push(spot.rect);
    return spot ?? null;
  });
}
