import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { range } from '../../src-main/domain/lists.ts';
import { rectangle } from '../../src-main/domain/measures/homography.ts';
import { packagePath } from '../../src-main/hosts/folders.ts';
import { IDLE_MS } from '../../src-main/shop/backups/outgoing.ts';
import { backupFile, listBackups } from '../../src-main/store/backups/files.ts';
import { backUp } from '../../src-main/store/backups/make.ts';
import { absentFrom, readPhoto, sweepPhotos } from '../../src-main/store/backups/shared-photos.ts';
import { openDatabase } from '../../src-main/store/database.ts';
import { backupsFolder, databaseFile, photosFolder } from '../../src-main/store/folders.ts';
import { using } from '../../src-main/store/health.ts';
import { digestOf, PhotoStore } from '../../src-main/store/photos.ts';
import { freshFolders, tempFolder } from '../store/folders.ts';
import { firstFit } from '../support/first-fit.ts';
import { slab } from '../support/yard.ts';
import { line, sized } from './fixtures.ts';
import { TestShop } from './test-shop.ts';

const PHOTO_BYTES = 900_000;
const PHOTOS = range(4).map((index) =>
  Buffer.concat([Buffer.from('ffd8ff', 'hex'), Buffer.alloc(PHOTO_BYTES, index), Buffer.from('ffd9', 'hex')]),
);
const fileOf = ({ folders }: TestShop, index: number) => join(photosFolder(folders), `${digestOf(PHOTOS[index])}.jpg`);
const sharedCount = ({ folders }: TestShop) =>
  readdirSync(photosFolder(folders)).filter((name) => name.endsWith('.jpg')).length;
const scratchOf = ({ folders }: TestShop) => readdirSync(backupsFolder(folders)).filter((name) => /\.tmp/.test(name));
const inDatabase = ({ folders }: TestShop, sql: string) => void new Sqlite(databaseFile(folders)).exec(sql).close();
const erasePhotos = (shop: TestShop) => inDatabase(shop, 'DELETE FROM plan_photos; DELETE FROM photos');

/** A slab for each photo, all in one released plan, and a backup. */
async function backedUp() {
  const shop = new TestShop(firstFit);
  const rows = PHOTOS.map((_, index) => slab(`S${index}`, 3000, 1000));
  await shop.addMaterial('Granite', rows);
  for (const [index, { id: rowId }] of rows.entries()) {
    const photo = { jpeg: PHOTOS[index].toString('base64') };
    await shop.ask('photos.put', { materialId: 1, rowId, photo, corners: rectangle(0, 0, 300, 100) });
  }
  const order = await shop.addOrder([line({ ...sized(2800, 900), quantity: 4, materialId: 1 })]);
  await shop.ask('plans.release', (await shop.plan({ orderIds: [order.id], kind: 'slab' })).saved!);
  const { name } = await shop.ask('backups.create', null);
  return { shop, name, file: backupFile(shop.folders, name) };
}

/** Which of PHOTOS the stock shows, byte for byte. The released plan must show the same. */
async function photosIn(shop: TestShop): Promise<number[]> {
  const marked = await shop.ask('photos.ofMaterial', { id: 1 });
  expect(await shop.ask('photos.ofPlan', { id: 1 })).toEqual(marked);
  const stored = await Promise.all(marked.map(({ photoId }) => shop.ask('photos.get', { id: photoId })));
  return stored.map(({ jpeg }) => PHOTOS.findIndex((photo) => photo.toString('base64') === jpeg));
}

async function saveCopy(shop: TestShop, name: string) {
  const parts = [await shop.ask('backups.file', { name })];
  for (let offset; (offset = parts.at(-1)!.next);) parts.push(await shop.ask('backups.file', { name, offset }));
  const file = join(tempFolder(), name);
  writeFileSync(file, Buffer.concat(parts.map(({ base64 }) => Buffer.from(base64, 'base64'))));
  return { file, missingPhotos: parts[0].missingPhotos };
}

/** On another computer, by the command. */
function restoredElsewhere(file: string) {
  const folders = freshFolders();
  const command = [packagePath('dist', 'slabline.js'), 'restore', file, '--data', folders.data];
  const { status, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  expect(status, stderr).toBe(0);
  return { other: new TestShop(undefined, folders), stderr };
}

describe('the backups', () => {
  it('hold each photo once between them, and each brings all back', async () => {
    const { shop, name } = await backedUp();
    for (const day of [1, 2, 3]) backUp(shop.folders, 'daily', new Date(2020, 0, day));
    expect(Math.max(...listBackups(shop.folders).map(({ bytes }) => bytes))).toBeLessThan(PHOTO_BYTES);
    expect(sharedCount(shop)).toBe(4);
    erasePhotos(shop);
    await shop.ask('backups.restore', await shop.ask('backups.check', { name }));
    expect(await photosIn(shop)).toEqual([0, 1, 2, 3]);
  });

  it('let a photo go with the last that needs it, whether deleted or pruned, and even if renamed', async () => {
    const { shop, name, file } = await backedUp();
    backUp(shop.folders, 'daily', new Date(2020, 0, 1, 8));
    const renamed = backupFile(shop.folders, 'before the hotel.db');
    cpSync(file, renamed);
    erasePhotos(shop);
    await shop.ask('backups.delete', { name });
    backUp(shop.folders, 'daily', new Date(2020, 0, 1, 9));
    expect([listBackups(shop.folders).length, sharedCount(shop)]).toEqual([1, 4]);
    renameSync(renamed, file);
    await shop.ask('backups.delete', { name });
    expect(sharedCount(shop)).toBe(0);
  });

  it('are mended by the next, while the shop still has the photo', async () => {
    const { shop } = await backedUp();
    writeFileSync(fileOf(shop, 0), 'rot');
    rmSync(fileOf(shop, 1));
    await shop.ask('backups.create', null);
    expect([0, 1].map((index) => readFileSync(fileOf(shop, index)).equals(PHOTOS[index]))).toEqual([true, true]);
  });

  it('keep their good copy of a photo that has changed in the database', async () => {
    const { shop } = await backedUp();
    inDatabase(shop, "UPDATE photo_files SET jpeg = x'00' WHERE photo_id = 1");
    await shop.ask('backups.restore', await shop.ask('backups.check', await shop.ask('backups.create', null)));
    expect(await photosIn(shop)).toEqual([0, 1, 2, 3]);
  });

  it('lose no photo to a second process, or to a kill at any stage', async () => {
    const { shop, file } = await backedUp();
    const { folders } = shop;
    await shop.shop.close();
    rmSync(file);
    const script = `
      import { backUp } from ${JSON.stringify(new URL('../../src-main/store/backups/make.ts', import.meta.url))};
      console.log();
      backUp(${JSON.stringify(folders)}, 'manual', new Date());`;
    for (const sweeps of [1, 5, 10, 20, 40, 80, Infinity]) {
      const child = spawn(process.execPath, ['--input-type=module', '-e', script], { stdio: [0, 'pipe', 2] });
      const exited = once(child, 'exit');
      await once(child.stdout!, 'data');
      for (let done = 0; done < sweeps && child.exitCode === null; done++) await setTimeout(1, sweepPhotos(folders));
      child.kill('SIGKILL');
      await exited;
      const files = listBackups(folders).map(({ name }) => backupFile(folders, name));
      const found = files.flatMap(absentFrom).filter(({ digest }) => readPhoto(photosFolder(folders), digest));
      expect(found).toHaveLength(4 * (sweeps === Infinity ? 1 : files.length));
      files.forEach((made) => rmSync(made));
      sweepPhotos(folders);
      expect(sharedCount(shop)).toBe(0);
    }
  });

  it('leave the data of the first release whole, so that it can be gone back to', () => {
    const [folders, migrations] = [freshFolders(), tempFolder()];
    cpSync(folders.migrations, migrations, { recursive: true, filter: (file) => !(parseInt(basename(file)) > 5) });
    using(openDatabase({ ...folders, migrations }), (db) => new PhotoStore(db).add(PHOTOS[0]));
    openDatabase(folders).close();
    const file = backupFile(folders, listBackups(folders)[0].name);
    const { other } = restoredElsewhere(file);
    for (const database of [file, databaseFile(other.folders)])
      expect(using(new Sqlite(database), (db) => new PhotoStore(db).jpeg(1)!.equals(PHOTOS[0]))).toBe(true);
  });
});

describe('a saved copy', () => {
  it('is one whole file, the same each time', async () => {
    const { shop, name } = await backedUp();
    const [{ file }, twin] = await Promise.all([saveCopy(shop, name), saveCopy(shop, name)]);
    for (const again of [twin, await saveCopy(shop, name)])
      expect(readFileSync(again.file).equals(readFileSync(file))).toBe(true);
    expect(scratchOf(shop)).toEqual([]);
    const { other, stderr } = restoredElsewhere(file);
    expect([await photosIn(other), stderr]).toEqual([[0, 1, 2, 3], '']);
  });

  it('leaves nothing behind when it is given up', async () => {
    const { shop, name } = await backedUp();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    for (const end of [() => vi.advanceTimersByTime(IDLE_MS), () => shop.shop.close()]) {
      await shop.ask('backups.file', { name });
      expect(scratchOf(shop)).toHaveLength(1);
      await end();
      expect(scratchOf(shop)).toEqual([]);
    }
  });
});

describe('a backup that is copied by hand', () => {
  it('finds its photos when the whole folder was taken', async () => {
    const [{ shop, name }, stick] = [await backedUp(), tempFolder()];
    cpSync(backupsFolder(shop.folders), stick, { recursive: true });
    expect(await photosIn(restoredElsewhere(join(stick, name)).other)).toEqual([0, 1, 2, 3]);
  });

  it("gets its photos back when it is put in the database's place, or when they are given again", async () => {
    const { shop, file } = await backedUp();
    await shop.shop.close();
    cpSync(file, databaseFile(shop.folders));
    rmSync(fileOf(shop, 3));
    using(openDatabase(shop.folders), (db) => new PhotoStore(db).add(PHOTOS[3]));
    expect(await photosIn(new TestShop(undefined, shop.folders))).toEqual([0, 1, 2, 3]);
  });

  it('says what it lacks when it was taken alone, and gives the rest', async () => {
    const [{ shop, file }, alone] = [await backedUp(), join(tempFolder(), 'alone.db')];
    cpSync(file, alone);
    const { other, stderr } = restoredElsewhere(alone);
    expect(stderr).toContain('4 photos of this backup are missing or damaged');
    expect(await photosIn(other)).toEqual([]);
    expect(await other.ask('orders.list', null)).toEqual(await shop.ask('orders.list', null));
  });
});

it('takes a lost photo from the present data, and counts one that is nowhere', async () => {
  const { shop, name } = await backedUp();
  writeFileSync(fileOf(shop, 0), 'rot');
  for (const index of [1, 2]) rmSync(fileOf(shop, index));
  inDatabase(shop, 'DELETE FROM plan_photos; DELETE FROM photos WHERE id <= 2');
  const copy = await saveCopy(shop, name);
  expect([copy.missingPhotos, restoredElsewhere(copy.file).stderr]).toEqual([2, expect.stringContaining('2 photos')]);
  const checked = await shop.ask('backups.check', { name });
  expect(checked.contents).toMatchObject({ orders: 1, plans: 1, missingPhotos: 2 });
  await shop.ask('backups.restore', checked);
  expect(await photosIn(shop)).toEqual([2, 3]);
});
