import { hides, placeMarkers, spreadMarkers, type Marker, type Spot } from '../../../domain/drawing/markers.ts';
import { centreOf, crop, cropLine, type Rect } from '../../../domain/drawing/rect.ts';
import { cutShape } from '../../../domain/drawing/scene.ts';
import type { CutStep } from '../../../domain/plan/cut-steps.ts';
import type { CutSheet } from '../cut-sheet.ts';
import type { Instruction } from '../instructions.ts';
import { CUT_BADGE_HEIGHT, cutBadgeWidth } from '../marks.ts';
import type { Pen } from '../pen.ts';
import type { Frame } from './frame.ts';
import { labelOf, type PaperLabel } from './labels.ts';

export const CALLOUT_FONT = { size: 10, bold: true };
export const calloutWidth = (pen: Pen, number: string): number => pen.widthOf(number, CALLOUT_FONT) + 5;

/** All the text on one drawing. None of it overlaps any other. */
export interface Annotations {
  labels: PaperLabel[];
  badges: { step: CutStep; spot: Spot }[];
  /** For the pieces that are too small to hold their own number. */
  callouts: { number: string; spot: Spot }[];
}

/** Lays out the labels, and the numbers of the given cuts and of the pieces that they free. */
export function annotate(
  pen: Pen,
  cutSheet: CutSheet,
  frame: Frame,
  cuts: Instruction[],
  reserved: Rect[],
): Annotations {
  const { area, stone, projection, figures } = frame;
  const labelled = figures.flatMap((figure) => {
    const label = labelOf(pen, figure);
    return label ? { ...label, piece: figure.role === 'piece' ? figure.piece : undefined } : [];
  });
  // A slab's lengths by the metre need not be told apart, and their numbers would leave no room for the cuts'.
  const freed = (cuts.length > 0 ? cuts.flatMap((cut) => cut.pieces) : cutSheet.pieces).filter(
    ({ piece }) => !piece.lengths || cutSheet.kind === 'roll',
  );
  const byPiece = new Map(labelled.map((label) => [label.piece, label]));
  const needed = freed.flatMap(({ number }) => byPiece.get(number - 1) ?? []);
  // The middle of a piece with a cut-out may be no part of it.
  const rooms = new Map(figures.flatMap(({ role, piece, room }) => (role === 'piece' ? [[piece, room]] : [])));
  const unlabelled = freed
    .filter(({ number }) => !byPiece.has(number - 1))
    .map(({ caption, box, number }) => ({
      number: caption.number,
      rect: rooms.get(number - 1) ?? crop(projection.rect(box), stone),
    }));

  const steps = cuts.flatMap(({ numbered }) => numbered);
  const badges = steps.map((step): Marker => {
    const [from, to] = cropLine(projection.figure(cutShape(step, cutSheet.kerf)).points, stone);
    const target = [from, cutSheet.kind === 'roll' ? from : to];
    return { width: cutBadgeWidth(pen, step.number), height: CUT_BADGE_HEIGHT, target };
  });
  const callouts = unlabelled.map(({ number, rect }): Marker => {
    const centre = centreOf(rect);
    const point = cutSheet.kind === 'roll' ? { x: centre.x, y: stone.y + stone.height - 6 } : centre;
    return { width: calloutWidth(pen, number), height: 13, target: [point, point] };
  });
  const spots =
    cutSheet.kind === 'roll'
      ? [
          ...spreadMarkers(badges, area, 'x', area.y + 14),
          ...spreadMarkers(callouts, area, 'x', area.y + area.height - 10),
        ]
      : placeMarkers([...badges, ...callouts], {
          area,
          reserved: [...reserved, ...needed.map(({ bounds }) => bounds)],
          bare: unlabelled
            .map(({ rect }) => rect)
            .filter((rect) => Math.max(rect.width, rect.height) < 2 * CUT_BADGE_HEIGHT),
          avoided: [
            ...labelled.map(({ bounds }) => bounds),
            ...figures.flatMap(({ role, rect }) => (role === 'defect' ? rect : [])),
          ],
        });

  return {
    // A label that gives way here is shown on the page whose cuts free its piece.
    labels: labelled.filter(
      (label) => needed.includes(label) || !spots.some((spot) => spot && hides(spot, label.bounds)),
    ),
    badges: steps.flatMap((step, index) => (spots[index] ? { step, spot: spots[index] } : [])),
    callouts: unlabelled.flatMap(({ number }, index) => {
      const spot = spots[steps.length + index];
      return spot ? { number, spot } : [];
    }),
  };
}
