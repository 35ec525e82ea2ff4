import type { Database } from 'better-sqlite3';
import type { Edge } from '../domain/records/edges.ts';
import { distinct, groupBy } from '../domain/lists.ts';
import type { Order, OrderLine } from '../domain/records/order.ts';
import { packCells, unpackCell, type CellColumns } from './cells.ts';
import { Restorable } from './restorable.ts';

interface LineRow extends CellColumns<'length' | 'width' | 'quantity'> {
  row_key: string;
  label: string;
  material_id: number | null;
  follow_vein: number;
  edges: string;
  continues_key: string | null;
  continues_side: Edge | null;
  top: string | null;
  amount: string | null;
}

const toRow = ({
  id,
  label,
  length,
  width,
  quantity,
  materialId,
  followVein,
  edges,
  continues,
  top,
  amount,
}: OrderLine): LineRow => ({
  row_key: id,
  label,
  ...packCells({ length, width, quantity }),
  material_id: materialId,
  follow_vein: Number(followVein),
  edges: JSON.stringify(edges),
  continues_key: continues?.lineId ?? null,
  continues_side: continues?.side ?? null,
  top: top ? JSON.stringify(top) : null,
  amount: amount ? JSON.stringify(amount) : null,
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
  ...(row.continues_key &&
    row.continues_side && { continues: { lineId: row.continues_key, side: row.continues_side } }),
  ...(row.top && { top: JSON.parse(row.top) }),
  ...(row.amount && { amount: JSON.parse(row.amount) }),
});

type OrderHead = Omit<Order, 'lines'>;
type HeadRow = Omit<OrderHead, 'oneLot'> & { oneLot: number };

const toHead = (row: HeadRow): OrderHead => ({ ...row, oneLot: row.oneLot === 1 });

const LIVE = 'deleted_at IS NULL';
const HEAD = 'SELECT id, number, customer, due, notes, one_lot AS oneLot';
const NAMED_LINES = 'FROM order_lines WHERE order_id = ? AND row_key IN (SELECT value FROM json_each(?))';
const COLUMNS = [
  ...['label', 'length', 'width', 'quantity', 'material_id', 'follow_vein', 'edges', 'unreadable'],
  ...['continues_key', 'continues_side', 'top', 'amount'],
];
const VALUES = COLUMNS.map((name) => `@${name}`);

export class OrderStore extends Restorable {
  constructor(db: Database) {
    super(db, 'orders');
  }

  get(id: number): Order | undefined {
    return this.select(`${LIVE} AND id = ?`, id).at(0);
  }

  /** Deleted ones too, newest first. */
  withIds(ids: readonly number[]): Order[] {
    return this.select('id IN (SELECT value FROM json_each(?))', JSON.stringify(ids));
  }

  naming(materialId: number): Order[] {
    return this.select(`${LIVE} AND id IN (SELECT order_id FROM order_lines WHERE material_id = ?)`, materialId);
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
      this.putLines(id, lines);
      return { ...order, id };
    });
  }

  /** Deleted ones too. */
  head(id: number): OrderHead | undefined {
    return this.db.prepare<[number], HeadRow>(`${HEAD} FROM orders WHERE id = ?`).all(id).map(toHead).at(0);
  }

  /** A deleted one is saved too, so that its last edit comes back with it. This is what outdates its figures. */
  saveHead({ id, number, customer, due, notes, oneLot }: OrderHead): void {
    this.db
      .prepare('UPDATE orders SET (number, customer, due, notes, one_lot) = (?, ?, ?, ?, ?) WHERE id = ?')
      .run(number, customer, due, notes, Number(oneLot), id);
  }

  lineIds(orderId: number): string[] {
    const query = 'SELECT row_key FROM order_lines WHERE order_id = ? ORDER BY position';
    return this.db.prepare<[number], string>(query).pluck().all(orderId);
  }

  countLines(orderId: number): number {
    return Number(this.db.prepare('SELECT count(*) FROM order_lines WHERE order_id = ?').pluck().get(orderId));
  }

  /** Those that exist of some lines, by id and in the order's order. */
  findLines(orderId: number, lineIds: readonly string[]): Map<string, OrderLine> {
    const select = this.db.prepare<[number, string], LineRow>(`SELECT * ${NAMED_LINES} ORDER BY position`);
    return new Map(select.all(orderId, JSON.stringify(lineIds)).map((row) => [row.row_key, toLine(row)]));
  }

  /** Updates lines in place, if they differ. New ones go last. */
  putLines(orderId: number, lines: readonly OrderLine[]): void {
    const last = 'SELECT coalesce(max(position), -1) FROM order_lines WHERE order_id = ?';
    const first = Number(this.db.prepare(last).pluck().get(orderId)) + 1;
    const upsert = this.db.prepare(
      `INSERT INTO order_lines (order_id, row_key, position, ${COLUMNS}) VALUES (@orderId, @row_key, @position, ${VALUES})
       ON CONFLICT (order_id, row_key) DO UPDATE SET (${COLUMNS}) = (${VALUES}) WHERE (${COLUMNS}) IS NOT (${VALUES})`,
    );
    lines.forEach((line, index) => upsert.run({ ...toRow(line), position: first + index, orderId }));
  }

  removeLines(orderId: number, lineIds: readonly string[]): void {
    this.db.prepare(`DELETE ${NAMED_LINES}`).run(orderId, JSON.stringify(lineIds));
  }

  /** Takes away each link to a line that the order does not have. */
  dropLooseLinks(orderId: number): void {
    const update = `UPDATE order_lines AS own SET continues_key = NULL, continues_side = NULL
      WHERE order_id = @orderId AND continues_key IS NOT NULL
        AND NOT EXISTS (SELECT 1 FROM order_lines WHERE order_id = @orderId AND row_key = own.continues_key)`;
    this.db.prepare(update).run({ orderId });
  }

  /** If an order has a vein-matched set or a top: the slabs that give pieces of the order and on which something broke. */
  slabsWithBreakage(orderId: number): number[] {
    const query = `SELECT DISTINCT slab_id FROM plan_pieces JOIN plan_slabs ON plan_slabs.id = slab_id
      WHERE order_id = @orderId AND broken != '[]' AND state != 'cancelled'
        AND EXISTS (SELECT 1 FROM order_lines WHERE order_id = @orderId AND coalesce(continues_key, top) IS NOT NULL)`;
    return this.db.prepare<{ orderId: number }, number>(query).pluck().all({ orderId });
  }

  /** Lines that are not named keep their order, after those that are. */
  arrange(orderId: number, lineIds: readonly string[]): void {
    const update = this.db.prepare(
      'UPDATE order_lines SET position = @position WHERE order_id = @orderId AND row_key = @id AND position != @position',
    );
    distinct([...lineIds, ...this.lineIds(orderId)]).forEach((id, position) => update.run({ orderId, id, position }));
  }

  private select(condition: string, value: number | string): Order[] {
    const chosen = `FROM orders WHERE ${condition}`;
    const heads = this.db.prepare<[unknown], HeadRow>(`${HEAD} ${chosen} ORDER BY id DESC`).all(value);
    const rows = this.db
      .prepare<[unknown], LineRow & { order_id: number }>(
        `SELECT * FROM order_lines WHERE order_id IN (SELECT id ${chosen}) ORDER BY position`,
      )
      .all(value);
    const rowsOf = groupBy(rows, (row) => row.order_id);
    return heads.map((head) => ({ ...toHead(head), lines: (rowsOf.get(head.id) ?? []).map(toLine) }));
  }
}
