import { parseJob, type JobFile } from '../../domain/job/job-file.ts';
import { inBestOrder } from '../../domain/plan/layout-order.ts';
import { parsePlan } from '../../domain/plan/plan-file.ts';
import type { Precedent } from '../../engine/index.ts';
import type { Store } from '../../store/store.ts';

const MOST_PRECEDENTS = 4;

/** The stored plans that cut the most of a job's pieces, for its search to start from. */
export function findPrecedents({ plans }: Store, { pieces }: JobFile): Precedent[] {
  return plans
    .likest(pieces, MOST_PRECEDENTS)
    .flatMap((id) => plans.get(id) ?? [])
    .map(({ job, plan, layoutOrder }) => ({
      job: parseJob(job),
      layouts: inBestOrder(parsePlan(plan).layouts, layoutOrder),
    }));
}
