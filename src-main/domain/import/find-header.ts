import { readUnit } from '../measures/read-length.ts';
import { readHeader, type Header } from './headers.ts';
import { looksLikeLength, splitSize } from './numbers.ts';
import type { ListType } from './roles.ts';
import { countFilled, isBlankRow, textOf, type TableCell } from './table.ts';

const ROWS_SEARCHED = 100;
const SIDES = ['length', 'width', 'size', 'l', 'height', 'depth'];

export const holdsSize = (cell: TableCell | undefined): boolean => looksLikeLength(cell) || splitSize(cell) !== null;
const namesSide = (header: Header | null): boolean => header !== null && SIDES.includes(header.meaning);

/** How many different things a row names, if it is a header; otherwise 0. */
export function headerScore(row: readonly TableCell[], type: ListType): number {
  const headers = row.map((cell) => (typeof cell === 'string' ? readHeader(cell.trim(), type) : null));
  if (!headers.some(namesSide)) return 0;
  const named = new Set(headers.flatMap((header) => header?.meaning ?? [])).size;
  // A piece may be labelled "A" or "Largo".
  return named > row.filter(holdsSize).length ? named : 0;
}

/** The row that names the most columns, among those above the first piece. */
export function findHeaderRow(rows: readonly TableCell[][], type: ListType): number | null {
  let best: { row: number; score: number; sides: number[] } | null = null;
  let searched = 0;
  for (const [row, cells] of rows.entries()) {
    if (isBlankRow(cells)) continue;
    if (++searched > ROWS_SEARCHED) break;
    const score = headerScore(cells, type);
    const isLowerHalf: boolean = score > 1 && best?.row === row - 1;
    if (isLowerHalf || (score > 0 && score >= (best?.score ?? 0))) {
      const sides = cells.flatMap((cell, column) => (namesSide(readHeader(textOf(cell), type)) ? column : []));
      best = { row, score, sides };
    } else if (best?.sides.every((column) => holdsSize(cells[column]))) break;
  }
  if (best === null || best.score > 1) return best?.row ?? null;
  // One word over a table of several columns is its title.
  const { row, sides } = best;
  const first = rows.slice(row + 1).find((cells) => !isBlankRow(cells)) ?? [];
  return countFilled(rows[row]) > 1 || (countFilled(first) <= 1 && sides.length > 0) || first.some(splitSize)
    ? row
    : null;
}

/** A row such as "mm, mm" that completes the header above it. */
export function isUnitRow(row: readonly TableCell[] = []): boolean {
  const texts = row.map((cell) => textOf(cell).replace(/[()[\]]/g, '')).filter(Boolean);
  return (
    texts.some(readUnit) &&
    texts.every((text) => readUnit(text) || /^(m[²2]|pcs|un|und|pç|-|kg|%|r?\$|€|usd|eur|brl)\.?$/i.test(text))
  );
}

/** Each column's header. Under a heading that spans two rows, the cell is empty and its name is one row up. */
export function headerTexts(rows: readonly TableCell[][], headerRow: number, width: number, type: ListType): string[] {
  const [above, own, below] = [-1, 0, 1].map((step) => rows[headerRow + step] ?? []);
  const units = isUnitRow(below) ? below : [];
  const isUpperHalf = countFilled(above) > 1;
  let spanning = '';
  return Array.from({ length: width }, (_, column) => {
    const upper = isUpperHalf ? textOf(above[column]) : '';
    spanning = upper || spanning;
    const text = textOf(own[column]) || (readHeader(upper, type) ? upper : '');
    // "Finished" or "Cut size" may stand over a pair of sides.
    const isStaged = spanning !== text && namesSide(readHeader(text, type)) && stageOf(spanning, type);
    return [text, isStaged ? `(${spanning})` : '', textOf(units[column])].filter(Boolean).join(' ');
  });
}

const stageOf = (text: string, type: ListType): Header['stage'] =>
  (readHeader(text, type) ?? readHeader(`${text} size`, type))?.stage;
