import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { InputError } from '../../src-main/domain/faults/input-error.ts';
import { backupFile, listBackups } from '../../src-main/store/backups/files.ts';
import { DATABASE_FILE, openDatabase, type Folders } from '../../src-main/store/database.ts';
import { databaseFile } from '../../src-main/store/folders.ts';
import { isVouchedFor } from '../../src-main/store/health.ts';
import { openStore } from '../../src-main/store/store.ts';
import { addOrders, bytesOf, damageMiddle, freshFolders, latestVersion, tempFolder, withMigration } from './folders.ts';

const ADD_ORDER = "INSERT INTO orders (number, customer) VALUES ('7', 'Example Hotel')";

function open(folders: Folders): Sqlite.Database {
  const db = openDatabase(folders);
  onTestFinished(() => void db.close());
  return db;
}

function expectRefusedUntouched(folders: Folders, words: RegExp): void {
  const file = join(folders.data, DATABASE_FILE);
  const [before, names] = [readFileSync(file), readdirSync(folders.data)];
  expect(() => openDatabase(folders)).toThrow(InputError);
  expect(() => openDatabase(folders)).toThrow(words);
  expect(readFileSync(file).equals(before)).toBe(true);
  expect(readdirSync(folders.data)).toEqual(names);
}

describe('opening', () => {
  it('makes the folder and a durable database, and opens it the same way again', () => {
    const folders = { ...freshFolders(), data: join(tempFolder(), 'not', 'yet') };
    for (const db of [open(folders), open(folders)]) {
      const names = ['journal_mode', 'synchronous', 'foreign_keys', 'user_version'];
      expect(names.map((name) => db.pragma(name, { simple: true }))).toEqual(['wal', 2, 1, latestVersion(folders)]);
    }
  });

  it('refuses a database from a newer Slabline', () => {
    const folders = freshFolders();
    openDatabase(withMigration(folders, 'CREATE TABLE later (id INTEGER)')).close();
    expectRefusedUntouched(folders, /a newer Slabline wrote it/);
  });

  it("refuses another program's database", () => {
    const folders = freshFolders();
    new Sqlite(join(folders.data, DATABASE_FILE)).exec('CREATE TABLE songs (title TEXT)').close();
    expectRefusedUntouched(folders, /belongs to another program/);
  });

  it('refuses a file that is no database', () => {
    const folders = freshFolders();
    writeFileSync(join(folders.data, DATABASE_FILE), 'a shopping list\n'.repeat(100));
    expectRefusedUntouched(folders, /not a database/);
  });

  it('refuses damage in the middle of the file, and says where backups are and how to restore one', () => {
    const folders = freshFolders();
    openDatabase(folders).exec(addOrders(2000)).close();
    damageMiddle(databaseFile(folders));
    expectRefusedUntouched(folders, /left untouched: it is damaged.*\n.*backups.*slabline restore --data/);
  });

  it.each([
    ['damaged', /it is damaged/],
    ['newer', /a newer Slabline/],
  ])('does not fold the log of a killed process into a %s file', (what, words) => {
    const [running, killed] = [freshFolders(), freshFolders()];
    openDatabase(running).exec(addOrders(2000)).close();
    open(running).exec(what === 'newer' ? 'PRAGMA user_version = 999' : ADD_ORDER);
    cpSync(running.data, killed.data, { recursive: true });
    if (what === 'damaged') damageMiddle(databaseFile(killed));
    const log = bytesOf(killed, '-wal');
    expectRefusedUntouched(killed, words);
    expect(log.length).toBeGreaterThan(0);
    expect(bytesOf(killed, '-wal').equals(log)).toBe(true);
  });

  it('trusts a large file as it left it, and checks it once anything else has written', () => {
    const folders = freshFolders();
    openDatabase(folders).exec(addOrders(10_000)).close();
    openStore(folders).close();
    expect(isVouchedFor(databaseFile(folders))).toBe(true);
    damageMiddle(databaseFile(folders));
    expectRefusedUntouched(folders, /it is damaged/);
  });

  it('does not take a file that was cut to nothing for a new shop', () => {
    const folders = withMigration(freshFolders(), '');
    openDatabase({ ...freshFolders(), data: folders.data }).close();
    openDatabase(folders).close();
    writeFileSync(databaseFile(folders), '');
    expectRefusedUntouched(folders, /the file is empty.*\nBackups are in/);
  });

  it('names a data folder that cannot be made', () => {
    const data = join(tempFolder(), 'taken');
    writeFileSync(data, '');
    expect(() => openDatabase({ ...freshFolders(), data })).toThrow(`${data} cannot be used: a file stands`);
  });

  it('says which Node it needs before SQLite can crash an older one', () => {
    const folders = freshFolders();
    const versions = vi.spyOn(process, 'versions', 'get').mockReturnValue({ ...process.versions, napi: '9' });
    onTestFinished(() => versions.mockRestore());
    expect(() => openDatabase(folders)).toThrow(/needs Node 22/);
    expect(readdirSync(folders.data)).toEqual([]);
  });
});

describe('migrating', () => {
  it('runs only what is missing, and keeps the data', () => {
    const folders = freshFolders();
    openDatabase(folders).exec(ADD_ORDER).close();
    const db = open(withMigration(folders, "ALTER TABLE orders ADD later TEXT DEFAULT 'new'"));
    expect(db.prepare('SELECT number, later FROM orders').all()).toEqual([{ number: '7', later: 'new' }]);
    expect(db.pragma('user_version', { simple: true })).toBe(latestVersion(folders) + 1);
  });

  it.each([
    ['fails', 'SELECT * FROM nowhere', /no such table/],
    ['breaks a reference', 'INSERT INTO plan_orders VALUES (9, 9)', /broke a reference/],
  ])('leaves the data and the version as they were when a migration %s', (_, sql, words) => {
    const folders = freshFolders();
    openDatabase(folders).exec(ADD_ORDER).close();
    expect(() => openDatabase(withMigration(folders, `DELETE FROM orders; ${sql}`))).toThrow(words);
    const db = open(folders);
    expect(db.prepare('SELECT number FROM orders').pluck().all()).toEqual(['7']);
    expect(db.pragma('user_version', { simple: true })).toBe(latestVersion(folders));
  });

  it('backs the old version up first, and only when there is something to migrate', () => {
    const folders = freshFolders();
    openDatabase(folders).exec(ADD_ORDER).close();
    openDatabase(folders).close();
    expect(listBackups(folders)).toEqual([]);
    open(withMigration(folders, 'DELETE FROM orders'));
    expect(listBackups(folders)).toMatchObject([{ kind: 'before-update' }]);
    const backup = new Sqlite(backupFile(folders, listBackups(folders)[0].name));
    onTestFinished(() => void backup.close());
    expect(backup.prepare('SELECT number FROM orders').pluck().all()).toEqual(['7']);
    expect(backup.pragma('user_version', { simple: true })).toBe(latestVersion(folders));
  });

  it('does not start when that backup fails', () => {
    const folders = freshFolders();
    openDatabase(folders).exec(ADD_ORDER).close();
    writeFileSync(join(folders.data, 'backups'), 'in the way');
    expectRefusedUntouched(withMigration(folders, 'DELETE FROM orders'), /no backup could be made first/);
  });

  it('refuses a gap in the numbers', () => {
    expect(() => openDatabase(withMigration(freshFolders(), '', 900))).toThrow(/was expected, not 900-later.sql/);
  });
});
