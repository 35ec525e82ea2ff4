import type { Database } from 'better-sqlite3';
import type { Page } from '../domain/records/queries.ts';
import { fold } from '../domain/records/search.ts';
import { Filter } from './filter.ts';

/** SQL about a row named `own`: the text that a search looks in, its number of rows, and the deleted rows it refers to. */
const ABOUT = {
  orders: {
    words: `concat_ws(' ', number, customer, notes,
      (SELECT group_concat(label, ' ') FROM order_lines WHERE order_id = own.id))`,
    rows: 'SELECT count(*) FROM order_lines WHERE order_id = own.id',
    needs: `SELECT DISTINCT material_id FROM order_lines JOIN materials ON materials.id = material_id
      WHERE order_id = ? AND deleted_at IS NOT NULL
        AND (label != '' OR coalesce(length, width, order_lines.unreadable) IS NOT NULL)`,
  },
  materials: {
    words: `concat_ws(' ', name,
      (SELECT group_concat(code, ' ') FROM stock WHERE material_id = own.id AND gone IS NULL))`,
    rows: 'SELECT count(*) FROM stock WHERE material_id = own.id AND gone IS NULL',
    needs: undefined,
  },
  plans: {
    words: `concat_ws(' ', '#' || id, name, (SELECT group_concat(number || ' ' || customer, ' ')
      FROM plan_orders JOIN orders ON orders.id = order_id WHERE plan_id = own.id))`,
    rows: '0',
    needs: 'SELECT id FROM plan_orders JOIN orders ON id = order_id WHERE plan_id = ? AND deleted_at IS NOT NULL',
  },
};

export type RestorableTable = keyof typeof ABOUT;

interface DeletedRow {
  id: number;
  deletedAt: string;
  rows: number;
}

/** The rows of one table that have been deleted. */
export class DeletedRows {
  private readonly db: Database;
  private readonly table: RestorableTable;

  constructor(db: Database, table: RestorableTable) {
    this.db = db;
    this.table = table;
    db.function('fold', { deterministic: true }, fold);
  }

  /** The last deleted first. */
  search(text: string, offset: number, limit: number): Page<DeletedRow> {
    const { words, rows } = ABOUT[this.table];
    const { where, values } = new Filter('deleted_at IS NOT NULL').holding(`fold(${words})`, text);
    const chosen = `FROM ${this.table} AS own ${where}`;
    const page = this.db.prepare<unknown[], DeletedRow>(
      `SELECT id, deleted_at AS deletedAt, (${rows}) AS rows ${chosen} ORDER BY deletion DESC LIMIT ? OFFSET ?`,
    );
    const count = this.db.prepare<unknown[], number>(`SELECT count(*) ${chosen}`).pluck();
    return { rows: page.all(...values, limit, offset), total: Number(count.get(...values)) };
  }

  /** The ids of an order's deleted materials, or of a plan's deleted orders. */
  neededBy(id: number): number[] {
    const { needs } = ABOUT[this.table];
    return needs ? this.db.prepare<[number], number>(needs).pluck().all(id) : [];
  }
}
