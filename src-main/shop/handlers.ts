import type { z } from 'zod';
import { validate } from '../domain/input-error.ts';
import type { Store } from '../store/store.ts';
import type { HandlerName, Input, Output } from './api.ts';
import { found } from './failure.ts';
import { isShopEmpty, loadExample } from './first-start.ts';
import { createOrder, listOrders, saveOrder } from './orders.ts';
import type { Planner } from './planning/planner.ts';
import { reorderLayouts } from './plans.ts';
import { printPlan } from './printing.ts';
import { byId, layoutOrder, material, newMaterial, nothing, order, planRequest, settings } from './schemas.ts';
import { deleteMaterial } from './stock.ts';

/** A handler whose answer is null just returns. */
type Answer<Name extends HandlerName> = [Output<Name>] extends [null] ? undefined : Output<Name>;

type HandlerTable = {
  [Name in HandlerName]: [
    schema: z.ZodType<Input<Name>>,
    run: (input: Input<Name>) => Answer<Name> | Promise<Answer<Name>>,
  ];
};

/** Everything that a screen can ask of the shop. */
export function createHandlers(store: Store, planner: Planner): HandlerTable {
  const { orders, materials, plans } = store;
  return {
    'shop.status': [nothing, () => ({ empty: isShopEmpty(store) })],
    'shop.loadExample': [nothing, () => ({ orderIds: loadExample(store) })],

    'orders.list': [nothing, () => listOrders(store)],
    'orders.get': [byId, ({ id }) => found('order', orders.get(id))],
    'orders.create': [nothing, () => createOrder(store)],
    'orders.save': [order, (input) => saveOrder(store, input)],
    'orders.delete': [byId, ({ id }) => void found('order', orders.setDeleted(id, true))],
    'orders.restore': [byId, ({ id }) => void found('order', orders.setDeleted(id, false))],

    'materials.list': [nothing, () => materials.list()],
    'materials.create': [newMaterial, (input) => materials.add({ ...input, stock: [] })],
    'materials.save': [material, (input) => void found('material', materials.save(input))],
    'materials.delete': [byId, ({ id }) => void deleteMaterial(store, id)],
    'materials.restore': [byId, ({ id }) => void found('material', materials.setDeleted(id, false))],

    'settings.get': [nothing, () => store.settings.get()],
    'settings.save': [settings, (input) => void store.settings.save(input)],

    'planning.start': [planRequest, (input) => planner.start(input)],
    'planning.stop': [nothing, async () => void (await planner.stop())],
    'planning.current': [nothing, () => planner.current()],

    'plans.list': [nothing, () => plans.list()],
    'plans.get': [byId, ({ id }) => planner.describe(found('plan', plans.get(id)))],
    'plans.reorder': [layoutOrder, (input) => reorderLayouts(store, input)],
    'plans.findLimitCost': [byId, ({ id }) => planner.findLimitCost(found('plan', plans.get(id)))],
    'plans.delete': [byId, ({ id }) => void found('plan', plans.setDeleted(id, true))],
    'plans.restore': [byId, ({ id }) => void found('plan', plans.setDeleted(id, false))],
    'plans.pdf': [byId, ({ id }) => printPlan(store, id)],
  };
}

export async function runHandler<Name extends HandlerName>(
  table: HandlerTable,
  name: Name,
  input: unknown,
): Promise<unknown> {
  found('handler', Object.hasOwn(table, name));
  const [schema, run] = table[name];
  return (await run(validate(schema, input ?? null))) ?? null;
}
