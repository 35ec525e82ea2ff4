import { InputError } from '../domain/input-error.ts';

const FEWER = 'plan fewer pieces at a time';

/** The most that one file holds. Each is made in memory, and a plan can repeat a layout a billion times. */
const LIMITS = {
  sheets: { most: 30_000, what: 'pieces in the layouts', file: 'one set of cut sheets', advice: FEWER },
  dxf: { most: 100_000, what: 'pieces in the layouts', file: 'one drawing', advice: FEWER },
  csv: { most: 500_000, what: 'pieces', file: 'one cut list', advice: FEWER },
  labels: { most: 5000, what: 'labels', file: 'one file', advice: `${FEWER}, or in the app print them slab by slab` },
  stockLabels: { most: 5000, what: 'labels', file: 'one file', advice: 'choose fewer rows' },
};

export function requireWithin(limit: keyof typeof LIMITS, count: number): void {
  const { most, what, file, advice } = LIMITS[limit];
  if (count <= most) return;
  throw new InputError([
    { field: '', cause: `${count} ${what} are more than the ${most} that ${file} holds; ${advice}` },
  ]);
}
