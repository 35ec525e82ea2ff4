import type { Database } from 'better-sqlite3';
import type { Kind } from '../domain/job.ts';
import { groupBy } from '../domain/lists.ts';
import type { Material, StockColumn, StockRow } from '../domain/yard.ts';
import { packCells, replaceRows, unpackCell, type CellColumns } from './grid-rows.ts';
import { Restorable } from './restorable.ts';

interface MaterialRow {
  id: number;
  name: string;
  kind: Kind;
  veined: number;
}

interface StoredStock extends CellColumns<StockColumn> {
  row_key: string;
  code: string;
  remnant: number;
}

const toStored = ({ id, code, length, width, quantity, cost, remnant }: StockRow): StoredStock => ({
  row_key: id,
  code,
  ...packCells({ length, width, quantity, cost }),
  remnant: Number(remnant),
});

const toStock = (row: StoredStock): StockRow => ({
  id: row.row_key,
  code: row.code,
  length: unpackCell(row, 'length'),
  width: unpackCell(row, 'width'),
  quantity: unpackCell(row, 'quantity'),
  cost: unpackCell(row, 'cost'),
  remnant: row.remnant === 1,
});

export class MaterialStore extends Restorable {
  constructor(db: Database) {
    super(db, 'materials');
  }

  /** Oldest first, without their stock. */
  heads(): Omit<Material, 'stock'>[] {
    return this.db
      .prepare<[], MaterialRow>('SELECT id, name, kind, veined FROM materials WHERE deleted_at IS NULL ORDER BY id')
      .all()
      .map((row) => ({ ...row, veined: row.veined === 1 }));
  }

  list(): Material[] {
    const rows = this.db.prepare<[], StoredStock & { material_id: number }>('SELECT * FROM stock ORDER BY position');
    const rowsOf = groupBy(rows.all(), (row) => row.material_id);
    return this.heads().map((head) => ({ ...head, stock: (rowsOf.get(head.id) ?? []).map(toStock) }));
  }

  add(material: Omit<Material, 'id'>): Material {
    return this.write(() => {
      const insert = this.db.prepare('INSERT INTO materials (name, kind, veined) VALUES (?, ?, ?)');
      const id = Number(insert.run(material.name, material.kind, Number(material.veined)).lastInsertRowid);
      replaceRows(this.db, 'stock', id, material.stock.map(toStored));
      return { id, ...material };
    });
  }

  /** False when there is no such material. */
  save({ id, name, kind, veined, stock }: Material): boolean {
    return this.write(() => {
      const update = this.db.prepare('UPDATE materials SET name = ?, kind = ?, veined = ? WHERE id = ?');
      if (update.run(name, kind, Number(veined), id).changes === 0) return false;
      replaceRows(this.db, 'stock', id, stock.map(toStored));
      return true;
    });
  }
}
