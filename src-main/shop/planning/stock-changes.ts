import { isDeepStrictEqual } from 'node:util';
import type { Job, Kind, Stock } from '../../domain/job/job.ts';
import { groupBy, sum } from '../../domain/lists.ts';
import type { PlanChange, SavedPlan, Sources } from '../../domain/records/saved-plan.ts';
import { freeQuantity, stockRowProblems, type StockRow } from '../../domain/records/yard.ts';
import type { Store } from '../../store/store.ts';
import { standardOf, stoneOf } from './job-stock.ts';

export const isStoneOf = (kind: Kind, row: StockRow, { length, width, remnant, defects, lot }: Stock): boolean =>
  isDeepStrictEqual(stoneOf(kind, row), { length, width, remnant, defects, lot });

export const changeOf = (what: 'order' | 'stock', name: string, takenBy: number[] = []): PlanChange => ({
  what,
  name,
  ...(takenBy.length > 0 && { takenBy }),
});

/** Only the stock that the plan cuts counts: other slabs may come and go. */
export function changedStock(store: Store, { id, kind, plan }: SavedPlan, job: Job, sources: Sources): PlanChange[] {
  const layouts = groupBy(plan.layouts, (layout) => layout.stock);
  return job.stock.flatMap((entry, index) => {
    const used = sum(layouts.get(entry.id) ?? [], (layout) => layout.repeat);
    if (used === 0) return [];
    const { materialId, rowId } = sources.stock[index];
    const head = store.materials.head(materialId);
    const record = store.stock.find(materialId, [rowId ?? '']).get(rowId ?? '');
    const row = entry.buy ? head && standardOf(head) : record && !record.gone && record.row;
    const name = entry.label;
    if (row && stockRowProblems(row, kind).length > 0) return changeOf('stock', name);
    if (row && freeQuantity(row) >= used) return isStoneOf(kind, row, entry) ? [] : changeOf('stock', name);
    return changeOf('stock', name, record && store.ledger.stockTakers(record.key, id));
  });
}
