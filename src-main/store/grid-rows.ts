import type { Database } from 'better-sqlite3';
import type { Cell } from '../domain/cell.ts';

/** Cells as columns: each number or NULL, and the text of those that cannot be read as JSON. */
export type CellColumns<Name extends string> = Record<Name, number | null> & { unreadable: string | null };

export function packCells<Name extends string>(cells: Record<Name, Cell>): CellColumns<Name> {
  const entries = Object.entries<Cell>(cells);
  const texts = entries.filter(([, cell]) => typeof cell === 'string' && cell !== '');
  const numbers = entries.map(([name, cell]) => [name, typeof cell === 'number' ? cell : null]);
  return {
    ...(Object.fromEntries(numbers) as Record<Name, number | null>),
    unreadable: texts.length > 0 ? JSON.stringify(Object.fromEntries(texts)) : null,
  };
}

export function unpackCell<Name extends string>(row: CellColumns<NoInfer<Name>>, name: Name): Cell {
  return row[name] ?? (JSON.parse(row.unreadable ?? '{}') as Partial<Record<Name, string>>)[name] ?? '';
}

const PARENT_COLUMN = { order_lines: 'order_id', stock: 'material_id' } as const;

/** Makes a parent's rows match the grid. Rows are updated in place, so that whatever refers to them stays valid. */
export function replaceRows(
  db: Database,
  table: keyof typeof PARENT_COLUMN,
  parentId: number,
  rows: readonly { row_key: string }[],
): void {
  const parent = PARENT_COLUMN[table];
  db.prepare(`DELETE FROM ${table} WHERE ${parent} = ? AND row_key NOT IN (SELECT value FROM json_each(?))`).run(
    parentId,
    JSON.stringify(rows.map((row) => row.row_key)),
  );
  if (rows.length === 0) return;
  const names = [...Object.keys(rows[0]), 'position'];
  const [columns, values] = [names.join(), names.map((name) => `@${name}`).join()];
  // Unchanged rows are skipped, so a keystroke in a long order writes one row.
  const upsert = db.prepare(
    `INSERT INTO ${table} (${parent}, ${columns}) VALUES (@parentId, ${values})
     ON CONFLICT (${parent}, row_key) DO UPDATE SET (${columns}) = (${values}) WHERE (${columns}) IS NOT (${values})`,
  );
  rows.forEach((row, position) => upsert.run({ ...row, position, parentId }));
}
