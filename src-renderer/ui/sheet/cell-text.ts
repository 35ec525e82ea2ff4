import { readQuantityCell, type Cell, type CellProblem } from '../../../src-main/domain/cell.ts';
import type { Size } from '../../../src-main/domain/geometry.ts';
import { format, read, t } from '../../text/index.ts';
import type { Fault, TextColumn } from './columns.ts';

type SizedRow = Record<keyof Size | 'quantity', Cell>;

export function sideColumn<Row extends SizedRow>(side: keyof Size): TextColumn<Row> {
  return {
    key: side,
    type: 'number',
    title: t.sheet.columns[side],
    unit: format.unit,
    width: 96,
    get: (row) => format.sideCell(row[side]),
    set: (row: SizedRow, text) => (row[side] = read.sideCell(text)),
  };
}

export function quantityColumn<Row extends SizedRow>(least: 0 | 1, placeholder: (row: Row) => string): TextColumn<Row> {
  return {
    key: 'quantity',
    type: 'number',
    title: t.sheet.columns.quantity,
    width: 86,
    placeholder,
    get: (row) => String(row.quantity),
    set: (row: SizedRow, text) => (row.quantity = readQuantityCell(text, least)),
  };
}

type ColumnKey = keyof typeof t.sheet.columns;

/** Words a cell's problem, given what was typed in its row. */
export function faultOf({ column, cause }: CellProblem<ColumnKey>, row: SizedRow, leastQuantity: 0 | 1): Fault {
  const title = t.sheet.columns[column];
  const unreadable = (): string => {
    if (column === 'length' || column === 'width') {
      const typed = String(row[column]);
      return t.sheet.badSide[read.whyNoSide(typed)](title, typed.trim());
    }
    return column === 'quantity' ? t.sheet.badQuantity(leastQuantity) : t.sheet.badCost;
  };
  const missing = cause === 'missing';
  return { column, missing, message: missing ? t.sheet.missing(title) : unreadable() };
}
