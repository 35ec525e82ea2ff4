import { across, type Axis } from '../../../domain/measures/geometry.ts';
import { groupBy, range } from '../../../domain/lists.ts';
import { inset, intersects, rectAround, type Point, type Rect } from '../pen.ts';
import { CLEARANCE, hides, middleOf, spreadMarkers, type Marker, type Spot } from './markers.ts';

export interface Ground {
  area: Rect;
  /** Text that no marker may cover. */
  reserved: Rect[];
  /** Shapes that no marker may cover, though a leader may run into them. */
  bare: Rect[];
  /** What a marker covers only where the drawing is too crowded to do otherwise. */
  avoided: Rect[];
}

const STEP = 7;
const NEAR = 45;
const LEAST_IN_FAN = 3;
const FAN_OFFSETS = [50, -50, 75, -75, 28, -28, 105, -105];

const lengthOf = ([from, to]: [Point, Point]): number => Math.hypot(to.x - from.x, to.y - from.y);

/** Points along a line, starting a little in from its start, where cuts meet and a number would be ambiguous. */
function pointsAlong([from, to]: [Point, Point], margin: number): Point[] {
  const length = lengthOf([from, to]);
  const at = (share: number): Point => ({ x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) });
  if (length < 2 * margin) return [at(0.5)];
  return range(Math.floor((length - 2 * margin) / STEP) + 1).map((index) => at((margin + index * STEP) / length));
}

function* spotsOn({ width, height, target }: Marker): Iterable<Spot> {
  // A marker longer than its target would hide it.
  if (lengthOf(target) < height / 2) return;
  for (const anchor of [...pointsAlong(target, height), ...pointsAlong(target, height / 2)]) {
    yield { rect: rectAround(anchor, width, height), anchor, onTarget: true };
  }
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
  const isFree = (spot: Spot, shunned: Rect[]): boolean => {
    const { x, y, width, height } = spot.rect;
    if (x < area.x || y < area.y || x + width > area.x + area.width || y + height > area.y + area.height) return false;
    const padded = inset(spot.rect, -CLEARANCE);
    const covers = (rect: Rect): boolean => intersects(padded, rect);
    return !taken.some(covers) && !bare.some(covers) && !shunned.some((rect) => hides(spot, rect));
  };
  const firstFree = (spots: Iterable<Spot>, shunned: Rect[]): Spot | undefined => {
    for (const spot of spots) if (isFree(spot, shunned)) return spot;
  };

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
