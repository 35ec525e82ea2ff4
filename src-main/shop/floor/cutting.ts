import { isDeepStrictEqual } from 'node:util';
import { badInput } from '../../domain/faults/input-error.ts';
import { PlanOnFloor } from '../../domain/floor/plan-on-floor.ts';
import { pieceOf, stockOf } from '../../domain/job/job.ts';
import { distinct, range } from '../../domain/lists.ts';
import { copiesToPlan, leftToPlan, partsHeld } from '../../domain/records/progress.ts';
import { isReshaped } from '../../domain/records/reshaping.ts';
import { stockQuantity } from '../../domain/records/yard.ts';
import type { LedgerSlab } from '../../store/ledger.ts';
import type { Store } from '../../store/store.ts';
import type { Input } from '../api.ts';
import { found, Refusal } from '../failure.ts';
import { progressOfOrder } from '../records/orders.ts';
import { isStoneOf } from '../planning/stock-changes.ts';
import { cancelPlan } from './release.ts';
import { takePhotoBack } from './remnant-photos.ts';
import { addRemnants, takeBackRemnants } from './remnants.ts';

export const planOf = (store: Store, planId: number): PlanOnFloor =>
  new PlanOnFloor(found('plan', store.plans.get(planId)));

/** Takes one of a slab's stock out of the yard, or with +1 puts it back. A size that never runs out is not counted. */
function adjustStock({ stock }: Store, { stockKey }: LedgerSlab, change: -1 | 1): void {
  if (stockKey === null) return;
  const { materialId, row, gone } = stock.get(stockKey);
  const quantity = (gone === 'deleted' ? 0 : stockQuantity(row)) + change;
  if (quantity === Infinity) return;
  stock.put(materialId, [{ ...row, quantity }]);
  if (quantity === 0) stock.setGone(stockKey, 'used');
}

/** The stations hold only if slabs are cut in the plan's order. */
function refuseUnlessNext({ ledger }: Store, slab: LedgerSlab): void {
  if (ledger.next(slab.planId)?.id !== slab.id) throw new Refusal('slab-out-of-turn', { number: slab.number });
}

/** Consumes each slab, counts its pieces and stocks its remnants. A slab that is done already stays as it is. */
export function finishSlabs(store: Store, ids: readonly number[]): void {
  const { ledger, plans } = store;
  store.transaction(() => {
    let plan: PlanOnFloor | undefined;
    for (const id of ids) {
      const slab = found('slab', ledger.get(id));
      if (slab.state === 'cut') continue;
      refuseUnlessNext(store, slab);
      if (plan?.saved.id !== slab.planId) {
        plan = planOf(store, slab.planId);
        ledger.record('ended', id);
      }
      ledger.setState(id, 'cut');
      adjustStock(store, slab, -1);
      addRemnants(store, plan, slab);
      if (!ledger.next(slab.planId)) plans.setState(slab.planId, 'done');
    }
  });
}

function markBroken(
  { ledger }: Store,
  plan: PlanOnFloor,
  slab: LedgerSlab,
  broken: number[],
  keepsRemnants: boolean,
): void {
  const layout = plan.layouts[slab.layout];
  if (broken.some((index) => index >= layout.placements.length)) {
    throw badInput('placement', `the slab has ${layout.placements.length} pieces`);
  }
  const left = plan.yieldOf(layout, broken);
  ledger.setBroken(
    slab.id,
    distinct(broken).sort((a, b) => a - b),
    keepsRemnants ? left : { ...left, keptSize: 0 },
  );
}

/** Whether any of these lines has a piece that no plan has cut or is to cut. */
export function isLeftToPlan(store: Store, orderId: number, sources: readonly { lineId: string }[]): boolean {
  const [lines, progress] = [store.orders.get(orderId)?.lines ?? [], progressOfOrder(store, orderId)];
  const wanted = new Set(sources.map(({ lineId }) => lineId));
  return lines.some((line) => wanted.has(line.id) && leftToPlan(progress, line) > 0);
}

/** Whether a piece's line still lacks that very piece: for a top, that part of that copy, divided that way. */
function isLacking(store: Store, plan: PlanOnFloor, pieceId: string): boolean {
  const [{ orderId, lineId, part }, piece] = [plan.lineOf(pieceId), pieceOf(plan.job, pieceId)];
  const [line, progress] = [
    store.orders.get(orderId)?.lines.find(({ id }) => id === lineId),
    progressOfOrder(store, orderId),
  ];
  if (!line || leftToPlan(progress, line) === 0) return false;
  // Once all that was cut for a line is broken, the line is free to become something else.
  if (!part) return !line.top && !piece.lengths === (line.amount?.by !== 'length');
  const planned = plan.saved.sources?.tops?.find((own) => own.orderId === orderId && own.lineId === lineId)?.top;
  if (!planned || isReshaped({ ...line, top: planned, length: planned.main.length, width: planned.main.depth }, line))
    return false;
  const copy = copiesToPlan(progress, line).find((own) => own.copy === part.copy);
  if (!copy?.begun) return copy !== undefined;
  return isDeepStrictEqual(copy.begun.way, part.way) && !partsHeld(copy.begun).includes(part.key);
}

/** A broken piece is no longer counted, so it is left to plan again. */
export function setPieceBroken(store: Store, { id, placement, broken }: Input<'floor.breakPiece'>): void {
  store.transaction(() => {
    const slab = found('slab', store.ledger.get(id));
    if (slab.state === 'cancelled') throw new Refusal('slab-out-of-turn', { number: slab.number });
    if (slab.broken.includes(placement) === broken) return;
    const plan = planOf(store, slab.planId);
    if (!broken && !isLacking(store, plan, plan.layouts[slab.layout].placements[placement].piece))
      throw new Refusal('piece-replaced', {});
    const others = slab.broken.filter((index) => index !== placement);
    markBroken(store, plan, slab, broken ? [...others, placement] : others, slab.state !== 'broken');
  });
}

/** Writes a slab off but for the pieces that came out whole, and gives back the rest of its plan to be planned again. */
export function breakSlab(store: Store, { id, whole }: Input<'floor.breakSlab'>): void {
  store.transaction(() => {
    const slab = found('slab', store.ledger.get(id));
    if (slab.state === 'broken') return;
    refuseUnlessNext(store, slab);
    const plan = planOf(store, slab.planId);
    const lost = range(plan.layouts[slab.layout].placements.length).filter((index) => !whole.includes(index));
    markBroken(store, plan, slab, [...slab.broken, ...lost], false);
    store.ledger.setState(id, 'broken');
    store.ledger.record('ended', id);
    adjustStock(store, slab, -1);
    cancelPlan(store, slab.planId);
  });
}

/** Takes back the last slab of a plan that was done or broken. In a cancelled plan it is given back like the rest. */
function undoSlab(store: Store, id: number): void {
  const { ledger, plans } = store;
  const slab = found('slab', ledger.get(id));
  if (slab.state === 'waiting' || slab.state === 'cancelled') return;
  if (ledger.lastEnded(slab.planId)?.id !== id) throw new Refusal('slab-out-of-turn', { number: slab.number });
  takeBackRemnants(store, slab);
  takePhotoBack(store, slab);
  adjustStock(store, slab, 1);
  const isCancelled = found('plan', plans.get(slab.planId)).state === 'cancelled';
  ledger.setState(id, isCancelled ? 'cancelled' : 'waiting');
  ledger.reset(id);
  if (isCancelled) return;
  plans.setState(slab.planId, 'released');
  refuseIfRestocked(store, slab);
}

/** The slabs are given in cutting order. */
export const undoSlabs = (store: Store, ids: readonly number[]): void =>
  store.transaction(() => ids.toReversed().forEach((id) => undoSlab(store, id)));

/** While a slab was done its row was free to change, and the plan holds only for the stone as it stood. */
function refuseIfRestocked(store: Store, slab: LedgerSlab): void {
  if (slab.stockKey === null) return;
  const { job, layouts } = planOf(store, slab.planId);
  const planned = stockOf(job, layouts[slab.layout].stock);
  const { row } = store.stock.get(slab.stockKey);
  if (!isStoneOf(job.kind, row, { ...planned, lot: row.lot.trim() }))
    throw new Refusal('plan-outdated', { changes: [{ what: 'stock', name: row.code }] });
}
