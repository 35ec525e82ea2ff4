import { fromMm, MAX_LENGTH_MM } from './length.ts';
import { distinct } from '../lists.ts';
import { LENGTH_OF, LOOKS_GROUPED, type DecimalMark } from './units.ts';

export type StatedUnit = keyof typeof LENGTH_OF;

/** `unit` is the one that the text states, if any. An ambiguous text gives its two readings, the shorter first. */
export type LengthReading =
  | { length: number; unit: StatedUnit | null }
  | { cause: 'unreadable' | 'too-long' }
  | { cause: 'ambiguous'; readings: [number, number] };

export interface LengthContext {
  /** For a number that states none. */
  unit: StatedUnit;
  /** Given only where it is known for certain, as from the other numbers in a file. It settles "1.200". */
  decimalMark?: DecimalMark;
}

const MOST_CHARACTERS = 60;
const UNIT_NAMES: [StatedUnit, RegExp][] = [
  ['mm', /^(mm|mill?imet(er|re|ro)s?)$/],
  ['cm', /^(cms?|centimet(er|re|ro)s?)$/],
  ['m', /^(m|mts?|met(er|re|ro)s?)$/],
  ['in', /^("|in|inch(es)?|pol|polegadas?|pulg|pulgadas?)$/],
  ['ft', /^('|ft|foot|feet|pes?|pies?)$/],
];

/** Reads a unit's name or sign in English, Portuguese or Spanish. */
export function readUnit(text: string): StatedUnit | null {
  const name = plain(text).replace(/\.$/, '');
  return UNIT_NAMES.find(([, pattern]) => pattern.test(name))?.[0] ?? null;
}

/** Lower case, with no accents, and with fractions, quotes and spaces as a plain keyboard types them. */
function plain(text: string): string {
  if (/^[\d.,]*$/.test(text)) return text;
  return text
    .replace(/[¼-¾⅐-⅞]/g, ' $&')
    .replace(/[″“”]|''|′′|’’/g, '"')
    .replace(/[′‘’´]/g, "'")
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replaceAll('⁄', '/')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
}

/** Every value that some digits and marks can mean. */
export function readDecimal(text: string, mark: DecimalMark | undefined): number[] {
  // Nearly every cell of a long list is like this, and has one meaning.
  if (/^\d+([.,]\d\d?)?$/.test(text)) return [Number(text.replace(',', '.'))];
  const values = (mark ? [mark] : ['.', ',']).flatMap((own) => {
    const [whole, places = '', ...more] = text.split(own);
    const groups = whole.split(own === '.' ? /[, ]/ : /[. ]/);
    const isGrouped = /^[1-9]\d{0,2}$/.test(groups[0]) && groups.slice(1).every((group) => /^\d{3}$/.test(group));
    const isNumber = more.length === 0 && /^\d*$/.test(places) && (isGrouped || /^\d*$/.test(whole)) && /\d/.test(text);
    return isNumber ? [Number(`0${groups.join('')}.${places}0`)] : [];
  });
  // A known mark settles doubts only: "2.5" among decimal commas still has one meaning.
  if (mark && values.length === 0) return readDecimal(text, undefined);
  return distinct(values).sort((a, b) => a - b);
}

function readAmount(text: string, unit: StatedUnit, mark: DecimalMark | undefined): number[] {
  const fraction = /^(?:(\d+)(?: ?- ?| ))?(\d+) ?\/ ?(\d+)$/.exec(text);
  if (fraction) {
    const [whole, above, below] = fraction.slice(1).map((part = '0') => Number(part));
    // Only inches and feet have fractions; elsewhere "3/4" is more likely a date, or two sizes.
    return (unit === 'in' || unit === 'ft') && above < below ? [whole + above / below] : [];
  }
  // Nobody writes thousands of metres, or puts a point in thousands of inches.
  const isDecimal =
    LOOKS_GROUPED.test(text) && (unit === 'm' || unit === 'ft' || (unit === 'in' && text.includes('.')));
  return readDecimal(text, isDecimal ? (text.includes('.') ? '.' : ',') : mark);
}

/** Reads a length as people write it: "2200", "2,10 m", "96 1/2", "36-3/8 in", "5½", "8' 1/2"". It may be zero. */
export function readLength(text: string, context: LengthContext): LengthReading {
  if (text.length > MOST_CHARACTERS) return { cause: 'unreadable' };
  const parts = /^(?:(\d+) ?(?:'|ft\.?|feet|foot) ?-? ?(?=\d))?([\d.,/ -]*[\d.,]) ?([a-z"']*\.?)$/.exec(plain(text));
  if (!parts) return { cause: 'unreadable' };
  const [, feet, amount, suffix] = parts;
  const stated = suffix ? readUnit(suffix) : feet ? 'in' : null;
  if ((suffix && !stated) || (feet && stated !== 'in')) return { cause: 'unreadable' };
  const unit = stated ?? context.unit;
  const lengths = readAmount(amount, unit, context.decimalMark).map((value) =>
    Math.round(Number(feet ?? 0) * LENGTH_OF.ft + value * LENGTH_OF[unit]),
  );
  if (lengths.length === 0) return { cause: 'unreadable' };
  const [length, other] = lengths.filter((own) => own <= fromMm(MAX_LENGTH_MM));
  if (length === undefined) return { cause: 'too-long' };
  return other === undefined ? { length, unit: stated } : { cause: 'ambiguous', readings: [length, other] };
}
