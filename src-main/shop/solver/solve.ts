import type { Job } from '../../domain/job/job.ts';
import { sum } from '../../domain/lists.ts';
import { isStackModel, refuseMethod, requireMethod } from '../../domain/job/methods.ts';
import type { Plan } from '../../domain/plan/plan.ts';
import { keepBest } from './best-plan.ts';
import type { Errands, RunErrand } from './errands.ts';
import { sharedNow } from './protocol.ts';
import { defaultThreads, startWorker } from './start-worker.ts';
import { threadChannel } from './thread.ts';
import type { SolveOptions } from './types.ts';
import { runWorkers } from './worker-pool.ts';

/** How long it takes to pass on and check a plan. Workers end twice this before the limit, and waiting for them once. */
function handoverMs(job: Job, seconds: number): number {
  const pieces = sum(job.pieces, (piece) => Math.min(piece.quantity, 20));
  return 15 + Math.min(pieces / 40, seconds * 50);
}

/**
 * Plans a job in worker threads. It ends on time whatever they are doing, though not before the first plan.
 * If a worker was lost on the way, it then rejects with a `SolverFault` that holds the best plan.
 */
export async function solve(job: Job, { onPlan, signal, workerFor, ...options }: SolveOptions): Promise<Plan> {
  const { seconds, method = { name: 'auto' }, threads: workerCount = defaultThreads() } = options;
  const endsAt = sharedNow() + seconds * 1000;
  const { name } = requireMethod(method, job);
  // Sizing a model takes the engine, which this thread otherwise need not load.
  const limit = isStackModel(name) && (await import('../../engine/index.ts')).methodLimit(name, job);
  if (limit) refuseMethod(name, limit);
  const handover = handoverMs(job, seconds);
  const deadline = endsAt - 2 * handover;
  return runWorkers<Plan>({
    workerCount,
    open: (workerIndex, hear) => threadChannel(workerFor?.(workerIndex) ?? startWorker(), hear),
    taskFor: (workerIndex) => ({ type: 'search', job, options, share: { workerIndex, workerCount, deadline } }),
    take: keepBest(job, onPlan),
    ms: Math.max(0, endsAt - handover - sharedNow()),
    signal,
  });
}

export const runErrandInThread: RunErrand = (name, ...input) =>
  runWorkers<{ answer: ReturnType<Errands[typeof name]> }>({
    workerCount: 1,
    open: (_, hear) => threadChannel(startWorker(), hear),
    taskFor: () => ({ type: 'errand', name, input }),
    take: (result) => result,
    ms: 0,
  }).then(({ answer }) => answer);
