import type { NewPlan, PlanStore } from '../../store/plans.ts';
import type { RunEnd } from '../api.ts';

/** Finished plans that the disk has refused. They wait in memory, since there is nowhere else. */
export class UnstoredPlans {
  private readonly plans: PlanStore;
  private readonly waiting: { end: RunEnd; plan: NewPlan }[] = [];

  constructor(plans: PlanStore) {
    this.plans = plans;
  }

  get count(): number {
    return this.waiting.length;
  }

  keep(end: RunEnd, plan: NewPlan): void {
    this.waiting.push({ end, plan });
  }

  /** Oldest first. Throws at the first that is still refused, which stays with those after it. */
  store(): RunEnd[] {
    return [...this.waiting].map(({ end, plan }) => {
      const saved = this.plans.add(plan);
      this.waiting.shift();
      return { ...end, saved };
    });
  }
}
