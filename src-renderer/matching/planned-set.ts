import type { Box } from '../../src-main/domain/measures/geometry.ts';
import { stockOf, type Stock } from '../../src-main/domain/job/job.ts';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { AS_INSTALLED, layOutSet, type LineSet } from '../../src-main/domain/records/line-sets.ts';
import { placedSets } from '../../src-main/domain/plan/placed-sets.ts';
import { parsePlan } from '../../src-main/domain/plan/plan-file.ts';
import type { SavedPlan } from '../../src-main/shop/api.ts';
import type { Reader } from '../backend/live.svelte.ts';

const PLANS_SEARCHED = 10;

/** A set as a stored plan places it. */
export interface PlannedSet {
  plan: SavedPlan;
  stock: Stock;
  /** By line id. */
  pieces: Map<string, { joined: Box; onSlab: Box }>;
}

export function setsIn(plan: SavedPlan, orderId: number): PlannedSet[] {
  const { sources } = plan;
  if (!plan.job.matches || !sources) return [];
  const job = parseJob(plan.job);
  const sourceOf = new Map(job.pieces.map((piece, index) => [piece, sources.pieces[index]]));
  return parsePlan(plan.plan).layouts.flatMap((layout) =>
    placedSets(job, layout)
      .filter(({ pieces }) => sourceOf.get(pieces[0].piece)?.orderId === orderId)
      .map(({ pieces }) => ({
        plan,
        stock: stockOf(job, layout.stock),
        pieces: new Map(pieces.map((own) => [sourceOf.get(own.piece)?.lineId ?? '', own])),
      })),
  );
}

/** Newest first. */
export async function readLatestPlans(shop: Reader, orderId: number): Promise<SavedPlan[]> {
  const { rows } = await shop.get('plans.search', { orderId, limit: PLANS_SEARCHED });
  const plans = await Promise.all(rows.map(({ id }) => shop.find('plans.get', { id })));
  return plans.filter((plan) => plan !== null);
}

/** The first that is the set as it stands now. One that has changed since would show stone that it will not have. */
export function findPlanned(planned: PlannedSet[], set: LineSet, material: string): PlannedSet | undefined {
  const members = layOutSet(set, AS_INSTALLED) ?? [];
  return planned.find(
    ({ pieces, stock }) =>
      stock.material === material.trim() &&
      pieces.size === members.length &&
      members.every((member) =>
        (['x', 'y', 'length', 'width'] as const).every(
          (key) => pieces.get(member.piece.line.id)?.joined[key] === member[key],
        ),
      ),
  );
}
