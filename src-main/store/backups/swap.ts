import { randomUUID } from 'node:crypto';
import { existsSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import Sqlite, { type Database } from 'better-sqlite3';
import { databaseFile, type Folders } from '../folders.ts';
import { distrust, hasLog, isBusy, reading, requireOurs, requireSound, Unfit, using, vouchFor } from '../health.ts';
import { readMigrations } from '../migrate.ts';
import { writeNote } from '../notes.ts';
import { backupFile, backupName, publish, removeDatabase, removeLogs, scratchFile } from './files.ts';
import { makeBackup } from './make.ts';
import { copyDatabase } from './stage.ts';

const LOCK_TRIES = 100;
const LOCK_PAUSE_MS = 50;

/** Another process has the database, and will not let go. */
export class InUse extends Error {}

function matchPageSize(staged: Database, live: Database): void {
  const size = live.pragma('page_size', { simple: true });
  if (staged.pragma('page_size', { simple: true }) !== size) staged.exec(`PRAGMA page_size = ${size}; VACUUM`);
}

/**
 * Writes the staged pages over the live ones in one transaction, so SQLite itself makes it all or nothing, and other
 * processes can keep the file open. The old data is set aside while the write lock is held, so no write falls between.
 */
async function overwrite(folders: Folders, stagedFile: string): Promise<string> {
  const live = new Sqlite(databaseFile(folders));
  const staged = new Sqlite(stagedFile);
  try {
    live.pragma('journal_mode = WAL');
    live.pragma('fullfsync = ON');
    matchPageSize(staged, live);
    let aside: string | undefined;
    // First called with the lock taken and no page copied. Answers how many pages to copy next.
    const progress = (): number => {
      aside ??= reading(live.name, (old) => makeBackup(old, folders, 'before-restore')).name;
      return Infinity;
    };
    for (let tries = 0; tries < LOCK_TRIES; tries++) {
      // When the lock is taken by another, this ends at once with nothing done.
      await staged.backup(live.name, { progress });
      if (aside) {
        live.pragma('wal_checkpoint(TRUNCATE)');
        return aside;
      }
      await setTimeout(LOCK_PAUSE_MS);
    }
    throw new InUse();
  } finally {
    staged.close();
    live.close();
  }
}

/** Folds the log into the file if it can be read at all, so that the file is whole without it. */
function requireAlone(file: string): void {
  try {
    using(new Sqlite(file, { timeout: 0 }), (db) =>
      db.exec('PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; COMMIT'),
    );
  } catch (error) {
    if (isBusy(error)) throw new InUse();
  }
}

function keepBytes(folders: Folders): string {
  const name = backupName('unreadable', new Date());
  const [scratch, kept] = [scratchFile(folders), backupFile(folders, name)];
  try {
    copyDatabase(databaseFile(folders), scratch);
    if (existsSync(`${scratch}-wal`)) publish(`${scratch}-wal`, `${kept}-wal`);
    publish(scratch, kept);
    return name;
  } finally {
    removeDatabase(scratch);
  }
}

/** For a file that SQLite cannot be trusted to write to: its bytes are kept, and the staged file takes its name. */
function replace(folders: Folders, staged: string): string | null {
  const file = databaseFile(folders);
  // A log that has lost its file may be all that is left of the last work.
  if (!existsSync(file) && hasLog(file)) writeFileSync(file, '');
  const aside = existsSync(file) ? keepBytes(folders) : null;
  try {
    if (aside) requireAlone(file);
  } catch (error) {
    if (aside) removeDatabase(backupFile(folders, aside));
    throw error;
  }
  // An old log must never meet the new file.
  removeLogs(file);
  publish(staged, file);
  return aside;
}

function requireUsable(folders: Folders): void {
  const file = databaseFile(folders);
  const latest = readMigrations(folders.migrations).length;
  if (!existsSync(file) || reading(file, (db) => requireOurs(db, latest)) === 0)
    throw new Unfit('foreign', 'it is empty');
  reading(file, requireSound);
}

/** Makes a staged file the shop's data. Answers the name under which the old data is kept, if there was any. */
export async function swapIn(folders: Folders, staged: string): Promise<string | null> {
  using(new Sqlite(staged, { fileMustExist: true }), (db) => {
    writeNote(db, 'backedUpAt', null);
    writeNote(db, 'dataId', randomUUID());
  });
  let aside: string | null;
  try {
    requireUsable(folders);
    aside = await overwrite(folders, staged);
  } catch (error) {
    if (!(error instanceof Unfit)) throw error;
    distrust(databaseFile(folders));
    aside = replace(folders, staged);
  }
  vouchFor(databaseFile(folders));
  return aside;
}
