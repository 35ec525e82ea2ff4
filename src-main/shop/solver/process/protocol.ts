import type { SolverTrouble } from '../../../domain/faults/failures.ts';
import type { InputProblem } from '../../../domain/faults/input-error.ts';
import type { Job } from '../../../domain/job/job.ts';
import type { Plan } from '../../../domain/plan/plan.ts';
import type { SolveOptions } from '../types.ts';

export type ToSolver = { job: Job; options: Omit<SolveOptions, 'onPlan' | 'signal' | 'workerFor'> } | 'stop';

/** `hello`, any number of `better`, and then one of the others. */
export type FromSolver =
  | { type: 'hello' }
  | { type: 'better'; plan: Plan }
  | { type: 'done' }
  | { type: 'refused'; problems: InputProblem[] }
  | { type: 'lost'; trouble: SolverTrouble; detail: string; cause: unknown };
