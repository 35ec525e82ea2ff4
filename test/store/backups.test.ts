import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { expect, it, onTestFinished } from 'vitest';
import { backupFile, listBackups, removeDatabase, scratchFile } from '../../src-main/store/backups/files.ts';
import { backUp } from '../../src-main/store/backups/make.ts';
import { stage } from '../../src-main/store/backups/stage.ts';
import { swapIn } from '../../src-main/store/backups/swap.ts';
import { openDatabase, type Folders } from '../../src-main/store/database.ts';
import { backupsFolder, databaseFile } from '../../src-main/store/folders.ts';
import { isFencedOff } from '../../src-main/store/guard.ts';
import { using } from '../../src-main/store/health.ts';
import { countHoldings } from '../../src-main/store/notes.ts';
import { openStore } from '../../src-main/store/store.ts';
import { addOrders, freshFolders } from './folders.ts';

function shopWith(orders: number): Folders {
  const folders = freshFolders();
  openDatabase(folders).exec(addOrders(orders)).close();
  return folders;
}

const backupOf = (folders: Folders): string => backupFile(folders, backUp(folders, 'manual', new Date()).name);

/** Through every check that a restore makes. */
function ordersIn(folders: Folders, file: string): number {
  const staged = scratchFile(folders);
  const { orders } = stage(folders, staged, file);
  removeDatabase(staged);
  return orders;
}

function restore(folders: Folders, file: string): Promise<string | null> {
  const staged = scratchFile(folders);
  stage(folders, staged, file);
  return swapIn(folders, staged);
}

it('holds what is still in the log, prunes, and sweeps only its own stale scratch files', () => {
  const folders = freshFolders();
  const db = openDatabase(folders).exec(addOrders(3));
  onTestFinished(() => void db.close());
  const [stale, fresh, foreign] = [scratchFile(folders), scratchFile(folders), backupFile(folders, 'mine.db')];
  for (const file of [stale, fresh, foreign]) writeFileSync(file, 'half');
  for (const file of [stale, foreign]) utimesSync(file, 0, 0);

  for (let day = 7; day <= 16; day++) backUp(folders, 'daily', new Date(2030, 0, day, 12));
  expect(listBackups(folders).map(({ madeAt }) => new Date(madeAt).getDate())).toEqual([16, 15, 14, 13, 12, 11, 10]);
  expect(ordersIn(folders, backupFile(folders, listBackups(folders)[0].name))).toBe(3);
  expect([stale, fresh, foreign].map((file) => existsSync(file))).toEqual([false, true, true]);
  expect(readdirSync(backupsFolder(folders))).toHaveLength(9);
});

it('stops a connection to the old data from writing to the restored data', async () => {
  const folders = shopWith(1);
  const store = openStore(folders);
  onTestFinished(() => store.close());
  await restore(folders, backupOf(shopWith(5)));
  expect(store.guard.isReplaced()).toBe(true);
  expect(() => store.settings.save({ stations: 9 })).toThrow(expect.toSatisfy(isFencedOff));
  expect(() => store.orders.setDeleted(1, true)).toThrow(expect.toSatisfy(isFencedOff));
});

it('waits for a write under way, and sets it aside with the rest', async () => {
  const folders = shopWith(1);
  const writer = openDatabase(folders).exec(`BEGIN IMMEDIATE; ${addOrders(2)}`);
  onTestFinished(() => void writer.close());
  const restored = restore(folders, backupOf(shopWith(5)));
  await setTimeout(200);
  writer.exec('COMMIT');
  expect(ordersIn(folders, backupFile(folders, (await restored)!))).toBe(3);
  expect(countHoldings(writer).orders).toBe(5);
});

it('restores a backup with another page size, and into a folder with no database', async () => {
  const file = backupOf(shopWith(5));
  new Sqlite(file).exec('PRAGMA page_size = 8192; VACUUM').close();
  for (const folders of [shopWith(1), freshFolders()]) {
    await restore(folders, file);
    expect(using(openDatabase(folders), countHoldings).orders).toBe(5);
  }
});

it('leaves the old data or the new, and only whole backups, when killed at any stage of a restore', async () => {
  const [folders, files] = [shopWith(1500), [1500, 2500].map((orders) => backupOf(shopWith(orders)))];
  const from = (name: string) => JSON.stringify(new URL(`../../src-main/store/backups/${name}.ts`, import.meta.url));
  const script = `
    import { scratchFile } from ${from('files')};
    import { copyDatabase } from ${from('stage')};
    import { swapIn } from ${from('swap')};
    const [folders, files] = ${JSON.stringify([folders, files])};
    for (let turn = 1; ; turn++) {
      const [staged, start] = [scratchFile(folders), performance.now()];
      copyDatabase(files[turn % 2], staged);
      await swapIn(folders, staged);
      console.log(performance.now() - start);
    }`;
  const KILLS = 12;
  for (let kill = 0; kill < KILLS; kill++) {
    const child = spawn(process.execPath, ['--input-type=module', '-e', script], { stdio: [0, 'pipe', 2] });
    const exited = once(child, 'exit');
    const [lasted] = await once(child.stdout!, 'data');
    // Spread over the length of one restore, however fast this machine is.
    await setTimeout((parseFloat(lasted) * 1.2 * kill) / KILLS);
    child.kill('SIGKILL');
    await exited;
    expect([1500, 2500]).toContain(ordersIn(folders, databaseFile(folders)));
    expect(listBackups(folders).length).toBeGreaterThan(0);
    for (const { name } of listBackups(folders)) {
      expect([1500, 2500]).toContain(ordersIn(folders, backupFile(folders, name)));
      removeDatabase(backupFile(folders, name));
    }
  }
});
