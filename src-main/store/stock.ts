import type { Database } from 'better-sqlite3';
import { groupBy } from '../domain/lists.ts';
import { saysUnlimited, UNLIMITED, type StockColumn, type StockFields, type StockRow } from '../domain/records/yard.ts';
import { packCells, unpackCell, type CellColumns } from './cells.ts';

/** A row that may have left the yard. */
export interface StockRecord {
  /** What the ledger refers to. */
  key: number;
  materialId: number;
  gone: 'used' | 'deleted' | null;
  row: StockRow;
}

interface Stored extends CellColumns<Exclude<StockColumn, 'outline'>>, Pick<StockRow, 'code' | 'lot' | 'location'> {
  row_key: string;
  remnant: number;
  defects: string;
  outline: string | null;
  trims: string | null;
  unlimited: 'said' | 'assumed' | null;
}

type Selected = Stored &
  Pick<StockRow, 'reserved' | 'parent'> & {
    id: number;
    material_id: number;
    gone: StockRecord['gone'];
    parent_rate: number | null;
  };

/** Where remnants came from. */
export interface Origin extends Pick<StockRow, 'parent' | 'parentRate'> {
  slabId: number;
}

function unlimitedOf({ quantity, assumedUnlimited }: StockFields): Stored['unlimited'] {
  if (saysUnlimited(quantity)) return 'said';
  return quantity === '' && assumedUnlimited ? 'assumed' : null;
}

const jsonOf = (value?: object | null): string | null =>
  value && Object.keys(value).length > 0 ? JSON.stringify(value) : null;

function toStored(row: StockFields): Stored {
  const { id, code, length, width, quantity, cost, remnant, lot, location, defects } = row;
  const unlimited = unlimitedOf(row);
  return {
    ...{ row_key: id, code, lot, location, remnant: Number(remnant), defects: JSON.stringify(defects), unlimited },
    ...{ outline: jsonOf(row.outline), trims: jsonOf(row.trims) },
    ...packCells({ length, width, quantity: unlimited ? '' : quantity, cost }),
  };
}

const toRecord = (stored: Selected): StockRecord => ({
  key: stored.id,
  materialId: stored.material_id,
  gone: stored.gone,
  row: {
    id: stored.row_key,
    code: stored.code,
    length: unpackCell(stored, 'length'),
    width: unpackCell(stored, 'width'),
    quantity: stored.unlimited === 'said' ? UNLIMITED : unpackCell(stored, 'quantity'),
    ...(stored.unlimited === 'assumed' && { assumedUnlimited: true }),
    cost: unpackCell(stored, 'cost'),
    remnant: stored.remnant === 1,
    lot: stored.lot,
    location: stored.location,
    defects: JSON.parse(stored.defects),
    ...(stored.outline !== null && { outline: JSON.parse(stored.outline) }),
    ...(stored.trims !== null && { trims: JSON.parse(stored.trims) }),
    reserved: stored.reserved,
    parent: stored.parent,
    ...(stored.parent_rate !== null && { parentRate: stored.parent_rate }),
  },
});

const COLUMNS = [
  ...['code', 'length', 'width', 'quantity', 'unlimited', 'cost'],
  ...['remnant', 'lot', 'location', 'defects', 'outline', 'trims', 'unreadable'],
];
const VALUES = COLUMNS.map((name) => `@${name}`);

export class StockStore {
  private readonly db: Database;

  constructor(db: Database) {
    this.db = db;
  }

  /** What is in the yard, by material, in the grid's order. */
  byMaterial(): Map<number, StockRow[]> {
    const groups = groupBy(this.select('gone IS NULL ORDER BY material_id, position'), (own) => own.materialId);
    return new Map([...groups].map(([id, records]) => [id, records.map(({ row }) => row)]));
  }

  of(materialId: number): StockRow[] {
    return this.select('material_id = ? AND gone IS NULL ORDER BY position', materialId).map(({ row }) => row);
  }

  /** The records that exist of some rows, by row id. */
  find(materialId: number, rowIds: readonly string[]): Map<string, StockRecord> {
    const condition = 'material_id = ? AND row_key IN (SELECT value FROM json_each(?))';
    return new Map(this.select(condition, materialId, JSON.stringify(rowIds)).map((own) => [own.row.id, own]));
  }

  get(key: number): StockRecord {
    return this.select('id = ?', key)[0];
  }

  /** Those in the yard first. */
  withCode(code: string): StockRecord[] {
    return this.select("code = ? COLLATE NOCASE AND gone IS NOT 'deleted' ORDER BY gone IS NOT NULL, id DESC", code);
  }

  /** Each code once, of the rows that `withCode` can find. */
  codes(): string[] {
    const query = "SELECT DISTINCT code FROM stock WHERE code != '' AND gone IS NOT 'deleted'";
    return this.db.prepare<[], string>(query).pluck().all();
  }

  madeBy(slabId: number): StockRecord[] {
    return this.select('made_by = ? ORDER BY id', slabId);
  }

  /** Updates rows in place and brings them back into the yard. New ones go last. */
  put(materialId: number, rows: readonly StockFields[], origin?: Origin): void {
    const last = 'SELECT coalesce(max(position), -1) FROM stock WHERE material_id = ? AND gone IS NULL';
    const first = Number(this.db.prepare(last).pluck().get(materialId)) + 1;
    const upsert = this.db.prepare(
      `INSERT INTO stock (material_id, row_key, position, made_by, parent, parent_rate, ${COLUMNS})
       VALUES (@materialId, @row_key, @position, @slabId, @parent, @parentRate, ${VALUES})
       ON CONFLICT (material_id, row_key) DO UPDATE SET gone = NULL, (${COLUMNS}) = (${VALUES}),
         parent_rate = iif(@slabId IS NULL, parent_rate, @parentRate)`,
    );
    const fixed = { materialId, slabId: null, parent: null, ...origin, parentRate: origin?.parentRate ?? null };
    rows.forEach((row, index) => upsert.run({ ...toStored(row), ...fixed, position: first + index }));
  }

  setGone(key: number, gone: StockRecord['gone']): void {
    this.db.prepare('UPDATE stock SET gone = ? WHERE id = ?').run(gone, key);
  }

  /** Rows that are not named keep their order, after those that are. */
  arrange(materialId: number, rowIds: readonly string[]): void {
    const all = new Set([...rowIds, ...this.of(materialId).map(({ id }) => id)]);
    const update = this.db.prepare(
      'UPDATE stock SET position = @position WHERE material_id = @materialId AND row_key = @id AND position != @position',
    );
    [...all].forEach((id, position) => update.run({ materialId, id, position }));
  }

  private select(condition: string, ...values: (number | string)[]): StockRecord[] {
    const reserved = "SELECT count(*) FROM plan_slabs WHERE stock_id = stock.id AND state = 'waiting'";
    return this.db
      .prepare<unknown[], Selected>(`SELECT *, (${reserved}) AS reserved FROM stock WHERE ${condition}`)
      .all(...values)
      .map(toRecord);
  }
}
