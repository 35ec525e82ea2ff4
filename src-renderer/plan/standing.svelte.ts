import type { FloorSlab } from '../../src-main/domain/records/floor.ts';
import type { PlanChange, SavedPlan } from '../../src-main/domain/records/saved-plan.ts';
import type { OrderSummary, Topic } from '../../src-main/shop/api.ts';
import type { Backend } from '../backend/backend.svelte.ts';
import { Live } from '../backend/live.svelte.ts';

/** What has become of a stored plan since it was made. */
export interface Standing {
  /** How a draft is out of date. */
  changes: PlanChange[];
  /** Empty for a draft. */
  slabs: FloorSlab[];
  /** The orders that were ticked for it and have pieces left to plan. */
  unplanned: OrderSummary[];
}

export const UNKNOWN_STANDING: Standing = { changes: [], slabs: [], unplanned: [] };

/** All that can put a draft out of date. */
export const OUTDATING: Topic[] = ['orders', 'stock', 'settings', 'plans'];

export function followStanding(backend: Backend, planOf: () => SavedPlan | null): { current: Standing | undefined } {
  return new Live(backend, {
    topics: [...OUTDATING, 'floor'],
    of() {
      const plan = planOf();
      if (!plan) return undefined;
      return {
        id: plan.id,
        isDraft: plan.state === 'draft',
        ids: [...plan.orderIds, ...(plan.sources?.passedOver ?? [])],
      };
    },
    async read(shop, { id, isDraft, ids }) {
      const [changes, slabs, orders] = await Promise.all([
        isDraft ? shop.find('plans.changes', { id }) : null,
        isDraft ? [] : shop.get('floor.slabs', { id }),
        shop.get('orders.search', { ids, unplanned: true }),
      ]);
      return { changes: changes ?? [], slabs, unplanned: orders.rows };
    },
  });
}
