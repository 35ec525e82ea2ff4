import { centreOf, type Rect } from '../../../domain/drawing/rect.ts';
import type { Point } from '../../../domain/measures/geometry.ts';
import type { Shape } from '../../../domain/drawing/scene.ts';
import { sum } from '../../../domain/lists.ts';
import type { StackStay } from '../../../domain/plan/stack-timeline.ts';
import { tidy } from '../../tidy.ts';
import { drawSketch } from '../drawing/styles.ts';
import { drawStationMark, stationMarkWidth } from '../marks.ts';
import { BLACK, WHITE, type Pen } from '../pen.ts';
import { shorten, wrap } from '../wrap.ts';
import { drawQrCode } from './qr-code.ts';

/** What one label says. */
export interface Sticker {
  code: string;
  /** A piece's order, or what kind of stock it is. */
  heading: string;
  title: string;
  /** Short facts. Where they do not fit, the longest are cut first. */
  details: string[];
  /** One or two, the chief one first. */
  sizes: { name: string; size: string; hasUnit?: boolean }[];
  origin: string;
  /** The stone as it lies on the saw, with the vein running across the label. Null for a roll. */
  sketch: { shapes: Shape[]; veined: boolean } | null;
  /** How its mitres are measured, if it has any. */
  mitre?: string;
  stay?: StackStay;
  /** Of a plan that is not to be cut. */
  warning?: string;
}

export const MM = 72 / 25.4;
export const STICKER = { width: 100 * MM, height: 50 * MM };

const MARGIN = 10;
const QR_SIDE = 62;
/** With the label's margin and edge, the blank that a scanner needs around the code. */
const QUIET = 12;
const TEXT_WIDTH = STICKER.width - MARGIN - QR_SIDE - 2 * QUIET;
const SIZES_WIDTH = 108;
const HEADING = { size: 11, bold: true };
const DETAILS = { size: 9.5 };
const SMALL = { size: 8 };

/** White on black, which a label printer can do. Gives the width that it takes. */
function drawWarning(pen: Pen, warning: string, { x, y }: Point): number {
  const style = { size: 12, bold: true, colour: WHITE, maxWidth: 0.55 * TEXT_WIDTH };
  const width = Math.min(style.maxWidth, pen.widthOf(warning, style)) + 8;
  pen.rect({ x, y: y - 7.5, width, height: 15 }, { fill: BLACK });
  pen.text(warning, x + 4, y, style);
  return width + 4;
}

/** Set a little smaller before any is cut short. A long name then gives way, and not the thickness or the lot. */
function drawDetails(pen: Pen, details: string[], { x, y }: Point): void {
  const facts = details.filter(Boolean);
  const widths = facts.map((fact) => pen.widthOf(shorten(pen, fact, DETAILS, 2 * TEXT_WIDTH), DETAILS));
  const room = 1.3 * TEXT_WIDTH - pen.widthOf(' · ', DETAILS) * (facts.length - 1);
  let most = room;
  while (sum(widths, (width) => Math.min(width, most)) > room) most--;
  const line = pen.wording.facts(...facts.map((fact) => shorten(pen, fact, DETAILS, most)));
  pen.text(line, x, y, { ...DETAILS, maxWidth: TEXT_WIDTH });
}

function drawTitle(pen: Pen, title: string, { x, y }: Point): void {
  const [large, small] = [16, 10.5].map((size) => ({ size, bold: true }));
  const lines = wrap(pen, title, small, TEXT_WIDTH, 2);
  if (lines.length === 1) pen.text(lines[0], x, y, { ...large, maxWidth: TEXT_WIDTH });
  else pen.lines(lines, x, y - 11.5 / 2, 11.5, small);
}

function drawSizes(pen: Pen, { sizes, sketch }: Sticker, { x, y }: Point): void {
  const maxWidth = sketch ? SIZES_WIDTH : TEXT_WIDTH;
  const { labels, units, notation, facts } = pen.wording;
  sizes.forEach(({ name, size, hasUnit }, index) => {
    const top = y + (sizes.length === 1 ? 10 : 29 * index);
    const caption = facts(
      hasUnit ? name : `${name}, ${units[notation.unit]}`,
      size.includes('~') ? labels.rounded : '',
    );
    pen.text(caption, x, top, { ...SMALL, maxWidth });
    const style = { size: index === 0 ? 18 : 13, bold: index === 0, maxWidth };
    // Two fractions on one line come out small, so a size that has the room takes two.
    const lines = sizes.length === 1 && pen.widthOf(size, style) > 1.4 * maxWidth ? size.split(/ (?=×)/) : [size];
    pen.lines(lines, x, top + (index === 0 ? 13 : 11), 18, style);
  });
}

function drawStone(pen: Pen, { shapes, veined }: NonNullable<Sticker['sketch']>, area: Rect): void {
  drawSketch(pen, area, shapes);
  if (!veined) return;
  const [{ x }, y] = [centreOf(area), area.y + area.height + 8];
  pen.text(pen.wording.drawing.vein, x - 13, y, { ...SMALL, align: 'right', maxWidth: 22 });
  pen.arrow({ x: x - 10, y }, { x: x + 30, y }, 1.2);
}

/** `corner` is the label's top left. A label printer knows only black, so a station's colour would print as noise. */
export function drawSticker(pen: Pen, sticker: Sticker, corner: Point, inColour: boolean): void {
  const { code, heading, title, details, origin, sketch, stay, warning } = sticker;
  const [left, right, top] = [corner.x + MARGIN, corner.x + STICKER.width - QUIET, corner.y];
  const taken = warning ? drawWarning(pen, warning, { x: left, y: top + 15 }) : 0;
  pen.text(shorten(pen, heading, HEADING, TEXT_WIDTH - taken), left + taken, top + 15, HEADING);
  drawTitle(pen, title, { x: left, y: top + 34 });
  drawDetails(pen, details, { x: left, y: top + 53 });
  drawSizes(pen, sticker, { x: left, y: top + 69 });
  if (sketch) drawStone(pen, sketch, { x: left + SIZES_WIDTH + 8, y: top + 65, width: 70, height: 40 });

  drawQrCode(pen, code, { x: right - QR_SIDE, y: top + QUIET, width: QR_SIDE, height: QR_SIDE });
  if (stay) {
    const x = right - (QR_SIDE + stationMarkWidth(pen, stay)) / 2;
    drawStationMark(pen, inColour ? stay : { ...stay, colour: WHITE }, x, top + 100);
  }
  pen.text(sticker.mitre ?? '', right, top + 115, { ...SMALL, align: 'right', maxWidth: QR_SIDE + QUIET - 3 });
  const bottom = top + STICKER.height - 14;
  const style = { size: 14, bold: true, align: 'right', maxWidth: right - left } as const;
  const room = right - left - pen.text(tidy(code), right, bottom, style) - 8;
  if (room > 30) pen.text(shorten(pen, origin, SMALL, room), left, bottom + 2, SMALL);
}
