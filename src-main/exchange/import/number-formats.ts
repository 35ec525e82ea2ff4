import type { TableCell } from '../../domain/import/table.ts';
import { readUnit } from '../../domain/measures/read-length.ts';
import { LOOKS_GROUPED } from '../../domain/measures/units.ts';
import { walkXml } from './xml.ts';

/** Turns a stored number into the cell that a person sees, where its format changes its meaning. */
export type NumberFormat = (value: number) => TableCell;

/** A spreadsheet shows 15 digits; beyond them is the noise of its sums. */
export const shownDigits = (stored: string | number): number => Number(Number(stored).toPrecision(15));

const DAY_MS = 86_400_000;
const plain: NumberFormat = (value) => value;
export const percent: NumberFormat = (value) => `${shownDigits(value * 100)}%`;

/** A spreadsheet makes a date of "3/4", and its day number must not pass for a size. */
const date: NumberFormat = (value) => {
  const day = new Date(Date.UTC(1899, 11, 30) + value * DAY_MS);
  return Number.isNaN(day.getTime()) ? '#DATE' : day.toISOString().slice(0, 10);
};

/** One more zero keeps 1.234 from looking like a thousand and more. */
export const withUnit =
  (unit: string): NumberFormat =>
  (value) =>
    `${value}${LOOKS_GROUPED.test(String(value)) ? '0' : ''} ${unit}`;

function builtIn(id: number): NumberFormat {
  if (id === 9 || id === 10) return percent;
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 58 && id !== 48 && id !== 49)
    ? date
    : plain;
}

function custom(code: string): NumberFormat {
  const literal = /"([^"]*)"|\\(.)|\[[^\]]*\]|[_*]./g;
  const [positive] = code.slice(0, 255).split(';');
  const unit = readUnit([...positive.matchAll(literal)].map((match) => match[1] ?? match[2] ?? '').join(''));
  const pattern = positive.replace(literal, '').replace(/general/i, '');
  if (/[dmyhs]/i.test(pattern)) return date;
  if (pattern.includes('%')) return percent;
  if (unit) return withUnit(unit);
  return /^00+$/.test(pattern)
    ? (value) => (Number.isInteger(value) && value >= 0 ? String(value).padStart(pattern.length, '0') : value)
    : plain;
}

/** The format of each cell style of an xlsx file, by its index. */
export function readFormats(styles: string): NumberFormat[] {
  const codes = new Map<number, NumberFormat>();
  const formats: NumberFormat[] = [];
  let section = '';
  walkXml(styles, {
    open(name, { numFmtId, formatCode = '' }) {
      const id = Number(numFmtId);
      if (name === 'numFmts' || name === 'cellXfs') section = name;
      else if (section === 'numFmts' && name === 'numFmt') codes.set(id, custom(formatCode));
      else if (section === 'cellXfs' && name === 'xf') formats.push(codes.get(id) ?? builtIn(id));
    },
    close: (name) => void (name === section && (section = '')),
  });
  return formats;
}
