import type { Page, PlanQuery } from '../../src-main/domain/queries.ts';

type Released = { id: number; releasedAt: string | null };

const lastFirst = (a: Released, b: Released): number =>
  (b.releasedAt ?? '').localeCompare(a.releasedAt ?? '') || b.id - a.id;

/**
 * A page of released plans, the last released first. The shop lists plans as they were drafted, but no plan that belongs
 * on the first pages can have been released before all of those that it lists there.
 */
export async function pageByRelease<Plan extends Released>(
  search: (query: PlanQuery) => Promise<Page<Plan> | undefined>,
  { offset, limit, ...query }: PlanQuery & { offset: number; limit: number },
): Promise<Page<Plan> | undefined> {
  const drafted = await search({ ...query, limit: offset + limit });
  if (!drafted) return undefined;
  const from = drafted.rows.toSorted(lastFirst).at(-1)?.releasedAt;
  const since = from && drafted.rows.length < drafted.total ? await search({ ...query, from }) : drafted;
  return since && { rows: since.rows.toSorted(lastFirst).slice(offset, offset + limit), total: drafted.total };
}
