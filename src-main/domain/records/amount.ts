import { area, type Size } from '../measures/geometry.ts';
import { UNITS_PER_MM } from '../measures/length.ts';

/** What a line asks for in place of a count. `extra` is in per cent, for breakage and fitting. */
export type Amount =
  /** So much running length, in lengths from `least` up to the line's own. */
  | { by: 'length'; total: number; least: number; extra: number }
  /** As many of the line's size as cover this area, which is in m². */
  | { by: 'area'; area: number; extra: number };

export const AMOUNT_LIMITS = { extra: 100, area: 100_000 } as const;

/** In whole units, and with no error of rounding where it comes out even. */
const withExtra = (amount: number, extra: number): number => Math.ceil((amount * (100 + extra)) / 100 - 1e-9);

export const lengthWanted = ({ total, extra }: Amount & { by: 'length' }): number => withExtra(total, extra);

export const countFor = (amount: Amount & { by: 'area' }, size: Size): number =>
  withExtra((amount.area * (1000 * UNITS_PER_MM) ** 2) / area(size), amount.extra);
