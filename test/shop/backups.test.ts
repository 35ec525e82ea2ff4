import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { PART_BYTES } from '../../src-main/domain/records/backups.ts';
import type { Output, ShopEvent } from '../../src-main/shop/api.ts';
import type { Solve } from '../../src-main/shop/solver/types.ts';
import { openShop, WATCH_MS } from '../../src-main/shop/shop.ts';
import { backupFile, listBackups } from '../../src-main/store/backups/files.ts';
import { openDatabase, type Folders } from '../../src-main/store/database.ts';
import { backupsFolder, databaseFile } from '../../src-main/store/folders.ts';
import { vouchFor } from '../../src-main/store/health.ts';
import { addOrders, bytesOf, damageMiddle, freshFolders, tempFolder } from '../store/folders.ts';
import { emptyPlan, TestShop } from './test-shop.ts';

const untilStopped: Solve = async (job, { signal }) => (await once(signal!, 'abort'), emptyPlan(job));
const ordersOf = async (shop: TestShop) => (await shop.ask('shop.holdings', null))!.orders;
const leftovers = ({ folders }: TestShop) =>
  readdirSync(backupsFolder(folders)).filter((name) => !name.endsWith('.db'));

async function restore(shop: TestShop, name: string) {
  return (await shop.ask('backups.restore', await shop.ask('backups.check', { name }))).aside!;
}

async function upload(shop: TestShop, bytes: Buffer): Promise<{ copy: string }> {
  let copy: string | undefined;
  for (let offset = 0; !copy || offset < bytes.length; offset += PART_BYTES) {
    const base64 = bytes.toString('base64', offset, offset + PART_BYTES);
    ({ copy } = await shop.ask('backups.upload', { copy, offset, base64 }));
  }
  return { copy };
}

function databaseAfter(sql: string, folders = freshFolders()): Folders {
  openDatabase(folders).exec(`PRAGMA foreign_keys = OFF; ${sql}`).close();
  return folders;
}

function firstVersion(): Folders {
  const [folders, migrations] = [freshFolders(), tempFolder()];
  cpSync(join(folders.migrations, '001-shop.sql'), join(migrations, '001-shop.sql'));
  return { ...folders, migrations };
}

describe('restoring', () => {
  it('shows what the backup holds, brings it back, and can be undone', async () => {
    const shop = new TestShop();
    await shop.ask('materials.save', {
      ...(await shop.addMaterial('Carrara')),
      stock: [3, '' as const].map((quantity, index) => ({
        ...{ id: `${index}`, code: '', length: 9000, width: 9000, cost: '', remnant: false },
        quantity,
      })),
    });
    await shop.addOrder([]);
    const { name, madeAt } = await shop.ask('backups.create', null);
    await shop.addOrder([]);

    const checked = await shop.ask('backups.check', { name });
    expect(checked.contents).toEqual({ madeAt, orders: 1, slabs: 3, plans: 0 });
    expect(await ordersOf(shop)).toBe(2);
    const { aside } = await shop.ask('backups.restore', checked);
    expect(shop.events).toEqual([{ type: 'backups.made' }, { type: 'data.restored' }]);
    expect(await ordersOf(shop)).toBe(1);
    expect(listBackups(shop.folders).map(({ kind }) => kind)).toEqual(['before-restore', 'manual']);

    await restore(shop, aside!);
    await shop.addOrder([]);
    expect(await ordersOf(await shop.restarted())).toBe(3);
    expect(leftovers(shop)).toEqual([]);
  });

  it('stops planning, whose plan goes aside with the old data, and plans again afterwards', async () => {
    const shop = new TestShop(untilStopped);
    const request = { ...(await shop.ask('shop.loadExample', null)), kind: 'roll' as const };
    const { name } = await shop.ask('backups.create', null);
    await shop.ask('planning.start', request);
    const aside = await restore(shop, name);
    expect([await shop.ask('planning.current', null), (await shop.ask('plans.search', {})).rows]).toEqual([null, []]);
    expect((await shop.ask('backups.check', { name: aside })).contents.plans).toBe(1);
    expect(await shop.ask('planning.start', request)).toMatchObject({ orderIds: expect.any(Array) });
  });

  it('refuses edits that were meant for the old data, whenever they arrive', async () => {
    const shop = new TestShop();
    const order = await shop.addOrder([]);
    const dataId = await shop.ask('shop.dataId', null);
    const checked = await shop.ask('backups.check', await shop.ask('backups.create', null));
    const edit = { ...order, customer: 'Late' };
    const [, during] = await Promise.all([shop.ask('backups.restore', checked), shop.refusal('orders.save', edit)]);
    expect(during.code).toBe('data-restored');
    const again = await shop.restarted();
    expect(await again.shop.call('orders.save', edit, dataId)).toMatchObject({ error: { code: 'data-restored' } });
    expect(await again.ask('orders.get', order)).toMatchObject({ customer: order.customer });
  });

  it('reaches a second shop on the same folder, whose plan under way is not stored', async () => {
    const first = new TestShop();
    const request = { ...(await first.ask('shop.loadExample', null)), kind: 'roll' as const };
    const { name } = await first.ask('backups.create', null);
    const second = new TestShop(untilStopped, first.folders);
    await second.ask('planning.start', request);
    await restore(first, name);
    expect((await second.refusal('orders.create', null)).code).toBe('data-restored');
    expect(second.events).toContainEqual({ type: 'data.restored' });
    await second.addOrder([]);
    expect(await first.ask('shop.holdings', null)).toMatchObject({ orders: request.orderIds.length + 1, plans: 0 });
  });

  it('carries a large backup out and in again, in parts', async () => {
    const [shop, other] = [new TestShop(undefined, databaseAfter(addOrders(7000))), new TestShop()];
    const { name } = await shop.ask('backups.create', null);
    const parts: Buffer[] = [];
    for (let offset: number | undefined = 0; offset !== undefined;) {
      const part: Output<'backups.file'> = await shop.ask('backups.file', { name, offset });
      parts.push(Buffer.from(part.base64, 'base64'));
      offset = part.next;
    }
    expect(parts).toHaveLength(3);
    await other.ask('backups.restore', await other.ask('backups.check', await upload(other, Buffer.concat(parts))));
    expect(await ordersOf(other)).toBe(7000);
  });

  it('migrates a database of the first version', async () => {
    const shop = new TestShop();
    const old = databaseAfter("INSERT INTO orders (number, customer) VALUES ('7', 'Example Hotel')", firstVersion());
    const checked = await shop.ask('backups.check', await upload(shop, bytesOf(old)));
    expect(checked.contents.madeAt).toBeNull();
    await shop.ask('backups.restore', checked);
    expect(await shop.ask('orders.get', { id: 1 })).toMatchObject({ number: '7', notes: '' });
  });

  it.each<[string, string, () => Buffer]>([
    ['an empty file', 'foreign', () => Buffer.alloc(0)],
    ['text', 'foreign', () => Buffer.from('a shopping list\n'.repeat(100))],
    ["another program's data", 'foreign', () => new Sqlite(':memory:').exec('CREATE TABLE songs (title)').serialize()],
    ['a newer version', 'newer', () => bytesOf(databaseAfter('PRAGMA user_version = 999'))],
    ['half a file', 'damaged', () => bytesOf(databaseAfter(addOrders(2000))).subarray(0, 2 ** 20)],
    ['a hole in the middle', 'damaged', () => bytesOf(databaseAfter(addOrders(2000))).fill(0, 2 ** 20, 2 ** 20 + 8192)],
    ['a broken reference', 'damaged', () => bytesOf(databaseAfter('INSERT INTO plan_orders VALUES (9, 9)'))],
    ['a missing table', 'damaged', () => bytesOf(databaseAfter('DROP TABLE plan_orders'))],
    ['a failing migration', 'unmigratable', () => bytesOf(databaseAfter('DROP TABLE plan_files', firstVersion()))],
  ])('refuses %s, and changes nothing', async (_, cause, bytes) => {
    const shop = new TestShop();
    await shop.addOrder([]);
    const copy = await upload(shop, bytes());
    expect(await shop.refusal('backups.check', copy)).toMatchObject({ code: 'bad-backup', params: { cause } });
    expect((await shop.refusal('backups.restore', copy)).code).toBe('not-found');
    expect([await ordersOf(shop), readdirSync(backupsFolder(shop.folders))]).toEqual([1, []]);
  });

  it('takes no unchecked copy, no part out of turn and no name outside the list', async () => {
    const shop = new TestShop();
    const copy = await upload(shop, bytesOf(databaseAfter('')));
    expect((await shop.refusal('backups.restore', copy)).message).toContain('has not been checked');
    expect((await shop.refusal('backups.upload', { ...copy, offset: 5, base64: '' })).message).toContain('offset');
    for (const handler of ['backups.file', 'backups.check', 'backups.delete'] as const) {
      expect((await shop.refusal(handler, { name: '../slabline.db' })).code).toBe('not-found');
    }
    expect(leftovers(shop)).toEqual([]);
  });
});

it('stops writing when a backup finds damage that the start did not, and restores over it', async () => {
  const sound = new TestShop(undefined, databaseAfter(addOrders(10_000)));
  const { folders } = sound;
  const { name } = await sound.ask('backups.create', null);
  await sound.shop.close();
  // A failing disk changes bytes and leaves the file's time alone.
  damageMiddle(databaseFile(folders));
  vouchFor(databaseFile(folders));
  const before = bytesOf(folders);

  const shop = new TestShop(undefined, folders);
  await shop.ask('settings.save', { stations: 7 });
  expect((await shop.refusal('backups.create', null)).code).toBe('damaged-data');
  expect((await shop.refusal('settings.save', { stations: 8 })).code).toBe('damaged-data');
  expect(listBackups(folders)).toHaveLength(1);
  const aside = backupFile(folders, await restore(shop, name));
  expect(readFileSync(aside).equals(before)).toBe(true);
  expect(readFileSync(`${aside}-wal`).includes('stations7')).toBe(true);
  await shop.addOrder([]);
  expect(await ordersOf(shop)).toBe(10_001);
});

describe('the daily backup', () => {
  function watchedShop(folders: Folders) {
    vi.useFakeTimers({ toFake: ['Date', 'setInterval', 'clearInterval'], now: new Date(2030, 0, 31, 23, 50) });
    const shop = openShop({ folders, solve: untilStopped, onFault: expect.unreachable, keepWatch: true });
    onTestFinished(() => shop.close().finally(() => vi.useRealTimers()));
    const pass = (minutes: number) => vi.advanceTimersByTimeAsync(minutes * 60_000);
    /** Lets the time go by unwatched, as in sleep, then waits for the backup that is due. */
    function dueIn(minutes: number) {
      const ended = new Promise<ShopEvent>((resolve) =>
        shop.subscribe((own) => own.type === 'backups.daily' && resolve(own)),
      );
      vi.setSystemTime(Date.now() + minutes * 60_000);
      vi.advanceTimersByTime(WATCH_MS);
      return ended;
    }
    return { shop, pass, dueIn };
  }

  it('waits for something to keep, is made once, and again after midnight', async () => {
    const folders = freshFolders();
    const { shop, pass, dueIn } = watchedShop(folders);
    await pass(1);
    await shop.call('orders.create', null);
    expect(await dueIn(0)).toMatchObject({ changed: ['backups'], type: 'backups.daily', failure: null });
    await pass(5);
    await dueIn(5);
    await shop.close();
    const times = listBackups(folders).map(({ madeAt }) => new Date(madeAt).toString().slice(4, 21));
    expect(times).toEqual(['Feb 01 2030 00:01', 'Jan 31 2030 23:51']);
  });

  it('tells of a failure, and tries again after an hour', async () => {
    const folders = databaseAfter(addOrders(1));
    writeFileSync(backupsFolder(folders), 'in the way');
    const { shop, dueIn } = watchedShop(folders);
    expect(await dueIn(0)).toMatchObject({ failure: { code: 'storage' } });
    expect(await shop.call('backups.list', null)).toMatchObject({ value: { failure: { code: 'storage' } } });
    rmSync(backupsFolder(folders));
    expect(await dueIn(60)).toMatchObject({ failure: null });
  });
});
