import { formatLength, parseSide } from './length.ts';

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

export const readSideCell = (text: string): Cell => orText(parseSide(text), text);
export const showSideCell = (cell: Cell): string => (typeof cell === 'number' ? formatLength(cell) : cell);

/** Stock may run out, so it passes 0 for `least`. */
export function readQuantityCell(text: string, least: 0 | 1 = 1): Cell {
  const count = /^\d+$/.test(text.trim()) ? Number(text) : NaN;
  return orText(count >= least && count <= MAX_QUANTITY ? count : null, text);
}

/** Reads money as whole cents. Three decimals are refused, since "1.450" may well mean 1450. */
export function readMoneyCell(text: string): Cell {
  const amount = /^\d+([.,]\d{0,2})?$/.test(text.trim()) ? Number(text.replace(',', '.')) : NaN;
  const cents = Math.round(amount * 100);
  return orText(cents <= MAX_CENTS ? cents : null, text);
}

export const showMoneyCell = (cell: Cell): string =>
  typeof cell === 'number' ? (cell / 100).toFixed(cell % 100 === 0 ? 0 : 2) : cell;

export function requiredCell<Column extends string>(column: Column, cell: Cell): CellProblem<Column>[] {
  return cell === '' ? [{ column, cause: 'missing' }] : optionalCell(column, cell);
}

export function optionalCell<Column extends string>(column: Column, cell: Cell): CellProblem<Column>[] {
  return typeof cell === 'string' && cell !== '' ? [{ column, cause: 'unreadable' }] : [];
}
