import { groupBy } from '../lists.ts';
import { readUnit } from '../measures/read-length.ts';
import type { Meaning } from './header-names.ts';
import type { Header } from './headers.ts';
import { looksLikeLength, readCount, splitSize } from './numbers.ts';
import { isSizeRole, type ListType, type Role } from './roles.ts';
import { textOf, type TableCell } from './table.ts';
import { readRemnant } from './words.ts';

export interface HeaderRoles {
  roles: Map<Role, number>;
  /** Columns that have as good a claim to a size or the quantity as the one that got it. */
  rivals: { column: number; role: Role }[];
  /** Columns whose header does not quite say their role. */
  stretched: number[];
}

export const mostly = (cells: readonly TableCell[], test: (cell: TableCell) => unknown): boolean =>
  cells.filter(test).length * 2 > cells.length;
export const isCount = (cell: TableCell): boolean => typeof readCount(cell) === 'number';

/** Some headers mean one thing over numbers and another over words. */
function meaningOver(header: Header, text: string, cells: TableCell[], type: ListType): Meaning | null {
  const { meaning } = header;
  const areUnits = mostly(cells, (cell) => readUnit(textOf(cell)));
  if (meaning === 'un') return areUnits ? 'unit' : mostly(cells, isCount) ? 'quantity' : null;
  if (meaning === 'quantity' && areUnits) return 'unit';
  if (meaning === 'label' && /^(parts|pieces|pe[çc]as|piezas)$/i.test(text) && mostly(cells, isCount))
    return 'quantity';
  if (meaning === 'size' && !mostly(cells, splitSize) && mostly(cells, looksLikeLength)) return 'length';
  if (meaning === 'quantity' && /^(stock|estoque)$/i.test(text) && type === 'pieces') return null;
  if (meaning !== 'type') return meaning;
  if (type === 'stock') return cells.some((cell) => readRemnant(textOf(cell))) ? 'remnant' : null;
  return cells.some((cell) => /^input /i.test(textOf(cell))) ? 'enabled' : null;
}

/** Gives each role to the column that names it best. `samples` are each column's first filled cells. */
export function rolesFromHeaders(
  headers: (Header | null)[],
  texts: string[],
  samples: TableCell[][],
  type: ListType,
): HeaderRoles {
  const claims = headers.flatMap((header, column) => {
    const meaning = header && meaningOver(header, texts[column], samples[column], type);
    if (!header || !meaning) return [];
    const isRowNumber = meaning === 'label' && mostly(samples[column], isCount);
    // OpenCutList's "Material type" is no stand-in for an empty "Material name".
    const isEmpty = samples[column].length === 0 && meaning !== 'material';
    const rank = header.rank + (isEmpty ? 100 : 0) + (isRowNumber ? 8 : 0);
    return { column, meaning, rank: rank + (meaning !== header.meaning && meaning !== 'unit' ? 3 : 0) };
  });
  const ranked = groupBy(
    claims.toSorted((a, b) => a.rank - b.rank),
    ({ meaning }) => meaning,
  );
  const stretched: number[] = [];
  const rename = (from: Meaning, to: Meaning, isPlain = false): void => {
    const own = ranked.get(from);
    if (!own || ranked.has(to)) return;
    ranked.set(to, own);
    ranked.delete(from);
    if (!isPlain) stretched.push(own[0].column);
  };

  // "L" is the length beside W, A or H, and the largura beside C.
  rename('l', 'length', true);
  rename('l', 'width', true);
  const size = ranked.get('size')?.[0];
  const length = ranked.get('length')?.[0];
  if (size && (!length || !ranked.has('width') || size.rank < length.rank) && samples[size.column].length > 0) {
    for (const side of ['length', 'width', 'height', 'depth'] as const) ranked.delete(side);
  } else if (length) ranked.delete('size');
  // A countertop's width runs along the wall. Of a width and a height, the first is the length.
  const columnOf = (meaning: Meaning): number => ranked.get(meaning)?.[0].column ?? Infinity;
  if (ranked.has('depth') || columnOf('width') < columnOf('height')) rename('width', 'length');
  for (const other of ['depth', 'height'] as const) {
    rename(other, 'length');
    rename(other, 'width', /^a\b/i.test(texts[columnOf(other)] ?? ''));
  }
  for (const unused of ['l', 'height', 'depth'] as const) ranked.delete(unused);

  const result: HeaderRoles = { roles: new Map(), rivals: [], stretched };
  for (const [meaning, [best, ...others]] of ranked) {
    const role = meaning as Role;
    result.roles.set(role, best.column);
    if (headers[best.column]?.misspelt) stretched.push(best.column);
    if (!isSizeRole(role) && role !== 'quantity') continue;
    for (const { column, rank } of others)
      if (rank === best.rank && samples[column].join() !== samples[best.column].join())
        result.rivals.push({ column, role });
  }
  return result;
}
