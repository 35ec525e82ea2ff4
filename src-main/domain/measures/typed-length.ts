import { fromMm } from './length.ts';
import { readLength } from './read-length.ts';
import { LENGTH_OF, type Unit } from './units.ts';

/** What a field holds: a piece's or a slab's side, or something as thin as a blade, a trim or a slab's thickness. */
export type Scale = 'side' | 'fine';

/** Why a typed text is no length. `likely` is the unit in which the same number is an everyday size. */
export type NoLength =
  | { cause: 'unreadable' | 'too-long' }
  | { cause: 'ambiguous'; readings: [number, number] }
  | { cause: 'unlikely'; likely: Unit };

const LONGEST_BARE = fromMm(10_000);
const SHORTEST_BARE = { side: fromMm(10), fine: fromMm(0.1) };
const LONGEST_EVERYDAY = fromMm(4000);

/** Nobody writes a kerf as 0.005 m. */
export const unitFor = (scale: Scale, unit: Unit): Unit => (scale === 'fine' && unit === 'm' ? 'mm' : unit);

/** Whether a number with no unit that gives this length was more likely meant in another: 2200 m, or 2.1 mm. */
export function needsUnit(length: number, unit: Unit, scale: Scale): boolean {
  if (unit !== 'mm') return length >= LONGEST_BARE;
  return length < SHORTEST_BARE[scale] && length % LENGTH_OF.mm !== 0;
}

function unlikely(amount: number, unit: Unit): NoLength {
  const isEveryday = (other: Unit): boolean => other !== unit && amount * LENGTH_OF[other] <= LONGEST_EVERYDAY;
  return { cause: 'unlikely', likely: (['m', 'cm'] as const).find(isEveryday) ?? 'mm' };
}

/** Reads a field whose bare numbers are in `unit`. Its limit, `most`, settles a kerf of "3.175". */
export function readTypedLength(text: string, unit: Unit, scale: Scale, most = Infinity): number | NoLength {
  const reading = readLength(text, { unit });
  if ('length' in reading) {
    const { length } = reading;
    if (length > most) return { cause: 'too-long' };
    return reading.unit === null && needsUnit(length, unit, scale) ? unlikely(length / LENGTH_OF[unit], unit) : length;
  }
  if (reading.cause === 'ambiguous') {
    const [shorter, longer] = reading.readings;
    return longer <= most ? reading : shorter <= most ? shorter : { cause: 'too-long' };
  }
  const inMillimetres = readLength(text, { unit: 'mm' });
  return reading.cause === 'too-long' && 'length' in inMillimetres ? { cause: 'unlikely', likely: 'mm' } : reading;
}
