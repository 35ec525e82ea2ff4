import { UNITS_PER_MM } from './length.ts';

export const UNITS = ['mm', 'cm', 'm', 'in'] as const;
export type Unit = (typeof UNITS)[number];
export type DecimalMark = '.' | ',';

/** How a shop writes lengths. */
export interface Notation {
  unit: Unit;
  decimalMark: DecimalMark;
}

export const MILLIMETRES: Notation = { unit: 'mm', decimalMark: '.' };

export const LENGTH_OF = {
  mm: UNITS_PER_MM,
  cm: 10 * UNITS_PER_MM,
  m: 1000 * UNITS_PER_MM,
  in: (254 * UNITS_PER_MM) / 10,
  ft: (3048 * UNITS_PER_MM) / 10,
} as const;

const FINEST_FRACTION = 64;
const FINEST_INCH = LENGTH_OF.in / FINEST_FRACTION;
/** Metres are written to the centimetre at least, and all units to the thousandth of a millimetre at most. */
const PLACES = { mm: [0, 3], cm: [0, 4], m: [2, 6], in: [0, 4] } as const;

/** Three decimals after up to three digits look like a thousands mark. */
export const LOOKS_GROUPED = /^[1-9]\d{0,2}[.,]\d{3}$/;

function decimal(length: number, unit: Unit, mostPlaces: number): string {
  const text = (length / LENGTH_OF[unit]).toFixed(mostPlaces);
  const [whole, places = ''] = text.split('.');
  const kept = places.replace(/0+$/, '').padEnd(PLACES[unit][0], '0');
  return kept ? `${whole}.${kept}` : whole;
}

function fraction(length: number): string {
  const steps = Math.round(Math.abs(length) / FINEST_INCH);
  const whole = Math.floor(steps / FINEST_FRACTION);
  let [above, below] = [steps % FINEST_FRACTION, FINEST_FRACTION];
  while (above > 0 && above % 2 === 0) [above, below] = [above / 2, below / 2];
  const text = above === 0 ? `${whole}` : whole === 0 ? `${above}/${below}` : `${whole} ${above}/${below}`;
  return length < 0 && steps > 0 ? `-${text}` : text;
}

/** For reading, with no unit: "2200", "2,20", "96 1/2". Inches that are rounded to a 64th start with "~". */
export function showLength(length: number, { unit, decimalMark }: Notation): string {
  if (unit === 'in') return `${length % FINEST_INCH === 0 ? '' : '~'}${fraction(length)}`;
  return decimal(length, unit, PLACES[unit][1]).replace('.', decimalMark);
}

/** The shortest decimal that reads back as this very length. */
function exactDecimal(length: number, unit: Unit): string {
  for (let places = 0; ; places++) {
    const text = decimal(length, unit, places);
    if (Math.round(Number(text) * LENGTH_OF[unit]) === length)
      return unit !== 'm' && LOOKS_GROUPED.test(text) ? `${text}0` : text;
  }
}

/** For a field, so that reading it back changes nothing. What no fraction of an inch gives is written with its unit. */
export function showExactLength(length: number, { unit, decimalMark }: Notation): string {
  if (unit !== 'in') return exactDecimal(length, unit).replace('.', decimalMark);
  if (length % FINEST_INCH === 0) return fraction(length);
  const [inches, millimetres] = [exactDecimal(length, 'in'), exactDecimal(length, 'mm')];
  const placesOf = (text: string): number => text.split('.')[1]?.length ?? 0;
  return (placesOf(inches) < placesOf(millimetres) ? inches : `${millimetres} mm`).replace('.', decimalMark);
}
