import { availableParallelism } from 'node:os';
import type { Worker } from 'node:worker_threads';
import { assertPlan } from '../../domain/check-plan.ts';
import type { Job } from '../../domain/job.ts';
import { sum } from '../../domain/lists.ts';
import { isStackModel, refuseMethod, requireMethod } from '../../domain/methods.ts';
import { withBound, type Plan } from '../../domain/plan.ts';
import { compareFigures, measure, type Figures } from '../../domain/plan-figures.ts';
import { sharedNow, type WorkerInput, type WorkerReport } from './protocol.ts';
import { startWorker } from './start-worker.ts';
import type { SolveOptions } from './types.ts';

const MOST_DEFAULT_THREADS = 8;

/** How long it takes to pass on and check a plan. Workers end twice this before the limit, and waiting for them once. */
function handoverMs(job: Job, seconds: number): number {
  const pieces = sum(job.pieces, (piece) => Math.min(piece.quantity, 20));
  return 15 + Math.min(pieces / 40, seconds * 50);
}

/** The best of the plans that the workers send, with the best of their bounds. */
class BestPlan {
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

/** Plans a job in worker threads. It ends on time whatever they are doing, though never before the first plan. */
export async function solve(job: Job, options: SolveOptions): Promise<Plan> {
  const { seconds, method = { name: 'auto' }, seed = 1, precedents, onPlan, signal } = options;
  const endsAt = sharedNow() + seconds * 1000;
  const { name } = requireMethod(method, job);
  // Sizing a model takes the engine, which this thread otherwise need not load.
  const limit = isStackModel(name) && (await import('./limits.ts')).limitOf(name, job);
  if (limit) refuseMethod(name, limit);
  const lanes = options.threads ?? Math.min(availableParallelism(), MOST_DEFAULT_THREADS);
  const handover = handoverMs(job, seconds);
  const deadline = endsAt - 2 * handover;
  const workers: Worker[] = [];
  const best = new BestPlan();
  const running = new Set<Worker>();
  const ended = new AbortController();

  try {
    return await new Promise<Plan>((resolve, reject) => {
      let due = signal?.aborted ?? false;
      const end = (): void => {
        due = true;
        if (best.plan) resolve(best.plan);
      };
      const timer = setTimeout(end, Math.max(0, endsAt - handover - sharedNow()));
      ended.signal.addEventListener('abort', () => clearTimeout(timer));
      signal?.addEventListener('abort', end, { signal: ended.signal });

      const hear = (worker: Worker, { plan, findings, state }: WorkerReport): void => {
        if (ended.signal.aborted) return;
        if (best.take(job, plan) && best.plan) onPlan?.(best.plan);
        if (state !== 'working') running.delete(worker);
        if (due || state === 'settled' || running.size === 0) end();
        else for (const other of running) if (other !== worker) other.postMessage(findings);
        // The first plan comes soonest with the cores to itself, so the other workers start after it.
        while (!due && workers.length < lanes) start();
      };
      const start = (): void => {
        const lane = workers.length;
        const worker = (lane === 0 && options.startedWorker) || startWorker();
        worker.ref();
        worker.postMessage({ job, method, seed, precedents, lane, lanes, deadline } satisfies WorkerInput);
        workers.push(worker);
        running.add(worker);
        worker.on('error', reject).on('message', (report: WorkerReport) => {
          try {
            hear(worker, report);
          } catch (error) {
            reject(error);
          }
        });
      };
      start();
    });
  } finally {
    ended.abort();
    for (const worker of workers) void worker.terminate();
  }
}
