import { untrack } from 'svelte';
import type { FloorSlab } from '../../src-main/domain/records/floor.ts';
import type { PlanChange, SavedPlan } from '../../src-main/domain/records/saved-plan.ts';
import type { OrderSummary } from '../../src-main/shop/api.ts';
import type { Services } from '../app/services.ts';

/** What has become of a stored plan since it was made. */
export interface Standing {
  /** How a draft is out of date. */
  changes: PlanChange[];
  /** Empty for a draft. */
  slabs: FloorSlab[];
  /** The orders that were ticked for it and have pieces left to plan. */
  unplanned: OrderSummary[];
}

const UNKNOWN: Standing = { changes: [], slabs: [], unplanned: [] };

async function ask({ backend, saves }: Services, plan: SavedPlan): Promise<Standing | undefined> {
  const { id, state, orderIds, sources } = plan;
  // An edit that still waits to be saved outdates a draft too.
  await saves.flush();
  const [changes, slabs, orders] = await Promise.all([
    state === 'draft' ? backend.ask('plans.changes', { id }) : [],
    state === 'draft' ? [] : backend.ask('floor.slabs', { id }),
    backend.ask('orders.search', { ids: [...orderIds, ...(sources?.passedOver ?? [])], unplanned: true }),
  ]);
  return changes && slabs && orders && { changes, slabs, unplanned: orders.rows };
}

/** Follows a plan while a component shows it, asking again whenever what `read` reads has changed. */
export function followStanding(services: Services, read: () => SavedPlan | null): { readonly now: Standing } {
  let known = $state.raw<{ of: SavedPlan; standing: Standing }>();
  $effect(() => {
    const plan = read();
    let isWanted = true;
    if (plan) {
      void untrack(() => ask(services, plan)).then((standing) => {
        if (standing && isWanted) known = { of: plan, standing };
      });
    }
    return () => (isWanted = false);
  });
  return {
    get now() {
      return known && known.of === read() ? known.standing : UNKNOWN;
    },
  };
}
