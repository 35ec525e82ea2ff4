import { pieceOf, stockOf, usableBox, type Job, type Kind, type Piece, type Stock } from '../job/job.ts';
import type { Box } from '../measures/geometry.ts';
import { placedBox, type Layout, type Placement } from '../plan/plan.ts';
import type { StackStay } from '../plan/stack-timeline.ts';

/** A piece as it lies on the stock. */
export interface LyingPiece {
  piece: Piece;
  box: Box;
  rotated: boolean;
}

export interface PlacedPiece extends LyingPiece {
  /** Counted from 1 in placement order, on screen as on paper. */
  number: number;
  stay: StackStay;
}

/** A layout with all that its scene needs looked up. It is plain JSON, so a screen can draw it without the job. */
export interface DrawnLayout {
  kind: Kind;
  stock: Pick<Stock, 'length' | 'width' | 'trim' | 'defects'>;
  usable: Box;
  pieces: PlacedPiece[];
  remnants: Box[];
}

export const lyingPiece = (job: Job, placement: Placement): LyingPiece => ({
  piece: pieceOf(job, placement.piece),
  box: placedBox(job, placement),
  rotated: placement.rotated,
});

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
