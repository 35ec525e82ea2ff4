import { randomUUID } from 'node:crypto';
import { assertPlan, checkPlan } from '../../domain/plan/check-plan.ts';
import { forcedOptions } from '../../domain/plan/chosen-seams.ts';
import type { Comparison } from '../../domain/plan/comparison.ts';
import type { Job } from '../../domain/job/job.ts';
import { parseJob, toJobFile } from '../../domain/job/job-file.ts';
import type { Insight, SeamChange } from '../../domain/plan/insight.ts';
import { costWithoutSearch, type LimitCost } from '../../domain/plan/limit-cost.ts';
import { isStackModel, limitOf, resolveMethod, type MethodRequest } from '../../domain/job/methods.ts';
import type { Plan } from '../../domain/plan/plan.ts';
import { toPlanFile } from '../../domain/plan/plan-file.ts';
import type { Steering } from '../../domain/plan/steering.ts';
import type { Sources } from '../../domain/records/saved-plan.ts';
import { storageFaultOf } from '../../domain/faults/storage-fault.ts';
import type { Failure, FailureParams, Input, Run, RunEnd, SavedPlan } from '../api.ts';
import { detailOf, failure, Refusal } from '../failure.ts';
import { SolverFault } from '../solver/fault.ts';
import { runErrandInThread } from '../solver/solve.ts';
import type { Solve } from '../solver/types.ts';
import { buildJob, steeringOf } from './build-job.ts';
import { findChanges } from './changes.ts';
import { Comparer } from './comparer.ts';
import { corrected } from './corrections.ts';
import type { Dependencies, RunContext } from './dependencies.ts';
import { afterChange, asSettled } from './forced-options.ts';
import { seekLimitCost, withLimitSearch } from './limit-search.ts';
import { seekNearMisses } from './near-misses.ts';
import { keepingPins, pinsOf } from './pins.ts';
import { findPrecedents } from './precedents.ts';
import { RunQueue } from './run-queue.ts';
import { selectForPlanning } from './select.ts';
import { steered, steeredAndBounded } from './steered-solve.ts';
import { throttle } from './throttle.ts';
import { UnstoredPlans } from './unstored.ts';
import { byDueDate, finishingOrders } from './whole-orders.ts';

const PROGRESS_INTERVAL_MS = 250;
const AUTO: MethodRequest = { name: 'auto' };

/** What a run is to plan, and how. */
interface Brief {
  subject: Pick<Run, 'orderIds' | 'costBasis' | 'weighted' | 'job'>;
  job: Job;
  sources: Sources;
  method: MethodRequest;
  steering: Steering | undefined;
  seams?: Pick<Insight, 'forced' | 'before'>;
  solve: Solve;
  isPinned: boolean;
}

interface Search extends Brief {
  run: Omit<Run, 'plan'>;
  best: Plan | null;
}

const snapshot = ({ run, job, best }: Search): Run => ({ ...run, plan: best && toPlanFile(job.kind, best) });

const lossOf = ({ trouble, message }: SolverFault, hasPlan: boolean): FailureParams['solver-lost'] => ({
  trouble,
  hasPlan,
  detail: message,
});

/** Plans one set of orders at a time, pushes its progress, and stores its best plan however it ends. */
export class Planner {
  readonly context: RunContext;
  readonly comparer: Comparer;
  readonly unstored: UnstoredPlans;
  /** From the call that starts a run, before its job is built, until its end. */
  private stopper: AbortController | null = null;
  private search: Search | null = null;
  private ended: Promise<void> = Promise.resolve();

  constructor({ runErrand = runErrandInThread, ...dependencies }: Dependencies) {
    this.context = { ...dependencies, runErrand, queue: new RunQueue(dependencies.onFault) };
    this.comparer = new Comparer(this.context);
    this.unstored = new UnstoredPlans(dependencies.store.plans);
  }

  current(): Run | null {
    return this.search && snapshot(this.search);
  }

  start({ method = AUTO, setupCost = 0, ...request }: Input<'planning.start'>): Promise<Run> {
    const { store, solve, runErrand } = this.context;
    return this.begin(async () => {
      const selection = selectForPlanning(store, request);
      const settings = store.settings.get();
      const built = await buildJob(selection, settings, runErrand);
      const { costBasis, sources } = built;
      // Added to an area, a setup's cost would be stone that nobody cuts.
      const [setupWeight, job] = costBasis === 'size' ? [setupCost, built.job] : [0, { ...built.job, setupCost }];
      const subject = { orderIds: selection.orders.map(({ id }) => id), costBasis, job: toJobFile(job) };
      const { name } = resolveMethod(method, job.kind);
      const limit = isStackModel(name) ? await runErrand('methodLimit', name, job) : limitOf(name, job);
      if (limit) throw new Refusal('method-unsuited', { method: name, limit });
      const steering = steeringOf(store, built, setupWeight);
      const asOne = steeredAndBounded(solve, steering);
      // A published method shows what it can do on its own.
      const byOrders = settings.whenShort === 'orders' && name === 'auto';
      const search = byOrders ? finishingOrders(asOne, byDueDate(job, sources, selection.orders)) : asOne;
      return { subject, job, sources, steering, method, solve: search, isPinned: false };
    });
  }

  /** Plans a draft's job again around its pinned layouts and its forced seams. The result is a new draft. */
  replan(stored: SavedPlan, change?: SeamChange): Promise<Run> {
    const { store, solve, runErrand } = this.context;
    return this.begin(async () => {
      const saved = corrected(store, stored);
      const sources = this.refuseIfOutdated(saved);
      const { orderIds, costBasis, weighted, steering } = saved;
      const job = parseJob(saved.job);
      const { plan, ...seams } = afterChange(job, saved, change);
      const pins = await pinsOf(job, plan, runErrand);
      const held = forcedOptions(job, seams.forced);
      const aroundPins = keepingPins(asSettled(steered(solve, steering), plan, held), plan, pins);
      const subject = { orderIds, costBasis, job: saved.job, ...(weighted && { weighted }) };
      return { subject, job, sources, steering, seams, method: AUTO, solve: aroundPins, isPinned: pins.length > 0 };
    });
  }

  /** Resolves once the best plan is stored. */
  stop(): Promise<void> {
    this.stopper?.abort();
    return this.ended;
  }

  /** Stops, and leaves nothing running. */
  async close(): Promise<void> {
    this.context.queue.close();
    await this.stop();
    try {
      this.unstored.store();
    } catch {
      // The user has been told since the run ended. The orders are safe, and can be planned again.
    }
  }

  describe(saved: SavedPlan): SavedPlan {
    return withLimitSearch(this.context, corrected(this.context.store, saved));
  }

  findLimitCost(saved: SavedPlan): LimitCost | null {
    this.requireIdle();
    return seekLimitCost(this.context, saved);
  }

  compare(saved: SavedPlan): Comparison {
    this.requireIdle();
    this.refuseIfOutdated(saved);
    return this.comparer.start(corrected(this.context.store, saved));
  }

  private requireIdle(): void {
    if (this.stopper) throw new Refusal('already-planning', {});
  }

  private refuseIfOutdated(saved: SavedPlan): Sources {
    const changes = findChanges(this.context.store, saved);
    if (changes.length > 0 || !saved.sources) throw new Refusal('plan-outdated', { changes });
    return saved.sources;
  }

  /** The run joins the queue only once it is briefed, so that a refused one displaces nothing. */
  private async begin(prepare: () => Promise<Brief>): Promise<Run> {
    this.requireIdle();
    const { signal } = (this.stopper = new AbortController());
    let release = (): void => {};
    this.ended = new Promise((resolve) => {
      release = () => {
        this.stopper = this.search = null;
        resolve();
      };
    });
    try {
      const brief = await prepare();
      const { seconds } = this.context.store.settings.get();
      const run = { runId: randomUUID(), startedAt: new Date().toISOString(), seconds, ...brief.subject };
      const search = (this.search = { ...brief, run, best: null });
      this.context.queue.add({
        kind: 'planning',
        // Nothing displaces it, so it heeds Stop alone.
        work: () => this.improve(search, signal),
        onEnd: (fault) => {
          release();
          this.finish(search, fault);
        },
      });
      return snapshot(search);
    } catch (error) {
      release();
      throw error instanceof SolverFault ? new Refusal('solver-lost', lossOf(error, false)) : error;
    }
  }

  private finish(search: Search, fault: Failure | null): void {
    const end = this.storeBest(search, fault);
    // A plan without the pins could be cheaper whatever is changed, which would be put down to the change.
    const free = search.isPinned || fault ? null : end.saved;
    if (free) free.limitCost = seekLimitCost(this.context, free, search.method);
    this.context.push({ type: 'planning.ended', ...end });
    // So could a plan by another method.
    if (free && search.method.name === 'auto') seekNearMisses(this.context, free);
  }

  private async improve(search: Search, signal: AbortSignal): Promise<Failure | null> {
    const progress = throttle(
      () => this.context.push({ type: 'planning.progress', run: snapshot(search) }),
      PROGRESS_INTERVAL_MS,
    );
    const onPlan = (plan: Plan): void => {
      search.best = plan;
      progress.request();
    };
    try {
      const { job, run, method } = search;
      const precedents = method.name === 'auto' ? findPrecedents(this.context.store, run.job) : [];
      const plan = await search.solve(job, { seconds: run.seconds, method, precedents, signal, onPlan });
      assertPlan(job, plan);
      search.best = plan;
      return null;
    } catch (error) {
      return error instanceof SolverFault
        ? failure('solver-lost', lossOf(error, search.best !== null))
        : failure('planning-failed', { detail: detailOf(error) });
    } finally {
      progress.cancel();
    }
  }

  private storeBest({ run, job, sources, steering, seams, best }: Search, fault: Failure | null): RunEnd {
    const unsaved = { runId: run.runId, saved: null, failure: fault };
    // After a fault, the best plan is one that was only reported on the way.
    if (!best || (fault && checkPlan(job, best).length > 0)) return unsaved;
    const { store } = this.context;
    const plan = {
      ...run,
      ...seams,
      plan: toPlanFile(job.kind, best),
      sources,
      steering,
      limitCost: costWithoutSearch(job),
    };
    try {
      return { ...unsaved, saved: corrected(store, store.plans.add(plan)) };
    } catch (error) {
      this.unstored.keep(unsaved, plan);
      return { ...unsaved, failure: failure('storage', storageFaultOf(error)), unstored: true };
    }
  }
}
