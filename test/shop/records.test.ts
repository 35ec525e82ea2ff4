import { describe, expect, it } from 'vitest';
import { DEFAULT_SETTINGS } from '../../src-main/domain/records/settings.ts';
import type { HandlerName } from '../../src-main/shop/api.ts';
import { line, sized, stockRow } from './fixtures.ts';
import { TestShop } from './test-shop.ts';

describe('orders', () => {
  it('keeps half-typed cells through a restart, and counts pieces, problems and kinds', async () => {
    const shop = new TestShop();
    const [slab, roll] = [await shop.addMaterial('Carrara'), await shop.addMaterial('Skirting', [], 'roll')];
    const order = await shop.addOrder([
      line({ ...sized(2200, 600), materialId: slab.id }),
      line({ materialId: slab.id, followVein: true }),
      line({ ...sized(900), quantity: 4, materialId: roll.id }),
      line({ label: 'Sill', length: '12oo', quantity: 'x' }),
    ]);
    const reopened = await shop.restarted();
    expect(await reopened.ask('orders.get', order)).toEqual(order);
    expect(await reopened.ask('orders.list', null)).toMatchObject([
      { pieces: 5, problems: 4, kinds: ['slab', 'roll'] },
    ]);
  });

  it.each([
    [[], '1001'],
    [['K-0099'], 'K-0100'],
    [['2030/7b', 'rush'], '2030/8b'],
    [['12', '11'], '13'],
    [['99999999999999999999'], '100000000000000000000'],
  ])('after %j suggests the number %s', async (numbers, next) => {
    const shop = new TestShop();
    for (const number of numbers) await shop.addOrder([], { number });
    expect((await shop.ask('orders.create', null)).number).toBe(next);
  });

  it('undoes a delete, with an edit that arrived late, and never gives its number away', async () => {
    const shop = new TestShop();
    const order = await shop.addOrder([line({ label: 'Top' })]);
    await shop.ask('orders.delete', order);
    await shop.ask('orders.save', { ...order, customer: 'Example Spa' });
    expect(await shop.ask('orders.list', null)).toEqual([]);
    expect(await shop.refusal('orders.get', order)).toMatchObject({ code: 'not-found', params: { what: 'order' } });
    expect((await shop.ask('orders.create', null)).number).toBe('1002');
    await shop.ask('orders.restore', order);
    expect(await shop.ask('orders.get', order)).toEqual({ ...order, customer: 'Example Spa' });
  });

  it.each([
    [{ due: '2030-02-30' }, 'due: must be a date'],
    [{ customer: 7 }, 'customer: must be text, not 7'],
    [{ lines: [line({ length: -1 })] }, 'lines[0].length: must be'],
    [{ lines: [line({ quantity: 1.5 })] }, 'lines[0].quantity: must be a whole number'],
    [{ lines: [line({ id: 'a' }), line({ id: 'a' })] }, 'lines: two rows have the same id'],
    [{ lines: [line({ materialId: 99 })] }, 'material is no longer there'],
    [{ id: 99 }, 'order is no longer there'],
  ])('refuses bad input %# by its cause, and keeps the order', async (change, words) => {
    const shop = new TestShop();
    const order = await shop.addOrder([line({ label: 'Top' })]);
    expect((await shop.refusal('orders.save', { ...order, ...change })).message).toContain(words);
    expect(await shop.ask('orders.get', order)).toEqual(order);
  });
});

describe('materials', () => {
  it('undoes a delete with the stock intact; a blank line does not hold it back', async () => {
    const shop = new TestShop();
    const material = await shop.addMaterial('Carrara', [stockRow({ code: 'S-1', ...sized(2900, 1800), cost: '1.2.' })]);
    await shop.addOrder([line({ materialId: material.id })]);
    await shop.ask('materials.delete', material);
    expect(await shop.ask('materials.list', null)).toEqual([]);
    await shop.ask('materials.restore', material);
    expect(await shop.ask('materials.list', null)).toEqual([material]);
  });

  it('keeps one that is in use, and marks a restored order whose material has gone', async () => {
    const shop = new TestShop();
    const material = await shop.addMaterial('Carrara');
    const order = await shop.addOrder([line({ ...sized(900, 300), materialId: material.id })]);
    expect(await shop.refusal('materials.delete', material)).toMatchObject({
      code: 'material-in-use',
      params: { material: 'Carrara', orders: ['1001 · Example Hotel'] },
    });
    await shop.ask('orders.delete', order);
    await shop.ask('materials.delete', material);
    await shop.ask('orders.restore', order);
    expect(await shop.ask('orders.list', null)).toMatchObject([{ problems: 1 }]);
  });
});

describe('the shop', () => {
  it('saves good settings and refuses bad ones', async () => {
    const shop = new TestShop();
    await shop.ask('settings.save', { ...DEFAULT_SETTINGS, stations: 5 });
    const refusal = await shop.refusal('settings.save', { ...DEFAULT_SETTINGS, stations: 0 });
    expect(refusal).toMatchObject({ code: 'invalid-input', params: { problems: [{ field: 'stations' }] } });
    expect(await shop.ask('settings.get', null)).toEqual({ ...DEFAULT_SETTINGS, stations: 5 });
  });

  it('offers the example only while it is empty', async () => {
    const shop = new TestShop();
    expect(await shop.ask('shop.status', null)).toEqual({ empty: true });
    const { orderIds } = await shop.ask('shop.loadExample', null);
    expect(await shop.ask('shop.status', null)).toEqual({ empty: false });
    expect((await shop.refusal('shop.loadExample', null)).code).toBe('shop-not-empty');
    expect(await shop.ask('orders.list', null)).toMatchObject(orderIds.toReversed().map((id) => ({ id, problems: 0 })));
  });

  it('answers an unknown handler, and any call after closing, with a result', async () => {
    const shop = new TestShop();
    expect((await shop.refusal('constructor' as HandlerName, null)).params).toEqual({ what: 'handler' });
    await shop.shop.close();
    expect((await shop.refusal('orders.list', null)).code).toBe('unreachable');
  });
});
