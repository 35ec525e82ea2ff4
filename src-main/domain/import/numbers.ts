import { MAX_CENTS, MAX_QUANTITY } from '../records/cell.ts';
import { fromMm, MAX_LENGTH_MM } from '../measures/length.ts';
import { readDecimal, readLength, type LengthReading, type StatedUnit } from '../measures/read-length.ts';
import { LENGTH_OF, type DecimalMark } from '../measures/units.ts';
import { textOf, type TableCell } from './table.ts';

/** OpenCutList marks a rounded size with "~", and a leading apostrophe keeps a spreadsheet from making a date. */
const bare = (text: string): string => text.replace(/^['~≈]\s*/, '');

/** A spreadsheet writes "1.2505E+03" for a cell in scientific format. */
const unscientific = (cell: TableCell): TableCell =>
  typeof cell === 'string' && /^\d([.,]\d+)?e[+-]\d\d$/i.test(cell.trim()) ? Number(cell.replace(',', '.')) : cell;

export function readLengthCell(written: TableCell, unit: StatedUnit, decimalMark?: DecimalMark): LengthReading {
  const cell = unscientific(written);
  if (typeof cell === 'string') return readLength(bare(cell.trim()), { unit, decimalMark });
  if (!(cell >= 0)) return { cause: 'unreadable' };
  const length = Math.round(cell * LENGTH_OF[unit]);
  return length > fromMm(MAX_LENGTH_MM) ? { cause: 'too-long' } : { length, unit: null };
}

/** The unit that a length states itself, as "60 cm" does. */
export function unitStatedBy(cell: TableCell): StatedUnit | null {
  const reading = readLengthCell(cell, 'in', '.');
  return 'unit' in reading ? reading.unit : null;
}

/** Whether a cell is a length in some unit. */
export function looksLikeLength(cell: TableCell | undefined): boolean {
  if (typeof cell === 'number') return true;
  if (cell === undefined || !/[\d¼-¾⅐-⅞]/.test(cell)) return false;
  const reading = readLengthCell(cell, 'in');
  return !('cause' in reading) || reading.cause !== 'unreadable';
}

/** The two or three parts of "2,10 x 0,60", or null. */
export function splitSize(cell: TableCell | undefined): string[] | null {
  if (typeof cell !== 'string' || cell.length > 100) return null;
  const parts = cell.split(/[x×✕*]|\b(?:by|por)\b/i).map((part) => part.trim());
  return (parts.length === 2 || parts.length === 3) && parts.every(looksLikeLength) ? parts : null;
}

/** The decimal mark that a number shows beyond doubt: "2,10" and "0.600" do, "1.200" does not. */
export function markShownBy(text: string): DecimalMark | null {
  const digits = /^(?:[~$€£]|R\$)? ?(\d*[.,][\d.,]*\d) ?[a-z"'²€]{0,3}2?$/i.exec(text.trim())?.[1];
  if (!digits || readDecimal(digits, undefined).length !== 1) return null;
  const [last] = /[.,](?=\d+$)/.exec(digits) as unknown as [DecimalMark];
  // In "1.200.000" the mark groups; a date is no number, and was refused above.
  return digits.indexOf(last) === digits.lastIndexOf(last) ? last : last === '.' ? ',' : '.';
}

export type Amount = number | 'ambiguous' | 'unreadable';

function readAmount(written: TableCell, around: RegExp, mark: DecimalMark | undefined): Amount {
  const cell = unscientific(written);
  if (typeof cell === 'number') return cell >= 0 ? cell : 'unreadable';
  if (cell.length > 40) return 'unreadable';
  const values = readDecimal(textOf(cell).normalize('NFKC').replace(around, '').trim(), mark);
  return values.length === 1 ? values[0] : values.length === 0 ? 'unreadable' : 'ambiguous';
}

const COUNTED = /^['x×]|(x|×|pcs?|pçs?|pz(a?s)?|ea|un(d|id)?s?|uds?|unidades?|pe[çc]as?|pie(ce|za)s?)\.?$/gi;
const CURRENCY = /^(R\$|US\$|[$€£]|USD|BRL|EUR)|([$€£]|USD|BRL|EUR)$/gi;

/** "2", "2,00", "2 pcs" or "2x". It may be zero. */
export function readCount(cell: TableCell, mark?: DecimalMark): Amount {
  const count = readAmount(cell, COUNTED, mark);
  return typeof count === 'number' && !(Number.isInteger(count) && count <= MAX_QUANTITY) ? 'unreadable' : count;
}

/** "R$ 1.450,00" or "$1,450.00", in cents. */
export function readMoney(cell: TableCell, mark?: DecimalMark): Amount {
  const amount = readAmount(cell, CURRENCY, mark);
  if (typeof amount !== 'number') return amount;
  return amount * 100 <= MAX_CENTS ? Math.round(amount * 100) : 'unreadable';
}

/** A cell's number whatever its unit, for comparing with sums. NaN if it has none. */
export function roughNumber(cell: TableCell | undefined, mark?: DecimalMark): number {
  const amount = readAmount(cell ?? '', /^~|[a-zç"]+\.?$/gi, mark);
  return typeof amount === 'number' ? amount : NaN;
}
