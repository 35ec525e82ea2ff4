import { range } from '../../../domain/lists.ts';
import { inset, intersects, rectAround, type Point, type Rect } from '../pen.ts';

/** A number that belongs to a line on the drawing, or to a point, where both ends are the same. */
export interface Marker {
  width: number;
  height: number;
  target: [Point, Point];
}

export interface Spot {
  rect: Rect;
  /** The point of the target that the marker sits on or, when it lies off it, leads to. */
  anchor: Point;
  onTarget: boolean;
}

export interface Ground {
  area: Rect;
  /** What no marker may cover. */
  reserved: Rect[];
  /** What a marker covers only where the drawing is too crowded to do otherwise. */
  avoided: Rect[];
}

const CLEARANCE = 1.5;
const STEP = 7;
const NEAR = 60;

/** Points along a line, starting a little in from its start, where cuts meet and a number would be ambiguous. */
function pointsAlong([from, to]: [Point, Point], margin: number): Point[] {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const at = (share: number): Point => ({ x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) });
  if (length < 2 * margin) return [at(0.5)];
  return range(Math.floor((length - 2 * margin) / STEP) + 1).map((index) => at((margin + index * STEP) / length));
}

function* spotsOn({ width, height, target }: Marker): Iterable<Spot> {
  const [from, to] = target;
  // A marker longer than its target would hide it.
  if (Math.hypot(to.x - from.x, to.y - from.y) < height / 2) return;
  for (const anchor of pointsAlong(target, height)) {
    yield { rect: rectAround(anchor, width, height), anchor, onTarget: true };
  }
}

/** Spots in widening rings round the middle of the target. */
function* spotsAround({ width, height, target }: Marker, reach: number): Iterable<Spot> {
  const [anchor] = pointsAlong(target, Infinity);
  for (let radius = width / 2 + 8; radius <= reach; radius += STEP) {
    const count = 4 * Math.ceil((2 * Math.PI * radius) / STEP / 4);
    for (const index of range(count)) {
      const angle = (2 * Math.PI * index) / count;
      const centre = { x: anchor.x + radius * Math.cos(angle), y: anchor.y + radius * Math.sin(angle) };
      yield { rect: rectAround(centre, width, height), anchor, onTarget: false };
    }
  }
}

/** Finds each marker a spot that no other takes: on its target if it can, else nearby. Null if the area is full. */
export function placeMarkers(markers: Marker[], { area, reserved, avoided }: Ground): (Spot | null)[] {
  const taken = [...reserved];
  const inArea = ({ x, y, width, height }: Rect): boolean =>
    x >= area.x && y >= area.y && x + width <= area.x + area.width && y + height <= area.y + area.height;
  const firstFree = (spots: Iterable<Spot>, others: Rect[]): Spot | null => {
    for (const spot of spots) {
      const padded = inset(spot.rect, -CLEARANCE);
      const blocks = (rect: Rect): boolean => intersects(padded, rect);
      if (inArea(spot.rect) && !taken.some(blocks) && !others.some(blocks)) return spot;
    }
    return null;
  };
  return markers.map((marker) => {
    const spot =
      firstFree(spotsOn(marker), avoided) ??
      firstFree(spotsAround(marker, NEAR), avoided) ??
      firstFree(spotsOn(marker), []) ??
      firstFree(spotsAround(marker, Math.hypot(area.width, area.height)), []);
    if (spot) taken.push(spot.rect, rectAround(spot.anchor, 2, 2));
    return spot;
  });
}

/** Lines markers up at height `y`, in their targets' order and each as near its own as the others allow. */
export function spreadMarkers(markers: Marker[], area: Rect, y: number): Spot[] {
  const spots = markers.map(({ width, height, target: [anchor] }) => ({
    rect: rectAround({ x: anchor.x, y }, width, height),
    anchor,
    onTarget: false,
  }));
  const rects = spots.toSorted((a, b) => a.anchor.x - b.anchor.x).map((spot) => spot.rect);
  let edge = area.x;
  for (const rect of rects) {
    rect.x = Math.max(rect.x, edge);
    edge = rect.x + rect.width + CLEARANCE;
  }
  edge = area.x + area.width;
  for (const rect of rects.toReversed()) {
    rect.x = Math.min(rect.x, edge - rect.width);
    edge = rect.x - CLEARANCE;
  }
  return spots;
}
