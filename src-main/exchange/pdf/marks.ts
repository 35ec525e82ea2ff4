import { rectAround } from '../../domain/drawing/rect.ts';
import type { Point } from '../../domain/measures/geometry.ts';
import type { StackStay } from '../../domain/plan/stack-timeline.ts';
import { BLACK, WHITE, type Pen } from './pen.ts';

// Each kind of number has its own shape, so that none needs colour: a cut is a black disc, a station a square.

export const CUT_BADGE_HEIGHT = 17;
const BADGE_FONT = { size: 11.5, bold: true };
const STATION_FONT = { size: 13, bold: true };

export function cutBadgeWidth(pen: Pen, number: number): number {
  return Math.max(CUT_BADGE_HEIGHT, pen.widthOf(pen.wording.count(number), BADGE_FONT) + 4.5);
}

export function drawCutBadge(pen: Pen, number: number, centre: Point): void {
  const badge = rectAround(centre, cutBadgeWidth(pen, number), CUT_BADGE_HEIGHT);
  pen.rect(badge, { fill: BLACK, radius: CUT_BADGE_HEIGHT / 2 });
  pen.text(pen.wording.count(number), centre.x, centre.y, { ...BADGE_FONT, colour: WHITE, align: 'centre' });
}

export const stationMarkWidth = (pen: Pen, { station }: StackStay): number =>
  pen.widthOf(pen.wording.station(station), STATION_FONT) + 8;

export function drawStationMark(pen: Pen, stay: StackStay, left: number, y: number): void {
  pen.rect({ x: left, y: y - 8, width: stationMarkWidth(pen, stay), height: 16 }, { fill: stay.colour, line: 0.8 });
  pen.text(pen.wording.station(stay.station), left + 4, y, STATION_FONT);
}

export const CUTOUT_MARK = 12;

/** A cut-out's number on the shop drawing is in a ring. */
export function drawCutoutMark(pen: Pen, number: number, centre: Point): void {
  pen.rect(rectAround(centre, CUTOUT_MARK, CUTOUT_MARK), { fill: WHITE, line: 0.6, radius: CUTOUT_MARK / 2 });
  const style = { size: 8.5, bold: true, align: 'centre', maxWidth: CUTOUT_MARK - 2.5 } as const;
  pen.text(pen.wording.count(number), centre.x, centre.y, style);
}

export function drawTickBox(pen: Pen, left: number, y: number): void {
  pen.rect({ x: left + 0.5, y: y - 7, width: 14, height: 14 }, { line: 1.1 });
}
