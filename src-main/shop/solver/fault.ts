import type { SolverTrouble } from '../../domain/faults/failures.ts';
import type { Plan } from '../../domain/plan/plan.ts';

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

  static from(error: unknown): SolverFault {
    const detail = error instanceof Error ? error.message : String(error);
    return new SolverFault(OUT_OF_MEMORY.test(detail) ? 'out-of-memory' : 'crashed', detail, error);
  }
}
