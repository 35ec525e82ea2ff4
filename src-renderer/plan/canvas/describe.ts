import type { PlacedPiece } from '../../../src-main/domain/drawing/drawn-layout.ts';
import type { SawWork } from '../../../src-main/domain/drawing/scene.ts';
import { brokenCorners } from '../../../src-main/domain/drawing/features.ts';
import type { Box } from '../../../src-main/domain/measures/geometry.ts';
import { format, t } from '../../text/index.ts';
import { cutWords, plateWords, stopWords } from '../cut-words.ts';
import { describeCutouts, describeHiddenDefects, describeSides, finishedEdges } from '../piece-words.ts';
import type { LayoutView } from '../plan-view.ts';
import type { Selection } from '../selection.ts';

const join = (...parts: (string | false)[]): string => parts.filter(Boolean).join(' · ');

/** A piece's finished size, with a plain piece's finished edges as they lie on the drawing. Empty if it has none. */
function describeFinish(placed: PlacedPiece): string {
  const { finished, sides, length, width } = placed.piece;
  if (!finished || (sides && finished.length === length && finished.width === width)) return '';
  return t.plan.finished(format.size('slab', finished), sides ? [] : finishedEdges(placed));
}

/** All that is done to a piece once it is off the saw, a line for each. */
export const describeWork = ({ stock }: LayoutView, placed: PlacedPiece): string[] =>
  [
    describeFinish(placed),
    describeCutouts(placed).join(' · '),
    describeHiddenDefects(placed, stock.defects),
    ...describeSides(placed),
  ].filter(Boolean);

function describePiece(layout: LayoutView, placed: PlacedPiece): string {
  const { number, piece, rotated, halfTurn = false, stay } = placed;
  const host = layout.hosts[number - 1];
  const size = format.size(layout.kind, piece);
  return join(
    t.plan.piece(number),
    piece.label,
    size,
    ...describeWork(layout, placed),
    rotated && t.plan.turned,
    halfTurn && t.plan.halfTurned,
    host !== undefined && t.plan.inNotch(host + 1),
    t.plan.station(stay.station),
    stay.label,
  );
}

/** The drawing in words, a line for each thing on it. */
export function describeLayout(layout: LayoutView): string[] {
  const { outline } = layout.stock;
  const place = ({ x, y }: Box): string =>
    t.plan.position(format.length(x), layout.kind === 'slab' ? format.length(y) : undefined);
  const plates = (name: string, boxes: Box[]): string[] =>
    boxes.map((box) => join(name, format.size(layout.kind, box), place(box)));
  return [
    ...layout.pieces.map((placed) => join(describePiece(layout, placed), place(placed.box))),
    ...plates(t.plan.remnant, layout.remnants),
    ...plates(t.plan.defect, layout.stock.defects),
    ...(outline ? [t.plan.outline(brokenCorners(layout.usable, outline))] : []),
  ];
}

export function describeSelection(layout: LayoutView, sawing: SawWork, { piece, cut }: Selection): string {
  if (piece) return describePiece(layout, layout.pieces[piece - 1]);
  if (!cut) return '';
  const step = sawing.steps[cut - 1];
  const { way, amount, edge } = cutWords(step, layout.kind, sawing.kerf);
  return join(
    t.plan.cutNumber(cut),
    !!step.stopped && t.plan.stopped,
    `${way} ${amount} ${edge}`,
    plateWords(step, format.size(layout.kind, step.plate)),
    !!step.stopped && stopWords(step),
  );
}
