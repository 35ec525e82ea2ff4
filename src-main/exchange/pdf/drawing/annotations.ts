import { leastBy } from '../../../domain/lists.ts';
import { clearOfTeeth } from '../finished-edges.ts';
import { CUT_BADGE_HEIGHT, cutBadgeWidth } from '../marks.ts';
import { centreOf, inset, intersects, type Pen, type Rect } from '../pen.ts';
import type { Instruction, CutSheet, SheetPiece } from '../cut-sheet.ts';
import type { Frame } from './frame.ts';
import { labelPiece, labelRemnant, type Label } from './labels.ts';
import { hides, spreadMarkers, type Marker, type Spot } from './markers.ts';
import { placeMarkers } from './place-markers.ts';
import { defectRects } from './stone.ts';

export const CALLOUT_FONT = { size: 10, bold: true };
export const calloutWidth = (pen: Pen, number: string): number => pen.widthOf(number, CALLOUT_FONT) + 5;

/** All the text on one drawing. None of it overlaps any other. */
export interface Annotations {
  labels: Label[];
  badges: { instruction: Instruction; spot: Spot }[];
  /** For the pieces that are too small to hold their own number. */
  callouts: { piece: SheetPiece; spot: Spot }[];
}

/** The largest part of a remnant that lies to one side of each defect. */
function clearPart(remnant: Rect, defects: Rect[]): Rect {
  return defects.reduce((rect, defect) => {
    if (!intersects(rect, defect)) return rect;
    const [right, bottom] = [defect.x + defect.width, defect.y + defect.height];
    const sides = [
      { ...rect, width: defect.x - rect.x },
      { ...rect, height: defect.y - rect.y },
      { ...rect, x: right, width: rect.x + rect.width - right },
      { ...rect, y: bottom, height: rect.y + rect.height - bottom },
    ];
    return leastBy(sides, (side) => -Math.max(0, side.width) * Math.max(0, side.height)) ?? rect;
  }, remnant);
}

/** Lays out the labels, and the numbers of the given cuts and of the pieces that they free. */
export function annotate(pen: Pen, sheet: CutSheet, frame: Frame, cuts: Instruction[], reserved: Rect[]): Annotations {
  const { area, stone } = frame;
  const defects = defectRects(sheet, frame);
  const labelOf = new Map(
    sheet.pieces.map((piece) => [
      piece,
      labelPiece(pen, piece, clearOfTeeth(frame.rectOf(piece.box), piece.finished?.edges ?? [])),
    ]),
  );
  const remnantLabels = sheet.remnants.map((remnant) =>
    labelRemnant(pen, remnant, clearPart(inset(frame.rectOf(remnant.box), 3), defects)),
  );
  const labels = [...labelOf.values(), ...remnantLabels].filter((label) => label !== null);
  const freed = cuts.length > 0 ? cuts.flatMap((cut) => cut.pieces) : sheet.pieces;
  const unlabelled = freed.filter((piece) => !labelOf.get(piece));

  const badges = cuts.map(({ step }): Marker => {
    const [from, to] = frame.lineOf(step.cut);
    const target: Marker['target'] = [from, sheet.kind === 'roll' ? from : to];
    return { width: cutBadgeWidth(pen, step.number), height: CUT_BADGE_HEIGHT, target };
  });
  const callouts = unlabelled.map(({ number, box }): Marker => {
    const centre = centreOf(frame.rectOf(box));
    const point = sheet.kind === 'roll' ? { x: centre.x, y: stone.y + stone.height - 6 } : centre;
    return { width: calloutWidth(pen, number), height: 13, target: [point, point] };
  });
  const spots =
    sheet.kind === 'roll'
      ? [
          ...spreadMarkers(badges, area, 'x', area.y + 14),
          ...spreadMarkers(callouts, area, 'x', area.y + area.height - 10),
        ]
      : placeMarkers([...badges, ...callouts], {
          area,
          reserved: [...reserved, ...freed.flatMap((piece) => labelOf.get(piece)?.bounds ?? [])],
          bare: unlabelled
            .map(({ box }) => frame.rectOf(box))
            .filter((rect) => Math.max(rect.width, rect.height) < 2 * CUT_BADGE_HEIGHT),
          avoided: [...labels.map((label) => label.bounds), ...defects],
        });

  // A label that gives way here is shown on the page whose cuts free its piece.
  const needed = new Set(freed.map((piece) => labelOf.get(piece)));
  return {
    labels: labels.filter((label) => needed.has(label) || !spots.some((spot) => spot && hides(spot, label.bounds))),
    badges: cuts.flatMap((instruction, index) => (spots[index] ? { instruction, spot: spots[index] } : [])),
    callouts: unlabelled.flatMap((piece, index) => {
      const spot = spots[cuts.length + index];
      return spot ? { piece, spot } : [];
    }),
  };
}
