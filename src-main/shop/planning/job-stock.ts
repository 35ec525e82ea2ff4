import type { Cell } from '../../domain/records/cell.ts';
import { ROLL_WIDTH, type Kind, type Stock } from '../../domain/job/job.ts';
import { unpricedCost } from '../../domain/job/job-file.ts';
import type { Size } from '../../domain/measures/geometry.ts';
import type { CostBasis, Sources } from '../../domain/records/saved-plan.ts';
import type { Settings } from '../../domain/records/settings.ts';
import { edgesOf, usualTrim } from '../../domain/records/stock-edges.ts';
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

export type JobStock = Sources['stock'][number] & Pick<StockCost, 'weight'> & { entry: Stock };
type Stone = Pick<Stock, 'length' | 'width' | 'remnant' | 'defects' | 'lot' | 'outline' | 'trims'>;

export const sizeOf = (kind: Kind, { length, width }: { length: Cell; width: Cell }): Size => ({
  length: Number(length),
  width: kind === 'slab' ? Number(width) : ROLL_WIDTH,
});

/** All of a row that a layout depends on. A defect that a smaller size has left outside the stone is dropped. */
export function stoneOf(kind: Kind, row: StockRow): Stone {
  const defects = row.defects
    .filter(({ x, y }) => x < Number(row.length) && (kind === 'roll' || y < Number(row.width)))
    .map((defect) => ({ x: defect.x, y: kind === 'slab' ? defect.y : 0, ...sizeOf(kind, defect) }));
  return { ...sizeOf(kind, row), remnant: row.remnant, defects, lot: row.lot.trim(), ...edgesOf(kind, row) };
}

/** What a row takes from its material, or failing that from the shop. */
export function rulesOf(material: MaterialHead, row: StockRow, shopTrim: number): Pick<Stock, 'trim' | 'minRemnant'> {
  const { kind, remnantLength: length, remnantWidth: width } = material;
  return {
    trim: usualTrim(material, row, shopTrim),
    ...(typeof length === 'number' && { minRemnant: sizeOf(kind, { length, width }) }),
  };
}

export const standardOf = ({ standardLength: length, standardWidth: width }: MaterialHead): StockRow | null =>
  length === '' ? null : { ...blankStock(''), length, width };

/** What is free in the yard, and the standard size of the materials `toBuy`: a new lot, in those that go `byLot`. */
export function listStock(
  kind: Kind,
  materials: readonly Material[],
  { remnantPercent, trim }: Settings,
  toBuy: ReadonlySet<number>,
  byLot: ReadonlySet<number>,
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
  const stock = rows.map(({ material, row, label, buy }, index): JobStock => {
    const [stone, { cost, weight }] = [stoneOf(kind, row), costs[index]];
    const entry = {
      ...{ id: stockId(label), label, material: material.name.trim(), thickness: null, ...stone },
      quantity: freeQuantity(row),
      cost: cost ?? unpricedCost(kind, stone),
      priced: cost !== undefined,
      ...rulesOf(material, row, trim),
      inNewLot: buy && byLot.has(material.id),
      location: row.location.trim(),
      buy,
    };
    return { materialId: material.id, rowId: buy ? null : row.id, weight, entry };
  });
  return { stock, basis };
}
