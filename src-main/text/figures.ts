import type { Kind } from '../domain/job/job.ts';
import { LENGTH_OF, type Notation, type Unit } from '../domain/measures/units.ts';

const METRES_IN_FOOT = LENGTH_OF.ft / LENGTH_OF.m;

/** What stock is measured and priced by, and how many m² (for rolls, m) one of it holds. */
export function measureOf(kind: Kind, unit: Unit): { symbol: string; metres: number } {
  const [symbol, metres] = unit === 'in' ? ['ft', METRES_IN_FOOT] : ['m', 1];
  return kind === 'roll' ? { symbol, metres } : { symbol: `${symbol}²`, metres: metres ** 2 };
}

/** The figures that the screens and paper write alike. */
export interface CommonFigures {
  notation: Notation;
  money(amount: number): string;
  percent(share: number): string;
  /** Given an area in m², or for rolls a length in m. */
  extent(kind: Kind, metres: number): string;
}

export function commonFigures(locale: string, notation: Notation): CommonFigures {
  const twoPlaces = new Intl.NumberFormat(locale, { minimumFractionDigits: 2, maximumFractionDigits: 2 });
  const onePlace = new Intl.NumberFormat(locale, { maximumFractionDigits: 1 });
  return {
    notation,
    money: (amount) => twoPlaces.format(amount),
    percent: (share) => `${onePlace.format(share * 100)} %`,
    extent(kind, metres) {
      const measure = measureOf(kind, notation.unit);
      // The way through metres leaves noise, which would round 0.875 ft down.
      return `${twoPlaces.format(Number((metres / measure.metres).toPrecision(14)))} ${measure.symbol}`;
    },
  };
}
