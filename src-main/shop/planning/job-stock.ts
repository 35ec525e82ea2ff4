import type { Cell } from '../../domain/records/cell.ts';
import type { Kind } from '../../domain/job/job.ts';
import type { JobFile } from '../../domain/job/job-file.ts';
import { toMm } from '../../domain/measures/length.ts';
import type { CostBasis, Sources } from '../../domain/records/saved-plan.ts';
import {
  blankStock,
  freeQuantity,
  isBlankStock,
  type Material,
  type MaterialHead,
  type StockRow,
} from '../../domain/records/yard.ts';
import { uniqueNames } from './job-names.ts';
import { fillCosts } from './stock-costs.ts';

type Entry = JobFile['stock'][number];
export type JobStock = Sources['stock'][number] & { entry: Entry };

export function sidesInMm(
  kind: Kind,
  { length, width }: { length: Cell; width: Cell },
): { length: number; width?: number } {
  return { length: toMm(Number(length)), ...(kind === 'slab' && { width: toMm(Number(width)) }) };
}

/** All that a layout depends on. A defect that a smaller size has left outside the stone is dropped. */
export function stoneOf(
  kind: Kind,
  row: StockRow,
): Pick<Entry, 'length' | 'width' | 'trim' | 'remnant' | 'defects' | 'lot'> {
  const defects = row.defects
    .filter(({ x, y }) => x < Number(row.length) && (kind === 'roll' || y < Number(row.width)))
    .map((defect) => ({
      x: toMm(defect.x),
      ...(kind === 'slab' && { y: toMm(defect.y) }),
      ...sidesInMm(kind, defect),
    }));
  return {
    ...sidesInMm(kind, row),
    ...(row.remnant && { trim: 0, remnant: true }),
    ...(defects.length > 0 && { defects }),
    ...(row.lot.trim() !== '' && { lot: row.lot.trim() }),
  };
}

export const standardOf = ({ standardLength: length, standardWidth: width }: MaterialHead): StockRow | null =>
  length === '' ? null : { ...blankStock(''), length, width };

const inMoney = (cents: Cell): number | undefined => (typeof cents === 'number' ? cents / 100 : undefined);

/** What is free in the yard, and the standard size of those materials that are to be bought. */
export function listStock(
  kind: Kind,
  materials: readonly Material[],
  remnantShare: number,
  toBuy: ReadonlySet<number>,
): { stock: JobStock[]; basis: CostBasis } {
  const rows = materials.flatMap((own) => {
    const standard = toBuy.has(own.id) ? standardOf(own) : null;
    return [...own.stock, ...(standard ? [standard] : [])].flatMap((row, index) => {
      if (isBlankStock(row) || (row.reserved > 0 && freeQuantity(row) === 0)) return [];
      const [material, stone, buy] = [own.name.trim(), stoneOf(kind, row), row === standard];
      const label = row.code.trim() || (buy ? material : `${material} #${index + 1}`);
      const size = (stone.length / 1e3) * ((stone.width ?? 1e3) / 1e3);
      const prices = { cost: inMoney(row.cost), rate: inMoney(own.price) };
      return { materialId: own.id, row, label, material, stone, size, buy, remnant: row.remnant, ...prices };
    });
  });
  const { costs, basis } = fillCosts(rows, remnantShare);
  const stockId = uniqueNames();
  const stock = rows.map(({ materialId, row, label, material, stone, buy }, index) => ({
    materialId,
    rowId: buy ? null : row.id,
    entry: {
      id: stockId(label),
      label,
      material,
      ...stone,
      ...(freeQuantity(row) < Infinity && { quantity: freeQuantity(row) }),
      ...(costs[index] !== undefined && { cost: costs[index] }),
      ...(row.location.trim() !== '' && { location: row.location.trim() }),
      ...(buy && { buy }),
    },
  }));
  return { stock, basis };
}
