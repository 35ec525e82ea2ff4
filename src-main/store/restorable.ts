import type { Database } from 'better-sqlite3';
import { DeletedRows, type RestorableTable } from './deleted.ts';

/** A table whose rows are hidden, never erased, so that deleting can be undone. */
export abstract class Restorable {
  readonly deleted: DeletedRows;
  protected readonly db: Database;
  private readonly table: string;

  constructor(db: Database, table: RestorableTable) {
    this.db = db;
    this.table = table;
    this.deleted = new DeletedRows(db, table);
  }

  isEmpty(): boolean {
    return !this.db.prepare(`SELECT 1 FROM ${this.table} WHERE deleted_at IS NULL`).get();
  }

  /** Deleted rows count. */
  exists(id: number): boolean {
    return !!this.db.prepare(`SELECT 1 FROM ${this.table} WHERE id = ?`).get(id);
  }

  isDeleted(id: number): boolean {
    return !!this.db.prepare(`SELECT 1 FROM ${this.table} WHERE id = ? AND deleted_at IS NOT NULL`).get(id);
  }

  /** False when there is no such row. */
  setDeleted(id: number, deleted: boolean): boolean {
    const next = `SELECT coalesce(max(deletion), 0) + 1 FROM ${this.table}`;
    const update = this.db.prepare(`UPDATE ${this.table} SET deleted_at = ?, deletion = (${next}) WHERE id = ?`);
    return update.run(deleted ? new Date().toISOString() : null, id).changes > 0;
  }

  /** Takes the write lock first: a transaction that asks for it midway fails at once if another process writes. */
  protected write<T>(work: () => T): T {
    return this.db.transaction(work).immediate();
  }
}
