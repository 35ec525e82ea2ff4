import { trimsOf, type Job, type Stock } from '../job/job.ts';
import { distinct, greatest, range } from '../lists.ts';
import { fromMm } from '../measures/length.ts';
import { LENGTH_OF, type Unit } from '../measures/units.ts';
import { EDGES } from '../records/edges.ts';

const MOST_TRIM_LESS = fromMm(10);

const trimsIn = ({ stock }: Job): number[] =>
  distinct(stock.filter(({ remnant }) => !remnant).flatMap((own) => Object.values(trimsOf(own))));

/** The trim of all whole slabs on every side, or null if there are several. */
export const commonTrim = (job: Job): number | null => (trimsIn(job).length === 1 ? trimsIn(job)[0] : null);

/** Rising. Each leaves a round trim, or where trims differ is round itself. */
export function trimReductions(job: Job, unit: Unit): number[] {
  const step = unit === 'in' ? LENGTH_OF.in / 16 : LENGTH_OF.mm;
  const [first, most] = [
    (commonTrim(job) ?? 0) % step || step,
    Math.min(MOST_TRIM_LESS, greatest(trimsIn(job), Number)),
  ];
  return range(Math.ceil(MOST_TRIM_LESS / step))
    .map((count) => first + count * step)
    .filter((by) => by <= most);
}

export function withLessTrim(job: Job, by: number): Job {
  const less = (own: Stock): Stock => ({
    ...own,
    trims: Object.fromEntries(EDGES.map((edge) => [edge, Math.max(0, trimsOf(own)[edge] - by)])),
  });
  return { ...job, stock: job.stock.map(less) };
}
