/**
 * Backups share their photos: each is one file in `backups/photos`, named by its digest. A backup keeps its rows of
 * `photos`, and lacks those of `photo_files`.
 */
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { backupsFolder, photosFolder, type Folders } from '../folders.ts';
import { blamingFile, reading, Unfit, using } from '../health.ts';
import { versionOf } from '../migrate.ts';
import { digestOf } from '../photos.ts';
import { backupFile, namesIn, publish, scratchFile } from './files.ts';

const DIGEST = /^[\da-f]{64}$/;
/** Data this old stays whole, so that the Slabline that wrote it, which knows no shared photos, can restore it. */
const LAST_WHOLE_VERSION = 5;
const LOCK_PATIENCE_MS = 120_000;

export interface PhotoRow {
  id: number;
  digest: string;
}

export const canSharePhotos = (db: Database): boolean => versionOf(db) > LAST_WHOLE_VERSION;

/** The photos whose bytes a database does not hold. */
export const absentPhotos = (db: Database): PhotoRow[] =>
  db
    .prepare<[], PhotoRow>(
      'SELECT id, digest FROM photos WHERE id NOT IN (SELECT photo_id FROM photo_files) ORDER BY id',
    )
    .all();

/** None for a file that is too old to have photos, or too damaged to be restored. */
export function absentFrom(file: string): PhotoRow[] {
  try {
    return reading(file, (db) => blamingFile(() => absentPhotos(db)));
  } catch (error) {
    if (error instanceof Unfit) return [];
    throw error;
  }
}

/** Undefined if it is missing, unreadable or not what it was. */
export function readPhoto(folder: string, digest: string): Buffer | undefined {
  try {
    const jpeg = DIGEST.test(digest) ? readFileSync(join(folder, `${digest}.jpg`)) : undefined;
    return jpeg && digestOf(jpeg) === digest ? jpeg : undefined;
  } catch {
    return undefined;
  }
}

function writePhoto(folders: Folders, digest: string, jpeg: Buffer): void {
  const scratch = scratchFile(folders);
  try {
    writeFileSync(scratch, jpeg);
    publish(scratch, join(photosFolder(folders), `${digest}.jpg`));
  } finally {
    rmSync(scratch, { force: true });
  }
}

/** Keeps a sweep from taking the photos of a backup that has no name yet. The system frees SQLite's lock after a crash. */
function withPhotosLocked(folders: Folders, timeout: number, work: () => void): void {
  using(new Sqlite(join(photosFolder(folders), '.lock'), { timeout }), (lock) => {
    lock.exec('BEGIN EXCLUSIVE');
    work();
  });
}

/** Also writes again each file that has been lost or damaged, which mends the older backups too. */
function moveOut(copy: Database, folders: Folders): void {
  const photos = copy.prepare<[], PhotoRow>('SELECT id, digest FROM photos JOIN photo_files ON photo_id = id').all();
  const bytes = copy.prepare<[number], Buffer>('SELECT jpeg FROM photo_files WHERE photo_id = ?').pluck();
  const erase = copy.prepare('DELETE FROM photo_files WHERE photo_id = ?');
  copy.transaction(() => {
    for (const { id, digest } of photos) {
      if (!readPhoto(photosFolder(folders), digest)) {
        const jpeg = bytes.get(id);
        // Bytes that have changed in the database would never be found by their digest, so they stay in the backup.
        if (!jpeg || digestOf(jpeg) !== digest) continue;
        writePhoto(folders, digest, jpeg);
      }
      erase.run(id);
    }
  })();
  copy.exec('VACUUM');
}

/** Names a finished copy of the database as a backup, once its photos are safe in the shared folder. */
export function publishSharing(folders: Folders, scratch: string, file: string): void {
  const hasPhotos = (db: Database): boolean =>
    canSharePhotos(db) && db.prepare('SELECT 1 FROM photo_files').get() !== undefined;
  if (!reading(scratch, hasPhotos)) return publish(scratch, file);
  mkdirSync(photosFolder(folders), { recursive: true });
  withPhotosLocked(folders, LOCK_PATIENCE_MS, () => {
    using(new Sqlite(scratch), (copy) => moveOut(copy, folders));
    publish(scratch, file);
  });
}

/** Removes the photos that no backup needs. A backup that the user has renamed still counts. */
export function sweepPhotos(folders: Folders): void {
  const folder = photosFolder(folders);
  if (!existsSync(folder)) return;
  try {
    withPhotosLocked(folders, 0, () => {
      const backups = namesIn(backupsFolder(folders)).filter((name) => /(?<!-unreadable)\.db$/.test(name));
      const needed = new Set(
        backups.flatMap((name) => absentFrom(backupFile(folders, name))).map(({ digest }) => digest),
      );
      for (const name of namesIn(folder)) {
        const digest = name.replace(/\.jpg$/, '');
        if (DIGEST.test(digest) && !needed.has(digest)) rmSync(join(folder, name), { force: true });
      }
    });
  } catch {
    // A backup is being made, or one cannot be read just now. The photos go next time.
  }
}
