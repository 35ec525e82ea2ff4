// A slab's outline and its trim.
import type { Kind, Stock } from '../job/job.ts';
import { areaWithin, firstCrossing, type Outline } from '../measures/outline.ts';
import { EDGES, type Edge } from './edges.ts';
import type { MaterialHead, StockFields } from './yard.ts';

export const trimmedSides = (kind: Kind): readonly Edge[] => (kind === 'slab' ? EDGES : ['left', 'right']);

/** On the sides for which a row has no trim of its own. */
export function usualTrim(
  { trim }: Pick<MaterialHead, 'trim'>,
  { remnant }: Pick<StockFields, 'remnant'>,
  shopTrim: number,
): number {
  if (remnant) return 0;
  return typeof trim === 'number' ? trim : shopTrim;
}

/** As much of a row's outline and trims as its kind can have. Each is left out where it says nothing. */
export function edgesOf(kind: Kind, { outline, trims }: StockFields): Pick<Stock, 'outline' | 'trims'> {
  const own = trims ? trimmedSides(kind).filter((side) => trims[side] !== undefined) : [];
  return {
    ...(kind === 'slab' && outline && { outline }),
    ...(own.length > 0 && { trims: Object.fromEntries(own.map((side) => [side, trims?.[side]])) }),
  };
}

/** `points` are the indexes of those from which the two sides start. */
export type OutlineFault = { cause: 'crossed'; points: [number, number] } | { cause: 'empty' };

/** Why an outline is no simple polygon. */
export function outlineFault(outline: Outline): OutlineFault | null {
  const points = outline.length > 3 && firstCrossing(outline);
  if (points) return { cause: 'crossed', points };
  return areaWithin(outline) === 0 ? { cause: 'empty' } : null;
}
