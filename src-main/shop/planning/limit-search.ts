import { assertPlan } from '../../domain/plan/check-plan.ts';
import { InputError } from '../../domain/faults/input-error.ts';
import type { Job } from '../../domain/job/job.ts';
import { parseJob } from '../../domain/job/job-file.ts';
import { costWithoutSearch, judgeLimit, type LimitCost } from '../../domain/plan/limit-cost.ts';
import type { MethodRequest } from '../../domain/job/methods.ts';
import { parsePlan } from '../../domain/plan/plan-file.ts';
import type { SavedPlan } from '../api.ts';
import type { RunContext } from './dependencies.ts';
import { asSettled, heldIn } from './forced-options.ts';
import { steeredAndBounded } from './steered-solve.ts';
import { raiseBound } from './stored-plans.ts';
import { askWhatIf, type Allowance } from './what-if.ts';

async function searchWider(
  { store, solve }: RunContext,
  saved: SavedPlan,
  job: Job,
  options: Allowance & { method: MethodRequest | undefined },
): Promise<LimitCost | null> {
  const [wider, plan] = [{ ...job, stations: job.stations + 1 }, parsePlan(saved.plan)];
  const search = asSettled(steeredAndBounded(solve, saved.steering), plan, heldIn(job, plan, saved.forced));
  const precedents = [{ job, layouts: plan.layouts }];
  const rival = await search(wider, { ...options, precedents }).catch((error: unknown) => {
    // With one more station, a published model can be refused as too large.
    if (!(error instanceof InputError)) throw error;
  });
  // A search that was cut short says nothing of the limit.
  if (!rival || options.signal.aborted) return null;
  assertPlan(wider, rival);
  // Every plan of the job is one of the wider job too, so the bound holds for both.
  raiseBound(store, saved.id, rival.summary.lowerBound);
  return judgeLimit(wider, plan, rival);
}

/** The plan as a screen should see it. That a search is under way is never stored, as it ends with the process. */
export const withLimitSearch = ({ queue }: RunContext, saved: SavedPlan): SavedPlan =>
  queue.has('limit-cost', saved.id) ? { ...saved, limitCost: { outcome: 'searching' } } : saved;

/** Queues a search for what a plan's station limit costs, unless that is known or sought. Answers how things stand. */
export function seekLimitCost(context: RunContext, saved: SavedPlan, method?: MethodRequest): LimitCost | null {
  const { store, queue } = context;
  const [{ id }, job] = [saved, parseJob(saved.job)];
  if (!saved.limitCost && job.stations < Infinity && !queue.has('limit-cost', id)) {
    askWhatIf(context, id, {
      kind: 'limit-cost',
      find: async (allowance) => costWithoutSearch(job) ?? searchWider(context, saved, job, { ...allowance, method }),
      keep: (limitCost) => store.plans.setLimitCost(id, limitCost),
      tell: (limitCost) => ({ type: 'plans.limitCost', id, limitCost }),
    });
  }
  return withLimitSearch(context, saved).limitCost;
}
