import { greatest, groupBy, sum } from '../../domain/lists.ts';
import type { CostBasis } from '../../domain/records/saved-plan.ts';
import { extentOf, valueOf, type ValuedRow } from '../../domain/records/stock-value.ts';

export interface OfferedRow extends ValuedRow {
  buy: boolean;
}

export interface StockCost {
  /** In money. Absent where nothing has a price, since a job then counts the size. */
  cost?: number;
  /** What the search counts in its place. */
  weight?: number;
}

/** What is bought weighs this much more than the dearest stone in the yard, so that the yard is used first. */
const BUYING_WEIGHT = 1.25;

const sizeOf = ({ material, row }: ValuedRow): number => extentOf(material.kind, row) ?? 0;
/** Never nothing, or the search would not care how much of it is used. */
const rounded = (amount: number, steps: number): number => Math.max(1, Math.round(amount * steps)) / steps;

function bySize(offered: OfferedRow, remnantShare: number): StockCost {
  const { row, buy } = offered;
  if (row.cost === 0) return { weight: 0 };
  if (!buy && !row.remnant) return {};
  return { weight: rounded(sizeOf(offered) * (buy ? BUYING_WEIGHT : remnantShare), 1e6) };
}

/** For the rows of one material. `rate` is in cents, and stands in where Stock knows no value. */
function inMoney(rows: readonly OfferedRow[], rate: number, remnantPercent: number): Map<OfferedRow, StockCost> {
  const estimate = (own: OfferedRow): number =>
    rounded((sizeOf(own) * rate * (own.row.remnant ? remnantPercent / 100 : 1)) / 100, 100);
  const costOf = (own: OfferedRow): number => {
    const cents = valueOf(own, remnantPercent);
    return cents === null ? estimate(own) : cents / 100;
  };
  const dearest = greatest(rows, ({ row, ...own }) =>
    Math.max(rate, typeof row.cost === 'number' ? row.cost / sizeOf({ row, ...own }) : 0),
  );
  return new Map(
    rows.map((own): [OfferedRow, StockCost] => {
      const cost = costOf(own);
      if (own.buy) return [own, { cost, weight: rounded((sizeOf(own) * dearest * BUYING_WEIGHT) / 100, 100) }];
      return [own, cost === 0 && own.row.cost !== 0 ? { cost, weight: estimate(own) } : { cost }];
    }),
  );
}

/**
 * Puts all costs in one unit. A job takes a missing cost to be the size in m², so beside a slab priced at 1450 an
 * unpriced one would look almost free. It is valued at its material's usual rate instead, or failing that the others'.
 */
export function costStock(
  rows: readonly OfferedRow[],
  remnantPercent: number,
): { costs: StockCost[]; basis: CostBasis } {
  const materials = [...groupBy(rows, ({ material }) => material.id).values()];
  const rates = materials.flatMap(([{ rate }]) => rate ?? []);
  if (rates.length === 0) return { costs: rows.map((row) => bySize(row, remnantPercent / 100)), basis: 'size' };
  const meanRate = sum(rates, (rate) => rate) / rates.length;
  const costs = new Map(materials.flatMap((own) => [...inMoney(own, own[0].rate ?? meanRate, remnantPercent)]));
  const isPriced = ({ material, row }: OfferedRow): boolean =>
    typeof row.cost === 'number' || (typeof material.price === 'number' && !row.remnant);
  return { costs: rows.map((row) => costs.get(row) ?? {}), basis: rows.every(isPriced) ? 'priced' : 'estimated' };
}
