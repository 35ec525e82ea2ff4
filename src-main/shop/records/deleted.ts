import { z } from 'zod';
import { distinct } from '../../domain/lists.ts';
import { codeKey, countCodes } from '../../domain/records/bundle.ts';
import { MAX_TEXT } from '../../domain/records/cell.ts';
import { RECORD_KINDS, type RecordKind, type RecordName, type Taken } from '../../domain/records/deleted.ts';
import { nameProblem } from '../../domain/records/yard.ts';
import type { Store } from '../../store/store.ts';
import type { DeletedApi, Input, Output } from '../api.ts';
import { found } from '../failure.ts';
import type { HandlerTable } from '../handlers.ts';
import { byId, orderQuery } from '../schemas.ts';
import { searchOrders } from './orders.ts';
import { listMaterials } from './stock.ts';

const LONGEST_PAGE = 100;
const TABLES = { order: 'orders', material: 'materials', plan: 'plans' } as const;

const what = z.enum(RECORD_KINDS);
const query = orderQuery.pick({ text: true, offset: true, limit: true }).extend({ what });
const request = byId.extend({ what, withNeeds: z.boolean().optional() });

function named({ orders, materials, plans, titleOf }: Store, what: RecordKind, id: number): RecordName {
  if (what === 'order') return { what, id, name: titleOf(found(what, orders.head(id))) };
  return { what, id, name: (what === 'plan' ? plans.summaryOf(id) : found(what, materials.head(id))).name };
}

function needsOf(store: Store, what: RecordKind, id: number): RecordName[] {
  const orderIds = what === 'plan' ? store.plans.deleted.neededBy(id) : [];
  const users = what === 'order' ? [id] : orderIds;
  const materialIds = distinct(users.flatMap((user) => store.orders.deleted.neededBy(user)));
  return [
    ...orderIds.map((own) => named(store, 'order', own)),
    ...materialIds.map((own) => named(store, 'material', own)),
  ];
}

function search(store: Store, input: Input<'deleted.search'>): Output<'deleted.search'> {
  const { what, text = '', offset = 0, limit = LONGEST_PAGE } = input;
  const { rows, total } = store[TABLES[what]].deleted.search(text, offset, Math.min(limit, LONGEST_PAGE));
  return {
    rows: rows.map((row) => ({ ...row, ...named(store, what, row.id), needs: needsOf(store, what, row.id) })),
    total,
  };
}

function takenFromOrder(store: Store, id: number): Taken[] {
  const { number } = found('order', store.orders.head(id));
  const others = number.trim() === '' ? [] : searchOrders(store, { text: number }).rows;
  return others.some((other) => other.number.trim() === number.trim()) ? [{ what: 'number', number }] : [];
}

/** Gives it a name of its own, if need be. */
function takenFromMaterial(store: Store, id: number): Taken[] {
  const head = found('material', store.materials.head(id));
  const others = listMaterials(store);
  let { name } = head;
  for (let copy = 2; nameProblem({ ...head, name }, others) === 'repeated'; copy++) {
    const suffix = ` (${copy})`;
    name = head.name.trim().slice(0, MAX_TEXT - suffix.length) + suffix;
  }
  const inUse = countCodes(others);
  const codes = distinct(store.stock.of(id).flatMap(({ code }) => (inUse.has(codeKey(code)) ? code : [])));
  const taken: Taken[] = codes.length > 0 ? [{ what: 'codes', codes }] : [];
  if (name === head.name) return taken;
  store.materials.save({ ...head, name });
  return [{ what: 'name', name: head.name, now: name }, ...taken];
}

function bringBack(store: Store, { what, id }: Omit<RecordName, 'name'>): Taken[] {
  const table = store[TABLES[what]];
  found(what, table.exists(id));
  if (!table.isDeleted(id)) return [];
  const taken = what === 'order' ? takenFromOrder(store, id) : what === 'material' ? takenFromMaterial(store, id) : [];
  table.setDeleted(id, false);
  return taken;
}

function restore(store: Store, { what, id, withNeeds }: Input<'deleted.restore'>): Output<'deleted.restore'> {
  return store.transaction(() => {
    const records = [{ what, id }, ...(withNeeds ? needsOf(store, what, id) : [])];
    return { taken: records.flatMap((record) => bringBack(store, record)) };
  });
}

export const deletedHandlers = (store: Store): Pick<HandlerTable, keyof DeletedApi> => ({
  'deleted.search': [query, (input) => search(store, input)],
  'deleted.restore': [request, (input) => restore(store, input), 'orders', 'stock', 'plans'],
});
