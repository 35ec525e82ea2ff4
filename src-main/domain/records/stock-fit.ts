import { ROLL_WIDTH } from '../job/job.ts';
import type { StockHit } from './stock-search.ts';
import { hasRoom, spaceOn } from './stock-space.ts';
import { extentOf } from './stock-value.ts';
import { freeQuantity, stockRowProblems } from './yard.ts';

/** A piece at the size to cut. One with no width is cut from a roll. */
export interface WantedPiece {
  length: number;
  width: number | null;
  /** Left out, it follows the vein on veined materials and may be turned on others. */
  followVein?: boolean;
}

export interface StockFit extends StockHit {
  /** It fits only when turned. */
  turned: boolean;
}

function fitOn(hit: StockHit, { length, width, followVein }: WantedPiece, trim: number): StockFit | null {
  const space = spaceOn(hit.material, hit.row, trim);
  if (hasRoom(space, { length, width: width ?? ROLL_WIDTH })) return { ...hit, turned: false };
  const mayTurn = width !== null && !(followVein ?? hit.material.veined);
  return mayTurn && hasRoom(space, { length: width, width: length }) ? { ...hit, turned: true } : null;
}

/** The free stock that a piece can be cut from, inside its trim and outline and clear of defects. Smallest first. */
export function findFits(hits: readonly StockHit[], piece: WantedPiece, trim: number): StockFit[] {
  const kind = piece.width === null ? 'roll' : 'slab';
  return hits
    .filter(({ material, row }) => material.kind === kind && freeQuantity(row) > 0)
    .filter(({ row }) => stockRowProblems(row, kind).length === 0)
    .flatMap((hit) => fitOn(hit, piece, trim) ?? [])
    .sort((a, b) => Number(extentOf(kind, a.row)) - Number(extentOf(kind, b.row)));
}
