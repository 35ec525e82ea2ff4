import { greatest, groupBy, sum } from '../../domain/lists.ts';
import type { CostBasis } from '../../domain/records/saved-plan.ts';

export interface Priceable {
  material: string;
  /** In m², or m for a roll. */
  size: number;
  cost: number | undefined;
  /** Its material's price for a unit of size. */
  rate: number | undefined;
  remnant: boolean;
  buy: boolean;
}

/** What is bought counts as this much dearer than the dearest stone in the yard, so that the yard is used first. */
const BUYING_SURCHARGE = 1.25;

/** The price of a unit of size. Whole stock sets it where it can, since remnants are often marked down. */
function rateOf(rows: readonly Priceable[]): number | undefined {
  const priced = rows.flatMap((row) => {
    const cost = row.cost ?? (row.rate ?? 0) * row.size;
    return cost > 0 ? [{ ...row, cost }] : [];
  });
  const whole = priced.filter((row) => !row.remnant);
  const sample = whole.length > 0 ? whole : priced;
  return sample.length > 0 ? sum(sample, (row) => row.cost) / sum(sample, (row) => row.size) : undefined;
}

/**
 * Puts all costs in one unit. A job takes a missing cost to be the size in m², so beside a slab priced at 1450 an
 * unpriced one would look almost free. It is valued at its material's price instead, or failing that at the rate of
 * its material's other rows, or the job's. An unpriced remnant counts as `remnantShare` of that.
 */
export function fillCosts(
  rows: readonly Priceable[],
  remnantShare: number,
): { costs: (number | undefined)[]; basis: CostBasis } {
  const jobRate = rateOf(rows);
  const rates = new Map(
    [...groupBy(rows, (row) => row.material)].map(([material, own]) => {
      const usual = own[0].rate || (rateOf(own) ?? jobRate ?? 1);
      const dearest = greatest(own, ({ cost = 0, size }) => Math.max(usual, cost / size));
      return [material, { usual, dearest }] as const;
    }),
  );
  const steps = jobRate === undefined ? 1e6 : 100;
  const estimate = ({ material, size, remnant, buy }: Priceable): number | undefined => {
    if (jobRate === undefined && !remnant && !buy) return undefined;
    const { usual = 1, dearest = 1 } = rates.get(material) ?? {};
    const rate = buy ? dearest * BUYING_SURCHARGE : usual * (remnant ? remnantShare : 1);
    return Math.max(1, Math.round(steps * size * rate)) / steps;
  };
  const isPriced = rows.every(({ cost, rate, remnant, buy }) => cost !== undefined || (rate && !remnant && !buy));
  return {
    costs: rows.map((row) => row.cost ?? estimate(row)),
    basis: jobRate === undefined ? 'size' : isPriced ? 'priced' : 'estimated',
  };
}
