import type { Kind } from '../job/job.ts';
import { fold, searchWords } from './search.ts';
import { extentOf, usualRate, valueOf, type ValuedRow } from './stock-value.ts';
import { freeQuantity, isBlankStock, isQuantityReadable, stockQuantity, type Material, type StockRow } from './yard.ts';

/** Whatever is left out does not narrow the search. */
export interface StockQuery {
  /** Each word must be in the code, the parent's code, the lot, the location or the material's name. */
  text?: string;
  materialId?: number;
  form?: 'whole' | 'remnant';
  lot?: string;
  location?: string;
  /** A row of several may be both. */
  state?: 'free' | 'reserved';
}

export type StockHit = ValuedRow;

const isSame = (wanted: string | undefined, text: string): boolean => wanted === undefined || wanted === text.trim();

/** By material, and within one in the grid's order. */
export function searchStock(materials: readonly Material[], query: StockQuery): StockHit[] {
  const { materialId, form, lot, location, state } = query;
  const words = searchWords(query.text ?? '');
  const passes = (row: StockRow): boolean =>
    !isBlankStock(row) &&
    (form === undefined || row.remnant === (form === 'remnant')) &&
    isSame(lot, row.lot) &&
    isSame(location, row.location) &&
    (state === undefined || (state === 'free' ? freeQuantity(row) : row.reserved) > 0);

  return materials.flatMap((material) => {
    if (materialId !== undefined && material.id !== materialId) return [];
    const [name, rate] = [fold(material.name), usualRate(material)];
    const sought = words.filter((word) => !name.includes(word));
    const holdsWords = (row: StockRow): boolean => {
      const text = fold(`${row.code} ${row.parent ?? ''} ${row.lot} ${row.location}`);
      return sought.every((word) => text.includes(word));
    };
    return material.stock
      .filter((row) => passes(row) && (sought.length === 0 || holdsWords(row)))
      .map((row) => ({ material, row, rate }));
  });
}

/** The lots or locations in use, with "Rack 2" before "Rack 10". */
export function valuesInUse(materials: readonly Material[], field: 'lot' | 'location'): string[] {
  const values = new Set(materials.flatMap(({ stock }) => stock.map((row) => row[field].trim())));
  values.delete('');
  return [...values].sort(new Intl.Collator('en', { numeric: true }).compare);
}

export interface StockTotals {
  whole: Record<Kind, number>;
  remnants: number;
  /** m² of slab and m of roll. */
  extent: Record<Kind, number>;
  /** In cents. */
  value: number;
  /** How many of them the value leaves out, for want of a cost or a price. */
  unpriced: number;
  /** Rows of a size that can always be bought. They are in none of the other figures. */
  unlimited: number;
}

/** What is on hand, reserved or not. A row whose size or quantity cannot be read is passed over. */
export function stockTotals(hits: readonly StockHit[], remnantPercent: number): StockTotals {
  const totals: StockTotals = {
    ...{ whole: { slab: 0, roll: 0 }, remnants: 0, extent: { slab: 0, roll: 0 } },
    ...{ value: 0, unpriced: 0, unlimited: 0 },
  };
  for (const hit of hits) {
    const [{ kind }, { row }] = [hit.material, hit];
    const [extent, quantity] = [extentOf(kind, row), stockQuantity(row)];
    if (extent === null || !isQuantityReadable(row)) continue;
    if (quantity === Infinity) {
      totals.unlimited++;
      continue;
    }
    if (row.remnant) totals.remnants += quantity;
    else totals.whole[kind] += quantity;
    totals.extent[kind] += quantity * extent;
    const value = valueOf(hit, remnantPercent);
    if (value === null) totals.unpriced += quantity;
    else totals.value += quantity * value;
  }
  return totals;
}
