/** A place in an order or a material: a field of its head or of a row, a whole row, or with both null all of it. */
export interface Spot {
  rowId: string | null;
  field: string | null;
}

export interface StoredClash extends Spot {
  /** What is there now: null if it has been deleted. */
  stored: unknown;
}

/** A field that is left out is the same as null. */
export const isSameValue = (a: unknown, b: unknown): boolean =>
  a === b || JSON.stringify(a ?? null, sortKeys) === JSON.stringify(b ?? null, sortKeys);

function sortKeys(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Two people have changed one value, and not to the same. */
export const isClash = (base: unknown, mine: unknown, theirs: unknown): boolean =>
  !isSameValue(base, mine) && !isSameValue(base, theirs) && !isSameValue(mine, theirs);
