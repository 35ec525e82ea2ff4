import type { Job } from '../../domain/job/job.ts';
import { sum } from '../../domain/lists.ts';
import { isStackModel, refuseMethod, requireMethod } from '../../domain/job/methods.ts';
import type { Plan } from '../../domain/plan/plan.ts';
import { BestPlan } from './best-plan.ts';
import { WorkerPool } from './worker-pool.ts';
import { SolverFault } from './fault.ts';
import { sharedNow } from './protocol.ts';
import { defaultThreads, startWorker } from './start-worker.ts';
import type { SolveOptions } from './types.ts';

/** How long a run that is over still waits for its first plan: many times what the largest job takes. */
const FIRST_PLAN_PATIENCE_MS = 300_000;

/** How long it takes to pass on and check a plan. Workers end twice this before the limit, and waiting for them once. */
function handoverMs(job: Job, seconds: number): number {
  const pieces = sum(job.pieces, (piece) => Math.min(piece.quantity, 20));
  return 15 + Math.min(pieces / 40, seconds * 50);
}

/**
 * Plans a job in worker threads. It ends on time whatever they are doing, though not before the first plan.
 * If a worker was lost on the way, it then rejects with a `SolverFault` that holds the best plan.
 */
export async function solve(job: Job, options: SolveOptions): Promise<Plan> {
  const { seconds, method = { name: 'auto' }, seed = 1, precedents, onPlan, signal, workerFor } = options;
  const endsAt = sharedNow() + seconds * 1000;
  const { name } = requireMethod(method, job);
  // Sizing a model takes the engine, which this thread otherwise need not load.
  const limit = isStackModel(name) && (await import('../../engine/index.ts')).methodLimit(name, job);
  if (limit) refuseMethod(name, limit);
  const workerCount = options.threads ?? defaultThreads();
  const handover = handoverMs(job, seconds);
  const deadline = endsAt - 2 * handover;
  const best = new BestPlan();

  return new Promise<Plan>((resolve, reject) => {
    let isDue = false;
    const timers = [setTimeout(callTime, Math.max(0, endsAt - handover - sharedNow()))];
    const pool = new WorkerPool({
      onReport: ({ plan }) => best.take(job, plan) && best.plan && onPlan?.(best.plan),
      onNews(isSettled) {
        // The first plan comes soonest with the cores to itself, so the other workers start after it.
        if (isDue || isSettled || pool.isIdle) end(pool.fault);
        else addWorkers(workerCount);
      },
    });

    function addWorkers(count: number): void {
      try {
        for (let workerIndex = pool.size; workerIndex < count; workerIndex++)
          pool.add(workerFor?.(workerIndex) ?? startWorker(), {
            job,
            method,
            seed,
            precedents,
            workerIndex,
            workerCount,
            deadline,
          });
      } catch (error) {
        end(SolverFault.from(error));
      }
    }

    function callTime(): void {
      isDue = true;
      pool.noticeHang();
      if (best.plan) end(pool.fault);
      else timers.push(setTimeout(end, FIRST_PLAN_PATIENCE_MS, new SolverFault('hung', 'no first plan came')));
    }

    function end(fault: SolverFault | undefined): void {
      timers.forEach(clearTimeout);
      signal?.removeEventListener('abort', callTime);
      pool.dismiss();
      if (fault) reject(Object.assign(fault, { plan: best.plan }));
      else if (best.plan) resolve(best.plan);
    }

    signal?.addEventListener('abort', callTime);
    if (signal?.aborted) callTime();
    addWorkers(1);
  });
}
