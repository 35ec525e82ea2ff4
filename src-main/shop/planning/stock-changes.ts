import type { Job, Kind, Stock } from '../../domain/job/job.ts';
import { groupBy, sum } from '../../domain/lists.ts';
import { isSameValue } from '../../domain/records/clash.ts';
import type { PlanChange, SavedPlan, Sources } from '../../domain/records/saved-plan.ts';
import { freeQuantity, stockRowProblems, type StockRow } from '../../domain/records/yard.ts';
import type { Store } from '../../store/store.ts';
import { rulesOf, standardOf, stoneOf } from './job-stock.ts';

export function isStoneOf(kind: Kind, row: StockRow, planned: Stock): boolean {
  const { length, width, remnant, defects, lot, outline, trims } = planned;
  return isSameValue(stoneOf(kind, row), { length, width, remnant, defects, lot, outline, trims });
}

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
    const { label: name, trim, minRemnant } = entry;
    if (row && stockRowProblems(row, kind).length > 0) return changeOf('stock', name);
    if (head && row && freeQuantity(row) >= used) {
      // A change of the shop's own trim is reported once, as one of the settings.
      const hasSameRules = isSameValue(rulesOf(head, row, job.saw.trim), { trim, minRemnant });
      return hasSameRules && isStoneOf(kind, row, entry) ? [] : changeOf('stock', name);
    }
    return changeOf('stock', name, record && store.ledger.stockTakers(record.key, id));
  });
}
