import type { Cell } from '../../domain/records/cell.ts';
import type { Kind } from '../../domain/job/job.ts';
import type { JobFile } from '../../domain/job/job-file.ts';
import { toMm } from '../../domain/measures/length.ts';
import type { CostBasis, Sources } from '../../domain/records/saved-plan.ts';
import { usualRate } from '../../domain/records/stock-value.ts';
import {
  blankStock,
  freeQuantity,
  isBlankStock,
  type Material,
  type MaterialHead,
  type StockRow,
} from '../../domain/records/yard.ts';
import { stockLabel, uniqueNames } from './job-names.ts';
import { costStock, type StockCost } from './stock-costs.ts';

type Entry = JobFile['stock'][number];
export type JobStock = Sources['stock'][number] & Pick<StockCost, 'weight'> & { entry: Entry };

/** As the search will see it. */
export const weighedEntry = ({ entry, weight }: JobStock): Entry => ({ ...entry, cost: weight ?? entry.cost });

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

/** What is free in the yard, and the standard size of those materials that are to be bought. */
export function listStock(
  kind: Kind,
  materials: readonly Material[],
  remnantPercent: number,
  toBuy: ReadonlySet<number>,
): { stock: JobStock[]; basis: CostBasis } {
  const rows = materials.flatMap((material) => {
    const [standard, rate] = [toBuy.has(material.id) ? standardOf(material) : null, usualRate(material)];
    return [...material.stock, ...(standard ? [standard] : [])].flatMap((row, index) => {
      if (isBlankStock(row) || (row.reserved > 0 && freeQuantity(row) === 0)) return [];
      const buy = row === standard;
      return { material, row, rate, buy, label: stockLabel(material.name.trim(), row.code, buy ? null : index) };
    });
  });
  const { costs, basis } = costStock(rows, remnantPercent);
  const stockId = uniqueNames();
  const stock = rows.map(({ material, row, label, buy }, index) => ({
    materialId: material.id,
    rowId: buy ? null : row.id,
    weight: costs[index].weight,
    entry: {
      id: stockId(label),
      label,
      material: material.name.trim(),
      ...stoneOf(kind, row),
      ...(freeQuantity(row) < Infinity && { quantity: freeQuantity(row) }),
      ...(costs[index].cost !== undefined && { cost: costs[index].cost }),
      ...(row.location.trim() !== '' && { location: row.location.trim() }),
      ...(buy && { buy }),
    },
  }));
  return { stock, basis };
}
