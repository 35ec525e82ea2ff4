import { statSync } from 'node:fs';
import Sqlite, { type Database } from 'better-sqlite3';
import type { Backup, BackupKind } from '../../domain/records/backups.ts';
import { databaseFile, type Folders } from '../folders.ts';
import { reading, requireSound, using } from '../health.ts';
import { writeNote } from '../notes.ts';
import { backupFile, backupName, listBackups, removeDatabase, scratchFile, sweepScratch } from './files.ts';
import { surplus } from './prune.ts';
import { publishSharing, sweepPhotos } from './shared-photos.ts';

function removeSurplus(folders: Folders, now: Date): void {
  for (const old of surplus(listBackups(folders), now)) {
    try {
      removeDatabase(backupFile(folders, old.name));
    } catch {
      // Another program holds it. It goes next time.
    }
  }
}

/** Copies the data as of one moment, while others go on writing. Older backups go only once this one is safe. */
export function makeBackup(db: Database, folders: Folders, kind: BackupKind, now = new Date()): Backup {
  const [name, madeAt] = [backupName(kind, now), now.toISOString()];
  sweepScratch(folders);
  const scratch = scratchFile(folders);
  try {
    db.prepare('VACUUM INTO ?').run(scratch);
    using(new Sqlite(scratch), (copy) => {
      requireSound(copy);
      writeNote(copy, 'backedUpAt', madeAt);
    });
    publishSharing(folders, scratch, backupFile(folders, name));
    removeSurplus(folders, now);
  } finally {
    removeDatabase(scratch);
    sweepPhotos(folders);
  }
  return { name, kind, madeAt, bytes: statSync(backupFile(folders, name)).size };
}

/** This is also the regular check of a large database, which a start does not read in full. */
export function backUp(folders: Folders, kind: BackupKind, now: Date): Backup {
  return reading(databaseFile(folders), (db) => {
    requireSound(db);
    return makeBackup(db, folders, kind, now);
  });
}
