import type { Kind } from '../../src-main/domain/job.ts';
import { sum } from '../../src-main/domain/lists.ts';
import {
  blankStock,
  isBlankStock,
  stockQuantity,
  stockRowProblems,
  type Material,
  type StockRow,
} from '../../src-main/domain/yard.ts';
import { format, read, t } from '../text/index.ts';
import { faultOf, quantityColumn, sideColumn } from '../ui/sheet/cell-text.ts';
import type { SheetModel } from '../ui/sheet/columns.ts';

function impliedQuantity(row: StockRow): string {
  if (isBlankStock(row)) return '';
  return row.remnant ? '1' : t.stock.unlimited;
}

export function stockSheet(kind: Kind): SheetModel<StockRow> {
  return {
    columns: [
      {
        key: 'code',
        type: 'text',
        title: t.stock.code,
        width: 190,
        get: (row) => row.code,
        set: (row, text) => (row.code = text),
      },
      sideColumn('length'),
      ...(kind === 'slab' ? [sideColumn('width')] : []),
      quantityColumn(0, impliedQuantity),
      {
        key: 'cost',
        type: 'number',
        title: t.sheet.columns.cost,
        width: 110,
        get: (row) => format.moneyCell(row.cost),
        set: (row, text) => (row.cost = read.moneyCell(text)),
      },
      {
        key: 'remnant',
        type: 'check',
        title: t.stock.remnant,
        width: 88,
        get: (row) => row.remnant,
        set: (row, checked) => (row.remnant = checked),
      },
    ],
    isBlank: isBlankStock,
    newRow: () => blankStock(crypto.randomUUID()),
    faults: (row) => stockRowProblems(row, kind).map((problem) => faultOf(problem, row, 0)),
  };
}

/** "12 slabs + 2 remnants", counting only the rows that can be used. */
export function onHand({ kind, stock }: Material): string {
  const usable = stock.filter((row) => !isBlankStock(row) && stockRowProblems(row, kind).length === 0);
  const amount = (remnant: boolean): number => sum(usable, (row) => (row.remnant === remnant ? stockQuantity(row) : 0));
  return t.stock.onHand(kind, amount(false), amount(true));
}
