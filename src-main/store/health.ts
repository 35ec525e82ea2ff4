import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import Sqlite, { type Database } from 'better-sqlite3';
import type { Unfitness } from '../domain/records/backups.ts';
import { APPLICATION_ID, versionOf } from './migrate.ts';

/** Up to this size, reading every page at each start goes unnoticed. */
const ALWAYS_CHECKED_BYTES = 8 * 2 ** 20;
/** SQLite's smallest page, and so its smallest file. */
const LEAST_BYTES = 512;

/** A database that we must leave alone. The message completes "The file was left untouched: …". */
export class Unfit extends Error {
  readonly reason: Unfitness;

  constructor(reason: Unfitness, message: string) {
    super(message);
    this.reason = reason;
  }
}

const hasCode = (error: unknown, codes: RegExp): error is Error =>
  error instanceof Sqlite.SqliteError && codes.test(error.code);

/** The disk or the file let us down, as opposed to our own SQL. */
export const isStorageFault = (error: unknown): error is Error =>
  hasCode(error, /^SQLITE_(FULL|IOERR|READONLY|BUSY|CANTOPEN|CORRUPT|NOTADB|PERM)/);
export const isDamage = (error: unknown): boolean => hasCode(error, /^SQLITE_(CORRUPT|NOTADB)/);
export const isBusy = (error: unknown): boolean => hasCode(error, /^SQLITE_BUSY/);

export const damaged = (detail: string): Unfit => new Unfit('damaged', `it is damaged (${detail})`);

const sizeOf = (file: string): number => statSync(file, { throwIfNoEntry: false })?.size ?? 0;
/** Whether there may be writes that are not in the file itself. */
export const hasLog = (file: string): boolean => sizeOf(`${file}-wal`) > 0;

/** Our checks are fixed SQL, so when one fails and the disk is not to blame, the file is. */
export function blamingFile<T>(check: () => T): T {
  try {
    return check();
  } catch (error) {
    if (hasCode(error, /^SQLITE_NOTADB/)) throw new Unfit('foreign', 'it is damaged, or is not a database');
    throw hasCode(error, /^SQLITE_(CORRUPT|ERROR|TOOBIG)/) ? damaged(error.message) : error;
  }
}

/** Answers the data version, 0 for a blank file. Throws an Unfit for another program's file, or a newer Slabline's. */
export function requireOurs(db: Database, latest: number): number {
  return blamingFile(() => {
    const isBlank = db.prepare('SELECT 1 FROM sqlite_schema').get() === undefined;
    if (!isBlank && db.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
      throw new Unfit('foreign', 'it belongs to another program');
    }
    const version = versionOf(db);
    if (version <= latest) return version;
    const versions = `data version ${version}; this one reads up to ${latest}`;
    throw new Unfit('newer', `a newer Slabline wrote it (${versions}), so update Slabline`);
  });
}

/** Reads every page and index. */
export function requireSound(db: Database): void {
  const verdict = String(blamingFile(() => db.pragma('integrity_check(1)', { simple: true })));
  if (verdict !== 'ok') throw damaged(verdict.slice(verdict.lastIndexOf('\n') + 1));
  // SQLite fills a last page that is cut short with zeros. A full disk can leave one whose bytes are in the log.
  const spare = sizeOf(db.name) % Number(db.pragma('page_size', { simple: true }));
  if (spare > 0 && !hasLog(db.name)) throw damaged('the file is cut short');
}

export function using<T>(db: Database, work: (db: Database) => T): T {
  try {
    return work(db);
  } finally {
    db.close();
  }
}

/**
 * Looks at a database and changes no byte of it. A connection that can write would fold a leftover log into the file
 * as it closes; a read-only one would leave an empty log behind where there was none.
 */
export function reading<T>(file: string, work: (db: Database) => T): T {
  // SQLite would take a file of one byte or none for a new database, and delete the log beside it.
  const { size } = statSync(file);
  if (size < LEAST_BYTES) throw damaged(size === 0 ? 'the file is empty' : 'the file is cut short');
  return using(new Sqlite(file, { fileMustExist: true, readonly: existsSync(`${file}-wal`) }), work);
}

const stampFile = (file: string): string => `${file}.checked`;

function stampOf(file: string): string {
  const { size, ino, mtimeNs } = statSync(file, { bigint: true });
  return `${size} ${ino} ${mtimeNs}`;
}

/** Notes how we left a large database, so that the next start need not read all of it if nothing else has written. */
export function vouchFor(file: string): void {
  try {
    if (statSync(file).size > ALWAYS_CHECKED_BYTES) writeFileSync(stampFile(file), stampOf(file));
  } catch {
    // The next start checks the file instead.
  }
}

export const isVouchedFor = (file: string): boolean =>
  existsSync(stampFile(file)) && readFileSync(stampFile(file), 'utf8') === stampOf(file);

export const distrust = (file: string): void => rmSync(stampFile(file), { force: true });
