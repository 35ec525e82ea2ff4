import { parseCode } from '../../domain/plan/codes.ts';
import type { FloorPlan, FloorSlab } from '../../domain/records/floor.ts';
import { pieceOf } from '../../domain/job/job.ts';
import { distinct, groupBy } from '../../domain/lists.ts';
import { stackTimeline } from '../../domain/plan/stack-timeline.ts';
import type { LedgerSlab } from '../../store/ledger.ts';
import type { Store } from '../../store/store.ts';
import type { CodeMatch, Output } from '../api.ts';
import { found } from '../failure.ts';
import { titleOf } from '../planning/job-names.ts';
import { atSaw } from './at-saw.ts';
import { remnantRowId } from './cutting.ts';
import { PlanOnFloor } from './plan-on-floor.ts';

const forScreens = ({ id, planId, number, layout, state, step, broken, location, endedAt }: LedgerSlab): FloorSlab => ({
  ...{ id, planId, number, layout, state, step, broken, location, endedAt },
});

export const slabsOfPlan = ({ ledger }: Store, id: number): FloorSlab[] => ledger.ofPlan(id).map(forScreens);

export function plansOnFloor(store: Store): FloorPlan[] {
  const { rows } = store.plans.search({ states: ['released'] });
  return [...groupBy(rows, ({ kind }) => kind)]
    .flatMap(([kind, plans]) => {
      const saw = atSaw(store, kind);
      return plans.map((plan) => ({ ...plan, ...store.ledger.counts(plan.id), ...saw }));
    })
    .sort((a, b) => Date.parse(a.releasedAt ?? '') - Date.parse(b.releasedAt ?? '') || a.id - b.id);
}

export function yieldsByMonth({ ledger, materials }: Store): Output<'history.yields'> {
  const months = ledger.yields();
  const heads = distinct(months.map(({ materialId }) => materialId)).map((id) => found('material', materials.head(id)));
  return { months, materials: heads.map(({ id, name, kind }) => ({ id, name, kind })) };
}

function findInPlans(store: Store, text: string): CodeMatch[] {
  const code = parseCode(text);
  const slab = code && store.ledger.at(code.planId ?? 0, code.slab);
  if (!code || !slab) return [];
  const plan = new PlanOnFloor(found('plan', store.plans.get(slab.planId)));
  const { job, layouts } = plan;
  const { placements, remnants } = layouts[slab.layout];
  const index = code.number - 1;
  if (code.what === 'remnant') {
    const made = store.stock
      .find(slab.materialId, [remnantRowId(slab, index)])
      .values()
      .next().value;
    if (made && made.gone !== 'deleted') return [stockMatch(store, made.key)];
    return remnants[index] ? [{ what: 'uncut-remnant', slab: forScreens(slab), size: remnants[index] }] : [];
  }
  if (!placements[index]) return [];
  const { id, label, length, width, material, stack } = pieceOf(job, placements[index].piece);
  const [order] = store.orders.withIds([plan.lineOf(id).orderId]);
  const station = stackTimeline(job, layouts).get(stack)?.station ?? 1;
  const piece = { label, material, kind: job.kind, size: { length, width }, station };
  return [
    {
      what: 'piece',
      slab: forScreens(slab),
      placement: index,
      orderId: order.id,
      order: titleOf(order, store.settings.get().language ?? 'en'),
      ...piece,
    },
  ];
}

function stockMatch({ stock, materials, ledger }: Store, key: number): CodeMatch {
  const { materialId, row, gone } = stock.get(key);
  const { name: material, kind } = found('material', materials.head(materialId));
  return { what: 'stock', materialId, material, kind, row, inYard: !gone, slabs: ledger.taking(key).map(forScreens) };
}

/** What a typed or scanned code names. A shop's own codes may repeat, or look like ours, so there can be several. */
export function findCode(store: Store, text: string): CodeMatch[] {
  if (text.trim() === '') return [];
  const inYard = store.stock.withCode(text.trim()).map(({ key }) => stockMatch(store, key));
  const isListed = (match: CodeMatch): boolean =>
    match.what === 'stock' && inYard.some((other) => other.what === 'stock' && other.row.id === match.row.id);
  return [...inYard, ...findInPlans(store, text).filter((match) => !isListed(match))];
}
