import type { OrderLine } from '../../src-main/domain/records/order.ts';
import { progressOf, type OrderProgress } from '../../src-main/domain/records/progress.ts';
import { surplusOf } from '../../src-main/domain/records/surplus.ts';
import { t } from '../text/index.ts';
import type { Fault } from '../ui/grid/columns.ts';

/** A warning and no more: a customer may well want fewer pieces than have been cut. */
export function surplusFaults(progress: OrderProgress, line: OrderLine): Fault[] {
  const surplus = surplusOf(progress, line);
  if (surplus === 0) return [];
  return [{ column: 'quantity', message: t.saving.surplus(surplus, progressOf(progress, line)), warning: true }];
}
