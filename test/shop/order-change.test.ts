import fc from 'fast-check';
import { expect, test } from 'vitest';
import { orderChange } from '../../src-renderer/orders/order-edits.ts';
import { firstFit } from '../support/first-fit.ts';
import { line, sized, stockRow } from './fixtures.ts';
import { TestShop } from './test-shop.ts';

async function shopWithOrder() {
  const shop = new TestShop(firstFit);
  const { id: materialId } = await shop.addMaterial('Granite', [stockRow(sized(3000, 2000))]);
  const lines = ['a', 'b', 'c'].map((id) => line({ id, label: id, ...sized(900, 600), materialId }));
  const order = await shop.addOrder(lines);
  return { shop, order, id: order.id, stored: () => shop.ask('orders.get', { id: order.id }) };
}

test('a change touches only what it names, and the list and search follow', async () => {
  const { shop, order, id, stored } = await shopWithOrder();
  expect(await shop.ask('orders.list', null)).toMatchObject([{ pieces: 3, problems: 0 }]);
  await shop.ask('orders.change', { id, lines: [{ id: 'b', quantity: 5, label: 'Sill', width: '6x' }], remove: ['c'] });
  expect(await stored()).toEqual({
    ...order,
    lines: [order.lines[0], { ...order.lines[1], quantity: 5, label: 'Sill', width: '6x' }],
  });
  expect((await shop.ask('orders.search', { text: 'sill' })).rows).toMatchObject([{ pieces: 6, problems: 1 }]);
});

test('a refused change keeps nothing', async () => {
  const { shop, order, id, stored } = await shopWithOrder();
  await shop.ask('plans.release', (await shop.plan({ orderIds: [id], kind: 'slab' })).saved);
  const refusal = (change) => shop.refusal('orders.change', { id, head: { customer: 'Other' }, ...change });
  expect(await refusal({ lines: [{ id: 'b', edges: ['top'] }] })).toMatchObject({ params: { row: 2, isCut: false } });
  expect(await refusal({ remove: ['c'] })).toMatchObject({ code: 'line-in-production', params: { row: 3 } });
  expect((await refusal({ lines: [{ id: 'new', materialId: 99 }] })).code).toBe('not-found');
  expect((await refusal({ lines: [{ id: 'a', quantity: 0 }] })).code).toBe('invalid-input');
  expect((await refusal({ id: 99 })).code).toBe('not-found');
  expect(await stored()).toEqual(order);
  await shop.ask('orders.change', { id, lines: [{ id: 'b', label: 'Held', quantity: 2 }] });
  expect((await stored()).lines[1].label).toBe('Held');
});

test('whatever is typed, sending the difference stores it', async () => {
  const { shop, order, stored } = await shopWithOrder();
  let [saved, count] = [order, 0];
  const edit = fc.tuple(fc.constantFrom('add', 'insert', 'remove', 'type'), fc.nat(20));
  const property = fc.asyncProperty(fc.array(edit, { maxLength: 5 }), async (edits) => {
    const lines = [...saved.lines];
    for (const [what, place] of edits) {
      const [at, label] = [place % Math.max(1, lines.length), `edit ${count++}`];
      if (what === 'remove') lines.splice(at, 1);
      else if (what === 'type' && lines[at]) lines[at] = { ...lines[at], label };
      else lines.splice(what === 'add' ? lines.length : at, 0, line({ label }));
    }
    const change = orderChange(saved, (saved = { ...saved, lines }));
    expect(change?.lines?.length ?? 0).toBeLessThanOrEqual(edits.length);
    if (change) await shop.ask('orders.change', change);
    expect(await stored()).toEqual(saved);
  });
  await fc.assert(property, { seed: 7, numRuns: 60 });
});
