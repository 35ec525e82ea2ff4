/** A number comes from a spreadsheet's numeric cell, so its value is certain. Everything else is text as typed. */
export type TableCell = string | number;

/** Rows, columns and sheets are indexes from 0 throughout. Only the wording counts from 1, or from A. */
export interface Sheet {
  /** Empty for a text file or pasted cells. */
  name: string;
  /** They may differ in length. */
  rows: TableCell[][];
  hidden?: boolean;
  /** Rows that are hidden or filtered out. */
  hiddenRows?: number[];
  /** Of a text file. */
  separator?: string;
  /** Of a text file that is not Unicode and names no encoding. */
  assumedEncoding?: string;
}

export const MAX_FILE_BYTES = 20 * 1024 * 1024;
export const MAX_ROWS = 50_000;
export const MAX_COLUMNS = 256;

/** Why a file gives no sheets. */
export type FileProblem =
  | { code: 'empty-file' | 'not-a-table' | 'damaged' | 'bad-encoding' | 'password' }
  | { code: 'other-format'; format: 'xls' | 'xlsb' | 'numbers' | 'pdf' | 'json' | 'markup' }
  | { code: 'too-big' | 'too-big-unzipped'; megabytes: number }
  | { code: 'too-many-rows' | 'too-many-columns'; most: number }
  | { code: 'open-quote'; row: number };

export type TablesReading = { sheets: Sheet[] } | { problem: FileProblem };

export const textOf = (cell: TableCell | undefined): string => String(cell ?? '').trim();
export const countFilled = (row: readonly TableCell[]): number => row.filter((cell) => textOf(cell) !== '').length;
export const isBlankRow = (row: readonly TableCell[]): boolean => row.every((cell) => textOf(cell) === '');

/** "A" for 0, "AA" for 26. */
export const columnName = (column: number): string =>
  (column < 26 ? '' : columnName(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

export const columnIndex = (name: string): number =>
  [...name.toUpperCase()].reduce((total, letter) => total * 26 + letter.charCodeAt(0) - 64, 0) - 1;
