import { availableParallelism } from 'node:os';
import { assertPlan } from '../../domain/plan/check-plan.ts';
import { InputError } from '../../domain/faults/input-error.ts';
import type { Job } from '../../domain/job/job.ts';
import { parseJob } from '../../domain/job/job-file.ts';
import { costWithoutSearch, judgeLimit, type LimitCost } from '../../domain/plan/limit-cost.ts';
import type { MethodRequest } from '../../domain/job/methods.ts';
import { parsePlan } from '../../domain/plan/plan-file.ts';
import type { Store } from '../../store/store.ts';
import type { SavedPlan, ShopEvent } from '../api.ts';
import type { Solve } from '../solver/types.ts';
import { steeredAndBounded } from './steered-solve.ts';
import { raiseBound } from './stored-plans.ts';

/** What planning works with. */
export interface Dependencies {
  store: Store;
  solve: Solve;
  push: (event: ShopEvent) => void;
  onFault: (error: unknown) => void;
}

const SHARE_OF_PLANNING_TIME = 0.5;
const MOST_SECONDS = 60;
const MOST_THREADS = 4;

/** Finds what a stored plan's station limit costs, in the background and for one plan at a time. */
export class LimitSearch {
  private readonly dependencies: Dependencies;
  private current: { id: number; stopper: AbortController } | null = null;

  constructor(dependencies: Dependencies) {
    this.dependencies = dependencies;
  }

  /** The plan as a screen should see it. That a search is under way is never stored, as it ends with the process. */
  describe(saved: SavedPlan): SavedPlan {
    return this.current?.id === saved.id ? { ...saved, limitCost: { outcome: 'searching' } } : saved;
  }

  /** Starts a search unless the cost is known or being sought, or there is no limit. Answers how things stand. */
  start(saved: SavedPlan, method?: MethodRequest): LimitCost | null {
    const job = parseJob(saved.job);
    if (saved.limitCost || job.stations === Infinity) return saved.limitCost;
    if (this.current?.id !== saved.id) {
      this.cancel();
      this.current = { id: saved.id, stopper: new AbortController() };
      const { signal } = this.current.stopper;
      void this.search(saved, job, method, signal).then((limitCost) => signal.aborted || this.end(limitCost));
    }
    return { outcome: 'searching' };
  }

  /** Nothing is stored: a search that was cut short says nothing of the limit. */
  cancel(): void {
    this.current?.stopper.abort();
    this.end(null);
  }

  private async search(
    saved: SavedPlan,
    job: Job,
    method: MethodRequest | undefined,
    signal: AbortSignal,
  ): Promise<LimitCost | null> {
    const { store, solve, onFault } = this.dependencies;
    try {
      let limitCost = costWithoutSearch(job);
      if (!limitCost) {
        const wider = { ...job, stations: job.stations + 1 };
        const seconds = Math.min(MOST_SECONDS, store.settings.get().seconds * SHARE_OF_PLANNING_TIME);
        // One core is left to the screens.
        const threads = Math.max(1, Math.min(MOST_THREADS, availableParallelism() - 1));
        const plan = parsePlan(saved.plan);
        const precedents = [{ job, layouts: plan.layouts }];
        const rival = await steeredAndBounded(solve, saved.steering)(wider, {
          seconds,
          threads,
          method,
          precedents,
          signal,
        });
        if (signal.aborted) return null;
        assertPlan(wider, rival);
        limitCost = judgeLimit(wider, plan, rival);
        // Every plan of the job is one of the wider job too, so the bound holds for both.
        raiseBound(store, saved.id, rival.summary.lowerBound);
      }
      store.plans.setLimitCost(saved.id, limitCost);
      return limitCost;
    } catch (error) {
      // With one more station, a published model can be refused as too large.
      if (!signal.aborted && !(error instanceof InputError)) onFault(error);
      return null;
    }
  }

  private end(limitCost: LimitCost | null): void {
    if (!this.current) return;
    const { id } = this.current;
    this.current = null;
    this.dependencies.push({ type: 'plans.limitCost', id, limitCost });
  }
}
