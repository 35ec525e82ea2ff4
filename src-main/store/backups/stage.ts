import { chmodSync, copyFileSync, existsSync } from 'node:fs';
import Sqlite, { type Database } from 'better-sqlite3';
import type { BackupContents } from '../../domain/records/backups.ts';
import type { Folders } from '../folders.ts';
import { damaged, isStorageFault, requireOurs, requireSound, Unfit, using } from '../health.ts';
import { migrate, readMigrations } from '../migrate.ts';
import { countHoldings, readNote } from '../notes.ts';
import { fillPhotos, forgetPhotos } from './fill-photos.ts';

const columnsOf = (db: Database): string[] =>
  db
    .prepare<[], string>(
      `SELECT tables.name || '.' || columns.name FROM sqlite_schema AS tables, pragma_table_info(tables.name) AS columns
      WHERE tables.type = 'table'`,
    )
    .pluck()
    .all();

function requireComplete(db: Database, migrations: readonly string[]): void {
  const present = new Set(columnsOf(db));
  const missing = using(new Sqlite(':memory:'), (model) => {
    migrate(model, migrations);
    return columnsOf(model).find((column) => !present.has(column));
  });
  if (missing) throw damaged(`${missing} is missing`);
}

function update(db: Database, migrations: readonly string[]): void {
  try {
    migrate(db, migrations);
  } catch (error) {
    throw isStorageFault(error) ? error : new Unfit('unmigratable', (error as Error).message);
  }
}

/** Copies a database with its log, which may hold its last writes. */
export function copyDatabase(source: string, target: string): void {
  for (const suffix of existsSync(`${source}-wal`) ? ['', '-wal'] : ['']) {
    copyFileSync(source + suffix, target + suffix);
    // The copy of a read-only file is read-only too.
    chmodSync(target + suffix, 0o644);
  }
}

/**
 * Makes `staged` ready to become the shop's data, or throws an Unfit. It is first copied from `source`, if there is
 * one, so that the user's own file is only ever read.
 */
export function stage(folders: Folders, staged: string, source: string | null): BackupContents {
  const migrations = readMigrations(folders.migrations);
  if (source) copyDatabase(source, staged);
  return using(new Sqlite(staged, { fileMustExist: true }), (db) => {
    if (requireOurs(db, migrations.length) === 0) throw new Unfit('foreign', 'it is empty');
    requireSound(db);
    if (db.prepare('PRAGMA foreign_key_check').get()) throw damaged('a record refers to one that is missing');
    db.pragma('journal_mode = DELETE');
    update(db, migrations);
    requireComplete(db, migrations);
    const missing = fillPhotos(db, folders, source);
    forgetPhotos(db, missing);
    const contents = { madeAt: readNote(db, 'backedUpAt'), ...countHoldings(db) };
    return missing.length > 0 ? { ...contents, missingPhotos: missing.length } : contents;
  });
}

/** Writes a backup as one file that needs no other. Answers how many photos it lacks, which a restore seeks again. */
export function writeWhole(folders: Folders, backup: string, target: string): number {
  copyDatabase(backup, target);
  return using(new Sqlite(target), (copy) => fillPhotos(copy, folders, null).length);
}
