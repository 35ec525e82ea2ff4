import { cutoutsAt, pointAt, type Turning } from '../job/cutouts.ts';
import {
  stockOf,
  usableBox,
  type Cutout,
  type Job,
  type Kind,
  type Piece,
  type Stock,
  type WorkedSide,
} from '../job/job.ts';
import type { Box } from '../measures/geometry.ts';
import { placedBox, placedPiece, type Layout, type Placement } from '../plan/plan.ts';
import type { StackStay } from '../plan/stack-timeline.ts';
import { boxCorners, SIDES } from './outlines.ts';

/** A piece as it lies on the stock. */
export interface LyingPiece extends Turning {
  /** Of a piece by the metre, this length. */
  piece: Piece;
  box: Box;
}

export interface PlacedPiece extends LyingPiece {
  /** Counted from 1 in placement order, on screen as on paper. */
  number: number;
  stay: StackStay;
}

/** A layout with all that its scene needs looked up. It is plain JSON, so a screen can draw it without the job. */
export interface DrawnLayout {
  kind: Kind;
  stock: Pick<Stock, 'length' | 'width' | 'trim' | 'trims' | 'outline' | 'defects'>;
  usable: Box;
  pieces: PlacedPiece[];
  remnants: Box[];
}

export const lyingPiece = (job: Job, placement: Placement): LyingPiece => ({
  piece: placedPiece(job, placement),
  box: placedBox(job, placement),
  rotated: placement.rotated,
  ...(placement.halfTurn && { halfTurn: true }),
});

/** Where a piece's cut-outs lie on the stock, its notch among them. */
export const lyingCutouts = ({ piece, box, rotated, halfTurn }: LyingPiece): Cutout[] =>
  cutoutsAt(piece, { ...box, rotated, halfTurn });

function sidesOf({ sides, lengths, finished, length, width }: Piece): WorkedSide[] {
  if (sides && !lengths) return sides;
  const corners = boxCorners({ x: 0, y: 0, length, width });
  return (finished?.edges ?? []).map((edge) => {
    const side = SIDES.indexOf(edge);
    return { from: corners[side], to: corners[(side + 1) % 4], work: 'polished' };
  });
}

/** Where a piece's worked sides lie on the stock. A plain piece's finished edges count as polished. */
export function lyingSides({ piece, box, rotated, halfTurn }: LyingPiece): WorkedSide[] {
  const at = { ...box, rotated, halfTurn };
  return sidesOf(piece).map((side) => ({
    ...side,
    from: pointAt(side.from, piece, at),
    to: pointAt(side.to, piece, at),
  }));
}

/** `stays` are by stack. */
export function drawnLayout(
  job: Job,
  layout: Layout,
  stays: ReadonlyMap<string, StackStay>,
): DrawnLayout & { stock: Stock } {
  const stock = stockOf(job, layout.stock);
  const pieces = layout.placements.map((placement, index) => {
    const lying = lyingPiece(job, placement);
    const stay = stays.get(lying.piece.stack);
    if (!stay) throw new Error(`The stack "${lying.piece.stack}" has no station`);
    return { ...lying, number: index + 1, stay };
  });
  return { kind: job.kind, stock, usable: usableBox(job, stock), pieces, remnants: layout.remnants };
}
