import type { Database } from 'better-sqlite3';
import type { Holdings } from '../domain/records/backups.ts';

/**
 * What a database says of itself. The notes are rows of `settings`, which every data version has.
 * `dataId` changes at each restore, and `backedUpAt` is found in backups only.
 */
type Note = 'dataId' | 'backedUpAt';

export const noteQuery = (name: Note): string => `SELECT value ->> '$' FROM main.settings WHERE name = '${name}'`;

export const readNote = (db: Database, name: Note): string | null =>
  db.prepare<[], string>(noteQuery(name)).pluck().get() ?? null;

export function writeNote(db: Database, name: Note, text: string | null): void {
  if (text === null) db.prepare('DELETE FROM settings WHERE name = ?').run(name);
  else db.prepare('INSERT OR REPLACE INTO settings (name, value) VALUES (?, json_quote(?))').run(name, text);
}

export function countHoldings(db: Database): Holdings {
  // Counted as `stockQuantity` does, without the sizes that never run out.
  const query = `SELECT
    (SELECT count(*) FROM orders WHERE deleted_at IS NULL) AS orders,
    (SELECT total(coalesce(quantity, remnant OR (trim(code) != '' AND unlimited IS NULL))) FROM stock JOIN materials ON materials.id = material_id
      WHERE gone IS NULL AND deleted_at IS NULL AND kind = 'slab' AND length IS NOT NULL) AS slabs,
    (SELECT count(*) FROM plans WHERE deleted_at IS NULL) AS plans`;
  return db.prepare(query).get() as Holdings;
}
