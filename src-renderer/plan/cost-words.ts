import type { PlanSummary } from '../../src-main/shop/api.ts';
import { format } from '../text/index.ts';

/** Money, or where nothing has a price, the area or length of stock. */
export const costWords = ({ kind, costBasis }: Pick<PlanSummary, 'kind' | 'costBasis'>, cost: number): string =>
  costBasis === 'size' ? format.extent(kind, cost) : format.money(cost);
