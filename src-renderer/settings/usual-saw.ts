import { DEFAULT_SETTINGS, type Settings } from '../../src-main/domain/records/settings.ts';
import { LENGTH_OF, showExactLength, type Unit } from '../../src-main/domain/measures/units.ts';
import { unitFor } from '../../src-main/domain/measures/typed-length.ts';
import { sawDoubt, type SawFigure } from '../../src-main/domain/records/saw-doubts.ts';
import { format, t } from '../text/index.ts';

const INCH = LENGTH_OF.in;
const IN_INCHES = {
  kerf: (INCH * 3) / 16,
  trim: (INCH * 5) / 8,
  edgeAllowance: INCH / 16,
  mitreAllowance: INCH / 8,
  shortestPart: 16 * INCH,
  seamClearance: 6 * INCH,
  thinRail: (INCH * 11) / 4,
  minRemnant: { length: 24 * INCH, width: 8 * INCH },
} satisfies Partial<Settings>;
const FIGURES = Object.keys(IN_INCHES) as (keyof typeof IN_INCHES)[];

/** A new shop's unit, with the usual figures that are round in it. A figure that the shop has set itself stays. */
export function startIn(unit: Unit, present: Settings): Partial<Settings> {
  const [from, to] = unit === 'in' ? [DEFAULT_SETTINGS, IN_INCHES] : [IN_INCHES, DEFAULT_SETTINGS];
  const untouched = FIGURES.filter((key) => JSON.stringify(present[key]) === JSON.stringify(from[key]));
  return { unit, ...Object.fromEntries(untouched.map((key) => [key, to[key]])) };
}

/** The question to ask of a figure that is far from the usual. */
export function describeDoubt(figure: SawFigure, { [figure]: length, unit }: Settings): string | undefined {
  const doubt = sawDoubt(figure, length, unitFor('fine', unit));
  if (!doubt) return undefined;
  const words = t.settings.doubt;
  const usual = format.exactWithUnit((unit === 'in' ? IN_INCHES : DEFAULT_SETTINGS)[figure], 'fine');
  if (length === 0) return words.noKerf(usual);
  const { meant } = doubt;
  const amount = meant && showExactLength(meant.length, { ...format.notation, unit: meant.unit });
  const question = meant ? words.meant(`${amount} ${t.units.symbols[meant.unit]}`) : words.sure;
  return `${words.unusual(format.exactWithUnit(length, 'fine'), usual)} ${question}`;
}
