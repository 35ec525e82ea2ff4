import type { SolverTrouble } from '../../domain/faults/failures.ts';
import type { Plan } from '../../domain/plan/plan.ts';
import type { FromWorker } from './protocol.ts';

/** How V8's heap, a typed array, WebAssembly's memory and HiGHS's C++ each say it. */
const OUT_OF_MEMORY = /out of memory|allocation failed|\bOOM\b|enlarge memory|bad_alloc/i;

/** A worker was lost. The other workers have run to their end, and `plan` is the best checked one, if there is any. */
export class SolverFault extends Error {
  readonly trouble: SolverTrouble;
  plan: Plan | undefined;

  constructor(trouble: SolverTrouble, detail: string, cause?: unknown) {
    super(detail, { cause });
    this.trouble = trouble;
  }
}

/** A process did not come up. It has read no job, so the message holds nothing of the shop's. */
export class NoSolverProcess extends Error {}

export function lossBy(error: unknown): Extract<FromWorker<never>, { type: 'lost' }> {
  const detail = error instanceof Error ? error.message : String(error);
  if (error instanceof SolverFault) return { type: 'lost', trouble: error.trouble, detail, cause: error.cause };
  return { type: 'lost', trouble: OUT_OF_MEMORY.test(detail) ? 'out-of-memory' : 'crashed', detail, cause: error };
}
