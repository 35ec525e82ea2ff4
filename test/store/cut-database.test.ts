import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { describeError } from '../../src-main/hosts/electron/describe-error.ts';
import { BackupFolder } from '../../src-main/shop/backups/rescue.ts';
import { backUp } from '../../src-main/store/backups/make.ts';
import { openDatabase, UnusableData, type Folders } from '../../src-main/store/database.ts';
import { databaseFile } from '../../src-main/store/folders.ts';
import { using } from '../../src-main/store/health.ts';
import { countHoldings } from '../../src-main/store/notes.ts';
import { loadShell, until } from '../hosts/stand-in/electron.ts';
import { canFillDisk, fillDisk } from '../support/disk.ts';
import { addOrders, bytesOf, freshFolders } from './folders.ts';

/** 200 orders. A shop that was killed has one more in its log. */
function shop({ isKilled = false, hasBackup = false }): Folders {
  const [folders, killed] = [freshFolders(), freshFolders()];
  openDatabase(folders).exec(addOrders(200)).close();
  if (hasBackup) backUp(folders, 'daily', new Date(2020, 0, 1));
  if (!isKilled) return folders;
  using(openDatabase(folders).exec(addOrders(1)), () => cpSync(folders.data, killed.data, { recursive: true }));
  return killed;
}

/** The index of the log is SQLite's to rebuild. */
const filesOf = ({ data }: Folders) =>
  readdirSync(data)
    .filter((name) => /\.db(-wal)?$/.test(name))
    .map((name) => [name, readFileSync(join(data, name), 'base64')]);

function refusalOf(folders: Folders): UnusableData {
  const before = filesOf(folders);
  try {
    openDatabase(folders).close();
  } catch (error) {
    expect(error).toBeInstanceOf(UnusableData);
    expect(filesOf(folders)).toEqual(before);
    return error as UnusableData;
  }
  expect.unreachable('It opened');
}

describe.each([false, true])('with a log beside it: %s', (isKilled) => {
  it.each([0, 1, 15, 99, 100, 512, 4096, 4097, 100_000])('a database cut to %i bytes is refused untouched', (bytes) => {
    const folders = shop({ isKilled });
    truncateSync(databaseFile(folders), bytes);
    expect(refusalOf(folders).message).toMatch(/left untouched: it is damaged.*\n.*slabline restore/);
  });
});

it('notices the loss of one last byte, even of a photo', () => {
  const folders = shop({});
  const photo = "INSERT INTO photos (digest) VALUES (''); INSERT INTO photo_files VALUES (1, randomblob(100000))";
  openDatabase(folders).exec(photo).close();
  truncateSync(databaseFile(folders), statSync(databaseFile(folders)).size - 1);
  expect(refusalOf(folders).message).toContain('cut short');
});

it.each([{ hasBackup: true }, { isKilled: true }])('says that the file is missing where %o shows a shop', (trace) => {
  const folders = shop(trace);
  rmSync(databaseFile(folders));
  const refusal = refusalOf(folders);
  expect(refusal.message).toMatch(/is missing, though.*\n.*slabline restore.*\nTo start an empty shop/);
  expect(describeError('pt-BR', refusal)).toContain('não existe mais');
});

it('refuses a blank database beside backups', () => {
  const folders = shop({ hasBackup: true });
  rmSync(databaseFile(folders));
  new Sqlite(databaseFile(folders)).exec('VACUUM').close();
  expect(refusalOf(folders).message).toContain('it holds nothing');
});

it.each([
  ['cut to one byte', (file) => truncateSync(file, 1)],
  ['missing', rmSync],
])('restores over a file that is %s, and keeps its log', async (_, harm) => {
  const folders = shop({ isKilled: true, hasBackup: true });
  const [log, backups] = [bytesOf(folders, '-wal'), new BackupFolder(folders)];
  harm(databaseFile(folders));
  const aside = await backups.restore((await backups.checkFile(backups.fileOf(backups.list()[0].name))).copy);
  expect(readFileSync(`${backups.fileOf(aside!)}-wal`).equals(log)).toBe(true);
  expect(using(openDatabase(folders), countHoldings).orders).toBe(200);
});

it('has the window offer the backup, and open on it', async () => {
  const folders = shop({ hasBackup: true });
  truncateSync(databaseFile(folders), 1);
  const { dialog, becomeReady, windows } = await loadShell({ data: folders.data });
  dialog.showMessageBox.mockResolvedValue({ response: 0 });
  becomeReady();
  const { bridge } = (await until(() => windows.find(({ url }) => url))).webContents;
  expect(dialog.showMessageBox.mock.calls[0][0].detail).toMatch(/cut short[^]*holds 200 orders/);
  expect(await bridge.call('shop.holdings', null)).toMatchObject({ value: { orders: 200 } });
});

describe('a first start that came to nothing is no lost shop', () => {
  it('when it was killed', () => {
    const folders = freshFolders();
    for (const suffix of ['', '-journal']) writeFileSync(databaseFile(folders) + suffix, '');
    expect(using(openDatabase(folders), countHoldings).orders).toBe(0);
  });

  it.skipIf(!canFillDisk)('when the disk was full', () => {
    const folders = freshFolders();
    const makeRoom = fillDisk({ bytes: 0 });
    expect(() => openDatabase(folders)).toThrow('cannot be opened');
    makeRoom();
    expect(existsSync(databaseFile(folders))).toBe(false);
    expect(using(openDatabase(folders), countHoldings).orders).toBe(0);
  });
});
