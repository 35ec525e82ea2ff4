import type { Database } from 'better-sqlite3';
import type { Kind } from '../domain/job/job.ts';
import { NO_MATERIAL_FIELDS, type MaterialField, type MaterialHead } from '../domain/records/yard.ts';
import { packCells, unpackCell, type CellColumns } from './cells.ts';
import { Restorable } from './restorable.ts';

interface MaterialRow extends CellColumns<MaterialField> {
  id: number;
  name: string;
  kind: Kind;
  veined: number;
}

function toRow(head: Omit<MaterialHead, 'id'>): Omit<MaterialRow, 'id'> {
  const { name, kind, veined, thickness, price, standardLength, standardWidth, trim, remnantLength, remnantWidth } =
    head;
  const cells = packCells({ thickness, price, standardLength, standardWidth, trim, remnantLength, remnantWidth });
  return { name, kind, veined: Number(veined), ...cells };
}

const toHead = (row: MaterialRow): MaterialHead => ({
  id: row.id,
  name: row.name,
  kind: row.kind,
  veined: row.veined === 1,
  thickness: unpackCell(row, 'thickness'),
  price: unpackCell(row, 'price'),
  standardLength: unpackCell(row, 'standardLength'),
  standardWidth: unpackCell(row, 'standardWidth'),
  trim: unpackCell(row, 'trim'),
  remnantLength: unpackCell(row, 'remnantLength'),
  remnantWidth: unpackCell(row, 'remnantWidth'),
});

const SELECT = `SELECT *, standard_length AS standardLength, standard_width AS standardWidth,
  remnant_length AS remnantLength, remnant_width AS remnantWidth FROM materials`;
const COLUMNS = `name, kind, veined, thickness, price, standard_length, standard_width,
  trim, remnant_length, remnant_width, unreadable`;
const VALUES = `@name, @kind, @veined, @thickness, @price, @standardLength, @standardWidth,
  @trim, @remnantLength, @remnantWidth, @unreadable`;

export class MaterialStore extends Restorable {
  constructor(db: Database) {
    super(db, 'materials');
  }

  /** Oldest first. */
  heads(): MaterialHead[] {
    return this.db.prepare<[], MaterialRow>(`${SELECT} WHERE deleted_at IS NULL ORDER BY id`).all().map(toHead);
  }

  /** Deleted ones too. */
  head(id: number): MaterialHead | undefined {
    return this.db.prepare<[number], MaterialRow>(`${SELECT} WHERE id = ?`).all(id).map(toHead).at(0);
  }

  add(
    fields: Pick<MaterialHead, 'name' | 'kind' | 'veined'> & Partial<Pick<MaterialHead, MaterialField>>,
  ): MaterialHead {
    const head = { ...NO_MATERIAL_FIELDS, ...fields };
    const insert = this.db.prepare(`INSERT INTO materials (${COLUMNS}) VALUES (${VALUES})`);
    return { id: Number(insert.run(toRow(head)).lastInsertRowid), ...head };
  }

  save(head: MaterialHead): void {
    this.db
      .prepare(`UPDATE materials SET (${COLUMNS}) = (${VALUES}) WHERE id = @id`)
      .run({ ...toRow(head), id: head.id });
  }
}
