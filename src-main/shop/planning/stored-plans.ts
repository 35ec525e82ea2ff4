import { checkPlan } from '../../domain/plan/check-plan.ts';
import { planOf } from '../../domain/editing/draft.ts';
import { obstacleOn } from '../../domain/editing/obstacles.ts';
import { originOf } from '../../domain/editing/stored.ts';
import { parseJob } from '../../domain/job/job-file.ts';
import { parsePlan } from '../../domain/plan/plan-file.ts';
import { crowdedLayouts, stackTimeline } from '../../domain/plan/stack-timeline.ts';
import type { Store } from '../../store/store.ts';
import type { SavedPlan } from '../api.ts';
import { found, Refusal } from '../failure.ts';

/** Why a stored plan cannot be cut as it stands, or null if it can. Whatever sends a plan to the saw asks this. */
export function whyNotCuttable(saved: SavedPlan): Refusal | null {
  const [job, plan] = [parseJob(saved.job), parsePlan(saved.plan)];
  const [fault] = checkPlan(job, plan);
  if (!fault) return null;
  const { layout, message } = fault;
  const { code } = (layout && obstacleOn(job, plan.layouts[layout - 1])) || fault;
  if (code !== 'stations') return new Refusal('faulty-plan', { detail: message, fault: code, layout });
  const [first] = crowdedLayouts([...stackTimeline(job, plan.layouts).values()], job.stations);
  return new Refusal('over-stations', { layout: first.layout + 1, open: first.open, stations: job.stations });
}

/** The plan, unless it has been released: from then on it is kept as it was. */
export function draftOf(store: Store, id: number): SavedPlan {
  const saved = found('plan', store.plans.get(id));
  if (saved.state !== 'draft') throw new Refusal('plan-frozen', {});
  return saved;
}

export function deletePlan(store: Store, id: number): void {
  store.transaction(() => {
    if (store.plans.get(id)) draftOf(store, id);
    found('plan', store.plans.setDeleted(id, true));
  });
}

/** States what a later search has proven of a stored plan's job, so that the plan never claims less beside it. */
export function raiseBound(store: Store, id: number, lowerBound = 0): void {
  store.transaction(() => {
    const saved = store.plans.get(id);
    if (!saved || lowerBound <= (saved.summary.lowerBound ?? Infinity)) return;
    const origin = { ...originOf(saved), summary: { ...saved.summary, lowerBound } };
    const { status, summary } = planOf(parseJob(saved.job), parsePlan(saved.plan).layouts, origin);
    store.plans.setLayouts({ ...saved, plan: { ...saved.plan, status, summary } });
  });
}
