import type { PlacedPiece } from '../../../src-main/domain/drawing/drawn-layout.ts';
import type { SawWork } from '../../../src-main/domain/drawing/scene.ts';
import { EDGES, placedEdges } from '../../../src-main/domain/records/edges.ts';
import type { Box } from '../../../src-main/domain/measures/geometry.ts';
import { format, t } from '../../text/index.ts';
import { cutWords } from '../cut-words.ts';
import type { LayoutView } from '../plan-view.ts';
import type { Selection } from '../selection.ts';

const join = (...parts: (string | false)[]): string => parts.filter(Boolean).join(' · ');

/** A piece's finished size, and its finished edges as they lie on the drawing. Empty if it has none. */
export function describeFinish({ piece: { finished }, rotated }: PlacedPiece): string {
  if (!finished) return '';
  const placed = placedEdges(finished.edges, rotated);
  const edges = EDGES.filter((edge) => placed.includes(edge));
  return t.plan.finished(format.size('slab', finished), edges);
}

function describePiece({ kind }: LayoutView, placed: PlacedPiece): string {
  const { number, piece, rotated, stay } = placed;
  const size = format.size(kind, piece);
  return join(
    t.plan.piece(number),
    piece.label,
    size,
    describeFinish(placed),
    rotated && t.plan.turned,
    t.plan.station(stay.station),
    stay.label,
  );
}

/** The drawing in words, a line for each thing on it. */
export function describeLayout(layout: LayoutView): string[] {
  const place = ({ x, y }: Box): string =>
    t.plan.position(format.length(x), layout.kind === 'slab' ? format.length(y) : undefined);
  const plates = (name: string, boxes: Box[]): string[] =>
    boxes.map((box) => join(name, format.size(layout.kind, box), place(box)));
  return [
    ...layout.pieces.map((placed) => join(describePiece(layout, placed), place(placed.box))),
    ...plates(t.plan.remnant, layout.remnants),
    ...plates(t.plan.defect, layout.stock.defects),
  ];
}

export function describeSelection(layout: LayoutView, sawing: SawWork, { piece, cut }: Selection): string {
  if (piece) return describePiece(layout, layout.pieces[piece - 1]);
  if (!cut) return '';
  const step = sawing.steps[cut - 1];
  const { way, amount, edge } = cutWords(step, layout.kind, sawing.kerf);
  return join(t.plan.cutNumber(cut), `${way} ${amount} ${edge}`, t.plan.onPlate(format.size(layout.kind, step.plate)));
}
