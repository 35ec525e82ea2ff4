import { MAX_COLUMNS, MAX_FILE_BYTES, MAX_ROWS } from '../../domain/import/table.ts';
import { Unreadable } from './unreadable.ts';

/** Titles, blank rows and other sheets are not rows of the list, so a file has room for as many again. */
export const MOST_FILE_ROWS = 2 * MAX_ROWS;

export function requireBytes(bytes: number, code: 'too-big' | 'too-big-unzipped'): void {
  if (bytes > MAX_FILE_BYTES) throw new Unreadable({ code, megabytes: MAX_FILE_BYTES / 1024 ** 2 });
}

export function requireExtent(rows: number, columns: number): void {
  if (rows > MOST_FILE_ROWS) throw new Unreadable({ code: 'too-many-rows', most: MAX_ROWS });
  if (columns > MAX_COLUMNS) throw new Unreadable({ code: 'too-many-columns', most: MAX_COLUMNS });
}
