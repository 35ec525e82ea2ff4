import { randomUUID } from 'node:crypto';
import type { Cell } from '../../domain/records/cell.ts';
import { fromMm } from '../../domain/measures/length.ts';
import { LENGTH_OF, type Unit } from '../../domain/measures/units.ts';
import { blankStock, UNLIMITED, type MaterialHead, type StockRow } from '../../domain/records/yard.ts';
import type { Store } from '../../store/store.ts';
import {
  EXAMPLE_CORNERS,
  EXAMPLE_DEFECTS,
  EXAMPLE_MATERIALS,
  EXAMPLE_ORDERS,
  type ExampleStock,
} from './example-data.ts';
import type { Manner } from './example-kitchen.ts';
import { exampleIn } from '../../text/pt/example.ts';
import { found, Refusal } from '../failure.ts';
import { createOrder } from '../records/orders.ts';

export const isShopEmpty = ({ orders, materials, plans }: Store): boolean =>
  orders.isEmpty() && materials.isEmpty() && plans.isEmpty();

const measureIn =
  (unit: Unit): Manner['measure'] =>
  (mm, step = 1 / 2) =>
    unit === 'in' ? Math.round(fromMm(mm) / (LENGTH_OF.in * step)) * LENGTH_OF.in * step : fromMm(mm);

const sides = (length: number, width: number | null, { measure }: Manner): { length: Cell; width: Cell } => ({
  length: measure(length),
  width: width === null ? '' : measure(width),
});

function daysFromToday(days: number): string {
  const now = new Date();
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate() + days)).toISOString().slice(0, 10);
}

function stockRow(
  [code, length, width, quantity, cost, lot, location]: ExampleStock,
  remnant: boolean,
  manner: Manner,
): StockRow {
  const { say, measure } = manner;
  // By its edges, so that one at the slab's edge stays there when both are rounded.
  const defects = (EXAMPLE_DEFECTS[code] ?? []).map((box) => ({
    x: measure(box.x),
    y: measure(box.y),
    length: measure(box.x + box.length) - measure(box.x),
    width: measure(box.y + box.width) - measure(box.y),
  }));
  const corner = EXAMPLE_CORNERS[code];
  const [right, bottom] = [measure(length), measure(width ?? 0)];
  const outline = corner && [
    { x: 0, y: 0 },
    { x: right - measure(corner[0]), y: 0 },
    { x: right, y: measure(corner[1]) },
    { x: right, y: bottom },
    { x: 0, y: bottom },
  ];
  return {
    ...blankStock(randomUUID()),
    ...{ code, ...sides(length, width, manner), quantity: quantity ?? UNLIMITED, cost: cost * 100 },
    ...{ remnant, lot, location: say(location), defects },
    ...(outline && { outline }),
  };
}

function addMaterials(store: Store, manner: Manner): MaterialHead[] {
  const { say, measure } = manner;
  return EXAMPLE_MATERIALS.map(({ whole, remnants, thickness, price, standard, ...head }) => {
    const stock = [
      ...whole.map((own) => stockRow(own, false, manner)),
      ...remnants.map((own) => stockRow(own, true, manner)),
    ];
    const { length, width } = standard ? sides(...standard, manner) : { length: '', width: '' };
    const material = store.materials.add({
      ...head,
      name: say(head.name),
      ...{ thickness: measure(thickness, 1 / 4), price: price * 100, standardLength: length, standardWidth: width },
    });
    store.stock.put(material.id, stock);
    return material;
  });
}

function addOrders(store: Store, materials: readonly MaterialHead[], manner: Manner): number[] {
  const { say } = manner;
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
        ...sides(length, width, manner),
        quantity,
        materialId: id,
        followVein: veined,
        edges,
        ...(link && { continues: { lineId: idOf(link[0]), side: link[1] } }),
        ...order.shaped?.[label]?.(manner),
      };
    });
    const { customer, dueInDays, notes } = order;
    const head = { customer: say(customer), due: daysFromToday(dueInDays), notes: notes ? say(notes) : '' };
    return createOrder(store, { ...head, lines }).id;
  });
}

/** Fills an empty shop with materials, stock and orders to try, in its language and unit. Returns the orders' ids. */
export function loadExample(store: Store): number[] {
  return store.transaction(() => {
    if (!isShopEmpty(store)) throw new Refusal('shop-not-empty', {});
    const { language, unit } = store.settings.get();
    const manner = { say: exampleIn(language ?? 'en'), measure: measureIn(unit) };
    return addOrders(store, addMaterials(store, manner), manner);
  });
}
