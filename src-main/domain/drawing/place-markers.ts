import { groupBy, range } from '../lists.ts';
import { across, type Axis, type Point } from '../measures/geometry.ts';
import {
  CLEARANCE,
  hides,
  isClear,
  middleOf,
  pointsAlong,
  spotsAt,
  spreadMarkers,
  STEP,
  type Marker,
  type Spot,
} from './markers.ts';
import { inset, lengthOf, pointOn, rectAround, type Rect } from './rect.ts';

export interface Ground {
  area: Rect;
  /** Text that no marker may cover. */
  reserved: Rect[];
  /** Shapes that no marker may cover, though a leader may run into them. */
  bare: Rect[];
  /** What a marker covers only where the drawing is too crowded to do otherwise. */
  avoided: Rect[];
}

const NEAR = 45;
const LEAST_IN_FAN = 3;
const FAN_OFFSETS = [50, -50, 75, -75, 28, -28, 105, -105];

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
