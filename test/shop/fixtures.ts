import { randomUUID } from 'node:crypto';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import type { OrderLine } from '../../src-main/domain/records/order.ts';
import { blankStock, type StockRow } from '../../src-main/domain/records/yard.ts';

const BLANK = { length: '', width: '', quantity: '' };

export const line = (fields: Partial<OrderLine> = {}): OrderLine => ({
  id: randomUUID(),
  label: '',
  ...BLANK,
  materialId: null,
  followVein: false,
  edges: [],
  ...fields,
});

export const stockRow = (fields: Partial<StockRow> = {}): StockRow => ({
  ...blankStock(randomUUID()),
  ...fields,
});

/** The length and width cells, from millimetres. */
export const sized = (length: number, width?: number): Pick<OrderLine, 'length' | 'width'> => ({
  length: fromMm(length),
  width: width === undefined ? '' : fromMm(width),
});

/** A whole record as the change that a screen would send. Rows that it leaves out stay. */
export const orderEdit = ({ id, lines, ...head }) => ({ id, head, lines });
export const materialEdit = ({ id, stock, ...head }) => ({ id, head, rows: stock });
