import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { codesFrom } from '../domain/bundle.ts';
import { distinct } from '../domain/lists.ts';
import {
  isBlankLine,
  lineKind,
  orderProblems,
  orderTitle,
  type MaterialKinds,
  type Order,
  type OrderLine,
} from '../domain/order.ts';
import { leftToPlan, orderFigures, progressOf, type OrderProgress } from '../domain/progress.ts';
import type { OrderQuery, OrderSummary, Page } from '../domain/queries.ts';
import { fold } from '../domain/search.ts';
import type { Store } from '../store/store.ts';
import type { Input } from './api.ts';
import { found, Refusal } from './failure.ts';

export const progressOfOrder = ({ ledger }: Store, id: number): OrderProgress => ledger.progress([id]).get(id) ?? {};

function summarise(order: Order, materials: MaterialKinds, progress: OrderProgress): OrderSummary {
  const { id, number, customer, due, lines } = order;
  const isOpen = (line: OrderLine): boolean =>
    !isBlankLine(line) && (leftToPlan(progress, line) > 0 || !Object.hasOwn(progress, line.id));
  return {
    ...{ id, number, customer, due },
    ...orderFigures(order, progress),
    problems: orderProblems(order, materials).length,
    kinds: distinct(lines.filter(isOpen).flatMap((line) => lineKind(line, materials) ?? [])),
  };
}

const wordsOf = ({ number, customer, notes, lines }: Order): string =>
  fold([number, customer, notes, ...distinct(lines.map((line) => line.label))].join('\n'));

export function searchOrders(store: Store, query: OrderQuery): Page<OrderSummary> {
  const { orderIndex, orders, materials, ledger } = store;
  const outdated = orderIndex.outdated();
  if (outdated.length > 0) {
    store.transaction(() => {
      const [kinds, progress] = [materials.heads(), ledger.progress(outdated)];
      const entryOf = (order: Order): OrderSummary & { words: string } => ({
        ...summarise(order, kinds, progress.get(order.id) ?? {}),
        words: wordsOf(order),
      });
      orderIndex.put(orders.withIds(outdated).map(entryOf));
    });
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
  return createOrder(store, { customer, notes, oneLot, lines: lines.map((line) => ({ ...line, id: randomUUID() })) });
}

const shapeOf = (line: OrderLine | undefined): unknown =>
  line && [line.length, line.width, line.materialId, line.followVein, line.edges.toSorted()];

/** Stone that is cut, or about to be, would otherwise be counted for a piece that it is not. */
function refuseReshaping(before: Order, after: Order, progress: OrderProgress): void {
  const lines = new Map(after.lines.map((line) => [line.id, line]));
  const index = before.lines.findIndex(
    (line) => Object.hasOwn(progress, line.id) && !isDeepStrictEqual(shapeOf(line), shapeOf(lines.get(line.id))),
  );
  if (index < 0) return;
  const isCut = progressOf(progress, before.lines[index]).cut > 0;
  throw new Refusal('line-in-production', { order: orderTitle(before), row: index + 1, isCut });
}

export function saveOrder(store: Store, typed: Input<'orders.save'>): OrderSummary {
  return store.transaction(() => {
    for (const id of distinct(typed.lines.flatMap((line) => line.materialId ?? []))) {
      found('material', store.materials.exists(id));
    }
    const before = found('order', store.orders.withIds([typed.id]).at(0));
    const edges = new Map(before.lines.map((line) => [line.id, line.edges]));
    const lines = typed.lines.map((line) => ({ edges: edges.get(line.id) ?? [], ...line }));
    const [order, progress] = [{ ...before, ...typed, lines }, progressOfOrder(store, typed.id)];
    refuseReshaping(before, order, progress);
    store.orders.save(order);
    return summarise(order, store.materials.heads(), progress);
  });
}

export function deleteOrder(store: Store, id: number): void {
  store.transaction(() => {
    const order = found('order', store.orders.withIds([id]).at(0));
    if (Object.values(progressOfOrder(store, id)).some((line) => line?.planned)) {
      throw new Refusal('on-the-floor', { name: orderTitle(order) });
    }
    store.orders.setDeleted(id, true);
  });
}
