import { distinct, sum } from '../domain/lists.ts';
import { isBlankLine, lineKind, lineQuantity, orderProblems, type MaterialKinds, type Order } from '../domain/order.ts';
import type { Store } from '../store/store.ts';
import type { OrderSummary } from './api.ts';
import { found } from './failure.ts';

function summarise(order: Order, materials: MaterialKinds): OrderSummary {
  const { lines, ...head } = order;
  const kinds = lines.flatMap((line) => (isBlankLine(line) ? [] : (lineKind(line, materials) ?? [])));
  return {
    ...head,
    pieces: sum(lines, lineQuantity),
    problems: orderProblems(order, materials).length,
    kinds: distinct(kinds),
  };
}

export function listOrders(store: Store): OrderSummary[] {
  const materials = store.materials.heads();
  return store.orders.list().map((order) => summarise(order, materials));
}

/** Counts on from the last digits, keeping the shop's own pattern: "K-0099" is followed by "K-0100". */
const countOn = (number: string): string =>
  number.replace(/\d+(?=\D*$)/, (digits) => String(BigInt(digits) + 1n).padStart(digits.length, '0'));

export function nextOrderNumber({ orders }: Store): string {
  let number = orders.lastNumber() ?? '1001';
  while (orders.hasNumber(number)) number = countOn(number);
  return number;
}

export function createOrder(store: Store): Order {
  return store.transaction(() =>
    store.orders.add({ number: nextOrderNumber(store), customer: '', due: null, lines: [] }),
  );
}

export function saveOrder(store: Store, order: Order): OrderSummary {
  for (const id of distinct(order.lines.flatMap((line) => line.materialId ?? []))) {
    found('material', store.materials.exists(id));
  }
  found('order', store.orders.save(order));
  return summarise(order, store.materials.heads());
}
