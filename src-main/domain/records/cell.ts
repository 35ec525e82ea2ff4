import { readTypedLength, type Scale } from '../measures/typed-length.ts';
import { LOOKS_GROUPED, type DecimalMark, type Unit } from '../measures/units.ts';

/**
 * A grid cell that is saved as it is typed: the number once it can be read, otherwise the text itself.
 * An empty cell is ''.
 */
export type Cell = number | string;

export const MAX_QUANTITY = 1_000_000;
export const MAX_CENTS = 1e11;
/** The most characters in a name, a label or an unreadable cell. */
export const MAX_TEXT = 200;
export const MAX_NOTES = 5000;

export interface CellProblem<Column extends string> {
  column: Column;
  cause: 'missing' | 'unreadable';
}

/** A cell's problem, with its row counted from 1 as the grid shows it. */
export interface RowProblem<Column extends string> extends CellProblem<Column> {
  row: number;
}

const orText = (value: number | null, text: string): Cell => value ?? (text.trim() === '' ? '' : text);

/** A number with no unit is in `unit`. Zero is no side. */
export function readSideCell(text: string, unit: Unit = 'mm', scale: Scale = 'side'): Cell {
  const length = readTypedLength(text, unit, scale);
  return orText(typeof length === 'number' && length > 0 ? length : null, text);
}

/** Stock may run out, so it passes 0 for `least`. */
export function readQuantityCell(text: string, least: 0 | 1 = 1): Cell {
  const count = /^\d+$/.test(text.trim()) ? Number(text) : NaN;
  return orText(count >= least && count <= MAX_QUANTITY ? count : null, text);
}

const AMOUNT = /^(?:R\$|US\$|[$€£])?\s*(\d+|[1-9]\d{0,2}([.,\s])\d{3}(?:\2\d{3})*)(?:([.,])(\d{0,2}))?$/;

/**
 * Reads money as whole cents: "1450", "19,9", "R$ 1.450,00". "1.450" alone is read only where `decimalMark` says
 * that its point is none.
 */
export function readMoneyCell(text: string, decimalMark?: DecimalMark): Cell {
  const parts = AMOUNT.exec(text.trim());
  if (!parts) return orText(null, text);
  const [, whole, thousandsMark, mark, places = ''] = parts;
  const isDoubtful = mark
    ? mark === thousandsMark
    : LOOKS_GROUPED.test(whole) && thousandsMark === (decimalMark ?? thousandsMark);
  const cents = Number(whole.replace(/\D/g, '') + places.padEnd(2, '0'));
  return !isDoubtful && cents <= MAX_CENTS ? cents : text;
}

export const showMoneyCell = (cell: Cell, decimalMark: DecimalMark = '.'): string =>
  typeof cell === 'number' ? (cell / 100).toFixed(cell % 100 === 0 ? 0 : 2).replace('.', decimalMark) : cell;

export function requiredCell<Column extends string>(column: Column, cell: Cell): CellProblem<Column>[] {
  return cell === '' ? [{ column, cause: 'missing' }] : optionalCell(column, cell);
}

export function optionalCell<Column extends string>(column: Column, cell: Cell): CellProblem<Column>[] {
  return typeof cell === 'string' && cell !== '' ? [{ column, cause: 'unreadable' }] : [];
}
