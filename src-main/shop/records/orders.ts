import { randomUUID } from 'node:crypto';
import { codesFrom } from '../../domain/records/bundle.ts';
import { blankLine, MAX_GRID_ROWS } from '../../domain/records/grid.ts';
import { badInput } from '../../domain/faults/input-error.ts';
import { heldByLink } from '../../domain/records/line-sets.ts';
import { distinct } from '../../domain/lists.ts';
import { type Order, type OrderLine } from '../../domain/records/order.ts';
import { summarise } from '../../domain/records/order-summary.ts';
import { hasAny, type OrderProgress } from '../../domain/records/progress.ts';
import type { OrderQuery, OrderSummary, Page } from '../../domain/records/queries.ts';
import { isReshaped } from '../../domain/records/reshaping.ts';
import { fold } from '../../domain/records/search.ts';
import { surplusLengthOf, surplusOf } from '../../domain/records/surplus.ts';
import { isDamage, isStorageFault } from '../../store/health.ts';
import type { OrderEntry } from '../../store/order-index.ts';
import type { Store } from '../../store/store.ts';
import type { Input, Output } from '../api.ts';
import { refuseClashes } from './clashes.ts';
import { found, Refusal } from '../failure.ts';
import { withPartedPieces } from './parted-sets.ts';

const countsOf = ({ ledger }: Store, id: number): OrderProgress => ledger.progress([id]).get(id) ?? {};

export const progressOfOrder = (store: Store, id: number): OrderProgress =>
  withPartedPieces(store, id, countsOf(store, id));

const wordsOf = ({ number, customer, notes, lines }: Order): string =>
  fold([number, customer, notes, ...distinct(lines.map((line) => line.label))].join('\n'));

function outdatedEntries({ orderIndex, orders, materials, ledger }: Store): OrderEntry[] {
  const outdated = orderIndex.outdated();
  const [kinds, progress] = [materials.heads(), ledger.progress(outdated)];
  return orders
    .withIds(outdated)
    .map((order) => ({ ...summarise(order, kinds, progress.get(order.id) ?? {}), words: wordsOf(order) }));
}

export function searchOrders(store: Store, query: OrderQuery): Page<OrderSummary> {
  const { orderIndex } = store;
  try {
    if (orderIndex.outdated().length > 0) store.transaction(() => orderIndex.put(outdatedEntries(store)));
  } catch (error) {
    if (!isStorageFault(error) || isDamage(error)) throw error;
    // The index is only a cache, and a full disk must not hide the orders.
    return orderIndex.search(query, outdatedEntries(store));
  }
  return orderIndex.search(query);
}

/** Keeps the shop's own pattern: "K-0099" is followed by "K-0100". */
function nextOrderNumber({ orders }: Store): string {
  let number = orders.lastNumber() ?? '1001';
  while (orders.hasNumber(number)) [, number] = codesFrom(number, 2);
  return number;
}

/** Gives it the next number. */
export function createOrder(store: Store, fields: Partial<Omit<Order, 'id' | 'number'>> = {}): Order {
  const blank = { customer: '', due: null, notes: '', oneLot: false, lines: [] };
  return store.transaction(() => store.orders.add({ ...blank, ...fields, number: nextOrderNumber(store) }));
}

export function duplicateOrder(store: Store, id: number): Order {
  const { customer, notes, oneLot, lines } = found('order', store.orders.get(id));
  const ids = new Map(lines.map((line) => [line.id, randomUUID()]));
  const renamed = (lineId: string): string => ids.get(lineId) ?? lineId;
  const copies = lines.map(({ continues, ...line }) => ({
    ...line,
    id: renamed(line.id),
    ...(continues && { continues: { ...continues, lineId: renamed(continues.lineId) } }),
  }));
  return createOrder(store, { customer, notes, oneLot, lines: copies });
}

/** Stone that is cut, or about to be, would otherwise be counted for a piece that it is not. */
function refuseReshaping(store: Store, id: number, before: readonly OrderLine[], after: readonly OrderLine[]): void {
  const lines = new Map(after.map((line) => [line.id, line]));
  const reshaped = before.filter((line) => isReshaped(line, lines.get(line.id)));
  const old = new Map(before.map((line) => [line.id, line]));
  const relinked = after.filter((line) => heldByLink(old.get(line.id), line, () => true));
  if (reshaped.length + relinked.length === 0) return;
  const progress = countsOf(store, id);
  const isHeld = (lineId: string): boolean => Object.hasOwn(progress, lineId);
  const held =
    reshaped.map((line) => line.id).find(isHeld) ??
    relinked.map((line) => heldByLink(old.get(line.id), line, isHeld)).find(Boolean);
  if (!held) return;
  const order = found('order', store.orders.withIds([id]).at(0));
  const row = order.lines.findIndex((line) => line.id === held) + 1;
  throw new Refusal('line-in-production', { order: store.titleOf(order), row, isCut: hasAny(progress[held], 'cut') });
}

function refuseUnknownMaterials({ materials }: Store, lines: readonly Partial<OrderLine>[]): void {
  for (const id of distinct(lines.flatMap((line) => line.materialId ?? []))) found('material', materials.exists(id));
}

/** The order's figures are left for the next search to work out. */
export function changeOrder(store: Store, change: Input<'orders.change'>): void {
  const { id, head, lines = [], remove = [], order, base } = change;
  const { orders } = store;
  store.transaction(() => {
    refuseUnknownMaterials(store, lines);
    const oldHead = found('order', orders.head(id));
    const before = orders.findLines(id, [...lines.map((line) => line.id), ...remove]);
    if (base) {
      const stored = { name: store.titleOf(oldHead), isDeleted: orders.isDeleted(id), head: oldHead };
      refuseClashes(
        { ...stored, row: (rowId) => before.get(rowId) },
        { ...base, rows: base.lines },
        { head, rows: lines, remove },
      );
    }
    orders.saveHead({ ...oldHead, ...head, id });
    const changed = lines.map((fields) => ({ ...(before.get(fields.id) ?? blankLine(fields.id)), ...fields }));
    const removed = new Set(remove);
    const kept = changed.filter((line) => !removed.has(line.id));
    refuseReshaping(store, id, [...before.values()], kept);
    orders.putLines(id, kept);
    orders.removeLines(id, remove);
    const isRelinked = (line: OrderLine): boolean => line.continues?.lineId !== before.get(line.id)?.continues?.lineId;
    if (remove.length > 0 || kept.some(isRelinked)) orders.dropLooseLinks(id);
    if (order) orders.arrange(id, order);
    if (changed.some((line) => !before.has(line.id)) && orders.countLines(id) > MAX_GRID_ROWS) {
      throw badInput('lines', `an order holds at most ${MAX_GRID_ROWS} rows`);
    }
  });
}

/** For callers that send a whole order. The app sends changes. */
export function saveOrder(store: Store, { id, lines: typed, ...head }: Input<'orders.save'>): Output<'orders.save'> {
  const kept = new Set(typed.map((line) => line.id));
  return store.transaction(() => {
    const remove = store.orders.lineIds(id).filter((lineId) => !kept.has(lineId));
    changeOrder(store, { id, head, lines: typed, remove, order: [...kept] });
    const [order] = store.orders.withIds([id]);
    const progress = countsOf(store, id);
    const surplus = order.lines
      .map((line, index) => {
        const length = surplusLengthOf(progress, line);
        return { row: index + 1, pieces: surplusOf(progress, line), ...(length > 0 && { length }) };
      })
      .filter(({ pieces }) => pieces > 0);
    return { ...summarise(order, store.materials.heads(), progress), ...(surplus.length > 0 && { surplus }) };
  });
}

export function deleteOrder(store: Store, id: number): void {
  store.transaction(() => {
    const order = found('order', store.orders.withIds([id]).at(0));
    if (Object.values(countsOf(store, id)).some((line) => hasAny(line, 'planned'))) {
      throw new Refusal('on-the-floor', { name: store.titleOf(order) });
    }
    store.orders.setDeleted(id, true);
  });
}
