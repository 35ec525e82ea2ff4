import type { Database } from 'better-sqlite3';
import { groupBy } from '../domain/lists.ts';
import type { Order, OrderLine } from '../domain/order.ts';
import { packCells, unpackCell, type CellColumns } from './cells.ts';
import { Restorable } from './restorable.ts';

interface LineRow extends CellColumns<'length' | 'width' | 'quantity'> {
  row_key: string;
  label: string;
  material_id: number | null;
  follow_vein: number;
  edges: string;
}

const toRow = ({ id, label, length, width, quantity, materialId, followVein, edges }: OrderLine): LineRow => ({
  row_key: id,
  label,
  ...packCells({ length, width, quantity }),
  material_id: materialId,
  follow_vein: Number(followVein),
  edges: JSON.stringify(edges),
});

const toLine = (row: LineRow): OrderLine => ({
  id: row.row_key,
  label: row.label,
  length: unpackCell(row, 'length'),
  width: unpackCell(row, 'width'),
  quantity: unpackCell(row, 'quantity'),
  materialId: row.material_id,
  followVein: row.follow_vein === 1,
  edges: JSON.parse(row.edges),
});

type HeadRow = Omit<Order, 'lines' | 'oneLot'> & { oneLot: number };

const LIVE = 'deleted_at IS NULL';
const COLUMNS = [
  'position',
  'label',
  'length',
  'width',
  'quantity',
  'material_id',
  'follow_vein',
  'edges',
  'unreadable',
];
const VALUES = COLUMNS.map((name) => `@${name}`);

export class OrderStore extends Restorable {
  constructor(db: Database) {
    super(db, 'orders');
  }

  get(id: number): Order | undefined {
    return this.#select(`${LIVE} AND id = ?`, id).at(0);
  }

  /** Deleted ones too, newest first. */
  withIds(ids: readonly number[]): Order[] {
    return this.#select('id IN (SELECT value FROM json_each(?))', JSON.stringify(ids));
  }

  naming(materialId: number): Order[] {
    return this.#select(`${LIVE} AND id IN (SELECT order_id FROM order_lines WHERE material_id = ?)`, materialId);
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
    const { number, customer, due, notes, oneLot, lines } = order;
    return this.write(() => {
      const insert = this.db.prepare(
        'INSERT INTO orders (number, customer, due, notes, one_lot) VALUES (?, ?, ?, ?, ?)',
      );
      const id = Number(insert.run(number, customer, due, notes, Number(oneLot)).lastInsertRowid);
      this.#replaceLines(id, lines);
      return { ...order, id };
    });
  }

  /** A deleted one is saved too, so that its last edit comes back with it. */
  save({ id, number, customer, due, notes, oneLot, lines }: Order): void {
    this.write(() => {
      this.db
        .prepare('UPDATE orders SET (number, customer, due, notes, one_lot) = (?, ?, ?, ?, ?) WHERE id = ?')
        .run(number, customer, due, notes, Number(oneLot), id);
      this.#replaceLines(id, lines);
    });
  }

  #replaceLines(orderId: number, lines: readonly OrderLine[]): void {
    this.db
      .prepare('DELETE FROM order_lines WHERE order_id = ? AND row_key NOT IN (SELECT value FROM json_each(?))')
      .run(orderId, JSON.stringify(lines.map(({ id }) => id)));
    // Unchanged rows are skipped, so a keystroke in a long order writes one row.
    const upsert = this.db.prepare(
      `INSERT INTO order_lines (order_id, row_key, ${COLUMNS}) VALUES (@orderId, @row_key, ${VALUES})
       ON CONFLICT (order_id, row_key) DO UPDATE SET (${COLUMNS}) = (${VALUES}) WHERE (${COLUMNS}) IS NOT (${VALUES})`,
    );
    lines.forEach((line, position) => upsert.run({ ...toRow(line), position, orderId }));
  }

  #select(condition: string, value: number | string): Order[] {
    const chosen = `FROM orders WHERE ${condition}`;
    const heads = this.db
      .prepare<[unknown], HeadRow>(
        `SELECT id, number, customer, due, notes, one_lot AS oneLot ${chosen} ORDER BY id DESC`,
      )
      .all(value);
    const rows = this.db
      .prepare<[unknown], LineRow & { order_id: number }>(
        `SELECT * FROM order_lines WHERE order_id IN (SELECT id ${chosen}) ORDER BY position`,
      )
      .all(value);
    const rowsOf = groupBy(rows, (row) => row.order_id);
    return heads.map((head) => ({
      ...head,
      oneLot: head.oneLot === 1,
      lines: (rowsOf.get(head.id) ?? []).map(toLine),
    }));
  }
}
