import { readQuantityCell, type Cell, type CellProblem } from '../../../src-main/domain/cell.ts';
import type { Size } from '../../../src-main/domain/geometry.ts';
import { format, read, t } from '../../text/index.ts';
import type { Fault, TextColumn } from './columns.ts';

type Sides = Record<keyof Size, Cell>;
type SizedRow = Sides & { quantity: Cell };

export function sideColumn<Row extends Sides>(side: keyof Size): TextColumn<Row> {
  return {
    key: side,
    type: 'number',
    title: t.sheet.columns[side],
    unit: format.unit,
    width: 88,
    locks: true,
    get: (row) => format.sideCell(row[side]),
    set: (row: Sides, text) => (row[side] = read.sideCell(text)),
  };
}

export function quantityColumn<Row extends SizedRow>(least: 0 | 1, placeholder: (row: Row) => string): TextColumn<Row> {
  return {
    key: 'quantity',
    type: 'number',
    title: t.sheet.columns.quantity,
    width: 74,
    placeholder,
    get: (row) => String(row.quantity),
    set: (row: SizedRow, text) => (row.quantity = readQuantityCell(text, least)),
  };
}

/** Why a typed text is not the side of anything. */
export const sideProblem = (title: string, typed: string): string =>
  t.sheet.badSide[read.whyNoSide(typed)](title, typed.trim());

type ColumnKey = keyof typeof t.sheet.columns;

/** Words a cell's problem, given what was typed in its row. */
export function faultOf({ column, cause }: CellProblem<ColumnKey>, row: SizedRow, leastQuantity: 0 | 1): Fault {
  const title = t.sheet.columns[column];
  const unreadable = (): string => {
    if (column === 'length' || column === 'width') return sideProblem(title, String(row[column]));
    return column === 'quantity' ? t.sheet.badQuantity(leastQuantity) : t.sheet.badCost;
  };
  const missing = cause === 'missing';
  return { column, missing, message: missing ? t.sheet.missing(title) : unreadable() };
}
