import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { InputError } from '../domain/input-error.ts';
import { migrate, readMigrations, reasonToRefuse } from './migrate.ts';
import { canRunSqlite, NODE_NEEDED } from './runtime.ts';

export const DATABASE_FILE = 'slabline.db';

export interface Folders {
  data: string;
  migrations: string;
}

/** The disk or the file let us down, as opposed to our own SQL. */
export function isStorageFault(error: unknown): error is Error {
  const codes = /^SQLITE_(FULL|IOERR|READONLY|BUSY|CANTOPEN|CORRUPT|NOTADB|PERM)/;
  return error instanceof Sqlite.SqliteError && codes.test(error.code);
}

const refusal = (cause: string): InputError => new InputError([{ field: '', cause }]);

function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'EEXIST' || code === 'ENOTDIR' ? 'a file stands in its place' : message;
    throw refusal(`The data folder ${folder} cannot be used: ${cause}`);
  }
}

/** Opens the shop's database, making or migrating it as needed. Throws an InputError if it cannot be used. */
export function openDatabase(folders: Folders): Database {
  if (!canRunSqlite()) throw refusal(`${NODE_NEEDED}, and this is Node ${process.versions.node}`);
  const migrations = readMigrations(folders.migrations);
  const file = join(folders.data, DATABASE_FILE);
  makeFolder(folders.data);
  let db: Database | undefined;
  try {
    db = new Sqlite(file);
    const reason = reasonToRefuse(db, migrations);
    if (reason) throw refusal(`${file} was left untouched: ${reason}`);
    db.pragma('journal_mode = WAL');
    db.pragma('synchronous = FULL');
    db.pragma('foreign_keys = ON');
    // On macOS a plain fsync stops at the drive's cache.
    db.pragma('fullfsync = ON');
    migrate(db, migrations);
    return db;
  } catch (error) {
    db?.close();
    throw isStorageFault(error) ? refusal(`${file} cannot be opened: ${error.message}`) : error;
  }
}
