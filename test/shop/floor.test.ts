import { describe, expect, it } from 'vitest';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { firstFit } from '../support/first-fit.ts';
import { line, sized, stockRow } from './fixtures.ts';
import { reordering } from './reorder.ts';
import { TestShop } from './test-shop.ts';

const zone = (x, y, length, width) => ({ x: fromMm(x), y: fromMm(y), ...sized(length, width) });

/** Two slabs, and an order of two tops that each fill the left of one. */
async function twoSlabs() {
  const shop = new TestShop(firstFit);
  await shop.ask('settings.save', { trim: 0 });
  const slab = (code, rest) =>
    stockRow({ id: code, code, ...sized(3000, 1000), quantity: 1, lot: 'L7', location: 'Rack 2', ...rest });
  const material = await shop.addMaterial('Granite', [
    slab('S-1', { defects: [zone(2900, 100, 200, 50)] }),
    slab('S-2'),
  ]);
  const top = line({ label: 'Top', ...sized(1800, 1000), quantity: 2, materialId: material.id, followVein: true });
  const order = await shop.addOrder([top]);
  const draft = async () => (await shop.plan({ orderIds: [order.id], kind: 'slab' })).saved.id;
  const id = await draft();
  const release = async (plan = id) => {
    await shop.ask('plans.release', { id: plan });
    return shop.ask('floor.slabs', { id: plan });
  };
  const yard = async () => (await shop.ask('materials.list', null))[0].stock;
  const summary = async () => (await shop.ask('orders.search', { ids: [order.id] })).rows[0];
  return { shop, material, order, top, id, draft, release, yard, summary };
}

describe('releasing', () => {
  it('reserves stock and pieces, so that a second draft of them is out of date', async () => {
    const { shop, id, draft, release, yard, summary, order } = await twoSlabs();
    const rival = await draft();
    expect(await shop.ask('plans.changes', { id: rival })).toEqual([]);
    await release();
    expect((await yard()).map(({ reserved }) => reserved)).toEqual([1, 1]);
    expect(await summary()).toMatchObject({ progress: 'planned', unplanned: 0, cut: 0, kinds: [] });
    expect((await shop.refusal('plans.release', { id: rival })).params.changes).toEqual([
      { what: 'order', name: '1001 · Example Hotel', takenBy: [id] },
      { what: 'stock', name: 'S-1', takenBy: [id] },
      { what: 'stock', name: 'S-2', takenBy: [id] },
    ]);
    expect((await shop.refusal('planning.start', { orderIds: [order.id], kind: 'slab' })).code).toBe('nothing-to-plan');
  });

  it('names the plan that took a slab, also once it is cut, and no plan that gave it back', async () => {
    const { shop, id, top, material, release } = await twoSlabs();
    const other = await shop.addOrder([{ ...top, id: 'other' }]);
    const rival = (await shop.plan({ orderIds: [other.id], kind: 'slab' })).saved.id;
    const [first] = await release();
    await shop.ask('floor.done', { ids: [first.id] });
    await shop.ask('plans.cancel', { id });
    expect(await shop.ask('plans.changes', { id: rival })).toEqual([
      { what: 'stock', name: expect.any(String), takenBy: [id] },
    ]);

    await shop.ask('floor.undo', { id: first.id });
    await shop.ask('materials.change', { id: material.id, rows: [{ id: 'S-1', quantity: 0 }] });
    expect(await shop.ask('plans.changes', { id: rival })).toEqual([{ what: 'stock', name: 'S-1' }]);
  });

  const editLine =
    (change) =>
    ({ shop, order, top }) =>
      shop.ask('orders.save', { ...order, lines: [{ ...top, ...change }] });
  const editRow =
    (change) =>
    ({ shop, material }) =>
      shop.ask('materials.change', { id: material.id, rows: [{ id: 'S-2', ...change }] });
  it.each([
    ['a size', editLine(sized(1800, 999)), ['order']],
    ['a quantity', editLine({ quantity: 1 }), ['order']],
    ['an edge', editLine({ edges: ['left'] }), ['order']],
    ['a label', editLine({ label: 'Worktop' }), []],
    ['keeping to a lot', ({ shop, order }) => shop.ask('orders.save', { ...order, oneLot: true }), ['order']],
    ['a deleted order', ({ shop, order }) => shop.ask('orders.delete', order), ['order']],
    ['a defect', editRow({ defects: [zone(5, 5, 5, 5)] }), ['stock']],
    ['a measured size', editRow(sized(2990, 1000)), ['stock']],
    ['none left', editRow({ quantity: 0 }), ['stock']],
    ['a location', editRow({ location: 'Rack 3' }), []],
    ['another slab', editRow({ id: 'S-3', ...sized(3000, 2000) }), []],
    ['the kerf', ({ shop }) => shop.ask('settings.save', { kerf: fromMm(8) }), ['settings']],
  ])('after a change to %s', async (_, change, expected) => {
    const setting = await twoSlabs();
    const { shop, id } = setting;
    await change(setting);
    expect((await shop.ask('plans.changes', { id })).map(({ what }) => what)).toEqual(expected);
    expect((await shop.shop.call('plans.release', { id })).ok).toBe(expected.length === 0);
  });

  it('freezes the plan, its lines and its slabs until it is cancelled, and the plan for ever', async () => {
    const { shop, id, order, top, material, release, yard, summary } = await twoSlabs();
    await release();
    const kept = await shop.ask('plans.get', { id });
    const edits = [
      ['orders.save', { ...order, lines: [{ ...top, ...sized(900, 900) }] }],
      ['orders.delete', order],
      ['materials.change', { id: material.id, rows: [{ id: 'S-1', defects: [] }] }],
      ['materials.change', { id: material.id, remove: ['S-2'] }],
    ];
    const codes = [];
    for (const edit of edits) codes.push((await shop.refusal(...edit)).code);
    expect(codes).toEqual(['line-in-production', 'on-the-floor', 'on-the-floor', 'on-the-floor']);
    await shop.ask('plans.cancel', { id });
    expect([(await yard())[0].reserved, (await summary()).progress]).toEqual([0, 'waiting']);
    for (const edit of edits) await shop.ask(...edit);
    expect((await shop.refusal('plans.delete', { id })).code).toBe('plan-frozen');
    expect((await shop.refusal('editing.save', reordering(kept, [1, 0]))).code).toBe('plan-frozen');
    expect(await shop.ask('plans.get', { id })).toEqual({ ...kept, state: 'cancelled' });
    expect((await shop.ask('plans.search', { text: 'hotel s-2' })).total).toBe(1);
    expect((await shop.ask('plans.search', { text: 'hotel s-3' })).total).toBe(0);
  });
});

describe('a slab that is done', () => {
  it('leaves the yard once, and its remnant enters with its parent, lot and defect', async () => {
    const { shop, id, release, yard, summary } = await twoSlabs();
    const slabs = await release();
    const before = await yard();
    expect((await shop.refusal('floor.done', { ids: [slabs[1].id] })).code).toBe('slab-out-of-turn');
    const ids = slabs.map((slab) => slab.id);
    await shop.ask('floor.done', { ids });
    await shop.ask('floor.done', { ids });
    const remnant = { ...sized(1195, 1000), quantity: 1, remnant: true, lot: 'L7' };
    expect(await yard()).toMatchObject([
      { ...remnant, code: `R${id}-1-1`, parent: 'S-1', defects: [zone(1095, 100, 100, 50)] },
      { ...remnant, code: `R${id}-2-1`, parent: 'S-2', defects: [] },
    ]);
    expect(await summary()).toMatchObject({ progress: 'done', cut: 2 });
    expect(await shop.ask('floor.plans', null)).toEqual([]);
    const { months } = await shop.ask('history.yields', null);
    expect(months).toMatchObject([{ slabs: 2, stock: 6, pieces: 3.6, remnants: 2.39 }]);

    for (const slab of slabs.toReversed()) await shop.ask('floor.undo', slab);
    expect(await yard()).toEqual(before);
    expect(await shop.ask('floor.plans', null)).toMatchObject([{ id, slabs: 2, slabsDone: 0 }]);
  });

  it('is not brought back by a window that still lists it', async () => {
    const { shop, material, release, yard } = await twoSlabs();
    const [first] = await release();
    await shop.ask('floor.done', { ids: [first.id] });
    await shop.ask('materials.change', { id: material.id, rows: [{ id: 'S-1', quantity: 1, location: 'Rack 9' }] });
    expect((await yard()).map(({ code }) => code)).toEqual(['S-2', 'R1-1-1']);
  });

  it('can be found, with its pieces and remnants, by their codes', async () => {
    const { shop, id, release } = await twoSlabs();
    const [first] = await release();
    await shop.ask('floor.done', { ids: [first.id] });
    const find = (code) => shop.ask('codes.find', { code });
    expect(await find(' s-1 ')).toMatchObject([{ what: 'stock', inYard: false, slabs: [{ number: 1, state: 'cut' }] }]);
    expect(await find(`p${id}-2-1`)).toMatchObject([
      { what: 'piece', label: 'Top', station: 1, slab: { state: 'waiting' } },
    ]);
    expect(await find(`R${id}-1-1`)).toMatchObject([{ what: 'stock', inYard: true, row: { parent: 'S-1' } }]);
    expect(await find(`R${id}/2/1`)).toMatchObject([{ what: 'uncut-remnant' }]);
    expect([await find(`P${id}-2-2`), await find('')]).toEqual([[], []]);
  });
});

describe('breakage', () => {
  it('sends a broken piece back to be planned, alone', async () => {
    const { shop, material, release, draft, summary } = await twoSlabs();
    const slabs = await release();
    await shop.ask('floor.done', { ids: slabs.map((slab) => slab.id) });
    await shop.ask('floor.breakPiece', { id: slabs[0].id, placement: 0, broken: true });
    expect(await summary()).toMatchObject({ progress: 'cutting', cut: 1, unplanned: 1 });
    await shop.ask('materials.change', { id: material.id, rows: [{ id: 'S-3', ...sized(2000, 1000) }] });
    expect(await release(await draft())).toHaveLength(1);
    expect((await shop.refusal('floor.breakPiece', { id: slabs[0].id, placement: 0, broken: false })).code).toBe(
      'piece-replaced',
    );
  });

  it('writes a broken slab off, and gives back the rest', async () => {
    const { shop, release, yard, summary } = await twoSlabs();
    const [first] = await release();
    await shop.ask('floor.breakSlab', { id: first.id, whole: [] });
    expect(await yard()).toMatchObject([{ code: 'S-2', reserved: 0 }]);
    expect(await summary()).toMatchObject({ progress: 'waiting', unplanned: 2 });
  });
});
