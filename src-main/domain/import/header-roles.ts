import { groupBy, sum } from '../lists.ts';
import { readUnit } from '../measures/read-length.ts';
import { faultOf } from './cell-faults.ts';
import { addSideEdges } from './edge-columns.ts';
import type { Meaning } from './header-names.ts';
import type { Header } from './headers.ts';
import { looksLikeLength, readCount, roughNumber, splitSize } from './numbers.ts';
import { isSizeRole, type ListType, type Role } from './roles.ts';
import { textOf, type TableCell } from './table.ts';
import { readRemnant, readVein, readYesOrNo } from './words.ts';

export interface HeaderRoles {
  roles: Map<Role, number>;
  /** Columns that have as good a claim to a size or the quantity as the one that got it. */
  rivals: { column: number; role: Role }[];
  /** Columns whose header does not quite say their role. */
  stretched: number[];
  /** The thickness is a height or depth, so in an upright piece it may be a side. */
  hasThirdSide: boolean;
}

const WIDEST_SECTION = 500;
/** Between a size and a length that say the same in two units. */
const UNIT_RATIOS = [1, 10, 1000, 0.001];
const SECOND_SIDES = ['width', 'height', 'depth'] as const;

export const mostly = (cells: readonly TableCell[], test: (cell: TableCell) => unknown): boolean =>
  cells.filter(test).length * 2 > cells.length;
export const isCount = (cell: TableCell): boolean => typeof readCount(cell) === 'number';
/** A failed formula may have been a count, and is reported only if its column is read. */
export const mayBeCount = (cell: TableCell): boolean => isCount(cell) || faultOf(cell) !== null;

/** "90x45", "Tube 60 x 60 x 4", "Ø20" or "IPE 200". */
export const looksLikeSection = (cell: TableCell): boolean =>
  /\d ?("|mm)? ?[x×] ?\d|[ø⌀] ?\d|^(IPE|IPN|HE[ABM]|UPN|DN) ?\d/i.test(textOf(cell).slice(0, 100));

/** Beside a length, a combined size is a bar's section, unless it is too large for one or repeats the length. */
function areSections(sizes: TableCell[], lengths: TableCell[]): boolean {
  const stated = lengths.map((cell) => roughNumber(cell));
  const isSide = (part: string): boolean =>
    roughNumber(part) > WIDEST_SECTION ||
    lengths.some((cell) => textOf(cell) === part) ||
    stated.some((length) => UNIT_RATIOS.some((ratio) => Math.abs(roughNumber(part) / length / ratio - 1) < 1e-6));
  return !mostly(sizes, (cell) => splitSize(cell)?.some(isSide));
}

/** Some headers mean one thing over numbers and another over words. */
function meaningOver(header: Header, text: string, cells: TableCell[], type: ListType): Meaning | null {
  const { meaning } = header;
  const areUnits = mostly(cells, (cell) => readUnit(textOf(cell)));
  if (meaning === 'un') return areUnits ? 'unit' : mostly(cells, mayBeCount) ? 'quantity' : null;
  if (meaning === 'quantity' && areUnits) return 'unit';
  if (meaning === 'label' && /^(parts|pieces|pe[çc]as|piezas)$/i.test(text) && mostly(cells, mayBeCount))
    return 'quantity';
  if (meaning === 'direction') {
    const isSide = (text: string): boolean => readYesOrNo(text) === undefined && readVein(text) !== undefined;
    return mostly(cells, (cell) => isSide(textOf(cell))) ? 'vein' : null;
  }
  // A "section" may also be a part of the building.
  if (
    meaning === 'section' &&
    /^se[cç]/i.test(text) &&
    !mostly(cells, (cell) => looksLikeSection(cell) || /\d\d/.test(textOf(cell)))
  )
    return null;
  if (meaning === 'quantity' && /^(stock|estoque)$/i.test(text) && type === 'pieces')
    return mostly(cells, isCount) || mostly(cells, (cell) => readYesOrNo(textOf(cell)) !== undefined)
      ? null
      : 'material';
  if (meaning === 'sideEdge') return null;
  if (meaning !== 'type') return meaning;
  if (mostly(cells, looksLikeSection)) return 'section';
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
  const cellsOf = (meaning: Meaning): TableCell[] => samples[ranked.get(meaning)?.[0].column ?? -1] ?? [];
  const isLoneLength = cellsOf('length').length > 0 && SECOND_SIDES.every((side) => cellsOf(side).length === 0);
  if (isLoneLength && areSections(cellsOf('size'), cellsOf('length'))) rename('size', 'section');
  if (!mostly(cellsOf('size'), splitSize) && mostly(cellsOf('size'), looksLikeLength)) {
    rename('size', 'length', true);
    ranked.delete('size');
  }
  const size = ranked.get('size')?.[0];
  const length = ranked.get('length')?.[0];
  if (size && (!length || !ranked.has('width') || size.rank < length.rank) && samples[size.column].length > 0) {
    for (const side of ['length', 'width'] as const) ranked.delete(side);
  } else if (length) ranked.delete('size');

  const columnOf = (meaning: Meaning): number => ranked.get(meaning)?.[0].column ?? Infinity;
  const totalOf = (meaning: Meaning): number => sum(cellsOf(meaning), (cell) => roughNumber(cell) || 0);
  // Of a height and a depth, the lesser is the likelier thickness.
  const others = (['depth', 'height'] as const).toSorted((a, b) => totalOf(b) - totalOf(a));
  if (!ranked.has('size') || cellsOf('size').length === 0) {
    // A countertop's width runs along the wall. Of a width and a height, the first is the length.
    if (ranked.has('depth') || columnOf('width') < columnOf('height')) rename('width', 'length');
    for (const other of others) {
      rename(other, 'length');
      rename(other, 'width', /^a\b/i.test(texts[columnOf(other)] ?? ''));
    }
  }
  // A lone "A" may as well be the area.
  const third = others.find((other) => totalOf(other) > 0 && !/^a\b/i.test(texts[columnOf(other)]));
  const hasThirdSide = third !== undefined && !ranked.has('thickness');
  if (third) rename(third, 'thickness');
  // Beside a width, a profile is an edge's, and a gauge is a thickness.
  const isFlat = ranked.has('width') || ranked.has('size');
  if (!isFlat || mostly(cellsOf('gauge'), looksLikeLength)) rename('gauge', isFlat ? 'thickness' : 'section', true);
  if (isFlat) ranked.delete('section');
  for (const unused of ['l', 'height', 'depth', 'gauge'] as const) ranked.delete(unused);

  const result: HeaderRoles = { roles: new Map(), rivals: [], stretched, hasThirdSide };
  for (const [meaning, [best, ...others]] of ranked) {
    const role = meaning as Role;
    result.roles.set(role, best.column);
    if (headers[best.column]?.misspelt) stretched.push(best.column);
    if (!isSizeRole(role) && role !== 'quantity') continue;
    for (const { column, rank } of others)
      if (rank === best.rank && samples[column].join() !== samples[best.column].join())
        result.rivals.push({ column, role });
  }
  addSideEdges(result.roles, headers, texts);
  return result;
}
