import Sqlite, { type Database } from 'better-sqlite3';
import type { Holdings } from '../domain/records/backups.ts';
import { distrust, isDamage, reading, vouchFor } from './health.ts';
import { countHoldings, noteQuery, readNote } from './notes.ts';

const REPLACED = 'a backup has been restored';
const NEVER_RESTORED = 'first';

export const isFencedOff = (error: unknown): boolean =>
  error instanceof Sqlite.SqliteError && error.message === REPLACED;

/** Keeps one connection from writing to data that has been replaced under it, or found damaged. */
export class Guard {
  /** Names the data that this connection opened. */
  readonly dataId: string;
  private readonly db: Database;
  private frozen = false;
  private dataVersion: unknown;

  constructor(db: Database) {
    this.db = db;
    this.dataId = readNote(db, 'dataId') ?? NEVER_RESTORED;
    this.fence();
    this.wasWrittenElsewhere();
  }

  get isFrozen(): boolean {
    return this.frozen;
  }

  /** Whether another process has restored a backup since. */
  isReplaced(): boolean {
    try {
      return (readNote(this.db, 'dataId') ?? NEVER_RESTORED) !== this.dataId;
    } catch (error) {
      if (isDamage(error)) return false;
      throw error;
    }
  }

  /** Whether another process has written since this was last asked. */
  wasWrittenElsewhere(): boolean {
    const before = this.dataVersion;
    this.dataVersion = this.frozen ? before : this.db.prepare('PRAGMA data_version').pluck().get();
    return this.dataVersion !== before;
  }

  /** Null when damage is in the way. */
  holdings(): Holdings | null {
    try {
      return countHoldings(this.db);
    } catch (error) {
      if (isDamage(error)) return null;
      throw error;
    }
  }

  /** For damage that shows while the app runs. Nothing more is written, and the next start checks the whole file. */
  freeze(): void {
    this.frozen = true;
    this.db.pragma('query_only = ON');
    distrust(this.db.name);
  }

  close(): void {
    if (!this.db.open) return;
    if (this.frozen) return this.closeUntouched();
    this.db.close();
    vouchFor(this.db.name);
  }

  /** The last connection to close folds the log into the file, unless it is read-only. */
  private closeUntouched(): void {
    try {
      reading(this.db.name, (last) => {
        last.pragma('user_version');
        this.db.close();
      });
    } catch {
      this.db.close();
    }
  }

  /** Asking before a write would not do: the write may then wait for the very lock that a restore holds. */
  private fence(): void {
    const db = this.db;
    const own = db.prepare<[string], string>('SELECT quote(?)').pluck().get(this.dataId);
    const tables = "SELECT name FROM pragma_table_list WHERE schema = 'main' AND type = 'table'";
    for (const table of db.prepare<[], string>(`${tables} AND name NOT GLOB 'sqlite_*'`).pluck().all()) {
      for (const write of ['INSERT', 'UPDATE', 'DELETE']) {
        db.exec(`CREATE TEMP TRIGGER "fence ${write} ${table}" BEFORE ${write} ON main."${table}"
          WHEN (${noteQuery('dataId')}) <> ${own} BEGIN SELECT RAISE(ABORT, '${REPLACED}'); END`);
      }
    }
  }
}
