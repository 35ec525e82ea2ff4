import { PlanOnFloor } from '../../domain/floor/plan-on-floor.ts';
import { sizeInMetres, stockOf } from '../../domain/job/job.ts';
import { distinct } from '../../domain/lists.ts';
import { isSameValue } from '../../domain/records/clash.ts';
import type { Stamp } from '../../domain/records/saved-plan.ts';
import { fold } from '../../domain/records/search.ts';
import type { NewSlab } from '../../store/ledger.ts';
import type { Store } from '../../store/store.ts';
import { found, Refusal } from '../failure.ts';
import { findChanges } from '../planning/changes.ts';
import { correctedWithIds } from '../planning/corrections.ts';
import { whyNotCuttable } from '../planning/stored-plans.ts';

const MOST_SLABS = 20_000;

function slabsOf({ stock }: Store, plan: PlanOnFloor): NewSlab[] {
  const { job, layouts } = plan;
  return layouts.flatMap((layout, index) => {
    const { materialId, rowId } = plan.stockOf(layout);
    const stockKey = rowId === null ? null : found('stock', stock.find(materialId, [rowId]).get(rowId)).key;
    const stockSize = sizeInMetres(job.kind, stockOf(job, layout.stock));
    return Array<NewSlab>(layout.repeat).fill({
      layout: index,
      materialId,
      stockKey,
      stockSize,
      ...plan.yieldOf(layout),
    });
  });
}

function wordsOf({ orders, titleOf }: Store, { saved, job, layouts }: PlanOnFloor): string {
  const stock = layouts
    .map((layout) => stockOf(job, layout.stock))
    .flatMap(({ label, material, lot }) => [label, material, lot]);
  return fold(distinct([`#${saved.id}`, ...orders.withIds(saved.orderIds).map(titleOf), ...stock]).join('\n'));
}

/** Reserves a draft's stock and pieces, and freezes it under the names of this moment. Releasing it again changes nothing. */
export function releasePlan(store: Store, id: number, stamp?: Stamp | null): void {
  store.transaction(() => {
    const saved = correctedWithIds(store, found('plan', store.plans.get(id)));
    if (saved.state === 'cancelled') throw new Refusal('plan-frozen', {});
    if (saved.state !== 'draft') return;
    if (stamp !== undefined && !isSameValue(stamp, saved.byHand?.stamp)) throw new Refusal('plan-edited', {});
    const [refusal, changes] = [whyNotCuttable(saved), findChanges(store, saved)];
    if (changes.length > 0) throw new Refusal('plan-outdated', { changes });
    if (refusal) throw refusal;
    const { stockUsed } = saved.summary;
    if (stockUsed === 0 || stockUsed > MOST_SLABS)
      throw new Refusal('cannot-release', { slabs: stockUsed, most: MOST_SLABS });
    const plan = new PlanOnFloor(saved);
    store.ledger.add(id, slabsOf(store, plan));
    store.photos.freeze(id);
    store.plans.release(saved, wordsOf(store, plan));
  });
}

/** Gives back the stock and the pieces of every slab that is not cut. */
export function cancelPlan(store: Store, id: number): void {
  store.transaction(() => {
    if (found('plan', store.plans.get(id)).state !== 'released') return;
    store.ledger.cancelWaiting(id);
    store.plans.setState(id, 'cancelled');
  });
}
