import { optionalCell, requiredCell, type Cell, type CellProblem, type RowProblem } from './cell.ts';
import type { Box } from '../measures/geometry.ts';
import type { Kind } from '../job/job.ts';

export const MAX_DEFECTS = 100;

export interface StockRow {
  /** Made by whoever adds the row (a UUID will do), and kept through every edit. */
  id: string;
  code: string;
  length: Cell;
  /** Not read when the material is a roll. */
  width: Cell;
  /** On hand, reserved ones included. Empty means unlimited, or 1 for a remnant. */
  quantity: Cell;
  /** Of one, in cents. May be empty. */
  cost: Cell;
  /** Its edges are already sawn, so it loses no trim. */
  remnant: boolean;
  /** Stock of one lot matches in colour. */
  lot: string;
  location: string;
  /** From the top-left corner. On a roll only `x` and `length` are read. They count for every unit of the row. */
  defects: Box[];
  /** Set by the shop: how many of it released plans are still to cut. */
  reserved: number;
  /** Set by the shop: the code of what this remnant was cut from. */
  parent: string | null;
}

/** What a person can set of a row. */
export type StockFields = Omit<StockRow, 'reserved' | 'parent'>;

export const blankStock = (id: string): StockRow => ({
  id,
  ...{ code: '', length: '', width: '', quantity: '', cost: '', remnant: false },
  ...{ lot: '', location: '', defects: [], reserved: 0, parent: null },
});

export interface Material {
  id: number;
  name: string;
  kind: Kind;
  /** New order lines of this material start with "follow the vein" on. */
  veined: boolean;
  thickness: Cell;
  /** In cents for a m², or a m of roll. It prices the rows that have no cost of their own. */
  price: Cell;
  /** A size that can be bought when the yard runs short. Empty for none. */
  standardLength: Cell;
  standardWidth: Cell;
  stock: StockRow[];
}

export type MaterialHead = Omit<Material, 'stock'>;
export type MaterialField = 'thickness' | 'price' | 'standardLength' | 'standardWidth';

export const NO_MATERIAL_FIELDS: Record<MaterialField, Cell> = {
  thickness: '',
  price: '',
  standardLength: '',
  standardWidth: '',
};

/** Like a bad stock cell, these keep the material from being planned. */
export function materialProblems(material: MaterialHead): CellProblem<MaterialField>[] {
  const sides = (['standardLength', 'standardWidth'] as const).slice(0, material.kind === 'slab' ? 2 : 1);
  const hasStandard = sides.some((side) => material[side] !== '');
  return [
    ...optionalCell('thickness', material.thickness),
    ...optionalCell('price', material.price),
    ...(hasStandard ? sides.flatMap((side) => requiredCell(side, material[side])) : []),
  ];
}

export type StockColumn = 'length' | 'width' | 'quantity' | 'cost';

export const isBlankStock = ({ code, length, width, quantity, cost }: StockFields): boolean =>
  code.trim() === '' && [length, width, quantity, cost].every((cell) => cell === '');

/** How many there are; Infinity for a size that can always be bought. */
export function stockQuantity({ quantity, remnant }: StockFields): number {
  if (typeof quantity === 'number') return quantity;
  return remnant ? 1 : Infinity;
}

/** How many a new plan may take. */
export const freeQuantity = (row: StockRow): number => Math.max(0, stockQuantity(row) - row.reserved);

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
export function nameProblem(material: MaterialHead, all: readonly MaterialHead[]): 'missing' | 'repeated' | null {
  const key = ({ name }: MaterialHead): string => name.trim().toLowerCase();
  if (key(material) === '') return 'missing';
  const isTwin = (other: MaterialHead): boolean =>
    other.id !== material.id && other.kind === material.kind && key(other) === key(material);
  return all.some(isTwin) ? 'repeated' : null;
}
