import { optionalCell, requiredCell, type Cell, type CellProblem, type RowProblem } from './cell.ts';
import type { Box, Size } from '../measures/geometry.ts';
import type { Outline } from '../measures/outline.ts';
import type { Kind, Trims } from '../job/job.ts';
import { fold } from './search.ts';

export const MAX_DEFECTS = 100;

export interface StockRow {
  /** Made by whoever adds the row (a UUID will do), and kept through every edit. */
  id: string;
  code: string;
  length: Cell;
  /** Not read when the material is a roll. */
  width: Cell;
  /** On hand, reserved ones included, or `UNLIMITED`. Empty means 1 with a code or for a remnant, else unlimited. */
  quantity: Cell;
  /**
   * An empty quantity means unlimited despite the code, as it did for every row of version 0.1.0. Giving the row a
   * quantity ends that, and so does null. A stored row without the mark has no such field.
   */
  assumedUnlimited?: boolean | null;
  /** Of one, in cents. May be empty. */
  cost: Cell;
  /** Its edges are already sawn, so it loses no trim but its own `trims`. */
  remnant: boolean;
  /** Stock of one lot matches in colour. */
  lot: string;
  location: string;
  /** From the top-left corner. On a roll only `x` and `length` are read. They count for every unit of the row. */
  defects: Box[];
  /** Round the usable stone. Not read on a roll. Null takes it away, and a stored row without one has no such field. */
  outline?: Outline | null;
  /** Each replaces the usual trim on its side. On a roll only `left` and `right` are read. Stored as `outline` is. */
  trims?: Partial<Trims> | null;
  /** Set by the shop: how many of it released plans are still to cut. */
  reserved: number;
  /** Set by the shop: the code of what this remnant was cut from. */
  parent: string | null;
  /** Set by the shop: what that had cost, in cents for a m², or a m of roll. Absent if it had no cost. */
  parentRate?: number;
}

/** What a person can set of a row. */
export type StockFields = Omit<StockRow, 'reserved' | 'parent' | 'parentRate'>;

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
  /** In place of the shop's trim, and of its smallest remnant. Empty where those hold. */
  trim: Cell;
  remnantLength: Cell;
  remnantWidth: Cell;
  stock: StockRow[];
}

export type MaterialHead = Omit<Material, 'stock'>;
export type MaterialField =
  'thickness' | 'price' | 'standardLength' | 'standardWidth' | 'trim' | 'remnantLength' | 'remnantWidth';

export const NO_MATERIAL_FIELDS: Record<MaterialField, Cell> = {
  thickness: '',
  price: '',
  standardLength: '',
  standardWidth: '',
  trim: '',
  remnantLength: '',
  remnantWidth: '',
};

/** Like a bad stock cell, these keep the material from being planned. */
export function materialProblems(material: MaterialHead): CellProblem<MaterialField>[] {
  function wholeOrEmpty(...size: MaterialField[]): CellProblem<MaterialField>[] {
    const sides = size.slice(0, material.kind === 'slab' ? 2 : 1);
    return sides.some((side) => material[side] !== '')
      ? sides.flatMap((side) => requiredCell(side, material[side]))
      : [];
  }
  return [
    ...optionalCell('thickness', material.thickness),
    ...optionalCell('price', material.price),
    ...wholeOrEmpty('standardLength', 'standardWidth'),
    ...optionalCell('trim', material.trim),
    ...wholeOrEmpty('remnantLength', 'remnantWidth'),
  ];
}

export type StockColumn = 'length' | 'width' | 'quantity' | 'cost' | 'outline';

export const isBlankStock = ({ code, length, width, quantity, cost }: StockFields): boolean =>
  code.trim() === '' && [length, width, quantity, cost].every((cell) => cell === '');

/** The quantity of a size that can always be bought. */
export const UNLIMITED = 'unlimited';

const UNLIMITED_WORDS = /^(unlimited|no limit|any|inf|infinite|infinity|∞|ilimitad[oa]s?|infinit[oa]|s(em|in) limite)$/;

/** Whether a quantity is a word for unlimited, in any language that the shop reads. */
export const saysUnlimited = (quantity: Cell): boolean =>
  typeof quantity === 'string' && quantity !== '' && UNLIMITED_WORDS.test(fold(quantity.trim()));

type Counted = Pick<StockFields, 'code' | 'quantity' | 'remnant' | 'assumedUnlimited'>;

/** How many there are; Infinity for a size that can always be bought. A code names one slab. */
export function stockQuantity({ code, quantity, remnant, assumedUnlimited }: Counted): number {
  if (typeof quantity === 'number') return quantity;
  if (remnant) return 1;
  return saysUnlimited(quantity) || code.trim() === '' || (quantity === '' && assumedUnlimited) ? Infinity : 1;
}

/** It has a code and is planned as unlimited, though nobody has said so. */
export const isAssumedUnlimited = (row: Counted): boolean =>
  row.quantity === '' && row.code.trim() !== '' && stockQuantity(row) === Infinity;

/** A remnant is never unlimited. */
export const isQuantityReadable = ({ quantity, remnant }: Counted): boolean =>
  typeof quantity === 'number' || quantity === '' || (saysUnlimited(quantity) && !remnant);

/**
 * A reserved row whose code has just come or gone. Losing its code does not make one slab endless, and gaining one
 * does not make one slab of the several that plans wait for.
 */
export function keepReservedCount<Row extends StockFields>(before: StockRow, after: Row): Row {
  if (before.reserved === 0 || before.quantity !== '' || after.quantity !== '') return after;
  const [had, has] = [stockQuantity(before), stockQuantity(after)];
  if (has > had) return { ...after, quantity: had };
  return has < before.reserved && before.code.trim() === '' ? { ...after, assumedUnlimited: true } : after;
}

/** How many a new plan may take. */
export const freeQuantity = (row: StockRow): number => Math.max(0, stockQuantity(row) - row.reserved);

/** False while the size cannot be read. */
export const reachesPast = (outline: Outline, { length, width }: Pick<StockRow, 'length' | 'width'>): boolean =>
  typeof length === 'number' && typeof width === 'number' && outline.some(({ x, y }) => x > length || y > width);

/** What keeps a stock row from being used. The grid marks these cells, and the planner refuses them. */
export function stockRowProblems(row: StockRow, kind: Kind): CellProblem<StockColumn>[] {
  if (isBlankStock(row)) return [];
  return [
    ...requiredCell('length', row.length),
    ...(kind === 'roll' ? [] : requiredCell('width', row.width)),
    ...(isQuantityReadable(row) ? [] : optionalCell('quantity', row.quantity)),
    ...optionalCell('cost', row.cost),
    // Cutting the outline down to size would be a guess at which end the stone is missing.
    ...(kind === 'slab' && row.outline && reachesPast(row.outline, row)
      ? [{ column: 'outline', cause: 'unreadable' } as const]
      : []),
  ];
}

/** The side past which a defect reaches, if any. On a roll only the length counts. */
export function sideOverrun(kind: Kind, defect: Box, stone: Pick<StockRow, 'length' | 'width'>): keyof Size | null {
  if (typeof stone.length === 'number' && defect.x + defect.length > stone.length) return 'length';
  return kind === 'slab' && typeof stone.width === 'number' && defect.y + defect.width > stone.width ? 'width' : null;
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
