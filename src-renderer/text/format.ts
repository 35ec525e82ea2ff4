import { showMoneyCell, showSideCell, type Cell } from '../../src-main/domain/cell.ts';
import type { Size } from '../../src-main/domain/geometry.ts';
import { formatSize, type Kind } from '../../src-main/domain/job.ts';
import { formatLength, fromMm } from '../../src-main/domain/length.ts';

/** Every length, amount and date on a screen is written here. */
export interface Format {
  unit: string;
  length(length: number): string;
  lengthWithUnit(length: number): string;
  size(kind: Kind, size: Size): string;
  sideCell(cell: Cell): string;
  moneyCell(cell: Cell): string;
  /** An area in m², or for rolls a length in m. */
  extent(kind: Kind, metres: number): string;
  money(amount: number): string;
  percent(share: number): string;
  /** Rounded up, for a figure that must not be understated. */
  percentAtMost(share: number): string;
  day(isoDay: string): string;
  moment(isoTime: string): string;
}

export const toMetres = (length: number): number => length / fromMm(1000);

export function createFormat(locale: string): Format {
  const twoPlaces = new Intl.NumberFormat(locale, { minimumFractionDigits: 2, maximumFractionDigits: 2 });
  const onePlace = new Intl.NumberFormat(locale, { maximumFractionDigits: 1 });
  const day = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone: 'UTC' });
  const moment = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle: 'short' });
  const unit = 'mm';
  return {
    unit,
    length: formatLength,
    lengthWithUnit: (length) => `${formatLength(length)} ${unit}`,
    size: formatSize,
    sideCell: showSideCell,
    moneyCell: showMoneyCell,
    extent: (kind, metres) => `${twoPlaces.format(metres)} ${kind === 'roll' ? 'm' : 'm²'}`,
    money: (amount) => twoPlaces.format(amount),
    percent: (share) => `${onePlace.format(share * 100)} %`,
    percentAtMost: (share) => `${onePlace.format(Math.max(1, Math.ceil(share * 1000 - 1e-9)) / 10)} %`,
    day: (isoDay) => day.format(new Date(isoDay)),
    moment: (isoTime) => moment.format(new Date(isoTime)),
  };
}
