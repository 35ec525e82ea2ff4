/** Gives a copy of a backup its photos back. */
import { dirname, join } from 'node:path';
import type { Database } from 'better-sqlite3';
import { databaseFile, PHOTOS_FOLDER, photosFolder, type Folders } from '../folders.ts';
import { reading } from '../health.ts';
import { digestOf } from '../photos.ts';
import { absentPhotos, readPhoto, type PhotoRow } from './shared-photos.ts';

function photoInShop(folders: Folders, digest: string): Buffer | undefined {
  const query = 'SELECT jpeg FROM photo_files JOIN photos ON id = photo_id WHERE digest = ?';
  try {
    const jpeg = reading(databaseFile(folders), (db) => db.prepare<[string], Buffer>(query).pluck().get(digest));
    return jpeg && digestOf(jpeg) === digest ? jpeg : undefined;
  } catch {
    // The shop's data may be the very thing that is damaged.
    return undefined;
  }
}

/** Looks among the shop's backups, beside the file that was copied, and in the present data. Answers those not found. */
export function fillPhotos(copy: Database, folders: Folders, source: string | null): PhotoRow[] {
  const insert = copy.prepare('INSERT INTO photo_files (photo_id, jpeg) VALUES (?, ?)');
  copy.transaction(() => {
    for (const { id, digest } of absentPhotos(copy)) {
      const jpeg =
        readPhoto(photosFolder(folders), digest) ??
        (source ? readPhoto(join(dirname(source), PHOTOS_FOLDER), digest) : undefined) ??
        photoInShop(folders, digest);
      if (jpeg) insert.run(id, jpeg);
    }
  })();
  return absentPhotos(copy);
}

/** Their slabs are then as if they had never had a photo, and can be given one. */
export function forgetPhotos(copy: Database, photos: readonly PhotoRow[]): void {
  copy.transaction(() => {
    for (const { id } of photos) {
      copy.prepare('DELETE FROM plan_photos WHERE photo_id = ?').run(id);
      copy.prepare('DELETE FROM photos WHERE id = ?').run(id);
    }
  })();
}
