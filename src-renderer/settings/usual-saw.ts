import { DEFAULT_SETTINGS, type Settings } from '../../src-main/domain/records/settings.ts';
import { LENGTH_OF, type Unit } from '../../src-main/domain/measures/units.ts';

const INCH = LENGTH_OF.in;
const IN_INCHES = {
  kerf: (INCH * 3) / 16,
  trim: (INCH * 5) / 8,
  edgeAllowance: INCH / 16,
  minRemnant: { length: 24 * INCH, width: 8 * INCH },
} satisfies Partial<Settings>;
const FIGURES = Object.keys(IN_INCHES) as (keyof typeof IN_INCHES)[];

/** A new shop's unit, with the usual figures that are round in it. A figure that the shop has set itself stays. */
export function startIn(unit: Unit, present: Settings): Partial<Settings> {
  const [from, to] = unit === 'in' ? [DEFAULT_SETTINGS, IN_INCHES] : [IN_INCHES, DEFAULT_SETTINGS];
  const untouched = FIGURES.filter((key) => JSON.stringify(present[key]) === JSON.stringify(from[key]));
  return { unit, ...Object.fromEntries(untouched.map((key) => [key, to[key]])) };
}
