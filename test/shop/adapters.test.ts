/** The handlers that are kept for released callers. The app uses `orders.change`, `materials.change` and `plans.search`. */
import { expect, it } from 'vitest';
import { slab } from '../support/yard.ts';
import { line, sized } from './fixtures.ts';
import { TestShop } from './test-shop.ts';

it('orders.save edits, adds, removes and moves lines, and keeps what it leaves out', async () => {
  const shop = new TestShop();
  const { id: materialId } = await shop.addMaterial('Carrara');
  const [a, b, c, d] = [...'abcd'].map((id) => line({ id, ...sized(900, 600), materialId, edges: ['top'] }));
  const { id } = await shop.addOrder([a, b, c], { notes: 'Ring first' });
  const head = { id, number: 'K-7', customer: 'Inn', due: null };
  const { edges, ...withoutEdges } = c;
  const summary = await shop.ask('orders.save', { ...head, lines: [{ ...withoutEdges, quantity: 3 }, d, a] });

  expect(await shop.ask('orders.get', { id })).toEqual({
    ...head,
    notes: 'Ring first',
    oneLot: false,
    lines: [{ ...c, edges, quantity: 3 }, d, a],
  });
  expect(summary).toMatchObject({ ...head, pieces: 5 });
  expect((await shop.ask('orders.search', {})).rows).toEqual([summary]);
});

it('materials.save edits, adds, removes and moves rows, and keeps what it leaves out', async () => {
  const shop = new TestShop();
  const [a, b, c, d] = [...'ABCD'].map((code) => slab(code, 3000, 2000, { lot: 'L1' }));
  const { id } = await shop.addMaterial('Carrara', [a, b, c]);
  await shop.ask('materials.change', { id, head: { price: 900 } });
  const { lot, ...withoutLot } = c;
  await shop.ask('materials.save', {
    id,
    name: 'Onyx',
    kind: 'slab',
    veined: true,
    stock: [{ ...withoutLot, quantity: 3 }, d, a],
  });

  expect(await shop.ask('materials.list', null)).toMatchObject([
    { name: 'Onyx', veined: true, price: 900, stock: [{ id: c.id, lot, quantity: 3 }, { id: d.id }, { id: a.id }] },
  ]);
});

it('plans.list gives all that plans.search finds, newest first', async () => {
  const shop = new TestShop();
  const { orderIds } = await shop.ask('shop.loadExample', null);
  for (const kind of ['slab', 'roll', 'slab'] as const) await shop.plan({ orderIds, kind });
  await shop.ask('plans.delete', { id: 2 });
  const listed = await shop.ask('plans.list', null);
  expect(listed.map(({ id }) => id)).toEqual([3, 1]);
  expect(listed).toEqual((await shop.ask('plans.search', {})).rows);
});
