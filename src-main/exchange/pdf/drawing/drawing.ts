import { centreOf, cornersOf, inset, rectAround, shorterSide, type Rect } from '../../../domain/drawing/rect.ts';
import { leastBy } from '../../../domain/lists.ts';
import { cutBadgeWidth, drawCutBadge } from '../marks.ts';
import type { Block, Pages } from '../pages.ts';
import { BLACK, WHITE, type Pen } from '../pen.ts';
import type { CutSheet } from '../cut-sheet.ts';
import type { Instruction } from '../instructions.ts';
import { annotate, CALLOUT_FONT, calloutWidth, type Annotations } from './annotations.ts';
import { closeUpOf } from './close-up.ts';
import { frameOf, ROLL_LANE, SURROUND, type Frame } from './frame.ts';
import { drawLabel } from './labels.ts';
import { STYLES } from './styles.ts';
import { legend } from './legend.ts';
import { drawCloseUpFrame, drawDimensions } from './surround.ts';

const ROLL_HEIGHT = 2 * ROLL_LANE + 96;
/** Even the narrowest slab gets this much, to hold its numbers. */
const LEAST_SLAB_HEIGHT = 130;
const USUAL_SLAB_HEIGHT = 360;
const MOST_SHRINKING = 0.8;

/** The heights that suit a drawing: `most` fills the page's width, and `usual` leaves room for a list of cuts. */
export function drawingHeights(pages: Pages, cutSheet: CutSheet): { least: number; usual: number; most: number } {
  const [{ kind, stock }, { height: below }] = [cutSheet, legend(pages, cutSheet)];
  const slab = Math.max(LEAST_SLAB_HEIGHT, SURROUND + ((pages.width - SURROUND) * stock.width) / stock.length);
  const most = kind === 'roll' ? ROLL_HEIGHT : slab;
  const usual = Math.min(most, USUAL_SLAB_HEIGHT);
  const least = Math.max(LEAST_SLAB_HEIGHT, MOST_SHRINKING * usual);
  return { least: least + below, usual: usual + below, most: most + below };
}

/** A roll's numbers stand in one line, which holds only so many. */
export function mostCutsShown({ pen, width }: Pages, { kind, instructions, pieces, stock }: CutSheet): number {
  if (kind === 'slab') return Infinity;
  const needsCallouts = pieces.some(({ box }) => (width * box.length) / stock.length < 10);
  const callout = needsCallouts ? calloutWidth(pen, pen.wording.pieceNumber(pieces.length)) : 0;
  // The last cut may free two pieces.
  return Math.floor(width / (Math.max(cutBadgeWidth(pen, instructions.length), callout) + 2)) - 1;
}

/** Draws the `current` cuts heavy and the others light, or none if there are none to point out. */
function drawFigures(pen: Pen, { stone, figures }: Frame, current: Instruction[]): void {
  const sides = figures.flatMap(({ role, rect }) => (role === 'piece' ? shorterSide(rect) : []));
  const thinnest = leastBy(sides, (side) => side) ?? Infinity;
  // Heavy lines would swallow thin pieces.
  const heavy = Math.max(0.8, Math.min(1.8, thinnest / 8));
  const numbered = new Set(current.flatMap(({ steps }) => steps.map(({ number }) => number - 1)));
  pen.clipped(cornersOf(inset(stone, -0.4)), () => {
    for (const figure of figures) {
      if (figure.cut === undefined) STYLES[figure.role](pen, figure);
      else if (current.length > 0)
        STYLES[figure.role](pen, { ...figure, thickness: numbered.has(figure.cut) ? heavy : heavy / 3 });
    }
  });
}

function drawAnnotations(pen: Pen, { labels, badges, callouts }: Annotations): void {
  for (const { spot } of [...badges, ...callouts]) {
    if (spot.onTarget) continue;
    // A white edge lifts the leader off the hatching.
    pen.line(spot.anchor, centreOf(spot.rect), 2.2, WHITE);
    pen.line(spot.anchor, centreOf(spot.rect), 0.7);
    pen.rect(rectAround(spot.anchor, 3, 3), { fill: BLACK, radius: 1.5 });
  }
  for (const label of labels) drawLabel(pen, label);
  for (const { spot } of badges) pen.rect(inset(spot.rect, -1), { fill: WHITE, radius: spot.rect.height / 2 + 1 });
  for (const { step, spot } of badges) {
    const { x, y } = centreOf(spot.rect);
    if (spot.onTarget) {
      // Among thin strips a disc spans several lines, so a stub on either side points out its own.
      const [dx, dy] = step.cut.axis === 'y' ? [spot.rect.width / 2 + 5, 0] : [0, spot.rect.height / 2 + 5];
      pen.line({ x: x - dx, y: y - dy }, { x: x + dx, y: y + dy }, 3);
    }
    drawCutBadge(pen, step.number, { x, y });
  }
  for (const { number, spot } of callouts) {
    const { x, y } = centreOf(spot.rect);
    pen.rect(spot.rect, { fill: WHITE, line: 0.7, radius: 2 });
    pen.text(number, x, y, { ...CALLOUT_FONT, align: 'centre' });
  }
}

/** Draws the stone, and gives the frame to annotate with the places that text already takes. */
function drawViews(pen: Pen, cutSheet: CutSheet, cuts: Instruction[], area: Rect): [Frame, Rect[]] {
  const closeUp = closeUpOf(cutSheet, cuts, area);
  const whole = frameOf(cutSheet, closeUp?.overviewArea ?? area);
  drawFigures(pen, whole, closeUp ? [] : cuts);
  const dimensions = cutSheet.kind === 'slab' ? drawDimensions(pen, cutSheet, whole) : [];
  if (!closeUp) return [whole, dimensions];

  const enlarged = frameOf(cutSheet, closeUp.viewArea, closeUp.view);
  drawFigures(pen, enlarged, cuts);
  return [enlarged, [drawCloseUpFrame(pen, whole.projection.rect(closeUp.view), enlarged)]];
}

/** The layout to scale over its legend, with `cuts` drawn heavy and numbered. */
export function drawing(pages: Pages, cutSheet: CutSheet, cuts: Instruction[], height: number): Block {
  const [{ pen }, key] = [pages, legend(pages, cutSheet)];
  return {
    height,
    draw(top) {
      const area = { x: pages.left, y: top, width: pages.width, height: height - key.height };
      const [frame, reserved] = drawViews(pen, cutSheet, cuts, area);
      drawAnnotations(pen, annotate(pen, cutSheet, frame, cuts, reserved));
      key.draw(top + area.height);
    },
  };
}
