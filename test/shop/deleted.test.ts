import { expect, test } from 'vitest';
import type { RecordKind } from '../../src-main/domain/records/deleted.ts';
import { openStore } from '../../src-main/store/store.ts';
import { freshFolders } from '../store/folders.ts';
import { firstFit } from '../support/first-fit.ts';
import { slab } from '../support/yard.ts';
import { line, sized } from './fixtures.ts';
import { TestShop } from './test-shop.ts';

/** A material, an order for it and a draft of that. */
async function oneOfEach() {
  const shop = new TestShop(firstFit);
  const material = await shop.addMaterial('São Gabriel', [slab('SG-1', 3000, 1800), slab('SG-2', 3000, 1800)]);
  const top = line({ label: 'Balcão', ...sized(1800, 600), quantity: 1, materialId: material.id });
  const order = await shop.addOrder([top], { number: '77', customer: 'Café' });
  const plan = (await shop.plan({ orderIds: [order.id], kind: 'slab' })).saved!;
  async function deleteAll(): Promise<void> {
    await shop.ask('plans.delete', { id: plan.id });
    await shop.ask('orders.delete', { id: order.id });
    await shop.ask('materials.delete', { id: material.id });
  }
  const deleted = async (what: RecordKind, text?: string) => (await shop.ask('deleted.search', { what, text })).rows;
  return { shop, material, order, plan, deleteAll, deleted };
}

test('only what is deleted is listed, with what it needs, and found in any case and without accents', async () => {
  const { material, order, plan, deleteAll, deleted } = await oneOfEach();
  expect([await deleted('order'), await deleted('material'), await deleted('plan')]).toEqual([[], [], []]);
  await deleteAll();
  const stone = { what: 'material', id: material.id, name: 'São Gabriel' };
  const cafe = { what: 'order', id: order.id, name: '77 · Café' };
  expect(await deleted('material', 'sao sg-2')).toMatchObject([{ ...stone, rows: 2, needs: [] }]);
  expect(await deleted('order', 'BALCAO cafe')).toMatchObject([{ ...cafe, rows: 1, needs: [stone] }]);
  expect(await deleted('plan', `#${plan.id} cafe`)).toMatchObject([{ id: plan.id, needs: [cafe, stone] }]);
  expect(await deleted('order', 'cafe hotel')).toEqual([]);
});

test('a draft that comes back with all that it needs can be released', async () => {
  const { shop, material, order, plan, deleteAll } = await oneOfEach();
  await deleteAll();
  expect(await shop.ask('deleted.restore', { what: 'plan', id: plan.id, withNeeds: true })).toEqual({ taken: [] });
  expect(await shop.ask('orders.get', { id: order.id })).toEqual(order);
  expect(await shop.ask('materials.list', null)).toEqual([material]);
  await shop.ask('plans.release', { id: plan.id });
});

test('alone, a draft comes back out of date and an order marked, and no stone returns to the yard', async () => {
  const { shop, order, plan, deleteAll } = await oneOfEach();
  await deleteAll();
  await shop.ask('deleted.restore', { what: 'plan', id: plan.id });
  expect(await shop.ask('plans.changes', { id: plan.id })).toMatchObject([{ what: 'order', name: '77 · Café' }]);
  await shop.ask('deleted.restore', { what: 'order', id: order.id });
  expect(await shop.ask('orders.list', null)).toMatchObject([{ id: order.id, problems: 1 }]);
  expect(await shop.ask('materials.list', null)).toEqual([]);
});

test('a number, name or code that was taken meanwhile is told, once', async () => {
  const { shop, order, deleteAll } = await oneOfEach();
  await deleteAll();
  await shop.addOrder([], { number: '77' });
  await shop.addMaterial('são gabriel', [slab('sg-2', 3000, 1800)]);
  await shop.addMaterial('São Gabriel (2)');
  const restore = () => shop.ask('deleted.restore', { what: 'order', id: order.id, withNeeds: true });
  expect((await restore()).taken).toEqual([
    { what: 'number', number: '77' },
    { what: 'name', name: 'São Gabriel', now: 'São Gabriel (3)' },
    { what: 'codes', codes: ['SG-2'] },
  ]);
  expect((await restore()).taken).toEqual([]);
  expect((await shop.plan({ orderIds: [order.id], kind: 'slab' })).saved?.summary.stockUsed).toBe(1);
});

test('what never was is refused', async () => {
  const shop = new TestShop();
  for (const what of ['order', 'material', 'plan']) {
    expect((await shop.refusal('deleted.restore', { what, id: 9, withNeeds: true })).code).toBe('not-found');
  }
  expect((await shop.refusal('deleted.search', { what: 'photo' })).message).toContain('what');
});

test('thousands come a page at a time, the last deleted first', async () => {
  const folders = freshFolders();
  const store = openStore(folders);
  store.transaction(() => {
    for (let number = 1; number <= 3000; number++) {
      const head = { number: `N${number}`, customer: 'Hotel', due: null, notes: '', oneLot: false };
      store.orders.setDeleted(store.orders.add({ ...head, lines: [] }).id, number > 1);
    }
  });
  store.close();
  const shop = new TestShop(undefined, folders);
  const page = await shop.ask('deleted.search', { what: 'order', offset: 1, limit: 5000 });
  expect([page.total, page.rows.length, page.rows[0].name]).toEqual([2999, 100, 'N2999 · Hotel']);
  expect((await shop.ask('deleted.search', { what: 'order', text: 'n299' })).total).toBe(11);
});
