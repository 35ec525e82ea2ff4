import type { OrderLine } from '../../src-main/domain/records/order.ts';
import { progressOf, type OrderProgress } from '../../src-main/domain/records/progress.ts';
import { surplusLengthOf, surplusOf } from '../../src-main/domain/records/surplus.ts';
import { t } from '../text/index.ts';
import type { Fault } from '../ui/grid/columns.ts';
import { runningLength } from './amount-words.ts';

/** A warning and no more: a customer may well want fewer pieces than have been cut. */
export function surplusFaults(progress: OrderProgress, line: OrderLine): Fault[] {
  const surplus = surplusOf(progress, line);
  if (surplus === 0) return [];
  const own = progressOf(progress, line);
  const message = own.length
    ? t.topEditor.amounts.surplus(runningLength(surplusLengthOf(progress, line)))
    : own.copies
      ? t.topEditor.surplus(surplus)
      : t.saving.surplus(surplus, own);
  return [{ column: 'quantity', message, warning: true }];
}
