import type { Job } from '../../domain/job/job.ts';
import type { Plan } from '../../domain/plan/plan.ts';
import { SolverFault } from '../solver/fault.ts';
import type { Solve, SolveOptions } from '../solver/types.ts';

/** Solves a job, and restates every plan that comes of it: those on the way, the result, and the one that a fault holds. */
export async function solveRestated(
  solve: Solve,
  job: Job,
  options: SolveOptions,
  restate: (plan: Plan) => Plan,
): Promise<Plan> {
  try {
    return restate(await solve(job, { ...options, onPlan: (plan) => options.onPlan?.(restate(plan)) }));
  } catch (error) {
    if (error instanceof SolverFault) error.plan &&= restate(error.plan);
    throw error;
  }
}
