import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { InputError } from '../../src-main/domain/input-error.ts';
import { DATABASE_FILE, openDatabase, type Folders } from '../../src-main/store/database.ts';
import { readMigrations } from '../../src-main/store/migrate.ts';
import { freshFolders, tempFolder } from './folders.ts';

const ADD_ORDER = "INSERT INTO orders (number, customer) VALUES ('7', 'Example Hotel')";

const latestVersion = (folders: Folders): number => readMigrations(folders.migrations).length;

/** The same data under a later Slabline, which has one more migration. */
function withMigration(folders: Folders, sql: string, number = latestVersion(folders) + 1): Folders {
  const migrations = tempFolder();
  cpSync(folders.migrations, migrations, { recursive: true });
  writeFileSync(join(migrations, `${String(number).padStart(3, '0')}-later.sql`), sql);
  return { ...folders, migrations };
}

function open(folders: Folders): Sqlite.Database {
  const db = openDatabase(folders);
  onTestFinished(() => void db.close());
  return db;
}

function expectRefusedUntouched(folders: Folders, words: RegExp): void {
  const file = join(folders.data, DATABASE_FILE);
  const before = readFileSync(file);
  expect(() => openDatabase(folders)).toThrow(InputError);
  expect(() => openDatabase(folders)).toThrow(words);
  expect(readFileSync(file).equals(before)).toBe(true);
  expect(readdirSync(folders.data)).toEqual([DATABASE_FILE]);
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

  it('refuses a gap in the numbers', () => {
    expect(() => openDatabase(withMigration(freshFolders(), '', 900))).toThrow(/was expected, not 900-later.sql/);
  });
});
