import { assertPlan } from '../../domain/plan/check-plan.ts';
import type { Job } from '../../domain/job/job.ts';
import { withBound, type Plan } from '../../domain/plan/plan.ts';
import { compareFigures, measure, type Figures } from '../../domain/plan/plan-figures.ts';

/**
 * Takes the plans that the workers send, and gives the best with the best of their bounds. `onBetter` hears of each
 * change. It throws if a better plan fails its check.
 */
export function keepBest(job: Job, onBetter?: (plan: Plan) => void): (candidate: Plan) => Plan {
  let best: { plan: Plan; figures: Figures } | undefined;
  let bound = 0;
  return (candidate) => {
    const figures = measure(job, candidate.layouts);
    const kept = best && compareFigures(job, figures, best.figures) >= 0 ? best : undefined;
    const { lowerBound = 0 } = candidate.summary;
    if (kept && lowerBound <= bound) return kept.plan;
    if (!kept) assertPlan(job, candidate);
    bound = Math.max(bound, lowerBound);
    best = { plan: withBound(kept?.plan ?? candidate, bound), figures: kept?.figures ?? figures };
    onBetter?.(best.plan);
    return best.plan;
  };
}
