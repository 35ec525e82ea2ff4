import { createHash } from 'node:crypto';
import type { Database } from 'better-sqlite3';
import type { Size } from '../domain/measures/geometry.ts';
import { SPARE_PHOTO_DAYS, type Marking, type RowPhoto } from '../domain/records/photo.ts';

type Selected = Omit<RowPhoto, 'corners' | 'size'> & Size & { corners: string };

const DAY_MS = 86_400_000;
/** A row that is used up still counts, since its slab can be undone at any time. */
const SHOWN = `SELECT photo_id FROM plan_photos UNION
  SELECT photo_id FROM stock_photos JOIN stock ON stock.id = stock_id JOIN materials ON materials.id = material_id
  WHERE gone IS NOT 'deleted' AND deleted_at IS NULL`;

export const digestOf = (jpeg: Buffer): string => createHash('sha256').update(jpeg).digest('hex');

/** Pictures, and which stone is where in them. Stock rows are named by their keys. */
export class PhotoStore {
  private readonly db: Database;

  constructor(db: Database) {
    this.db = db;
  }

  /** Answers the id, which is an old one if these bytes are stored already. */
  add(jpeg: Buffer): number {
    const digest = digestOf(jpeg);
    const known = this.db.prepare<[string], number>('SELECT id FROM photos WHERE digest = ?').pluck().get(digest);
    const id = known ?? Number(this.db.prepare('INSERT INTO photos (digest) VALUES (?)').run(digest).lastInsertRowid);
    // A known photo lacks its bytes if the database is a backup that was copied by hand.
    this.db.prepare('INSERT OR IGNORE INTO photo_files VALUES (?, ?)').run(id, jpeg);
    return id;
  }

  exists(id: number): boolean {
    return !!this.db.prepare('SELECT 1 FROM photos WHERE id = ?').get(id);
  }

  jpeg(id: number): Buffer | undefined {
    return this.db.prepare<[number], Buffer>('SELECT jpeg FROM photo_files WHERE photo_id = ?').pluck().get(id);
  }

  ofMaterial(materialId: number): RowPhoto[] {
    return this.select('stock_photos', 'material_id = ?', materialId);
  }

  ofRow(stockKey: number): RowPhoto | undefined {
    return this.select('stock_photos', 'stock_id = ?', stockKey).at(0);
  }

  ofPlan(planId: number): RowPhoto[] {
    return this.select('plan_photos', 'plan_id = ?', planId);
  }

  atRelease(planId: number, stockKey: number): RowPhoto | undefined {
    return this.select('plan_photos', 'plan_id = ? AND stock_id = ?', planId, stockKey).at(0);
  }

  put(stockKey: number, { photoId, corners }: Marking, { length, width }: Size): void {
    this.db
      .prepare('INSERT OR REPLACE INTO stock_photos VALUES (?, ?, ?, ?, ?)')
      .run(stockKey, photoId, JSON.stringify(corners), length, width);
  }

  remove(stockKey: number): void {
    this.db.prepare('DELETE FROM stock_photos WHERE stock_id = ?').run(stockKey);
  }

  /** Keeps, for a plan whose slabs are in the ledger, the photos that they have now. */
  freeze(planId: number): void {
    const copy = `INSERT INTO plan_photos SELECT @planId, stock_id, photo_id, corners, length, width FROM stock_photos
      WHERE stock_id IN (SELECT stock_id FROM plan_slabs WHERE plan_id = @planId)`;
    this.db.prepare(copy).run({ planId });
  }

  /** Notes which photos nothing shows, and erases those that have long been so. */
  sweep(now = new Date()): void {
    const db = this.db;
    db.prepare(`UPDATE photos SET spare_since = NULL WHERE spare_since IS NOT NULL AND id IN (${SHOWN})`).run();
    db.prepare(`UPDATE photos SET spare_since = ? WHERE spare_since IS NULL AND id NOT IN (${SHOWN})`).run(
      now.toISOString(),
    );
    const longAgo = new Date(now.getTime() - SPARE_PHOTO_DAYS * DAY_MS);
    db.prepare('DELETE FROM photos WHERE spare_since < ?').run(longAgo.toISOString());
  }

  private select(table: 'stock_photos' | 'plan_photos', condition: string, ...values: number[]): RowPhoto[] {
    const query = `SELECT material_id AS materialId, row_key AS rowId, photo_id AS photoId, corners, own.length, own.width
      FROM ${table} AS own JOIN stock ON stock.id = stock_id WHERE ${condition} ORDER BY stock_id`;
    return this.db
      .prepare<number[], Selected>(query)
      .all(...values)
      .map(({ corners, length, width, ...names }) => ({
        ...names,
        corners: JSON.parse(corners),
        size: { length, width },
      }));
  }
}
