import type { Kind } from '../job/job.ts';
import { sum } from '../lists.ts';
import { fromMm } from '../measures/length.ts';
import type { Material, MaterialHead, StockRow } from './yard.ts';

/** A row, with all that its value depends on. */
export interface ValuedRow {
  material: MaterialHead;
  row: StockRow;
  /** Its material's `usualRate`. */
  rate: number | null;
}

const METRE = fromMm(1000);

/** Of one, in m², or m for a roll. Null until its size can be read. */
export function extentOf(kind: Kind, { length, width }: StockRow): number | null {
  const breadth = kind === 'roll' ? METRE : width;
  return typeof length === 'number' && typeof breadth === 'number' ? (length / METRE) * (breadth / METRE) : null;
}

/** In cents for a m², or a m of roll, by the row's own cost. */
export function ownRate(kind: Kind, row: StockRow): number | undefined {
  const extent = extentOf(kind, row);
  return extent && typeof row.cost === 'number' ? row.cost / extent : undefined;
}

/**
 * What new stock of a material costs, in cents for a m², or a m of roll: its price, or failing that what its rows cost.
 * Whole stock counts before remnants, since those are often marked down.
 */
export function usualRate({ kind, price, stock }: Material): number | null {
  if (typeof price === 'number' && price > 0) return price;
  const mean = (rateOf: (row: StockRow) => number | undefined): number | null => {
    const priced = stock.flatMap((row) => {
      const [rate, extent] = [rateOf(row), extentOf(kind, row)];
      return rate && extent ? { rate, extent } : [];
    });
    const total = sum(priced, ({ extent }) => extent);
    return total > 0 ? sum(priced, ({ rate, extent }) => rate * extent) / total : null;
  };
  return (
    mean((row) => (row.remnant ? undefined : ownRate(kind, row))) ??
    mean((row) => row.parentRate) ??
    mean((row) => ownRate(kind, row))
  );
}

/**
 * Of one, in cents, on Stock and in a plan alike: its own cost, or else its size at the material's price. A remnant
 * counts a share of its size at what its parent cost, or else at the price, or else at the usual rate.
 */
export function valueOf({ material, row, rate }: ValuedRow, remnantPercent: number): number | null {
  if (typeof row.cost === 'number') return row.cost;
  const extent = extentOf(material.kind, row);
  const price = typeof material.price === 'number' ? material.price : null;
  const perUnit = row.remnant ? (row.parentRate ?? price ?? rate) : price;
  if (extent === null || perUnit === null) return null;
  return Math.round(extent * perUnit * (row.remnant ? remnantPercent / 100 : 1));
}
