import { describe, expect, it } from 'vitest';
import type { Kind } from '../../src-main/domain/job/job.ts';
import type { Order } from '../../src-main/domain/records/order.ts';
import { DEFAULT_SETTINGS } from '../../src-main/domain/records/settings.ts';
import type { SavedPlan } from '../../src-main/shop/api.ts';
import { line, sized, stockRow, materialEdit, orderEdit } from './fixtures.ts';
import { TestShop } from './test-shop.ts';

const request = (orders: Order[], kind: Kind = 'slab') => ({ orderIds: orders.map(({ id }) => id), kind });

async function planned(shop: TestShop, orders: Order[], kind?: Kind): Promise<SavedPlan> {
  return (await shop.plan(request(orders, kind))).saved!;
}

async function mixedShop() {
  const shop = new TestShop();
  const slab = await shop.addMaterial('Carrara ', [
    stockRow({ code: 'S-17', ...sized(2900, 1800), quantity: 'unlimited' }),
    stockRow(),
    stockRow({ ...sized(1300, 700.5), remnant: true }),
  ]);
  const roll = await shop.addMaterial('Skirting', [stockRow({ code: 'K', ...sized(2400, 100), quantity: 8 })], 'roll');
  await shop.addMaterial('Unused', [stockRow({ length: 'half-typed' })]);
  const order = await shop.addOrder([
    line({ label: 'Top', ...sized(2200, 600), materialId: slab.id, followVein: true }),
    line({ materialId: slab.id }),
    line({ ...sized(900, 300), quantity: 2, materialId: slab.id }),
    line({ label: 'Hall', ...sized(1850), width: 'left over', materialId: roll.id }),
  ]);
  return { shop, slab, roll, order };
}

describe('the job', () => {
  it("holds the slab lines, their stock and the saw, under the shop's own names", async () => {
    const { shop, order } = await mixedShop();
    const material = 'Carrara';
    expect((await planned(shop, [order])).job).toEqual({
      format: 'slabline-job/1',
      name: '1001 · Example Hotel',
      kind: 'slab',
      stock: [
        { id: 'S-17', label: 'S-17', material, length: 2900, width: 1800 },
        {
          id: 'Carrara #3',
          label: 'Carrara #3',
          material,
          length: 1300,
          width: 700.5,
          quantity: 1,
          trim: 0,
          remnant: true,
        },
      ],
      pieces: [
        { id: '1001/1', label: 'Top', material, length: 2200, width: 600, quantity: 1, rotate: false, stack: '1001' },
        { id: '1001/3', label: '1001/3', material, length: 900, width: 300, quantity: 2, rotate: true, stack: '1001' },
      ],
      stacks: [{ id: '1001', label: '1001 · Example Hotel' }],
      saw: { kerf: 5, trim: 15, stages: 3, exact: false, firstCut: 'any' },
      stations: 3,
      minRemnant: { length: 600, width: 200 },
    });
  });

  it('has no width for rolls, and leaves out orders with no piece of the kind', async () => {
    const { shop, order, slab } = await mixedShop();
    const slabsOnly = await shop.addOrder([line({ ...sized(500, 500), materialId: slab.id })]);
    const { job, orderIds } = await planned(shop, [order, slabsOnly, order], 'roll');
    expect(orderIds).toEqual([order.id]);
    expect(job).toMatchObject({ pieces: [{ label: 'Hall', length: 1850 }], stock: [{ id: 'K', quantity: 8 }] });
    expect(JSON.stringify(job)).not.toContain('width');
  });

  it.each(['order', 'piece'] as const)("gives each stack its order's due date, with stacks by %s", async (stackBy) => {
    const { shop, order } = await mixedShop();
    await shop.ask('settings.save', { ...DEFAULT_SETTINGS, stackBy });
    const undated = await shop.addOrder(order.lines);
    await shop.ask('orders.change', orderEdit({ ...order, due: '2030-03-01' }));
    const { job } = await planned(shop, [order, undated]);
    const dues = job.pieces.map(({ stack }) => job.stacks!.find(({ id }) => id === stack)!.due);
    expect(dues).toEqual(['2030-03-01', '2030-03-01', undefined, undefined]);
  });

  it('follows the settings: a stack for each piece type, a knife limit, and no other limit', async () => {
    const { shop, order } = await mixedShop();
    const unlimited = { stages: null, stations: null, minRemnant: null };
    await shop.ask('settings.save', { ...DEFAULT_SETTINGS, ...unlimited, stackBy: 'piece', maxPieces: 6 });
    const { job } = await planned(shop, [order]);
    expect(job.pieces.map(({ stack }) => stack)).toEqual(job.stacks!.map(({ id }) => id));
    expect(job.stacks!.map(({ label }) => label)).toEqual(['1001 · Top', '1001/3']);
    expect([job.saw!.maxPieces, job.saw!.stages, job.stations, job.minRemnant]).toEqual([
      6,
      undefined,
      undefined,
      undefined,
    ]);
  });

  it('keeps apart orders that share a number and slabs that share a code', async () => {
    const shop = new TestShop();
    const slabs = ['S', 'S (2)', 'S'].map((code) => stockRow({ code, ...sized(2900, 1800) }));
    const lines = [line({ ...sized(900, 300), materialId: (await shop.addMaterial('Carrara', slabs)).id })];
    const twins = [await shop.addOrder(lines, { number: '7' }), await shop.addOrder(lines, { number: '7' })];
    const { job } = await planned(shop, twins);
    expect(job.stock.map(({ id }) => id)).toEqual(['S', 'S (2)', 'S (3)']);
    expect(job.stacks!.map(({ label }) => label)).toEqual(['7 · Example Hotel', '7 (2) · Example Hotel']);
  });
});

describe('costs', () => {
  // A 6 m² slab, a 3 m² slab and a 1 m² remnant of one material, and a 2 m² slab of another.
  it.each([
    ['all typed', [60000, 45000, 0, 5000], 'priced', [600, 450, 0, 50]],
    ['none typed', ['', '', '', ''], 'size', [undefined, undefined, undefined, undefined]],
    ['only a free remnant', ['', '', 0, ''], 'size', [undefined, undefined, undefined, undefined]],
    ["a gap, at the material's rate for whole slabs", [60000, '', 1000, 5000], 'estimated', [600, 300, 10, 50]],
    ['an unpriced remnant, at half', [60000, 30000, '', 5000], 'estimated', [600, 300, 50, 50]],
    ["an unpriced material, at the job's rate", [60000, 30000, 0, ''], 'estimated', [600, 300, 0, 200]],
  ])('%s', async (_, cents, basis, costs) => {
    const shop = new TestShop();
    const rows = [sized(3000, 2000), sized(3000, 1000), sized(1000, 1000), sized(2000, 1000)].map((size, index) =>
      stockRow({ ...size, cost: cents[index], remnant: index === 2 }),
    );
    const materials = [await shop.addMaterial('A', rows.slice(0, 3)), await shop.addMaterial('B', rows.slice(3))];
    const order = await shop.addOrder(materials.map(({ id }) => line({ ...sized(500, 500), materialId: id })));
    const { job, costBasis } = await planned(shop, [order]);
    expect([costBasis, job.stock.map(({ cost }) => cost)]).toEqual([basis, costs]);
  });
});

describe('refusals', () => {
  it('names the order, row and cell of each bad line', async () => {
    const { shop, order, slab } = await mixedShop();
    const bad = await shop.addOrder([line(), line({ length: '1.200', materialId: slab.id })]);
    expect(await shop.refusal('planning.start', request([order, bad]))).toMatchObject({
      code: 'bad-lines',
      params: { problems: ['length', 'width'].map((column) => ({ orderId: bad.id, row: 2, column })) },
      message:
        '1002 · Example Hotel, row 2: the length cannot be read; 1002 · Example Hotel, row 2: the width is missing.',
    });
    expect(await shop.ask('planning.current', null)).toBeNull();
  });

  it('names a bad stock row of a material that is wanted', async () => {
    const { shop, order, slab } = await mixedShop();
    await shop.ask(
      'materials.change',
      materialEdit({ ...slab, stock: [stockRow({ ...sized(2900, 1800), quantity: 'two' })] }),
    );
    const { message } = await shop.refusal('planning.start', request([order]));
    expect(message).toBe('Stock of Carrara, row 4: the quantity cannot be read.');
  });

  it.each([
    [' ', 'missing'],
    ['unused', 'repeated'],
  ])('will not plan a material named %j', async (name, cause) => {
    const { shop, order, slab } = await mixedShop();
    await shop.ask('materials.change', materialEdit({ ...slab, name }));
    const refusal = await shop.refusal('planning.start', request([order]));
    expect(refusal).toMatchObject({ code: 'bad-material-name', params: { materialId: slab.id, cause } });
  });

  it('says when there is nothing to plan', async () => {
    const shop = new TestShop();
    expect((await shop.refusal('planning.start', request([await shop.addOrder([line()])]))).code).toBe(
      'nothing-to-plan',
    );
  });
});
