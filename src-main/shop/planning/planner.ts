import { randomUUID } from 'node:crypto';
import { assertPlan, checkPlan } from '../../domain/plan/check-plan.ts';
import type { Comparison } from '../../domain/plan/comparison.ts';
import type { Job } from '../../domain/job/job.ts';
import { parseJob } from '../../domain/job/job-file.ts';
import { costWithoutSearch, type LimitCost } from '../../domain/plan/limit-cost.ts';
import { resolveMethod, type MethodRequest } from '../../domain/job/methods.ts';
import type { Plan } from '../../domain/plan/plan.ts';
import { parsePlan, toPlanFile } from '../../domain/plan/plan-file.ts';
import type { Steering } from '../../domain/plan/steering.ts';
import type { Sources } from '../../domain/records/saved-plan.ts';
import { storageFaultOf } from '../../domain/faults/storage-fault.ts';
import { methodLimit } from '../../engine/index.ts';
import type { Store } from '../../store/store.ts';
import type { Failure, Input, Run, RunEnd, SavedPlan, ShopEvent } from '../api.ts';
import { detailOf, failure, Refusal } from '../failure.ts';
import { SolverFault } from '../solver/fault.ts';
import type { Solve } from '../solver/types.ts';
import { buildJob } from './build-job.ts';
import { findChanges } from './changes.ts';
import { Comparer } from './comparer.ts';
import { corrected } from './corrections.ts';
import { LimitSearch, type Dependencies } from './limit-search.ts';
import { keepingPins, refuseBadPins } from './pins.ts';
import { findPrecedents } from './precedents.ts';
import { selectForPlanning } from './select.ts';
import { steered, steeredAndBounded } from './steered-solve.ts';
import { steeringOf } from './steering.ts';
import { throttle } from './throttle.ts';
import { UnstoredPlans } from './unstored.ts';

export type { Solve };

const PROGRESS_INTERVAL_MS = 250;
const AUTO: MethodRequest = { name: 'auto' };

interface Search {
  run: Omit<Run, 'plan'>;
  job: Job;
  sources: Sources;
  method: MethodRequest;
  steering: Steering | undefined;
  solve: Solve;
  isPinned: boolean;
  best: Plan | null;
  stopper: AbortController;
}

const snapshot = ({ run, job, best }: Search): Run => ({ ...run, plan: best && toPlanFile(job.kind, best) });

/** Runs one search at a time, pushes its progress, and stores its best plan however it ends. */
export class Planner {
  private readonly store: Store;
  private readonly solve: Solve;
  private readonly push: (event: ShopEvent) => void;
  private readonly limits: LimitSearch;
  readonly comparer: Comparer;
  readonly unstored: UnstoredPlans;
  private search: Search | null = null;
  private closing = false;
  private ended: Promise<void> = Promise.resolve();

  constructor(dependencies: Dependencies) {
    this.store = dependencies.store;
    this.solve = dependencies.solve;
    this.push = dependencies.push;
    this.limits = new LimitSearch(dependencies);
    this.comparer = new Comparer(dependencies);
    this.unstored = new UnstoredPlans(dependencies.store.plans);
  }

  current(): Run | null {
    return this.search && snapshot(this.search);
  }

  start(request: Input<'planning.start'>): Run {
    this.requireIdle();
    const selection = selectForPlanning(this.store, request);
    const { method = AUTO, setupCost } = request;
    const built = buildJob(selection, this.store.settings.get());
    const { costBasis, sources } = built;
    // Added to an area, a setup's cost would be stone that nobody cuts.
    const [setupWeight, file] =
      costBasis === 'size' ? [setupCost, built.job] : [0, { ...built.job, ...(setupCost && { setupCost }) }];
    const steering = steeringOf(this.store, built, setupWeight);
    const job = parseJob(file);
    const { name } = resolveMethod(method, job.kind);
    const limit = methodLimit(name, job);
    if (limit) throw new Refusal('method-unsuited', { method: name, limit });
    const orderIds = selection.orders.map(({ id }) => id);
    const solve = steeredAndBounded(this.solve, steering);
    return this.begin({ orderIds, costBasis, job: file }, { job, sources, steering, method, solve, isPinned: false });
  }

  /** Plans a draft's job again around its pinned layouts. The result is a new draft. */
  replan(stored: SavedPlan): Run {
    this.requireIdle();
    const saved = corrected(this.store, stored);
    const sources = this.refuseIfOutdated(saved);
    const [job, plan] = [parseJob(saved.job), parsePlan(saved.plan)];
    refuseBadPins(job, plan);
    const { orderIds, costBasis, weighted, steering } = saved;
    const solve = keepingPins(steered(this.solve, steering), plan);
    const subject = { orderIds, costBasis, job: saved.job, ...(weighted && { weighted }) };
    return this.begin(subject, { job, sources, steering, method: AUTO, solve, isPinned: true });
  }

  /** Resolves once the best plan is stored. */
  stop(): Promise<void> {
    this.search?.stopper.abort();
    return this.ended;
  }

  /** Stops, and leaves nothing running. */
  async close(): Promise<void> {
    this.closing = true;
    this.freeCores();
    await this.stop();
    try {
      this.unstored.store();
    } catch {
      // The user has been told since the run ended. The orders are safe, and can be planned again.
    }
  }

  describe(saved: SavedPlan): SavedPlan {
    return this.limits.describe(corrected(this.store, saved));
  }

  findLimitCost(saved: SavedPlan): LimitCost | null {
    this.requireIdle();
    return this.limits.start(saved);
  }

  compare(saved: SavedPlan): Comparison {
    this.requireIdle();
    this.refuseIfOutdated(saved);
    this.freeCores();
    return this.comparer.start(corrected(this.store, saved));
  }

  private requireIdle(): void {
    if (this.search) throw new Refusal('already-planning', {});
  }

  private refuseIfOutdated(saved: SavedPlan): Sources {
    const changes = findChanges(this.store, saved);
    if (changes.length > 0 || !saved.sources) throw new Refusal('plan-outdated', { changes });
    return saved.sources;
  }

  private freeCores(): void {
    this.limits.cancel();
    this.comparer.stop();
  }

  private begin(
    subject: Pick<Run, 'orderIds' | 'costBasis' | 'weighted' | 'job'>,
    dependencies: Omit<Search, 'run' | 'best' | 'stopper'>,
  ): Run {
    const { seconds } = this.store.settings.get();
    const run = { runId: randomUUID(), startedAt: new Date().toISOString(), seconds, ...subject };
    const search: Search = { run, ...dependencies, best: null, stopper: new AbortController() };
    this.freeCores();
    this.search = search;
    this.ended = this.improve(search).then((fault) => {
      this.search = null;
      const end = this.keepBest(search, fault);
      // A plan without the pins could be cheaper whatever the stations, which would be put down to them.
      if (end.saved && !dependencies.isPinned && !fault && !this.closing)
        end.saved.limitCost = this.limits.start(end.saved, dependencies.method);
      this.push({ type: 'planning.ended', ...end });
    });
    return snapshot(search);
  }

  private async improve(search: Search): Promise<Failure | null> {
    const progress = throttle(
      () => this.push({ type: 'planning.progress', run: snapshot(search) }),
      PROGRESS_INTERVAL_MS,
    );
    const onPlan = (plan: Plan): void => {
      search.best = plan;
      progress.request();
    };
    try {
      const { job, run, method, stopper } = search;
      // A published method shows what it can do on its own.
      const precedents = method.name === 'auto' ? findPrecedents(this.store, run.job) : [];
      const plan = await search.solve(job, {
        seconds: run.seconds,
        method,
        precedents,
        signal: stopper.signal,
        onPlan,
      });
      assertPlan(job, plan);
      search.best = plan;
      return null;
    } catch (error) {
      if (error instanceof Refusal) return error.failure;
      const detail = detailOf(error);
      return error instanceof SolverFault
        ? failure('solver-lost', { trouble: error.trouble, hasPlan: search.best !== null, detail })
        : failure('planning-failed', { detail });
    } finally {
      progress.cancel();
    }
  }

  private keepBest({ run, job, sources, steering, best }: Search, fault: Failure | null): RunEnd {
    const unsaved = { runId: run.runId, saved: null, failure: fault };
    // After a fault, the best plan is one that was only reported on the way.
    if (!best || (fault && checkPlan(job, best).length > 0)) return unsaved;
    const plan = { ...run, plan: toPlanFile(job.kind, best), sources, steering, limitCost: costWithoutSearch(job) };
    try {
      return { ...unsaved, saved: corrected(this.store, this.store.plans.add(plan)) };
    } catch (error) {
      this.unstored.keep(unsaved, plan);
      return { ...unsaved, failure: failure('storage', storageFaultOf(error)), unstored: true };
    }
  }
}
