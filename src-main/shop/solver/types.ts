import type { Worker } from 'node:worker_threads';
import type { Job } from '../../domain/job/job.ts';
import type { MethodRequest } from '../../domain/job/methods.ts';
import type { Layout, Plan } from '../../domain/plan/plan.ts';
import type { Precedent } from '../../engine/index.ts';

/** What can be sent to a worker. */
export interface SearchOptions {
  /** Bounds the whole run. It ends sooner when nothing can improve. */
  seconds: number;
  method?: MethodRequest;
  seed?: number;
  /** Earlier plans. The result is no worse than any of them that still suits the job. */
  precedents?: Precedent[];
  /** Pinned layouts to keep as they are, in an order that is within the stations. The plan then has no bound. */
  pins?: Layout[];
  /** Worker threads; by default one for each core. */
  threads?: number;
}

export interface SolveOptions extends SearchOptions {
  /** Gives a worker of the caller's own, such as one that has been loading while the job was read. */
  workerFor?: (workerIndex: number) => Worker | undefined;
  /** Hears of each better plan or bound. Every plan has passed the checker. */
  onPlan?: (plan: Plan) => void;
  /** Stop: ends the run at once with the best plan so far, or with the first if there is none yet. */
  signal?: AbortSignal;
}

export type Solve = (job: Job, options: SolveOptions) => Promise<Plan>;
