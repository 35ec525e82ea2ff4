import { randomUUID } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { BACKUP_KINDS, type Backup, type BackupKind } from '../../domain/records/backups.ts';
import { backupsFolder, type Folders } from '../folders.ts';

const NAME = /^slabline-(\d{4}-\d\d-\d\dT\d\d-\d\d-\d\d\.\d{3}Z)-([a-z-]+)\.db$/;
const SCRATCH = /^unfinished-[\da-f-]{36}\.tmp/;
/** Younger scratch files may be another process's work in hand. */
const SCRATCH_LIFE_MS = 12 * 3600_000;

export const backupName = (kind: BackupKind, time: Date): string =>
  `slabline-${time.toISOString().replaceAll(':', '-')}-${kind}.db`;

export const backupFile = (folders: Folders, name: string): string => join(backupsFolder(folders), name);

export function namesIn(folder: string): string[] {
  return existsSync(folder) && statSync(folder).isDirectory() ? readdirSync(folder) : [];
}

/** Newest first. Files that we did not name are not ours to list or to prune. */
export function listBackups(folders: Folders): Backup[] {
  const names = namesIn(backupsFolder(folders)).sort().reverse();
  return names.flatMap((name) => {
    const [, time = '', word] = NAME.exec(name) ?? [];
    const kind = BACKUP_KINDS.find((known) => known === word);
    const madeAt = time.replace(/T(\d\d)-(\d\d)-/, 'T$1:$2:');
    if (!kind || Number.isNaN(Date.parse(madeAt))) return [];
    const stats = statSync(backupFile(folders, name), { throwIfNoEntry: false });
    return stats?.isFile() ? [{ name, kind, madeAt, bytes: stats.size }] : [];
  });
}

/** A path for work in hand, on the database's own disk and never taken for a backup. */
export function scratchFile(folders: Folders): string {
  mkdirSync(backupsFolder(folders), { recursive: true });
  // SQLite would not say why it cannot make the file.
  accessSync(backupsFolder(folders), constants.W_OK);
  return backupFile(folders, `unfinished-${randomUUID()}.tmp`);
}

export function removeLogs(file: string): void {
  for (const suffix of ['-wal', '-shm', '-journal']) rmSync(file + suffix, { force: true });
}

export function removeDatabase(file: string): void {
  rmSync(file, { force: true });
  removeLogs(file);
}

/** Removes what a killed process left unfinished. */
export function sweepScratch(folders: Folders): void {
  for (const name of namesIn(backupsFolder(folders)).filter((entry) => SCRATCH.test(entry))) {
    const file = backupFile(folders, name);
    const stats = statSync(file, { throwIfNoEntry: false });
    if (stats && Date.now() - stats.mtimeMs > SCRATCH_LIFE_MS) rmSync(file, { force: true });
  }
}

function flush(path: string, mode: 'r' | 'r+'): void {
  const handle = openSync(path, mode);
  try {
    fsyncSync(handle);
  } finally {
    closeSync(handle);
  }
}

/** Gives a finished file its name. Even after a power cut, the name holds all of it or is as it was. */
export function publish(scratch: string, file: string): void {
  flush(scratch, 'r+');
  renameSync(scratch, file);
  try {
    flush(dirname(file), 'r');
  } catch {
    // Windows and some network disks cannot flush a folder.
  }
}
