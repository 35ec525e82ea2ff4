import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { range } from '../../src-main/domain/lists.ts';
import { taking } from '../../src-renderer/backend/clashes.ts';
import { mergeOrder, orderChange } from '../../src-renderer/orders/order-edits.ts';
import { changeBetween, stockClashes } from '../../src-renderer/stock/material-edits.ts';
import { firstFit } from '../support/first-fit.ts';
import { slab } from '../support/yard.ts';
import { line, sized } from './fixtures.ts';
import { TestShop } from './test-shop.ts';

/** Two shops on one database, each with a connection of its own, as the window and `slabline serve` have. */
async function twoShops() {
  const here = new TestShop(firstFit);
  const material = await here.addMaterial('Granite', [slab('A', 3000, 2000), slab('B', 3000, 2000)]);
  const lines = [...'abc'].map((id) => line({ id, label: id, ...sized(900, 600), quantity: 4, materialId: 1 }));
  const order = await here.addOrder(lines);
  const there = new TestShop(firstFit, here.folders);
  return { here, there, order, material, stored: () => here.ask('orders.get', order) };
}

const editing = (key) => (record, id, fields) => ({
  ...record,
  [key]: record[key].flatMap((row) => (row.id !== id ? row : fields ? { ...row, ...fields } : [])),
});
const [withLine, withRow] = [editing('lines'), editing('stock')];

describe('an order', () => {
  it('takes edits to different cells of one row, and the same edit twice', async () => {
    const { here, there, order, stored } = await twoShops();
    await there.ask('orders.change', orderChange(order, withLine({ ...order, notes: 'Ring' }, 'a', { quantity: 9 })));
    const mine = orderChange(order, withLine({ ...order, customer: 'Bakery' }, 'a', { label: 'Top' }));
    await here.ask('orders.change', mine);
    await here.ask('orders.change', mine);
    const both = { ...order, notes: 'Ring', customer: 'Bakery' };
    expect(await stored()).toEqual(withLine(both, 'a', { quantity: 9, label: 'Top' }));
  });

  it.each([
    ['one cell', { quantity: 9 }, { quantity: 5 }, { field: 'quantity', stored: 9 }],
    ['a row that was deleted', null, { quantity: 5 }, { field: null, stored: null }],
    ['deleting a row that was changed', { edges: ['top'] }, null, { field: 'edges', stored: ['top'] }],
  ])('refuses the whole of a change that clashes over %s', async (_, theirs, mine, clash) => {
    const { here, there, order, stored } = await twoShops();
    await there.ask('orders.change', orderChange(order, withLine(order, 'b', theirs)));
    const change = orderChange(order, withLine({ ...order, notes: 'Ring' }, 'b', mine));
    expect(await here.refusal('orders.change', change)).toMatchObject({
      code: 'edit-clash',
      params: { name: '1001 · Example Hotel', clashes: [{ rowId: 'b', ...clash }] },
    });
    expect(await stored()).toEqual(withLine(order, 'b', theirs));
  });

  it('refuses a change once it is deleted, unless the caller gives no base', async () => {
    const { here, there, order } = await twoShops();
    await there.ask('orders.delete', order);
    const change = orderChange(order, { ...order, notes: 'Ring' });
    expect((await here.refusal('orders.change', change)).params.clashes).toMatchObject([{ rowId: null, field: null }]);
    await here.ask('orders.change', { ...change, base: undefined });
  });

  it('gives each cell to exactly one of two processes that race for it', async () => {
    const shop = new TestShop();
    const { lines } = await shop.addOrder(range(40).map(() => line()));
    const [script, names] = [join(import.meta.dirname, '../support/claim-lines.ts'), ['first', 'second']];
    const rivals = names.map((name) => fork(script, [shop.folders.data, name], { execArgv: [] }));
    const answers = () => Promise.all(rivals.map(async (rival) => (await once(rival, 'message'))[0]));
    await answers();
    for (const rival of rivals) rival.send(lines.map(({ id }) => id));
    const outcomes = await answers();
    const stored = (await shop.ask('orders.get', { id: 1 })).lines;
    expect(outcomes).toEqual(
      names.map((name) => stored.map(({ label }) => (label === name ? 'stored' : 'edit-clash'))),
    );
    expect(stored.filter(({ label }) => label === '')).toEqual([]);
  });

  it('does not clash with itself over the link to a row that is deleted, read again and brought back', async () => {
    const { here, order, stored } = await twoShops();
    const linked = withLine(order, 'b', { continues: { lineId: 'a', side: 'right' } });
    const cut = withLine(linked, 'a', null);
    await here.ask('orders.change', orderChange(order, linked));
    await here.ask('orders.change', orderChange(linked, cut));
    const { saved, typed } = mergeOrder(cut, cut, await stored());
    await here.ask('orders.change', orderChange(saved, { ...typed, lines: [linked.lines[0], ...typed.lines] }));
    expect(await stored()).toEqual(linked);
    await here.ask('orders.change', orderChange(linked, cut));
    await here.ask('orders.change', orderChange(cut, withLine(cut, 'b', { continues: { lineId: 'c', side: 'top' } })));
  });

  it('loses no edit of either window but those that the user gives up', async () => {
    const { here, there, order, stored } = await twoShops();
    const edit = fc.tuple(fc.constantFrom(...'abc'), fc.constantFrom('label', 'width', 'notes', 'remove', 'add'));
    const edits = fc.uniqueArray(edit, { maxLength: 4, selector: ([id]) => id });
    const apply = (list, mark) =>
      list.reduce((own, [id, what]) => {
        if (what === 'add') return { ...own, lines: [...own.lines, line({ id: mark + id })] };
        return what === 'notes' ? { ...own, notes: mark } : withLine(own, id, what !== 'remove' && { [what]: mark });
      }, order);
    const byId = ({ notes, lines }) => ({ notes, ...Object.fromEntries(lines.map((row) => [row.id, row])) });
    let clashed = 0;
    const property = fc.asyncProperty(edits, edits, fc.constantFrom('mine', 'theirs'), async (ours, others, side) => {
      await here.ask('orders.save', order);
      const versions = { mine: apply(ours, 'mine'), theirs: apply(others, 'theirs') };
      await there.ask('orders.change', orderChange(order, versions.theirs) ?? { id: 1 });
      const result = await here.shop.call('orders.change', orderChange(order, versions.mine) ?? { id: 1 });
      const { saved, typed, clashes } = mergeOrder(order, versions.mine, versions.theirs);
      expect(result.ok).toBe(clashes.length === 0);
      if (!result.ok) {
        clashed++;
        expect((await here.refusal('orders.change', orderChange(saved, typed))).code).toBe('edit-clash');
        const change = orderChange(taking('lines', saved, clashes, 'theirs'), taking('lines', typed, clashes, side));
        if (change) await here.ask('orders.change', change);
      }
      const [base, winner, loser] = [order, versions[side], versions[side === 'mine' ? 'theirs' : 'mine']].map(byId);
      const merge = (old, first, second) => {
        if (first === old) return second;
        if (typeof old !== 'object' || !first || !second) return first;
        const keys = Object.keys({ ...old, ...first, ...second });
        return Object.fromEntries(keys.map((key) => [key, merge(old[key], first[key], second[key])]));
      };
      expect(byId(await stored())).toEqual(merge(base, winner, loser));
    });
    await fc.assert(property, { seed: 3, numRuns: 150 });
    expect(clashed).toBeGreaterThan(15);
  });

  it('may ask for fewer pieces than are released or cut, is told so, and counts nothing below zero', async () => {
    const { here, order } = await twoShops();
    await here.ask('plans.release', (await here.plan({ orderIds: [1], kind: 'slab' })).saved);
    const fewer = withLine(order, 'b', { quantity: 1 });
    const surplus = [{ row: 2, pieces: 3 }];
    expect(await here.ask('orders.save', fewer)).toMatchObject({ pieces: 9, cut: 0, unplanned: 0, surplus });
    await here.ask('floor.done', { ids: (await here.ask('floor.slabs', { id: 1 })).map(({ id }) => id) });
    expect(await here.ask('orders.save', fewer)).toMatchObject({ cut: 9, unplanned: 0, progress: 'done', surplus });
    expect((await here.refusal('planning.start', { orderIds: [1], kind: 'slab' })).code).toBe('nothing-to-plan');
    expect(await here.ask('orders.save', order)).not.toHaveProperty('surplus');
  });
});

describe('a material', () => {
  it('takes edits to different cells, and refuses a clash over one, a deleted row or itself', async () => {
    const { here, there, material } = await twoShops();
    const theirs = withRow(withRow({ ...material, price: 100 }, 'A', { lot: 'L1' }), 'B', null);
    await there.ask('materials.change', changeBetween(material, theirs));
    await here.ask('materials.change', changeBetween(material, withRow(material, 'A', { location: 'Rack 2' })));
    const [stored] = await here.ask('materials.list', null);
    expect(stored).toEqual(withRow(theirs, 'A', { location: 'Rack 2' }));

    const mine = withRow(withRow({ ...material, price: 200 }, 'A', { lot: 'L2' }), 'B', { lot: 'L2' });
    const spots = [
      { rowId: null, field: 'price' },
      { rowId: 'A', field: 'lot' },
      { rowId: 'B', field: null },
    ];
    expect((await here.refusal('materials.change', changeBetween(material, mine))).params.clashes).toMatchObject(spots);
    expect(stockClashes(material, mine, stored, ['B'])).toMatchObject(spots);
    expect(await here.ask('materials.list', null)).toEqual([stored]);

    await there.ask('orders.delete', { id: 1 });
    await there.ask('materials.delete', material);
    const change = changeBetween(stored, { ...stored, name: 'Onyx' });
    expect((await here.refusal('materials.change', change)).code).toBe('edit-clash');
  });

  it('passes over an edit to a slab that has been sawn up', async () => {
    const { here, there, material } = await twoShops();
    await there.ask('plans.release', (await there.plan({ orderIds: [1], kind: 'slab' })).saved);
    await there.ask('floor.done', { ids: (await there.ask('floor.slabs', { id: 1 })).map(({ id }) => id) });
    const before = await here.ask('materials.list', null);
    await here.ask('materials.change', changeBetween(material, withRow(material, 'A', { lot: 'L1' })));
    expect(await here.ask('materials.list', null)).toEqual(before);
  });
});
