import { isDeepStrictEqual } from 'node:util';
import type { Kind } from '../../domain/job.ts';
import type { JobFile } from '../../domain/job-file.ts';
import { groupBy, sum } from '../../domain/lists.ts';
import { orderProblems, orderTitle } from '../../domain/order.ts';
import type { PlanChange, SavedPlan, Sources } from '../../domain/saved-plan.ts';
import type { Settings } from '../../domain/settings.ts';
import { freeQuantity, stockRowProblems, type StockRow } from '../../domain/yard.ts';
import type { Store } from '../../store/store.ts';
import { sawRules } from './build-job.ts';
import { listPieces } from './job-pieces.ts';
import { standardOf, stoneOf } from './job-stock.ts';

type Piece = JobFile['pieces'][number];

/** Compared as stored, where a field that is undefined is no field. */
const isSame = (a: unknown, b: unknown): boolean =>
  isDeepStrictEqual(JSON.parse(JSON.stringify(a)), JSON.parse(JSON.stringify(b)));

export const isSameStone = (
  kind: Kind,
  row: StockRow,
  { length, width, trim, remnant, defects, lot }: JobFile['stock'][number],
): boolean => isSame(stoneOf(kind, row), { length, width, trim, remnant, defects, lot: lot?.trim() || undefined });

/** Names and labels may change: they decide nothing at the saw. */
const shapeOf = (lineId: string, { length, width, quantity, rotate, finished, material }: Piece): [string, unknown] => [
  lineId,
  { length, width, quantity, rotate, material, edges: finished?.edges.toSorted() },
];

function changedOrders(store: Store, saved: SavedPlan, sources: Sources, settings: Settings): PlanChange[] {
  const heads = store.materials.heads();
  const materials = heads.filter(({ kind }) => kind === saved.kind);
  const progress = store.ledger.progress(saved.orderIds);
  const planned = groupBy(sources.pieces.entries(), ([, { orderId }]) => orderId);
  return store.orders
    .withIds(saved.orderIds)
    .reverse()
    .filter((order) => {
      if (!store.orders.get(order.id) || orderProblems(order, heads).length > 0) return true;
      const before = (planned.get(order.id) ?? []).map(([index, { lineId }]) =>
        shapeOf(lineId, saved.job.pieces[index]),
      );
      const { pieces } = listPieces({ kind: saved.kind, orders: [order], materials, progress }, settings);
      const now = pieces.map(({ lineId, entry }) => shapeOf(lineId, entry));
      return (
        !isSame(Object.fromEntries(before), Object.fromEntries(now)) ||
        order.oneLot !== sources.oneLot.includes(order.id)
      );
    })
    .map((order) => ({ what: 'order', name: orderTitle(order) }));
}

/** Only the stock that the plan cuts counts: other slabs may come and go. */
function changedStock(store: Store, { kind, job, plan }: SavedPlan, sources: Sources): PlanChange[] {
  const layouts = groupBy(plan.layouts, (layout) => layout.stock);
  return job.stock
    .filter((entry, index) => {
      const used = sum(layouts.get(entry.id) ?? [], (layout) => layout.repeat);
      if (used === 0) return false;
      const { materialId, rowId } = sources.stock[index];
      const [head, record] = [
        store.materials.head(materialId),
        store.stock.find(materialId, [rowId ?? '']).get(rowId ?? ''),
      ];
      const row = entry.buy ? head && standardOf(head) : record && !record.gone && record.row;
      if (!row || stockRowProblems(row, kind).length > 0 || freeQuantity(row) < used) return true;
      return !isSameStone(kind, row, entry);
    })
    .map(({ id, label = id }) => ({ what: 'stock', name: label }));
}

/** How a draft no longer fits its orders, its stock or the saw. A released plan is never out of date. */
export function findChanges(store: Store, saved: SavedPlan): PlanChange[] {
  const { state, sources, kind, job } = saved;
  if (state !== 'draft') return [];
  if (!sources) return [{ what: 'unlinked' }];
  const settings = store.settings.get();
  const { saw, stations = Infinity } = sawRules(kind, settings);
  const suitsSaw = isSame(saw, job.saw) && (job.stations ?? saved.summary.maxOpenStacks) <= stations;
  return [
    ...changedOrders(store, saved, sources, settings),
    ...changedStock(store, saved, sources),
    ...(suitsSaw ? [] : [{ what: 'settings' } as const]),
  ];
}
