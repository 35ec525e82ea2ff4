import Sqlite from 'better-sqlite3';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { fingerprint } from '../../src-main/domain/editing/stored.ts';
import { rectangle } from '../../src-main/domain/measures/homography.ts';
import { parsePlan } from '../../src-main/domain/plan/plan-file.ts';
import { TOPICS, type Topic } from '../../src-main/domain/records/topics.ts';
import { createHandlers } from '../../src-main/shop/handlers.ts';
import { openShop, POLL_MS } from '../../src-main/shop/shop.ts';
import { listBackups } from '../../src-main/store/backups/files.ts';
import { databaseFile } from '../../src-main/store/folders.ts';
import { firstFit } from '../support/first-fit.ts';
import { slabPhoto } from '../support/slab-photo.ts';
import { slab } from '../support/yard.ts';
import { line, sized } from './fixtures.ts';
import { TestShop } from './test-shop.ts';

/** The topics that a write to each table must name. Orders and stock show counts from the ledger. */
const TOPICS_OF: Record<string, Topic[]> = {
  settings: ['settings'],
  materials: ['stock'],
  stock: ['stock'],
  orders: ['orders'],
  order_lines: ['orders'],
  order_figures: [],
  plans: ['plans'],
  plan_files: ['plans'],
  plan_orders: ['plans'],
  plan_sizes: ['plans'],
  plan_slabs: ['floor'],
  plan_pieces: ['floor', 'orders', 'stock'],
  saw_moves: ['floor'],
  photos: ['photos'],
  photo_files: ['photos'],
  stock_photos: ['photos'],
  plan_photos: ['photos'],
  backups: ['backups'],
};

/** Each table's rows as text, and the backups. */
function contents({ folders }: TestShop): Record<string, string> {
  const db = new Sqlite(databaseFile(folders), { readonly: true });
  const tables = db.prepare("SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT GLOB 'sqlite_*'").pluck();
  const rows = tables.all().map((name) => [name, JSON.stringify(db.prepare(`SELECT * FROM ${name}`).all())]);
  db.close();
  return { ...Object.fromEntries(rows), backups: JSON.stringify(listBackups(folders)) };
}

const editOf = ({ id, plan }, stamp, opened = null) => {
  const layouts = parsePlan(plan).layouts.map((own) => ({ same: fingerprint(own), repeat: own.repeat, pinned: true }));
  return { id, layouts, order: null, edited: false, sequenced: true, stamp, opened };
};

async function shopWithOrder() {
  const shop = new TestShop(firstFit);
  await shop.addMaterial('Granite', [slab('A', 3000, 1000, { quantity: 9 })]);
  await shop.addOrder([line({ ...sized(2000, 900), quantity: 3, materialId: 1 })]);
  return shop;
}

it('every handler, and all the work that it starts, names the topics of what it writes', async () => {
  const shop = new TestShop(firstFit);
  const table = createHandlers({ store: {}, planner: {} }, {});
  const untried = new Set(Object.keys(table));
  const idle = new Set([...untried].filter((name) => table[name].length > 2));
  const heard = (isIt) => new Promise((resolve) => shop.shop.subscribe((event) => isIt(event) && resolve(event)));
  const searched = () => heard(({ type }) => type === 'plans.limitCost');

  /** `ended` is for the work that the call starts. */
  async function call(name, input = null, ended = undefined) {
    const before = contents(shop);
    shop.writes.length = 0;
    const output = await shop.ask(name, input);
    await ended;
    const written = Object.entries(contents(shop)).filter(([own, rows]) => rows !== before[own]);
    const named = shop.writes.flatMap(({ changed }) => changed);
    for (const [own] of written) expect(named, `${name} writes ${own}`).toEqual(expect.arrayContaining(TOPICS_OF[own]));
    if (written.length > 0) idle.delete(name);
    untried.delete(name);
    return output;
  }

  expect(Object.keys(contents(shop)).sort()).toEqual(Object.keys(TOPICS_OF).sort());
  await call('shop.loadExample');
  await call('settings.save', { stations: 1, seconds: 1 });
  const material = await call('materials.create', { name: 'Granite', kind: 'slab', veined: false });
  const row = { materialId: material.id, rowId: 'A' };
  await call('materials.save', { ...material, stock: [slab('A', 3000, 1000)] });
  await call('materials.change', { id: material.id, rows: [{ id: 'A', quantity: 9 }] });
  for (const name of ['materials.delete', 'materials.restore']) await call(name, material);
  const photo = { jpeg: slabPhoto(400, 300).canvas.toBuffer('image/jpeg').toString('base64') };
  const marking = { ...row, photo, corners: rectangle(0, 0, 300, 100) };
  await call('photos.get', { id: (await call('photos.put', marking)).photoId });
  await call('photos.remove', row);
  await call('photos.put', marking);
  await call('photos.ofMaterial', material);
  await call('stock.labels', { rows: [row] });

  const order = await call('orders.create');
  const lines = [line({ id: 'a', ...sized(2000, 900), materialId: material.id })];
  await call('orders.save', { ...order, lines });
  await call('orders.change', { id: order.id, lines: [{ id: 'a', quantity: 3 }] });
  const copy = await call('orders.duplicate', order);
  for (const name of ['get', 'progress', 'drawing', 'delete', 'restore']) await call(`orders.${name}`, order);
  await call('import.read', { fileName: 'list.csv', base64: btoa('length,width\n900,600') });
  const materials = [{ name: 'Onyx', kind: 'slab', veined: false, thickness: '' }];
  const batch = { materials, orders: [{ lines: [{ ...lines[0], material: 0 }] }], stock: [] };
  const receipt = await call('import.apply', batch);
  await call('import.undo', receipt);
  await call('deleted.search', { what: 'order' });
  await call('deleted.restore', { what: 'order', id: receipt.newOrders[0], withNeeds: true });

  await call('planning.start', { orderIds: [order.id, copy.id], kind: 'slab' }, searched());
  const plan = await call('plans.get', { id: 1 });
  await call('plans.findLimitCost', plan);
  await call(
    'plans.compare',
    plan,
    heard(({ comparison }) => comparison?.running === false),
  );
  await call('plans.adopt', { id: plan.id, index: 0 });
  await call('editing.save', editOf(plan, { editor: 'A', step: 1 }));
  await call('plans.reorder', { id: plan.id, order: null });
  await call('planning.replan', plan, shop.nextEnd());
  for (const name of ['editing.bestOrder', 'editing.freeStock', 'plans.changes', 'plans.pdf']) await call(name, plan);
  await call('plans.file', { id: plan.id, what: 'csv' });
  for (const name of ['plans.delete', 'plans.restore', 'plans.release', 'photos.ofPlan']) await call(name, plan);

  const [{ id }] = await call('floor.slabs', plan);
  await call('floor.changeOver', plan);
  await call('floor.step', { id, step: 1 });
  await call('floor.goTo', { id, place: { type: 'finish' } });
  await call('floor.done', { ids: [id] });
  await call('floor.breakPiece', { id, placement: 0, broken: true });
  await call('floor.takeBack', { ids: [id] });
  await call('floor.done', { ids: [id] });
  await call('floor.undo', { id });
  await call('floor.breakSlab', { id, whole: [] });
  await call('plans.release', (await shop.plan({ orderIds: [order.id], kind: 'slab' })).saved);
  await call('plans.cancel', (await call('floor.plans'))[0]);
  await call('codes.find', { code: 'A' });
  for (const name of ['orders.search', 'plans.search', 'floor.state']) await call(name, {});

  const backup = await call('backups.create');
  const { base64 } = await call('backups.file', backup);
  await call('backups.discard', await call('backups.upload', { offset: 0, base64 }));
  const checked = await call('backups.check', backup);
  await call('backups.delete', backup);
  // It reloads every window instead.
  untried.delete('backups.restore');
  await call('backups.discard', checked);
  for (const name of untried) if (table[name][0].safeParse(null).success) await call(name);

  expect([...untried], 'handlers that this test must be taught to call').toEqual([]);
  // That one needs a full disk.
  expect([...idle], 'handlers that declare topics, and wrote nothing here').toEqual(['planning.store']);
});

describe('revisions', () => {
  it('a write has the same one in its answer and its event, and reads and refusals make none', async () => {
    const { shop, writes } = new TestShop();
    expect(await shop.call('orders.create', null)).toMatchObject({ revision: 1, changed: ['orders'] });
    expect(await shop.call('orders.progress', { id: 1 })).toEqual({ ok: true, value: {}, revision: 1 });
    expect(await shop.call('orders.delete', { id: 9 })).toEqual({ ok: false, error: expect.anything(), revision: 1 });
    expect(await shop.call('settings.save', { kerf: 0 })).toMatchObject({ revision: 2 });
    expect(writes).toEqual([
      { revision: 1, changed: ['orders'] },
      { revision: 2, changed: ['settings'] },
    ]);
  });

  it("another process's write is told once, as a change to everything", async () => {
    const other = new TestShop();
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    const shop = openShop({ folders: other.folders, solve: firstFit, onFault: expect.unreachable, keepWatch: true });
    onTestFinished(() => shop.close().finally(() => vi.useRealTimers()));
    const heard = [];
    shop.subscribe(({ changed }) => heard.push(changed));
    await shop.call('settings.save', { kerf: 0 });
    await vi.advanceTimersByTimeAsync(POLL_MS);
    expect(heard).toEqual([['settings']]);
    await other.ask('settings.save', { paper: 'Letter' });
    await vi.advanceTimersByTimeAsync(2 * POLL_MS);
    expect(heard).toEqual([['settings'], TOPICS]);
  });
});

it('a release that names the edit it has seen is refused once there is another', async () => {
  const shop = await shopWithOrder();
  const { saved } = await shop.plan({ orderIds: [1], kind: 'slab' });
  const [first, second] = [1, 2].map((step) => ({ editor: 'B', step }));
  await shop.ask('editing.save', editOf(saved, first));
  await shop.ask('editing.save', editOf(saved, second));
  for (const stamp of [null, first]) {
    expect(await shop.refusal('plans.release', { id: 1, stamp })).toMatchObject({ code: 'plan-edited' });
  }
  expect(await shop.ask('floor.plans', null)).toEqual([]);
  await shop.ask('plans.release', { id: 1, stamp: second });
  expect(await shop.ask('plans.get', { id: 1 })).toMatchObject({ state: 'released' });
});
