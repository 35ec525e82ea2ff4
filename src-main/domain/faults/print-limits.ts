/** The most that one file holds. Each is made in memory, and a plan can repeat a layout a billion times. */
export const PRINT_LIMITS = {
  sheets: 30_000,
  dxf: 100_000,
  csv: 500_000,
  csvText: 200_000_000,
  labels: 5000,
  stockLabels: 5000,
};
export type PrintLimit = keyof typeof PRINT_LIMITS;

export interface Excess {
  limit: PrintLimit;
  count: number;
  most: number;
}

const FEWER = 'plan fewer pieces at a time';
const ENGLISH: Record<PrintLimit, [what: string, file: string, advice: string]> = {
  sheets: ['pieces in the layouts', 'one set of cut sheets', FEWER],
  dxf: ['pieces in the layouts', 'one drawing', FEWER],
  csv: ['pieces', 'one cut list', FEWER],
  csvText: ['characters', 'one cut list', `shorten the names, or ${FEWER}`],
  labels: ['labels', 'one file', `${FEWER}, or in the app print them slab by slab`],
  stockLabels: ['labels', 'one file', 'choose fewer rows'],
};

/** In English, for the screens and the command line alike. */
export function describeExcess({ limit, count, most }: Excess): string {
  const [what, file, advice] = ENGLISH[limit];
  return `${count} ${what} are more than the ${most} that ${file} holds; ${advice}`;
}
