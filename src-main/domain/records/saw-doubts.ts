import { fromMm } from '../measures/length.ts';
import { LENGTH_OF, type Unit } from '../measures/units.ts';

export type SawFigure = 'kerf' | 'trim' | 'edgeAllowance';

/** Wide enough for any stone saw, and narrow enough that a usual figure in the wrong unit falls outside. */
const LIKELY: Record<SawFigure, { least: number; most: number; mayBeNone: boolean }> = {
  kerf: { least: fromMm(1), most: fromMm(13), mayBeNone: false },
  trim: { least: fromMm(3), most: fromMm(80), mayBeNone: true },
  edgeAllowance: { least: fromMm(0.5), most: fromMm(9), mayBeNone: true },
};

const FINE_UNITS = ['mm', 'cm', 'in'] as const;

/** The same number in another unit, where that is a likely figure. */
export interface Meant {
  length: number;
  unit: Unit;
}

/** Null for a likely figure. `unit` is the one in which a bare number is read. */
export function sawDoubt(figure: SawFigure, length: number, unit: Unit): { meant: Meant | undefined } | null {
  const { least, most, mayBeNone } = LIKELY[figure];
  const isLikely = (own: number): boolean => own >= least && own <= most;
  if (isLikely(length) || (length === 0 && mayBeNone)) return null;
  // In tenths or in 32nds.
  const couldBeTyped = (amount: number): boolean => Number.isInteger(amount * 160);
  const meant = [unit, ...FINE_UNITS]
    .map((typedIn) => length / LENGTH_OF[typedIn])
    .filter(couldBeTyped)
    .flatMap((amount) => FINE_UNITS.map((other) => ({ length: Math.round(amount * LENGTH_OF[other]), unit: other })))
    .find((own) => isLikely(own.length));
  return { meant };
}
