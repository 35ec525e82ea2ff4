import type { Size } from '../domain/measures/geometry.ts';
import type { Kind, Stock } from '../domain/job/job.ts';
import { showSize } from '../domain/measures/show-size.ts';
import { unitFor } from '../domain/measures/typed-length.ts';
import { LENGTH_OF, showLength, type Notation, type Unit } from '../domain/measures/units.ts';

export const count = (number: number): string => String(number);
export const plural = (number: number, noun: string): string => `${count(number)} ${noun}${number === 1 ? '' : 's'}`;
export const span = (first: number, last: number): string =>
  first === last ? count(first) : `${count(first)}–${count(last)}`;

/** A standard size to buy has no code, and a job then names it after its material. */
const isUnnamed = ({ buy, label, material }: Stock): boolean => buy && label === material;

type StockNamer = (kind: Kind, own: Stock) => string;

/** "S-17" and "Slab S-17", from a language's nouns for stock in the yard, stock to buy and a remnant. */
export const stockNamers = (
  stock: Record<Kind, string>,
  bought: Record<Kind, string>,
  remnant: string,
): { stockCode: StockNamer; stockName: StockNamer } => ({
  stockCode: (kind, own) => (isUnnamed(own) ? bought[kind] : own.label),
  stockName(kind, own) {
    if (isUnnamed(own)) return bought[kind];
    const noun = own.remnant ? remnant : stock[kind];
    return own.label.toLowerCase().startsWith(noun.toLowerCase()) ? own.label : `${noun} ${own.label}`;
  },
});

/** The form of every number and length. */
export interface Figures {
  notation: Notation;
  count(number: number): string;
  percent(share: number): string;
  date(moment: Date): string;
  /** From YYYY-MM-DD. */
  day(text: string): string;
  length(value: number): string;
  /** A kerf, a trim or a thickness, with its unit if that is not the sheet's or `named` asks for it. */
  fine(value: number, named?: boolean): string;
  /** With its unit. Empty where it is not known. */
  thickness(stock: Pick<Stock, 'thickness'>): string;
  size(kind: Kind, sides: Size): string;
  /** An area, or for rolls a length, given in m² or m. */
  extent(kind: Kind, metric: number): string;
  /** Facts side by side, without the empty ones. */
  facts(...facts: string[]): string;
  pieceNumber(number: number): string;
}

export function figuresIn(
  { locale, units }: { locale: string; units: Record<Unit, string> },
  notation: Notation,
): Figures {
  const hundredths = new Intl.NumberFormat(locale, { minimumFractionDigits: 2, maximumFractionDigits: 2 });
  const tenths = new Intl.NumberFormat(locale, { maximumFractionDigits: 1 });
  const day = new Intl.DateTimeFormat(locale, { dateStyle: 'long' });
  const large = notation.unit === 'in' ? 'ft' : 'm';
  const inMetre = LENGTH_OF.m / LENGTH_OF[large];
  function fine(value: number, named = false): string {
    const unit = unitFor('fine', notation.unit);
    return showLength(value, { ...notation, unit }) + (named || unit !== notation.unit ? ` ${units[unit]}` : '');
  }
  return {
    notation,
    count,
    percent: (share) => `${tenths.format(100 * share)} %`,
    date: (moment) => day.format(moment),
    day: (text) => day.format(new Date(`${text}T12:00`)),
    length: (value) => showLength(value, notation),
    fine,
    thickness: ({ thickness }) => (thickness === null ? '' : fine(thickness, true)),
    size: (kind, sides) => showSize(kind, sides, notation),
    extent(kind, metric) {
      const [power, sign] = kind === 'slab' ? [2, '²'] : [1, ''];
      return `${hundredths.format(metric * inMetre ** power)} ${large}${sign}`;
    },
    facts: (...facts) => facts.filter(Boolean).join(' · '),
    pieceNumber: (number) => `#${number}`,
  };
}
