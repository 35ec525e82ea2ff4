import type { Sheet, TableCell } from '../../domain/import/table.ts';
import { requireBytes, requireExtent } from './limits.ts';

/** What a workbook's sheets hold so far. The limits are on all of them together. */
export interface Tally {
  rows: number;
  /** A small file can name one long text, or repeat one row, a million times. */
  characters: number;
}

/** Collects one sheet's cells, and refuses it as soon as the workbook passes a limit. */
export class SheetBuilder {
  private readonly rows: TableCell[][] = [];
  private readonly hiddenRows: number[] = [];
  private readonly merges: [top: number, bottom: number, column: number][] = [];
  private readonly tally: Tally;

  constructor(tally: Tally) {
    this.tally = tally;
  }

  put(row: number, column: number, value: TableCell): void {
    if (value === '') return;
    const { rows, tally } = this;
    requireExtent((tally.rows += Math.max(0, row + 1 - rows.length)), column + 1);
    while (rows.length <= row) rows.push([]);
    tally.characters += Math.max(0, column - rows[row].length) + String(value).length;
    requireBytes(tally.characters, 'too-big-unzipped');
    while (rows[row].length < column) rows[row].push('');
    rows[row][column] = value;
  }

  hide(row: number): void {
    this.hiddenRows.push(row);
  }

  merge(top: number, bottom: number, column: number): void {
    this.merges.push([top, bottom, column]);
  }

  finish(name: string, isHidden: boolean): Sheet {
    const { rows, hiddenRows } = this;
    for (const merge of this.merges) this.fillDown(...merge);
    return { name, rows, ...(hiddenRows.length > 0 && { hiddenRows }), ...(isHidden && { hidden: true }) };
  }

  /** A cell merged down several rows speaks for each that holds anything else. */
  private fillDown(top: number, bottom: number, column: number): void {
    const { rows } = this;
    const value = rows[top]?.[column] ?? '';
    for (let row = top + 1; value !== '' && row <= bottom && row < rows.length; row++) {
      if ((rows[row][column] ?? '') !== '') break;
      if (rows[row].length > 0) this.put(row, column, value);
    }
  }
}
