import type { Size } from '../domain/measures/geometry.ts';
import { ROLL_WIDTH, sizeInMetres, type Kind, type Stock } from '../domain/job/job.ts';
import { showSize } from '../domain/measures/show-size.ts';
import { unitFor } from '../domain/measures/typed-length.ts';
import { showLength, type Notation, type Unit } from '../domain/measures/units.ts';
import { commonFigures, type CommonFigures } from './figures.ts';

/** With no thousands mark, as paper and the command line write every number. */
export const plural = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;
export const span = (first: number, last: number): string => (first === last ? `${first}` : `${first}–${last}`);

/** "1–3, 7": spans in rising order, joined where they follow one another. */
export function spansOf(all: readonly { first: number; last: number }[]): string {
  const spans: { first: number; last: number }[] = [];
  for (const { first, last } of all) {
    const before = spans.at(-1);
    if (before?.last === first - 1) before.last = last;
    else spans.push({ first, last });
  }
  return spans.map(({ first, last }) => span(first, last)).join(', ');
}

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
export interface Figures extends CommonFigures {
  count(number: number): string;
  date(moment: Date): string;
  /** From YYYY-MM-DD. */
  day(text: string): string;
  length(value: number): string;
  /** A total of lengths, in metres or feet and with its unit. */
  running(length: number): string;
  /** A kerf, a trim or a thickness, with its unit if that is not the sheet's or `named` asks for it. */
  fine(value: number, named?: boolean): string;
  /** With its unit. Empty where it is not known. */
  thickness(stock: Pick<Stock, 'thickness'>): string;
  size(kind: Kind, sides: Size): string;
  /** Of a piece by the metre: "600–1200 × 70". */
  sizes(kind: Kind, shortest: number, longest: Size): string;
  /** Facts side by side, without the empty ones. */
  facts(...facts: string[]): string;
  pieceNumber(number: number): string;
}

export function figuresIn(
  { locale, units }: { locale: string; units: Record<Unit, string> },
  notation: Notation,
): Figures {
  const day = new Intl.DateTimeFormat(locale, { dateStyle: 'long' });
  function fine(value: number, named = false): string {
    const unit = unitFor('fine', notation.unit);
    return showLength(value, { ...notation, unit }) + (named || unit !== notation.unit ? ` ${units[unit]}` : '');
  }
  const common = commonFigures(locale, notation);
  return {
    ...common,
    count: String,
    date: (moment) => day.format(moment),
    day: (text) => day.format(new Date(`${text}T12:00`)),
    length: (value) => showLength(value, notation),
    running: (length) => common.extent('roll', sizeInMetres('roll', { length, width: ROLL_WIDTH })),
    fine,
    thickness: ({ thickness }) => (thickness === null ? '' : fine(thickness, true)),
    size: (kind, sides) => showSize(kind, sides, notation),
    sizes: (kind, shortest, longest) =>
      (shortest < longest.length ? `${showLength(shortest, notation)}–` : '') + showSize(kind, longest, notation),
    facts: (...facts) => facts.filter(Boolean).join(' · '),
    pieceNumber: (number) => `#${number}`,
  };
}
