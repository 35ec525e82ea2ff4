import type { Size } from '../../domain/geometry.ts';
import { formatSize, sizeInMetres, type Kind } from '../../domain/job.ts';
import { formatLength } from '../../domain/length.ts';

const LOCALE = 'en-GB';
const whole = new Intl.NumberFormat(LOCALE, { useGrouping: false });
const hundredths = new Intl.NumberFormat(LOCALE, { minimumFractionDigits: 2, maximumFractionDigits: 2 });
const tenths = new Intl.NumberFormat(LOCALE, { maximumFractionDigits: 1 });
const day = new Intl.DateTimeFormat(LOCALE, { dateStyle: 'long' });

export const count = (number: number): string => whole.format(number);
export const plural = (number: number, noun: string): string => `${count(number)} ${noun}${number === 1 ? '' : 's'}`;
export const span = (first: number, last: number): string =>
  first === last ? count(first) : `${count(first)}–${count(last)}`;
export const money = (amount: number): string => hundredths.format(amount);
export const percent = (share: number): string => `${tenths.format(100 * share)} %`;
export const date = (moment: Date): string => day.format(moment);

export const unit = 'mm';
export const units = `All sizes in ${unit}`;
export const length = (value: number): string => formatLength(value);
export const size = (kind: Kind, sides: Size): string => formatSize(kind, sides);
/** An area, or for rolls a length, given in the job's units. */
export const extent = (kind: Kind, value: number): string =>
  `${hundredths.format(sizeInMetres(kind, { length: value, width: 1 }))} ${kind === 'slab' ? 'm²' : 'm'}`;
