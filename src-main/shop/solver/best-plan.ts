import { assertPlan } from '../../domain/plan/check-plan.ts';
import type { Job } from '../../domain/job/job.ts';
import { withBound, type Plan } from '../../domain/plan/plan.ts';
import { compareFigures, measure, type Figures } from '../../domain/plan/plan-figures.ts';

/** The best of the plans that the workers send, with the best of their bounds. */
export class BestPlan {
  plan: Plan | undefined;
  private figures: Figures | undefined;
  private bound = 0;

  /** Says whether anything improved. Throws if the plan fails its check. */
  take(job: Job, candidate: Plan): boolean {
    const figures = measure(job, candidate.layouts);
    const better = !this.figures || compareFigures(job, figures, this.figures) < 0;
    const bound = Math.max(this.bound, candidate.summary.lowerBound ?? 0);
    if (!better && bound === this.bound) return false;
    if (better) assertPlan(job, candidate);
    this.plan = withBound(better || !this.plan ? candidate : this.plan, bound);
    this.bound = bound;
    if (better) this.figures = figures;
    return true;
  }
}
