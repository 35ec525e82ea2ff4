import { parse } from 'csv-parse/browser/esm/sync';
import { stringify } from 'csv-stringify/browser/esm/sync';
import { greatest } from '../../../src-main/domain/lists.ts';

/** Cells by row, all rows of one length. */
export type Block = string[][];

const TSV = { delimiter: '\t', record_delimiter: ['\r\n', '\n', '\r'], relax_column_count: true, relax_quotes: true };

function split(text: string): Block {
  try {
    return parse(text, TSV);
  } catch {
    // A quote that never closes was not put there by the spreadsheet.
    return parse(text, { ...TSV, quote: false });
  }
}

const filledLength = (row: string[]): number => row.findLastIndex((cell) => cell.trim() !== '') + 1;

/** Reads cells as spreadsheets copy them, without the empty rows and columns that a generous selection ends in. */
export function readBlock(text: string): Block {
  const rows = split(text);
  const length = greatest(rows, filledLength);
  return rows
    .slice(0, rows.findLastIndex(filledLength) + 1)
    .map((row) => Array.from({ length }, (_, column) => row[column] ?? ''));
}

/** Null when there is nothing to paste, or just one text for a text box, which goes in at the caret as usual. */
export function blockIn({ clipboardData }: ClipboardEvent, control: HTMLElement): Block | null {
  const text = clipboardData?.getData('text/plain') ?? '';
  const isTextBox = control instanceof HTMLInputElement && control.type === 'text' && !control.readOnly;
  const block = isTextBox && !/\t|[\r\n]./.test(text) ? [] : readBlock(text);
  return block.length > 0 ? block : null;
}

/** A label that starts like a formula must not become one in the spreadsheet. */
export const writeBlock = (block: Block): string => stringify(block, { delimiter: '\t', escape_formulas: true });

/** By the copy command, since the desktop window grants no permissions, the clipboard's included. */
export function copyText(text: string): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', fill);
  const isCopied = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  return isCopied;
}
