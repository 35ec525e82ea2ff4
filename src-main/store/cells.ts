import type { Cell } from '../domain/records/cell.ts';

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
