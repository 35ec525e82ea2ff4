import { distance } from 'fastest-levenshtein';
import { z } from 'zod';
import { fieldName } from '../faults/input-error.ts';
import { leastBy } from '../lists.ts';

export interface UnknownField {
  /** Where it first stands, such as "pieces[2].lenght". */
  field: string;
  /** How many entries of that list have it. */
  count: number;
  nearest: string;
}

/** Short forms that no spelling distance would find. */
const MEANT = new Map([
  ['qty', 'quantity'],
  ['count', 'quantity'],
  ['price', 'cost'],
  ['name', 'label'],
  ['height', 'width'],
]);
const LONGEST_COMPARED = 40;

const required = (schema: z.core.$ZodType): z.core.$ZodType =>
  schema instanceof z.ZodOptional ? schema.unwrap() : schema;

/** A field's neighbours come first, then the fields one level down, where "kerf" finds "saw.kerf". */
function nearestIn({ shape }: z.ZodObject, key: string): string {
  const typed = key.slice(0, LONGEST_COMPARED).toLowerCase();
  const meant = MEANT.get(typed);
  if (meant && meant in shape) return meant;
  const below = Object.entries(shape).flatMap(([name, own]) => {
    const inner = required(own);
    return inner instanceof z.ZodObject ? Object.keys(inner.shape).map((part) => `${name}.${part}`) : [];
  });
  const gap = (name: string): number => {
    const last = name.slice(name.indexOf('.') + 1).toLowerCase();
    return distance(typed, last) / Math.max(typed.length, last.length);
  };
  return leastBy([...Object.keys(shape), ...below], gap) ?? '';
}

/** The fields of some data that its schema does not have, at any depth. The data need not be valid. */
export function findUnknownFields(schema: z.ZodType, data: unknown): UnknownField[] {
  const found = new Map<string, UnknownField>();
  function walk(wrapped: z.core.$ZodType, value: unknown, path: PropertyKey[]): void {
    const own = required(wrapped);
    if (typeof value !== 'object' || value === null) return;
    if (Array.isArray(value)) {
      if (own instanceof z.ZodArray) value.forEach((entry, index) => walk(own.element, entry, [...path, index]));
      return;
    }
    if (!(own instanceof z.ZodObject)) return;
    for (const [key, entry] of Object.entries(value)) {
      if (Object.hasOwn(own.shape, key)) {
        if (typeof entry === 'object') walk(own.shape[key], entry, [...path, key]);
        continue;
      }
      const kind = [...path.filter((part) => typeof part === 'string'), key].join('.');
      const first = found.get(kind);
      if (first) first.count++;
      else found.set(kind, { field: fieldName([...path, key]), count: 1, nearest: nearestIn(own, key) });
    }
  }
  walk(schema, data, []);
  return [...found.values()];
}
