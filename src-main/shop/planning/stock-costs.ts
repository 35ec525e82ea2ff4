import { groupBy, sum } from '../../domain/lists.ts';
import type { CostBasis } from '../../domain/saved-plan.ts';

export interface Priceable {
  material: string;
  /** In m², or m for a roll. */
  size: number;
  cost: number | undefined;
  remnant: boolean;
}

/** The price of a unit of size. Whole stock sets it where it can, since remnants are often marked down. */
function rateOf(rows: readonly Priceable[]): number | undefined {
  const priced = rows.filter((row) => row.cost);
  const whole = priced.filter((row) => !row.remnant);
  const sample = whole.length > 0 ? whole : priced;
  return sample.length > 0 ? sum(sample, (row) => row.cost ?? 0) / sum(sample, (row) => row.size) : undefined;
}

/**
 * Puts all costs in one unit. A job takes a missing cost to be the size in m², so beside a slab priced at 1450 an
 * unpriced one would look almost free. It is valued at its material's rate instead, or failing that the job's.
 */
export function fillCosts(rows: readonly Priceable[]): { costs: (number | undefined)[]; basis: CostBasis } {
  const typed = rows.map((row) => row.cost);
  const jobRate = rateOf(rows);
  if (jobRate === undefined) return { costs: typed, basis: 'size' };
  if (!typed.includes(undefined)) return { costs: typed, basis: 'priced' };
  const rates = new Map(
    [...groupBy(rows, (row) => row.material)].map(([material, own]) => [material, rateOf(own)] as const),
  );
  const estimate = ({ material, size }: Priceable): number =>
    Math.max(1, Math.round(100 * size * (rates.get(material) ?? jobRate))) / 100;
  return { costs: rows.map((row) => row.cost ?? estimate(row)), basis: 'estimated' };
}
