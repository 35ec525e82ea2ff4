import type { PlanSummary } from '../../src-main/shop/api.ts';
import { format, t } from '../text/index.ts';

/** What a plan's costs are counted in. */
export type Costing = Pick<PlanSummary, 'kind' | 'costBasis' | 'weighted'>;

/** Money, or where nothing has a price, the area or length of stock. */
export function costWords({ kind, costBasis, weighted }: Costing, cost: number): string {
  const amount = costBasis === 'size' ? format.extent(kind, cost) : format.money(cost);
  return weighted ? t.plan.weighted(amount) : amount;
}
