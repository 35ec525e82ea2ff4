import { optionalCell, requiredCell, type Cell, type CellProblem, type RowProblem } from './cell.ts';
import type { Kind } from './job.ts';

export interface StockRow {
  /** Made by whoever adds the row (a UUID will do), and kept through every edit. */
  id: string;
  code: string;
  length: Cell;
  /** Not read when the material is a roll. */
  width: Cell;
  /** Empty means unlimited, or 1 for a remnant. */
  quantity: Cell;
  /** Of one, in cents. May be empty. */
  cost: Cell;
  /** Its edges are already sawn, so it loses no trim. */
  remnant: boolean;
}

export interface Material {
  id: number;
  name: string;
  kind: Kind;
  /** New order lines of this material start with "follow the vein" on. */
  veined: boolean;
  stock: StockRow[];
}

export type StockColumn = 'length' | 'width' | 'quantity' | 'cost';

export const isBlankStock = ({ code, length, width, quantity, cost }: StockRow): boolean =>
  code.trim() === '' && [length, width, quantity, cost].every((cell) => cell === '');

/** How many there are; Infinity for a size that can always be bought. */
export function stockQuantity({ quantity, remnant }: StockRow): number {
  if (typeof quantity === 'number') return quantity;
  return remnant ? 1 : Infinity;
}

/** What keeps a stock row from being used. The grid marks these cells, and the planner refuses them. */
export function stockRowProblems(row: StockRow, kind: Kind): CellProblem<StockColumn>[] {
  if (isBlankStock(row)) return [];
  return [
    ...requiredCell('length', row.length),
    ...(kind === 'roll' ? [] : requiredCell('width', row.width)),
    ...optionalCell('quantity', row.quantity),
    ...optionalCell('cost', row.cost),
  ];
}

export function stockProblems({ stock, kind }: Material): RowProblem<StockColumn>[] {
  return stock.flatMap((row, index) => stockRowProblems(row, kind).map((problem) => ({ ...problem, row: index + 1 })));
}

/** A job and a cut sheet tell materials apart by name alone, so each of a kind needs its own. */
export function nameProblem(material: Material, all: readonly Material[]): 'missing' | 'repeated' | null {
  const key = ({ name }: Material): string => name.trim().toLowerCase();
  if (key(material) === '') return 'missing';
  const isTwin = (other: Material): boolean =>
    other.id !== material.id && other.kind === material.kind && key(other) === key(material);
  return all.some(isTwin) ? 'repeated' : null;
}
