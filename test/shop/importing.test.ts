import { expect, test } from 'vitest';
import { firstFit } from '../support/first-fit.ts';
import { line, sized, stockRow } from './fixtures.ts';
import { TestShop } from './test-shop.ts';

const ONYX = { name: 'Onyx', kind: 'slab', veined: false, thickness: '' } as const;
const piece = (material) => ({ ...line(sized(900, 600)), material });
const slab = (material) => ({ ...stockRow(sized(3000, 2000)), material });
const everything = (shop) => Promise.all([shop.ask('materials.list', null), shop.ask('orders.list', null)]);

test('an import that fails at its last step leaves nothing', async () => {
  const shop = new TestShop();
  await shop.addMaterial('Granite');
  const before = await everything(shop);
  const batch = { materials: [ONYX], orders: [{ lines: [piece(0)] }], stock: [slab(0)] };
  const code = async (change) => (await shop.refusal('import.apply', { ...batch, ...change })).code;
  expect(await code({ orders: [...batch.orders, { id: 99, lines: [piece(0)] }] })).toBe('not-found');
  expect(await code({ materials: [ONYX, { ...ONYX, name: ' granite' }] })).toBe('bad-material-name');
  expect(await code({ materials: [ONYX, { id: 99 }] })).toBe('not-found');
  expect(await code({ stock: [slab(1)] })).toBe('invalid-input');
  expect(await everything(shop)).toEqual(before);
});

test('undo takes back what was added, but keeps a new material that has found other use', async () => {
  const shop = new TestShop();
  const order = await shop.addOrder([line({ label: 'Own' })]);
  const receipt = await shop.ask('import.apply', {
    materials: [ONYX, { ...ONYX, name: 'Slate' }],
    orders: [
      { id: order.id, lines: [piece(0)] },
      { number: 'K-7', lines: [piece(1)] },
    ],
    stock: [slab(0)],
  });
  expect(await shop.ask('orders.list', null)).toMatchObject([{ number: 'K-7', pieces: 1 }, { pieces: 2 }]);
  await shop.ask('materials.change', { id: receipt.newMaterials[1], rows: [stockRow({ code: 'Typed' })] });
  await shop.ask('import.undo', receipt);
  expect(await everything(shop)).toMatchObject([[{ name: 'Slate' }], [{ id: order.id }]]);
  expect(await shop.ask('orders.get', order)).toEqual(order);
});

test('undo is refused whole once a released plan has taken any of the import', async () => {
  const shop = new TestShop(firstFit);
  const orders = [{ lines: [piece(0)] }, { lines: [piece(0)] }];
  const receipt = await shop.ask('import.apply', { materials: [ONYX], orders, stock: [slab(0)] });
  await shop.ask('plans.release', (await shop.plan({ orderIds: [receipt.newOrders[1]], kind: 'slab' })).saved);
  const before = await everything(shop);
  expect((await shop.refusal('import.undo', receipt)).code).toBe('on-the-floor');
  expect(await everything(shop)).toEqual(before);
});
