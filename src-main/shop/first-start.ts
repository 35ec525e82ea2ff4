import { randomUUID } from 'node:crypto';
import type { Cell } from '../domain/cell.ts';
import { fromMm } from '../domain/length.ts';
import { blankStock, type MaterialHead, type StockRow } from '../domain/yard.ts';
import type { Store } from '../store/store.ts';
import { EXAMPLE_DEFECTS, EXAMPLE_MATERIALS, EXAMPLE_ORDERS, type ExampleStock } from './example-data.ts';
import { exampleIn, type Translate } from './example-words.ts';
import { found, Refusal } from './failure.ts';
import { createOrder } from './orders.ts';

export const isShopEmpty = ({ orders, materials, plans }: Store): boolean =>
  orders.isEmpty() && materials.isEmpty() && plans.isEmpty();

const sides = (length: number, width: number | null): { length: Cell; width: Cell } => ({
  length: fromMm(length),
  width: width === null ? '' : fromMm(width),
});

function daysFromToday(days: number): string {
  const now = new Date();
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate() + days)).toISOString().slice(0, 10);
}

function stockRow(
  [code, length, width, quantity, cost, lot, location]: ExampleStock,
  remnant: boolean,
  say: Translate,
): StockRow {
  const defects = (EXAMPLE_DEFECTS[code] ?? []).map((box) => ({
    x: fromMm(box.x),
    y: fromMm(box.y),
    length: fromMm(box.length),
    width: fromMm(box.width),
  }));
  return {
    ...blankStock(randomUUID()),
    ...{ code, ...sides(length, width), quantity: quantity ?? '', cost: cost * 100 },
    ...{ remnant, lot, location: say(location), defects },
  };
}

function addMaterials(store: Store, say: Translate): MaterialHead[] {
  return EXAMPLE_MATERIALS.map(({ whole, remnants, thickness, price, standard, ...head }) => {
    const stock = [
      ...whole.map((own) => stockRow(own, false, say)),
      ...remnants.map((own) => stockRow(own, true, say)),
    ];
    const { length, width } = standard ? sides(...standard) : { length: '', width: '' };
    const material = store.materials.add({
      ...head,
      name: say(head.name),
      ...{ thickness: fromMm(thickness), price: price * 100, standardLength: length, standardWidth: width },
    });
    store.stock.put(material.id, stock);
    return material;
  });
}

function addOrders(store: Store, materials: readonly MaterialHead[], say: Translate): number[] {
  const byName = new Map(materials.map((material) => [material.name, material]));
  return EXAMPLE_ORDERS.map((order) => {
    const ids = order.lines.map(() => randomUUID());
    const idOf = (label: string): string => ids[order.lines.findIndex(([own]) => own === label)];
    const lines = order.lines.map(([label, length, width, quantity, name, edges = []], index) => {
      const link = order.continues?.[label];
      const { id, veined } = found('material', byName.get(say(name)));
      return {
        id: ids[index],
        label: say(label),
        ...sides(length, width),
        quantity,
        materialId: id,
        followVein: veined,
        edges,
        ...(link && { continues: { lineId: idOf(link[0]), side: link[1] } }),
      };
    });
    const due = daysFromToday(order.dueInDays);
    return createOrder(store, { customer: say(order.customer), due, notes: order.notes ? say(order.notes) : '', lines })
      .id;
  });
}

/** Fills an empty shop with materials, stock and orders to try, in its language. Returns the orders' ids. */
export function loadExample(store: Store): number[] {
  return store.transaction(() => {
    if (!isShopEmpty(store)) throw new Refusal('shop-not-empty', {});
    const say = exampleIn(store.settings.get().language ?? 'en');
    return addOrders(store, addMaterials(store, say), say);
  });
}
