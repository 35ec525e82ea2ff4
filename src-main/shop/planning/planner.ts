import { randomUUID } from 'node:crypto';
import { assertPlan, checkPlan } from '../../domain/check-plan.ts';
import type { Job } from '../../domain/job.ts';
import { parseJob } from '../../domain/job-file.ts';
import { costWithoutSearch, type LimitCost } from '../../domain/limit-cost.ts';
import { resolveMethod, type MethodRequest } from '../../domain/methods.ts';
import type { Plan } from '../../domain/plan.ts';
import { toPlanFile } from '../../domain/plan-file.ts';
import type { Sources } from '../../domain/saved-plan.ts';
import { storageFaultOf } from '../../domain/storage-fault.ts';
import type { Store } from '../../store/store.ts';
import type { Failure, Input, Run, RunEnd, SavedPlan, ShopEvent } from '../api.ts';
import { detailOf, failure, Refusal } from '../failure.ts';
import { limitOf } from '../solver/limits.ts';
import { buildJob } from './build-job.ts';
import { LimitSearch, type Means, type Solve } from './limit-search.ts';
import { findPrecedents } from './precedents.ts';
import { selectForPlanning } from './select.ts';
import { throttle } from './throttle.ts';

export type { Solve };

const PROGRESS_INTERVAL_MS = 250;

interface Search {
  run: Omit<Run, 'plan'>;
  job: Job;
  sources: Sources;
  method: MethodRequest;
  best: Plan | null;
  stopper: AbortController;
}

const snapshot = ({ run, job, best }: Search): Run => ({ ...run, plan: best && toPlanFile(job.kind, best) });

/** Runs one search at a time, pushes its progress, and stores its best plan however it ends. */
export class Planner {
  readonly #store: Store;
  readonly #solve: Solve;
  readonly #push: (event: ShopEvent) => void;
  readonly #limits: LimitSearch;
  #search: Search | null = null;
  #closing = false;
  #ended: Promise<void> = Promise.resolve();

  constructor(means: Means) {
    this.#store = means.store;
    this.#solve = means.solve;
    this.#push = means.push;
    this.#limits = new LimitSearch(means);
  }

  current(): Run | null {
    return this.#search && snapshot(this.#search);
  }

  start(request: Input<'planning.start'>): Run {
    if (this.#search) throw new Refusal('already-planning', {});
    const settings = this.#store.settings.get();
    const selection = selectForPlanning(this.#store, request);
    const { method = { name: 'auto' }, setupCost } = request;
    const { job, costBasis, sources } = buildJob(selection, settings);
    const run = {
      runId: randomUUID(),
      orderIds: selection.orders.map(({ id }) => id),
      startedAt: new Date().toISOString(),
      seconds: settings.seconds,
      costBasis,
      job: setupCost ? { ...job, setupCost } : job,
    };
    const search: Search = { run, job: parseJob(run.job), sources, method, best: null, stopper: new AbortController() };
    const { name } = resolveMethod(method, search.job.kind);
    const limit = limitOf(name, search.job);
    if (limit) throw new Refusal('method-unsuited', { method: name, limit });
    this.#limits.cancel();
    this.#search = search;
    this.#ended = this.#improve(search).then((fault) => {
      this.#search = null;
      const end = this.#keepBest(search, fault);
      if (end.saved && !fault && !this.#closing) end.saved.limitCost = this.#limits.start(end.saved, method);
      this.#push({ type: 'planning.ended', ...end });
    });
    return snapshot(search);
  }

  /** Resolves once the best plan is stored. */
  stop(): Promise<void> {
    this.#search?.stopper.abort();
    return this.#ended;
  }

  /** Stops, and leaves nothing running. */
  close(): Promise<void> {
    this.#closing = true;
    this.#limits.cancel();
    return this.stop();
  }

  describe(saved: SavedPlan): SavedPlan {
    return this.#limits.describe(saved);
  }

  findLimitCost(saved: SavedPlan): LimitCost | null {
    if (this.#search) throw new Refusal('already-planning', {});
    return this.#limits.start(saved);
  }

  async #improve(search: Search): Promise<Failure | null> {
    const progress = throttle(
      () => this.#push({ type: 'planning.progress', run: snapshot(search) }),
      PROGRESS_INTERVAL_MS,
    );
    const onPlan = (plan: Plan): void => {
      search.best = plan;
      progress.request();
    };
    try {
      const { job, run, method, stopper } = search;
      // A published method shows what it can do on its own.
      const precedents = method.name === 'auto' ? findPrecedents(this.#store, run.job) : [];
      const plan = await this.#solve(job, { seconds: run.seconds, method, precedents, signal: stopper.signal, onPlan });
      assertPlan(job, plan);
      search.best = plan;
      return null;
    } catch (error) {
      return failure('planning-failed', { detail: detailOf(error) });
    } finally {
      progress.cancel();
    }
  }

  #keepBest({ run, job, sources, best }: Search, fault: Failure | null): RunEnd {
    const unsaved = { runId: run.runId, saved: null, failure: fault };
    // After a fault, the best plan is one that was only reported on the way.
    if (!best || (fault && checkPlan(job, best).length > 0)) return unsaved;
    try {
      const plan = toPlanFile(job.kind, best);
      return { ...unsaved, saved: this.#store.plans.add({ ...run, plan, sources, limitCost: costWithoutSearch(job) }) };
    } catch (error) {
      return { ...unsaved, failure: failure('storage', storageFaultOf(error)) };
    }
  }
}
