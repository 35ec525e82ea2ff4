import type { Job } from '../../domain/job/job.ts';
import type { MethodRequest } from '../../domain/job/methods.ts';
import type { Plan } from '../../domain/plan/plan.ts';
import type { Finding, Precedent } from '../../engine/index.ts';

export interface WorkerInput {
  job: Job;
  method: MethodRequest;
  seed: number;
  precedents?: Precedent[];
  workerIndex: number;
  workerCount: number;
  /** When to be done, in milliseconds since 1970, the one clock that threads share. */
  deadline: number;
  /** Shared memory, where the worker writes the time whenever it looks at the clock. */
  heartbeat: Float64Array;
}

export interface WorkerReport {
  plan: Plan;
  /** For the other workers. */
  findings: Finding[];
  /** `settled` says that nothing can improve, so the other workers need not go on. */
  state: 'working' | 'finished' | 'settled';
}

export const sharedNow = (): number => performance.timeOrigin + performance.now();
