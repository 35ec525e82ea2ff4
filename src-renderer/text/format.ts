import { showMoneyCell, type Cell } from '../../src-main/domain/records/cell.ts';
import type { Size } from '../../src-main/domain/measures/geometry.ts';
import type { Kind } from '../../src-main/domain/job/job.ts';
import { needsUnit, unitFor, type Scale } from '../../src-main/domain/measures/typed-length.ts';
import { LENGTH_OF, showExactLength, showLength, type Notation } from '../../src-main/domain/measures/units.ts';
import { commonFigures, measureOf, type CommonFigures } from '../../src-main/text/figures.ts';
import type { Catalogue } from './index.ts';
import { STALE_MARK, type Reader } from './read.ts';

/** Every length, amount and date on a screen is written here. */
export interface Format extends CommonFigures {
  /** The symbol of the shop's unit. */
  unit: string;
  unitOf(scale: Scale): string;
  length(length: number, scale?: Scale): string;
  lengthWithUnit(length: number, scale?: Scale): string;
  /** Never rounded: a millimetre length that no fraction of an inch gives stays in millimetres. */
  exactWithUnit(length: number, scale?: Scale): string;
  size(kind: Kind, size: Size): string;
  /** For a field: a number reads back as the very same, and kept text as no number. */
  sideCell(cell: Cell, scale?: Scale): string;
  moneyCell(cell: Cell): string;
  /** Given cents for a m², or a m of roll. */
  priceCell(cell: Cell, kind: Kind): string;
  /** The symbol of what stock is measured and priced by. */
  measure(kind: Kind): string;
  /** Rounded up, for a figure that must not be understated. */
  percentAtMost(share: number): string;
  day(isoDay: string): string;
  month(start: Date): string;
  moment(isoTime: string): string;
}

export const toMetres = (length: number): number => length / LENGTH_OF.m;

const showKept = (text: string, readNow: Cell): string => (typeof readNow === 'number' ? text + STALE_MARK : text);

export function createFormat({ locale, dateStyle, units }: Catalogue, notation: Notation, read: Reader): Format {
  const figures = commonFigures(locale, notation);
  const day = new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' });
  const month = new Intl.DateTimeFormat(locale, { month: 'short', timeZone: 'UTC' });
  const moment = new Intl.DateTimeFormat(locale, { dateStyle, timeStyle: 'short' });

  const notationOf = (scale: Scale): Notation => ({ ...notation, unit: unitFor(scale, notation.unit) });
  const unitOf = (scale: Scale): string => units.symbols[notationOf(scale).unit];
  // A line must never break between a fraction and its whole inches.
  const length = (value: number, scale: Scale = 'side'): string =>
    showLength(value, notationOf(scale)).replace(' ', '\u00a0');
  const moneyCell = (cell: Cell): string =>
    typeof cell === 'number' ? showMoneyCell(cell, notation.decimalMark) : showKept(cell, read.moneyCell(cell));

  function exactWithUnit(value: number, scale: Scale = 'side'): string {
    const text = showExactLength(value, notationOf(scale));
    return text.endsWith('mm') ? text : `${text} ${unitOf(scale)}`;
  }

  function sideCell(cell: Cell, scale: Scale = 'side'): string {
    if (typeof cell === 'string') return showKept(cell, read.sideCell(cell, scale));
    const own = notationOf(scale);
    return needsUnit(cell, own.unit, scale) ? exactWithUnit(cell, scale) : showExactLength(cell, own);
  }

  return {
    ...figures,
    unit: unitOf('side'),
    unitOf,
    length,
    lengthWithUnit: (value, scale = 'side') => `${length(value, scale)} ${unitOf(scale)}`,
    size: (kind, size) => (kind === 'roll' ? length(size.length) : `${length(size.length)} × ${length(size.width)}`),
    exactWithUnit,
    sideCell,
    moneyCell,
    priceCell: (cell, kind) =>
      moneyCell(typeof cell === 'number' ? Math.round(cell * measureOf(kind, notation.unit).metres) : cell),
    measure: (kind) => measureOf(kind, notation.unit).symbol,
    percentAtMost: (share) => figures.percent(Math.max(1, Math.ceil(share * 1000 - 1e-9)) / 1000),
    day: (isoDay) => day.format(new Date(isoDay)),
    month: (start) => `${month.format(start)} ${start.getUTCFullYear()}`,
    moment: (isoTime) => moment.format(new Date(isoTime)),
  };
}
