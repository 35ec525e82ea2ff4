import { isDeepStrictEqual } from 'node:util';
import { badInput } from '../../domain/faults/input-error.ts';
import { isSameValue } from '../../domain/records/clash.ts';
import { isBlankLine, type Order } from '../../domain/records/order.ts';
import { edgesOf, outlineFault } from '../../domain/records/stock-edges.ts';
import {
  blankStock,
  isQuantityReadable,
  keepReservedCount,
  stockQuantity,
  type Material,
  type MaterialHead,
  type StockFields,
  type StockRow,
} from '../../domain/records/yard.ts';
import type { Store } from '../../store/store.ts';
import type { Input, MaterialChange } from '../api.ts';
import { refuseClashes } from './clashes.ts';
import { found, Refusal } from '../failure.ts';

export function listMaterials({ materials, stock }: Store): Material[] {
  const rows = stock.byMaterial();
  return materials.heads().map((head) => ({ ...head, stock: rows.get(head.id) ?? [] }));
}

export const createMaterial = (store: Store, fields: Input<'materials.create'>): Material => ({
  ...store.materials.add(fields),
  stock: [],
});

const whatIsCut = (row: StockFields): unknown => [
  row.length,
  row.width,
  row.remnant,
  row.defects,
  edgesOf('slab', row),
];

/** One that only reaches past the row's size is kept, since sizes are saved as they are typed. It stops planning. */
function refuseBadOutline({ outline, code, id }: StockFields, index: number): void {
  const fault = outline && outlineFault(outline);
  if (!fault) return;
  const cause =
    fault.cause === 'crossed'
      ? `crosses itself: its sides from points ${fault.points.join(' and ')} meet`
      : 'holds no stone';
  throw badInput(`rows[${index}].outline`, `the outline of "${code.trim() || id}" ${cause}`);
}

/** A released plan was made for the stone as it stood. `after` is null when the row is to go. */
function refuseIfReserved(before: StockRow, after: StockFields | null): void {
  if (before.reserved === 0) return;
  const isEnough = after && isQuantityReadable(after) && stockQuantity(after) >= before.reserved;
  if (!isEnough || !isSameValue(whatIsCut(before), whatIsCut(after))) {
    throw new Refusal('on-the-floor', { name: before.code });
  }
}

function refuseStockClashes(
  { materials, stock }: Store,
  head: MaterialHead,
  base: NonNullable<MaterialChange['base']>,
  change: Pick<MaterialChange, 'head' | 'rows'> & { remove: string[] },
): void {
  const records = stock.find(head.id, base.rows?.map(({ id }) => id) ?? []);
  const row = (id: string): StockRow | undefined => (records.get(id)?.gone ? undefined : records.get(id)?.row);
  // Stone that has been sawn up leaves nothing to choose.
  const rows = base.rows?.filter(({ id }) => records.get(id)?.gone !== 'used');
  refuseClashes({ name: head.name, isDeleted: materials.isDeleted(head.id), head, row }, { ...base, rows }, change);
}

/** Changes only the fields that are given, so that typing in one window never undoes a cut made in another. */
export function changeMaterial(
  store: Store,
  { id, head, rows = [], remove = [], order, base }: Input<'materials.change'>,
): void {
  const { materials, stock, ledger } = store;
  store.transaction(() => {
    const before = found('material', materials.head(id));
    if (base) refuseStockClashes(store, before, base, { head, rows, remove });
    if (head?.kind && head.kind !== before.kind && ledger.hasWaiting(id)) {
      throw new Refusal('on-the-floor', { name: before.name });
    }
    if (head) materials.save({ ...before, ...head, id });
    const records = stock.find(
      id,
      rows.map((row) => row.id),
    );
    const changed = rows.flatMap((fields, index) => {
      const record = records.get(fields.id);
      const row = { ...(record?.row ?? blankStock(fields.id)), ...fields };
      if (fields.outline) refuseBadOutline(row, index);
      if (!record) return [row];
      // What was sawn up meanwhile does not come back.
      if (record.gone === 'used' || (!record.gone && isDeepStrictEqual(row, record.row))) return [];
      const kept = keepReservedCount(record.row, row);
      refuseIfReserved(record.row, kept);
      return [kept];
    });
    stock.put(id, changed);
    for (const { key, row, gone } of stock.find(id, remove).values()) {
      refuseIfReserved(row, null);
      if (!gone) stock.setGone(key, 'deleted');
    }
    if (order) stock.arrange(id, order);
  });
}

/** For callers that send a whole material. The app sends changes. */
export function replaceMaterial(store: Store, { id, stock: rows, ...head }: Input<'materials.save'>): void {
  const kept = new Set(rows.map((row) => row.id));
  store.transaction(() => {
    const remove = store.stock.of(id).flatMap((row) => (kept.has(row.id) ? [] : row.id));
    changeMaterial(store, { id, head, rows, remove, order: [...kept] });
  });
}

export const ordersUsing = ({ orders }: Store, materialId: number): Order[] =>
  orders
    .naming(materialId)
    .filter(({ lines }) => lines.some((line) => line.materialId === materialId && !isBlankLine(line)));

/** Refused while an order asks for the material. A deleted order that comes back has its lines marked instead. */
export function deleteMaterial(store: Store, id: number): void {
  store.transaction(() => {
    const material = found('material', store.materials.head(id));
    const users = ordersUsing(store, id);
    if (users.length > 0) {
      throw new Refusal('material-in-use', { material: material.name, orders: users.map(store.titleOf) });
    }
    if (store.ledger.hasWaiting(id)) throw new Refusal('on-the-floor', { name: material.name });
    store.materials.setDeleted(id, true);
  });
}
