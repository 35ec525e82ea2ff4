import { ROLL_WIDTH, type Kind } from '../job/job.ts';
import type { Box, Size } from '../measures/geometry.ts';
import type { StockHit } from './stock-search.ts';
import { extentOf } from './stock-value.ts';
import { freeQuantity, stockRowProblems, type StockRow } from './yard.ts';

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

/** Where pieces may lie on one slab or roll. */
export interface Space {
  whole: Size;
  /** Inside the trim. */
  usable: Box;
  defects: readonly Box[];
}

export function spaceOn(kind: Kind, row: StockRow, sawTrim: number): Space {
  const [trim, length, width] = [row.remnant ? 0 : sawTrim, Number(row.length), Number(row.width)];
  const along = { x: trim, length: length - 2 * trim };
  if (kind === 'slab') {
    return { whole: { length, width }, usable: { ...along, y: trim, width: width - 2 * trim }, defects: row.defects };
  }
  const strip = { y: 0, width: ROLL_WIDTH };
  const defects = row.defects.map((defect) => ({ ...defect, ...strip }));
  return { whole: { length, width: ROLL_WIDTH }, usable: { ...along, ...strip }, defects };
}

/** A piece that has room can slide left until it meets the edge or a defect, so only those places are tried. */
export function hasRoom({ usable, defects }: Space, piece: Size): boolean {
  if (piece.length > usable.length || piece.width > usable.width) return false;
  const downwards = defects.toSorted((a, b) => a.y - b.y);
  return [usable.x, ...defects.map((defect) => defect.x + defect.length)].some((x) => {
    if (x < usable.x || x + piece.length > usable.x + usable.length) return false;
    let y = usable.y;
    for (const defect of downwards) {
      if (defect.y >= y + piece.width) break;
      if (defect.x < x + piece.length && x < defect.x + defect.length) y = Math.max(y, defect.y + defect.width);
    }
    return y + piece.width <= usable.y + usable.width;
  });
}

function fitOn(hit: StockHit, { length, width, followVein }: WantedPiece, trim: number): StockFit | null {
  const space = spaceOn(hit.material.kind, hit.row, trim);
  if (hasRoom(space, { length, width: width ?? ROLL_WIDTH })) return { ...hit, turned: false };
  const mayTurn = width !== null && !(followVein ?? hit.material.veined);
  return mayTurn && hasRoom(space, { length: width, width: length }) ? { ...hit, turned: true } : null;
}

/** The free stock that a piece can be cut from, inside the trim and clear of defects. Smallest first. */
export function findFits(hits: readonly StockHit[], piece: WantedPiece, trim: number): StockFit[] {
  const kind = piece.width === null ? 'roll' : 'slab';
  return hits
    .filter(({ material, row }) => material.kind === kind && freeQuantity(row) > 0)
    .filter(({ row }) => stockRowProblems(row, kind).length === 0)
    .flatMap((hit) => fitOn(hit, piece, trim) ?? [])
    .sort((a, b) => Number(extentOf(kind, a.row)) - Number(extentOf(kind, b.row)));
}
