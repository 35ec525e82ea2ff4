import type { Point, Rect } from './viewport.ts';

export interface CutLine {
  number: number;
  start: Point;
  end: Point;
  /** Spots beside the stock, in line with the cut, where its number hides nothing. */
  outside: Point[];
}

export const BADGE_HEIGHT = 17;
const STRIDE = 9;
/** With more cuts than this, numbers go only where there is ample room, or they would bury the pieces. */
const MOST_SQUEEZED_IN = 60;

export function badgeRect(number: number, { x, y }: Point): Rect {
  const width = Math.max(BADGE_HEIGHT, 6 + 6.5 * String(number).length);
  return { x: x - width / 2, y: y - BADGE_HEIGHT / 2, width, height: BADGE_HEIGHT };
}

const touches = (a: Rect, b: Rect): boolean =>
  a.x < b.x + b.width + 1 && b.x < a.x + a.width + 1 && a.y < b.y + b.height + 1 && b.y < a.y + a.height + 1;

const holds = (outer: Rect, inner: Rect): boolean =>
  inner.x >= outer.x &&
  inner.y >= outer.y &&
  inner.x + inner.width <= outer.x + outer.width &&
  inner.y + inner.height <= outer.y + outer.height;

/** The ends of a cut come last: it meets another there, and the number could belong to either. */
function* spotsOn({ number, start, end, outside }: CutLine, crowded: boolean): Iterable<Point> {
  yield* outside;
  const length = Math.hypot(end.x - start.x, end.y - start.y);
  if (length === 0 || (crowded && length < badgeRect(number, start).width + STRIDE)) return;
  const at = (along: number): Point => ({
    x: start.x + ((end.x - start.x) * along) / length,
    y: start.y + ((end.y - start.y) * along) / length,
  });
  const inset = Math.min(BADGE_HEIGHT + 4, length / 2);
  for (let along = inset; along <= length - inset; along += STRIDE) yield at(along);
  if (crowded) return;
  for (let along = inset; along >= 4; along -= 2) yield* [at(along), at(length - along)];
}

/** Finds each cut's number a spot in `area` that covers no label and no other number. A crowded cut gets none. */
export function placeBadges(cuts: CutLine[], labels: Rect[], area: Rect): Map<number, Rect> {
  const taken = [...labels];
  const badges = new Map<number, Rect>();
  for (const cut of cuts) {
    for (const spot of spotsOn(cut, cuts.length > MOST_SQUEEZED_IN)) {
      const badge = badgeRect(cut.number, spot);
      if (!holds(area, badge) || taken.some((other) => touches(badge, other))) continue;
      taken.push(badge);
      badges.set(cut.number, badge);
      break;
    }
  }
  return badges;
}
