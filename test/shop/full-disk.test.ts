import { readdirSync, statSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { rectangle } from '../../src-main/domain/measures/homography.ts';
import { range } from '../../src-main/domain/lists.ts';
import { backupsFolder, databaseFile } from '../../src-main/store/folders.ts';
import { reading } from '../../src-main/store/health.ts';
import { canFillDisk, fillDisk } from '../support/disk.ts';
import { firstFit } from '../support/first-fit.ts';
import { slabPhoto } from '../support/slab-photo.ts';
import { slab } from '../support/yard.ts';
import { line, sized } from './fixtures.ts';
import { reordering } from './reorder.ts';
import { TestShop } from './test-shop.ts';

const jpeg = slabPhoto(400, 300).canvas.toBuffer('image/jpeg').toString('base64');
const REQUEST = { orderIds: [1], kind: 'slab' };
const BATCH = {
  materials: [{ name: 'Onyx', kind: 'slab', veined: false, thickness: '' }],
  orders: [{ lines: range(500).map(() => ({ ...line({ label: 'Sill '.repeat(30) }), material: 0 })) }],
  stock: [],
};

async function busyShop() {
  const shop = new TestShop(firstFit);
  await shop.addMaterial('Granite', [slab('A', 3000, 2000), slab('B', 3000, 2000)]);
  await shop.addOrder([line({ id: 'top', ...sized(2000, 1500), quantity: 2, materialId: 1 })]);
  return shop;
}

const drafted = (shop) => shop.plan(REQUEST);
const released = async (shop) => shop.ask('plans.release', (await drafted(shop)).saved);
const begun = (shop) => released(shop).then(() => shop.ask('floor.done', { ids: [1] }));

/** Every row of every table, as another process finds them. */
const contents = ({ folders }) =>
  reading(databaseFile(folders), (db) => {
    expect(db.pragma('integrity_check', { simple: true })).toBe('ok');
    const tables = db.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();
    return JSON.stringify(tables.map((table) => db.prepare(`SELECT * FROM ${table}`).all()));
  });

describe.skipIf(!canFillDisk)('on a disk that takes no more', () => {
  it.each([
    ['orders.create', null],
    ['orders.change', { id: 1, head: { notes: 'Ring first' }, lines: [{ id: 'top', quantity: 3 }] }],
    ['orders.delete', { id: 1 }],
    ['materials.change', { id: 1, rows: [{ id: 'A', lot: 'L7' }] }],
    ['settings.save', { stations: 2 }],
    ['import.apply', BATCH],
    ['photos.put', { materialId: 1, rowId: 'A', photo: { jpeg }, corners: rectangle(0, 0, 300, 200) }],
    ['editing.save', ({ saved }) => reordering(saved, [1, 0]), drafted],
    ['plans.release', { id: 1 }, drafted],
    ['plans.cancel', { id: 1 }, released],
    ['floor.done', { ids: [1, 2] }, released],
    ['floor.breakSlab', { id: 1, whole: [] }, released],
    ['floor.undo', { id: 1 }, begun],
  ])('%s is refused whole, and works once there is room', async (name, given, prepare = undefined) => {
    const shop = await busyShop();
    const prepared = await prepare?.(shop);
    const input = typeof given === 'function' ? given(prepared) : given;
    const before = contents(shop);
    // No room at all, and then room for part of the first page.
    for (const bytes of [0, statSync(`${databaseFile(shop.folders)}-wal`).size + 1000]) {
      const makeRoom = fillDisk({ bytes });
      const refusal = await shop.refusal(name, input);
      makeRoom();
      expect(refusal).toMatchObject({ code: 'storage', message: expect.stringContaining('space') });
      expect(contents(shop)).toBe(before);
    }
    await shop.ask(name, input);
    expect(contents(shop)).not.toBe(before);
  });

  it('orders can still be listed and searched, and plans printed', async () => {
    const shop = await busyShop();
    await released(shop);
    await shop.addOrder([], { customer: 'Indexed' });
    await shop.ask('orders.list', null);
    await shop.ask('orders.change', { id: 1, head: { customer: 'Corner Bakery' } });
    await shop.ask('plans.pdf', { id: 1 });
    const queries = [{}, { text: 'bakery', limit: 1 }, { progress: ['planned'] }, { offset: 1, limit: 1 }];
    const search = () => Promise.all(queries.map((query) => shop.ask('orders.search', query)));
    const makeRoom = fillDisk();
    const found = await search();
    expect(atob((await shop.ask('plans.pdf', { id: 1 })).base64)).toMatch(/^%PDF/);
    makeRoom();
    expect(found.map(({ rows }) => rows.length)).toEqual([2, 1, 1, 1]);
    expect(found).toEqual(await search());
  });

  it('a finished plan is kept, and stored once when there is room', async () => {
    const shop = await busyShop();
    const makeRoom = fillDisk();
    const { runId, ...end } = await drafted(shop);
    expect(end).toMatchObject({ saved: null, failure: { code: 'storage' }, unstored: true });
    expect((await shop.refusal('planning.store', null)).code).toBe('storage');
    expect(await shop.ask('planning.unstored', null)).toBe(1);
    makeRoom();
    expect(await shop.ask('planning.store', null)).toMatchObject([
      { runId, failure: null, saved: { summary: { stockUsed: 2 } } },
    ]);
    expect(await shop.ask('planning.store', null)).toEqual([]);
    await shop.ask('plans.release', { id: 1 });
  });

  it('a plan that still waits is stored on closing', async () => {
    const shop = await busyShop();
    const makeRoom = fillDisk();
    await drafted(shop);
    makeRoom();
    expect((await (await shop.restarted()).ask('plans.search', {})).rows).toHaveLength(1);
  });

  it('a backup or a restore leaves no part of a file, and the old backups and data stay', async () => {
    const shop = await busyShop();
    const { name } = await shop.ask('backups.create', null);
    await shop.addOrder([]);
    const before = contents(shop);
    let makeRoom = fillDisk({ bytes: 40_000 });
    expect((await shop.refusal('backups.create', null)).code).toBe('storage');
    expect((await shop.refusal('backups.check', { name })).message).toContain('The disk is full');
    makeRoom();
    expect(readdirSync(backupsFolder(shop.folders))).toEqual([name]);

    const { copy } = await shop.ask('backups.check', { name });
    makeRoom = fillDisk({ bytes: 40_000 });
    expect((await shop.refusal('backups.restore', { copy })).code).toBe('storage');
    makeRoom();
    expect(contents(shop)).toBe(before);
    expect(await shop.ask('orders.list', null)).toHaveLength(2);
  });

  it('closing loses nothing, and a start says what is wrong', async () => {
    const shop = await busyShop();
    const makeRoom = fillDisk();
    await shop.shop.close();
    expect(() => new TestShop(firstFit, shop.folders)).toThrow(/slabline\.db cannot be opened: .*space/);
    makeRoom();
    expect(await new TestShop(firstFit, shop.folders).ask('orders.list', null)).toMatchObject([{ pieces: 2 }]);
  });
});

it('an import that fills the disk halfway says so, and leaves none of itself', async () => {
  const pragma = vi.spyOn(Sqlite.prototype, 'pragma');
  onTestFinished(() => pragma.mockRestore());
  const shop = await busyShop();
  const [db, before] = [pragma.mock.contexts.at(-1), contents(shop)];
  db.pragma(`max_page_count = ${db.pragma('page_count', { simple: true }) + 5}`);
  expect((await shop.refusal('import.apply', BATCH)).message).toContain('The disk is full. Free some space');
  expect(contents(shop)).toBe(before);
  db.pragma('max_page_count = 1000000');
  expect((await shop.ask('import.apply', BATCH)).newOrders).toEqual([2]);
});
