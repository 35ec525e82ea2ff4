import type { Kind } from '../../src-main/domain/job/job.ts';
import { LENGTH_OF, type Unit } from '../../src-main/domain/measures/units.ts';

const METRES_IN_FOOT = LENGTH_OF.ft / LENGTH_OF.m;

/** What stock is measured and priced by, and how many m² (for rolls, m) one of it holds. */
export function measureOf(kind: Kind, unit: Unit): { symbol: string; metres: number } {
  const [symbol, metres] = unit === 'in' ? ['ft', METRES_IN_FOOT] : ['m', 1];
  return kind === 'roll' ? { symbol, metres } : { symbol: `${symbol}²`, metres: metres ** 2 };
}
