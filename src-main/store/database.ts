import { accessSync, constants, existsSync, mkdirSync, rmSync, statSync } from 'node:fs';
import Sqlite, { type Database } from 'better-sqlite3';
import type { Unfitness } from '../domain/records/backups.ts';
import { badInput, InputError } from '../domain/faults/input-error.ts';
import { storageFaultOf, type StorageFault } from '../domain/faults/storage-fault.ts';
import { storage } from '../text/en/storage.ts';
import { listBackups } from './backups/files.ts';
import { fillPhotos } from './backups/fill-photos.ts';
import { makeBackup } from './backups/make.ts';
import { canSharePhotos } from './backups/shared-photos.ts';
import { backupsFolder, databaseFile, type Folders } from './folders.ts';
import { damaged, hasLog, isStorageFault, isVouchedFor, reading, requireOurs, requireSound, Unfit } from './health.ts';
import { migrate, readMigrations } from './migrate.ts';
import { canRunSqlite, NODE_NEEDED } from './runtime.ts';

export { DATABASE_FILE, type Folders } from './folders.ts';

/** The disk refused a step of opening the database, at `path`. */
export class UnreachableData extends InputError {
  readonly step: 'folder' | 'backup' | 'file';
  readonly path: string;
  readonly fault: StorageFault;

  constructor(step: UnreachableData['step'], path: string, error: unknown, message: string) {
    super([{ field: '', cause: message }]);
    this.step = step;
    this.path = path;
    this.fault = storageFaultOf(error);
  }
}

/** The database was refused for what it holds, so restoring a backup is a way out. */
export class UnusableData extends InputError {
  /** What is wrong, without the advice. */
  readonly finding: string;
  readonly file: string;
  readonly unfitness: Unfitness;
  readonly isMissing: boolean;

  constructor(folders: Folders, unfit: Unfit) {
    const file = databaseFile(folders);
    const isMissing = !existsSync(file);
    const finding = isMissing
      ? `${file} is missing, though there was a shop in this folder.`
      : `${file} was left untouched: ${unfit.message}.`;
    const command = `slabline restore --data "${folders.data}"`;
    const advice =
      listBackups(folders).length > 0
        ? `Backups are in ${backupsFolder(folders)}. To choose one, run: ${command}`
        : `There is no backup in ${backupsFolder(folders)}. If you have one elsewhere, run: ${command} FILE`;
    const afresh = 'To start an empty shop instead, rename the data folder.';
    super([finding, advice, afresh].map((cause) => ({ field: '', cause })));
    this.finding = finding;
    this.file = file;
    this.isMissing = isMissing;
    this.unfitness = unfit.reason;
  }
}

function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'EEXIST' || code === 'ENOTDIR' ? 'a file stands in its place' : message;
    throw new UnreachableData('folder', folder, error, `The data folder ${folder} cannot be used: ${cause}`);
  }
}

/** SQLite would say only "unable to open", or open the file and refuse the first thing that is typed. */
function requireWritable(folders: Folders): void {
  const file = databaseFile(folders);
  for (const path of [folders.data, file, `${file}-wal`, `${file}-shm`]) {
    try {
      accessSync(path, constants.W_OK);
    } catch (error) {
      if (storageFaultOf(error).cause !== 'denied') continue;
      const message = `${path} is read-only, so nothing could be saved. Allow writing to it, or choose another data folder. Nothing was changed.`;
      throw new UnreachableData(path === folders.data ? 'folder' : 'file', path, error, message);
    }
  }
}

function backUpBeforeUpdate(db: Database, folders: Folders): void {
  try {
    makeBackup(db, folders, 'before-update');
  } catch (error) {
    if (error instanceof Unfit) throw error;
    throw new UnreachableData(
      'backup',
      backupsFolder(folders),
      error,
      `${db.name} was left untouched: this version must update it, and no backup could be made first in ` +
        `${backupsFolder(folders)} (${(error as Error).message}). Put that right and start again.`,
    );
  }
}

const hasNoBytes = (file: string): boolean => statSync(file, { throwIfNoEntry: false })?.size === 0;

/** All that comes before the first write. Lost data must never pass for a new shop. */
function vet(folders: Folders, latest: number): void {
  const file = databaseFile(folders);
  const hasBackups = listBackups(folders).length > 0;
  // A file that SQLite is still making has a journal.
  const isUnmade = !existsSync(file) || (hasNoBytes(file) && existsSync(`${file}-journal`));
  if (isUnmade) {
    if (hasBackups || hasLog(file)) throw damaged('the file is empty');
    return;
  }
  reading(file, (db) => {
    const version = requireOurs(db, latest);
    if (version === 0 && hasBackups) throw damaged('it holds nothing');
    if (version < latest || !isVouchedFor(file)) requireSound(db);
    if (version > 0 && version < latest) backUpBeforeUpdate(db, folders);
  });
}

/** Opens the shop's database, making or migrating it as needed. Throws an InputError if it cannot be used. */
export function openDatabase(folders: Folders): Database {
  if (!canRunSqlite()) throw badInput('', `${NODE_NEEDED}, and this is Node ${process.versions.node}`);
  const migrations = readMigrations(folders.migrations);
  const file = databaseFile(folders);
  makeFolder(folders.data);
  requireWritable(folders);
  let db: Database | undefined;
  try {
    vet(folders, migrations.length);
    db = new Sqlite(file);
    db.pragma('journal_mode = WAL');
    db.pragma('synchronous = FULL');
    db.pragma('foreign_keys = ON');
    // On macOS a plain fsync stops at the drive's cache.
    db.pragma('fullfsync = ON');
    migrate(db, migrations);
    // A backup that was put in the database's place by hand comes without its photos.
    if (canSharePhotos(db)) fillPhotos(db, folders, null);
    return db;
  } catch (error) {
    db?.close();
    // A first start on a full disk must not leave what the next would take for lost data.
    if (db && hasNoBytes(file)) rmSync(file, { force: true });
    if (error instanceof Unfit) throw new UnusableData(folders, error);
    if (!isStorageFault(error)) throw error;
    const fault = storageFaultOf(error);
    const why = fault.cause ? `${storage.fault(fault)} (${fault.detail})` : fault.detail;
    throw new UnreachableData('file', file, error, `${file} cannot be opened: ${why}`);
  }
}
