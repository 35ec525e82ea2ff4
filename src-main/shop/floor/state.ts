import { changeoverTo } from '../../domain/floor/changeover.ts';
import { tally } from '../../domain/floor/slab-tally.ts';
import { viewSlab, workOn, type CuttingState, type FloorState } from '../../domain/floor/state.ts';
import type { PlanProgress } from '../../domain/floor/stations.ts';
import type { Kind } from '../../domain/job/job.ts';
import { groupBy } from '../../domain/lists.ts';
import type { AtSaw, FloorPlan } from '../../domain/records/floor.ts';
import type { PlanSummary } from '../../domain/records/saved-plan.ts';
import type { Store } from '../../store/store.ts';
import type { Input } from '../api.ts';
import { isLeftToPlan, planOf } from './cutting.ts';

const releasedPlans = ({ plans }: Store): PlanSummary[] =>
  plans.search({ states: ['released'], newest: 'released' }).rows.reverse();

function atSaw({ ledger }: Store, kind: Kind, released: PlanSummary[]): AtSaw {
  const moves = ledger.recentMoves(kind);
  const begun = released.filter((plan) => plan.kind === kind && ledger.next(plan.id)?.step).map(({ id }) => id);
  const cancelled = moves.filter(({ what }) => what === 'cancelled').map(({ planId }) => planId);
  return { lastCut: moves.find(({ what }) => what === 'ended')?.planId ?? null, begun: [...begun, ...cancelled] };
}

export function plansOnFloor(store: Store): FloorPlan[] {
  const released = releasedPlans(store);
  const saws = { slab: atSaw(store, 'slab', released), roll: atSaw(store, 'roll', released) };
  return released.map((plan) => ({ ...plan, ...store.ledger.counts(plan.id), ...saws[plan.kind] }));
}

/** A broken slab costs its plan all the slabs after it too. */
function ordersToReplan(store: Store, { plan, slabs }: PlanProgress): number[] {
  const brokeOff = slabs.some(({ state }) => state === 'broken');
  const lost = slabs.flatMap(({ layout, state, broken }) => {
    const { placements } = plan.layouts[layout];
    return brokeOff && state === 'cancelled' ? placements : broken.map((index) => placements[index]);
  });
  const lines = lost.map(({ piece }) => plan.lineOf(piece));
  return [...groupBy(lines, ({ orderId }) => orderId)]
    .filter(([orderId, own]) => isLeftToPlan(store, orderId, own))
    .map(([orderId]) => orderId);
}

function cuttingState(store: Store, planId: number, number: number | undefined): CuttingState | null {
  const { ledger, photos } = store;
  const slabs = ledger.ofPlan(planId);
  if (slabs.length === 0) return null;
  const plan = planOf(store, planId);
  const { name, kind } = plan.saved;
  const [next, picked] = [slabs.find(({ state }) => state === 'waiting'), slabs.find((slab) => slab.number === number)];
  const photo = next?.stockKey && kind === 'slab' ? photos.atRelease(planId, next.stockKey) : undefined;
  const progressOf = (id: number): PlanProgress => ({ plan: planOf(store, id), slabs: ledger.ofPlan(id) });
  return {
    ...{ id: planId, name, kind, slabs: tally(slabs) },
    changeover: changeoverTo({ plan, slabs }, ledger.recentMoves(kind), progressOf),
    work: next ? workOn({ plan, slabs }, next, photo ?? null) : null,
    picked: picked ? viewSlab(plan, picked) : null,
    undoable: ledger.lastEndedTogether(planId).map((slab) => ({ id: slab.id, number: slab.number })),
    toReplan: ordersToReplan(store, { plan, slabs }),
  };
}

export const floorState = (store: Store, { planId, slab }: Input<'floor.state'>): FloorState => ({
  plans: releasedPlans(store).map(({ id, name, kind, releasedAt }) => ({
    ...{ id, name, kind, releasedAt },
    ...store.ledger.counts(id),
  })),
  cutting: planId === undefined ? null : cuttingState(store, planId, slab),
});
