import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { searchStock, stockTotals } from '../../src-main/domain/records/stock-search.ts';
import { isAssumedUnlimited, stockProblems, stockQuantity } from '../../src-main/domain/records/yard.ts';
import { openDatabase } from '../../src-main/store/database.ts';
import { databaseFile } from '../../src-main/store/folders.ts';
import { freshFolders, tempFolder } from '../store/folders.ts';
import { firstFit } from '../support/first-fit.ts';
import { line, sized, stockRow } from './fixtures.ts';
import { TestShop } from './test-shop.ts';

const row = (fields) => stockRow({ id: 'a', ...sized(3000, 2000), ...fields });
const materialOf = async (shop) => (await shop.ask('materials.list', null))[0];
const stockOf = async (shop) => (await materialOf(shop)).stock;
const change = (shop, fields) => shop.ask('materials.change', { id: 1, rows: [{ id: 'a', ...fields }] });

async function shopWith(...rows) {
  const shop = new TestShop(firstFit);
  await shop.addMaterial('Granite', rows);
  return shop;
}

/** Each piece takes a slab to itself. */
async function planPieces(shop, quantity) {
  const { id } = await shop.addOrder([line({ ...sized(2900, 1900), quantity, materialId: 1 })]);
  return (await shop.plan({ orderIds: [id], kind: 'slab' })).saved;
}

async function release(shop, quantity) {
  const plan = await planPieces(shop, quantity);
  await shop.ask('plans.release', plan);
  return (await shop.ask('floor.slabs', plan)).map(({ id }) => id);
}

it.each([
  [{ code: 'S-1' }, 1],
  [{ code: 'S-1', quantity: 2 }, 2],
  [{ code: '', remnant: true }, 1],
  [{ code: '' }, 4],
  [{ code: ' ' }, 4],
  ...['unlimited', ' Ilimitado', '∞', 'Sem limite'].map((quantity) => [{ code: 'S-1', quantity }, 4]),
])('four pieces take of the row %j %d slabs', async (fields, used) => {
  const shop = await shopWith(row(fields));
  expect((await planPieces(shop, 4)).summary.stockUsed).toBe(used);
});

it('an imported row is counted alike', async () => {
  const shop = await shopWith();
  const rows = [{ code: 'A' }, { code: '' }, { code: 'B', quantity: 'ilimitada' }];
  const stock = rows.map((fields) => ({ ...row(fields), material: 0 }));
  await shop.ask('import.apply', { materials: [{ id: 1 }], orders: [], stock });
  expect((await stockOf(shop)).map(stockQuantity)).toEqual([1, Infinity, Infinity]);
  expect(stockTotals(searchStock([await materialOf(shop)], {}), 50)).toMatchObject({
    ...{ whole: { slab: 1 }, extent: { slab: 6 }, unlimited: 2 },
  });
});

it('a remnant cannot be unlimited', async () => {
  const shop = await shopWith(row({ remnant: true, quantity: 'unlimited' }));
  expect(stockProblems(await materialOf(shop))).toEqual([{ row: 1, column: 'quantity', cause: 'unreadable' }]);
});

it('the example says which of its sizes is unlimited', async () => {
  const shop = new TestShop();
  await shop.ask('shop.loadExample', null);
  const rows = (await shop.ask('materials.list', null)).flatMap(({ stock }) => stock);
  expect(rows.filter((own) => stockQuantity(own) === Infinity)).toMatchObject([{ quantity: 'unlimited' }]);
});

describe('on the floor', () => {
  it('a coded slab is reserved once, leaves the yard when it is cut, and comes back as one', async () => {
    const shop = await shopWith(row({ code: 'S-1' }));
    const ids = await release(shop, 1);
    expect(searchStock([await materialOf(shop)], { state: 'free' })).toEqual([]);
    await shop.ask('floor.done', { ids });
    expect(await stockOf(shop)).toEqual([]);
    await shop.ask('floor.undo', { id: ids[0] });
    expect(await stockOf(shop)).toMatchObject([{ code: 'S-1', quantity: 1, reserved: 1 }]);
  });

  it('an unlimited row stays so', async () => {
    const shop = await shopWith(row({ code: 'S-1', quantity: '∞' }));
    const ids = await release(shop, 2);
    await shop.ask('floor.done', { ids });
    await shop.ask('floor.undo', { id: ids[1] });
    expect(await stockOf(shop)).toMatchObject([{ quantity: 'unlimited', reserved: 1 }]);
  });

  it('a reserved slab that loses its code is still one', async () => {
    const shop = await shopWith(row({ code: 'S-1' }));
    await release(shop, 1);
    await change(shop, { code: '' });
    expect(await stockOf(shop)).toMatchObject([{ code: '', quantity: 1 }]);
  });

  it.each([
    [1, 1],
    [3, Infinity],
  ])('a size of which %d are reserved is %d once it has a code, and can be cut', async (reserved, quantity) => {
    const shop = await shopWith(row({}));
    const ids = await release(shop, reserved);
    await change(shop, { code: 'S-1' });
    const [own] = await stockOf(shop);
    expect([stockQuantity(own), isAssumedUnlimited(own)]).toEqual([quantity, reserved > 1]);
    await shop.ask('floor.done', { ids });
    expect(await stockOf(shop)).toHaveLength(reserved > 1 ? 1 : 0);
  });

  it('a row cannot be made one while several of it are reserved', async () => {
    const shop = await shopWith(row({ code: 'S-1', quantity: 'unlimited' }));
    await release(shop, 2);
    const refusal = await shop.refusal('materials.change', { id: 1, rows: [{ id: 'a', quantity: '' }] });
    expect(refusal.code).toBe('on-the-floor');
  });
});

describe('rows that were stored at version 5', () => {
  function oldFolders() {
    const [folders, migrations] = [freshFolders(), tempFolder()];
    for (const name of readdirSync(folders.migrations).sort().slice(0, 5))
      cpSync(join(folders.migrations, name), join(migrations, name));
    const old = openDatabase({ ...folders, migrations });
    old.exec(`
      INSERT INTO materials (name, kind, veined) VALUES ('Granite', 'slab', 0);
      INSERT INTO stock (row_key, code, quantity, remnant, unreadable, gone, material_id, position, length, width)
      SELECT *, 1, row_number() OVER (), 4800000, 3200000 FROM (VALUES
        ('a', 'S-1', NULL, 0, NULL, NULL), ('size', '', NULL, 0, NULL, NULL), ('two', 'S-2', 2, 0, NULL, NULL),
        ('remnant', 'R-1', NULL, 1, NULL, NULL), ('deleted', 'S-3', NULL, 0, '{"cost":"x"}', 'deleted'))`);
    old.close();
    return folders;
  }

  const MIGRATED = [
    row({ code: 'S-1', assumedUnlimited: true }),
    row({ id: 'size' }),
    row({ id: 'two', code: 'S-2', quantity: 2 }),
    row({ id: 'remnant', code: 'R-1', remnant: true }),
  ];

  it('keep their meaning, and those in doubt are marked', async () => {
    const shop = new TestShop(firstFit, oldFolders());
    expect(await stockOf(shop)).toEqual(MIGRATED);
    expect(MIGRATED.map(stockQuantity)).toEqual([Infinity, Infinity, 2, 1]);
    await shop.ask('materials.change', { id: 1, remove: ['size', 'two', 'remnant'] });
    expect((await planPieces(shop, 4)).summary.stockUsed).toBe(4);
    await change(shop, { id: 'deleted' });
    expect((await stockOf(shop)).filter(isAssumedUnlimited)).toMatchObject([{ code: 'S-1' }, { code: 'S-3' }]);
  });

  it('keep it in a restored backup, which counts only the slabs that are on hand', async () => {
    const shop = await shopWith(row({ code: 'A' }), row({ id: 'b', code: 'B', quantity: 'unlimited' }));
    const base64 = readFileSync(databaseFile(oldFolders()), 'base64');
    const checked = await shop.ask('backups.check', await shop.ask('backups.upload', { offset: 0, base64 }));
    expect(checked).toMatchObject({ contents: { slabs: 3 } });
    expect(await shop.ask('shop.holdings', null)).toMatchObject({ slabs: 1 });
    await shop.ask('backups.restore', checked);
    expect(await stockOf(shop)).toEqual(MIGRATED);
  });

  it.each([
    ['passes new fields on', (own) => own],
    ['drops them', (own) => ({ ...own, assumedUnlimited: undefined })],
  ])('keep it, as do new rows, through a program that saves what it read and %s', async (_, copy) => {
    const shop = new TestShop(firstFit, oldFolders());
    await change(shop, row({ id: 'one', code: 'N-1' }));
    await change(shop, row({ id: 'said', code: 'N-2', quantity: 'unlimited' }));
    const before = await materialOf(shop);
    await shop.ask('materials.save', JSON.parse(JSON.stringify({ ...before, stock: before.stock.map(copy) })));
    expect(await materialOf(shop)).toEqual(before);
  });

  it.each([[{ quantity: 1 }], [{ quantity: 'unlimited' }], [{ assumedUnlimited: null }]])(
    'lose the mark for good at %j',
    async (said) => {
      const shop = new TestShop(firstFit, oldFolders());
      await change(shop, { code: 'S-9', lot: 'L7' });
      expect(isAssumedUnlimited((await stockOf(shop))[0])).toBe(true);
      await change(shop, said);
      await change(shop, { quantity: '' });
      expect((await stockOf(shop))[0]).toEqual(row({ code: 'S-9', lot: 'L7' }));
    },
  );
});
