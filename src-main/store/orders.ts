import type { Database } from 'better-sqlite3';
import { groupBy } from '../domain/lists.ts';
import type { Order, OrderLine } from '../domain/order.ts';
import { packCells, replaceRows, unpackCell, type CellColumns } from './grid-rows.ts';
import { Restorable } from './restorable.ts';

interface LineRow extends CellColumns<'length' | 'width' | 'quantity'> {
  row_key: string;
  label: string;
  material_id: number | null;
  follow_vein: number;
}

const toRow = ({ id, label, length, width, quantity, materialId, followVein }: OrderLine): LineRow => ({
  row_key: id,
  label,
  ...packCells({ length, width, quantity }),
  material_id: materialId,
  follow_vein: Number(followVein),
});

const toLine = (row: LineRow): OrderLine => ({
  id: row.row_key,
  label: row.label,
  length: unpackCell(row, 'length'),
  width: unpackCell(row, 'width'),
  quantity: unpackCell(row, 'quantity'),
  materialId: row.material_id,
  followVein: row.follow_vein === 1,
});

export class OrderStore extends Restorable {
  constructor(db: Database) {
    super(db, 'orders');
  }

  /** Newest first. */
  list(): Order[] {
    return this.#select('TRUE');
  }

  get(id: number): Order | undefined {
    return this.#select('id = ?', id).at(0);
  }

  naming(materialId: number): Order[] {
    return this.#select('id IN (SELECT order_id FROM order_lines WHERE material_id = ?)', materialId);
  }

  /** The newest order number with a digit in it. Deleted orders count here and below, since they may come back. */
  lastNumber(): string | undefined {
    const query = "SELECT number FROM orders WHERE number GLOB '*[0-9]*' ORDER BY id DESC LIMIT 1";
    return this.db.prepare<[], string>(query).pluck().get();
  }

  hasNumber(number: string): boolean {
    return !!this.db.prepare('SELECT 1 FROM orders WHERE number = ?').get(number);
  }

  add(order: Omit<Order, 'id'>): Order {
    return this.write(() => {
      const insert = this.db.prepare('INSERT INTO orders (number, customer, due) VALUES (?, ?, ?)');
      const id = Number(insert.run(order.number, order.customer, order.due).lastInsertRowid);
      replaceRows(this.db, 'order_lines', id, order.lines.map(toRow));
      return { id, ...order };
    });
  }

  /** False when there is no such order. A deleted one is saved too, so that its last edit comes back with it. */
  save({ id, number, customer, due, lines }: Order): boolean {
    return this.write(() => {
      const update = this.db.prepare('UPDATE orders SET number = ?, customer = ?, due = ? WHERE id = ?');
      if (update.run(number, customer, due, id).changes === 0) return false;
      replaceRows(this.db, 'order_lines', id, lines.map(toRow));
      return true;
    });
  }

  #select(condition: string, ...values: number[]): Order[] {
    const chosen = `FROM orders WHERE deleted_at IS NULL AND ${condition}`;
    const heads = this.db
      .prepare<number[], Omit<Order, 'lines'>>(`SELECT id, number, customer, due ${chosen} ORDER BY id DESC`)
      .all(...values);
    const rows = this.db
      .prepare<number[], LineRow & { order_id: number }>(
        `SELECT * FROM order_lines WHERE order_id IN (SELECT id ${chosen}) ORDER BY position`,
      )
      .all(...values);
    const rowsOf = groupBy(rows, (row) => row.order_id);
    return heads.map((head) => ({ ...head, lines: (rowsOf.get(head.id) ?? []).map(toLine) }));
  }
}
