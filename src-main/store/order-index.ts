import type { Database } from 'better-sqlite3';
import type { OrderQuery, OrderSummary, Page } from '../domain/records/queries.ts';
import { Filter } from './filter.ts';

const FIELDS = `json_object('id', id, 'number', number, 'customer', customer, 'due', due, 'pieces', pieces, 'cut', cut,
  'unplanned', unplanned, 'progress', progress, 'problems', problems, 'kinds', json(kinds))`;

export type OrderEntry = OrderSummary & { words: string };

const WITH_UNSTORED = `(SELECT * FROM order_figures UNION ALL
  SELECT value ->> 'id', value ->> 'pieces', value ->> 'cut', value ->> 'unplanned', value ->> 'problems',
    value ->> 'kinds', value ->> 'progress', value ->> 'words' FROM json_each(?))`;

/** Each order's figures and words, kept so that a search need not read its lines. */
export class OrderIndex {
  private readonly db: Database;

  constructor(db: Database) {
    this.db = db;
  }

  /** The orders that a search would miss until they are `put`. */
  outdated(): number[] {
    const query = 'SELECT id FROM orders WHERE deleted_at IS NULL AND id NOT IN (SELECT order_id FROM order_figures)';
    return this.db.prepare<[], number>(query).pluck().all();
  }

  put(entries: readonly OrderEntry[]): void {
    const insert = this.db.prepare(
      'INSERT OR REPLACE INTO order_figures VALUES (@id, @pieces, @cut, @unplanned, @problems, @kinds, @progress, @words)',
    );
    for (const entry of entries) insert.run({ ...entry, kinds: JSON.stringify(entry.kinds) });
  }

  /** Newest first. `unstored` are the entries of outdated orders, when they could not be `put`. */
  search(query: OrderQuery, unstored?: readonly OrderEntry[]): Page<OrderSummary> {
    const { text, ids, progress, unplanned, offset = 0, limit = -1 } = query;
    const { where, values } = new Filter()
      .holding('words', text)
      .oneOf('id', ids)
      .oneOf('progress', progress)
      .add('unplanned + problems > ?', unplanned ? 0 : undefined);
    if (unstored) values.unshift(JSON.stringify(unstored));
    const chosen = `FROM orders JOIN ${unstored ? WITH_UNSTORED : 'order_figures'} ON order_id = id ${where}`;
    // A row crosses from SQLite faster as one string of JSON than as ten columns.
    const page = this.db.prepare<unknown[], string>(`SELECT ${FIELDS} ${chosen} ORDER BY id DESC LIMIT ? OFFSET ?`);
    const rows: OrderSummary[] = JSON.parse(`[${page.pluck().all(...values, limit, offset)}]`);
    const count = this.db.prepare<unknown[], number>(`SELECT count(*) ${chosen}`).pluck();
    return { rows, total: limit < 0 && offset === 0 ? rows.length : Number(count.get(...values)) };
  }
}
