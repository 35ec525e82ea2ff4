import type { Job } from '../../domain/job/job.ts';
import { causesIn, makePlan, type CauseOf } from '../../domain/plan/make-plan.ts';
import type { Plan, Unplaced } from '../../domain/plan/plan.ts';
import { SolverFault } from '../solver/fault.ts';
import type { Solve } from '../solver/types.ts';

export type Waiting = Pick<Unplaced, 'piece' | 'quantity' | 'cause'>[];

/** The pieces that a plan leaves out because their whole order waits for stock. */
export const waitingIn = ({ unplaced }: Plan): Waiting => unplaced.filter(({ cause }) => cause?.waits);

function jobWithout(job: Job, waiting: Waiting): Job {
  const counts = new Map(waiting.map(({ piece, quantity }) => [piece, quantity]));
  const pieces = job.pieces
    .map((piece) => ({ ...piece, quantity: piece.quantity - (counts.get(piece.id) ?? 0) }))
    .filter(({ quantity }) => quantity > 0);
  return { ...job, pieces, matches: job.matches.filter((match) => !match.pieces.some((id) => counts.has(id))) };
}

/** A solver that does not search for some pieces, and lists them in its plans with the causes given. */
export function leavingOut(solve: Solve, waiting: Waiting): Solve {
  if (waiting.length === 0) return solve;
  const causes = new Map(waiting.map(({ piece, cause }) => [piece, cause]));
  return async (job, options) => {
    const restate = (plan: Plan): Plan => {
      const own = causesIn(plan, 'no-room');
      const causeOf: CauseOf = (piece, open) => causes.get(piece.id) ?? own(piece, open);
      return makePlan(job, plan.layouts, 0, causeOf);
    };
    try {
      const onPlan = (plan: Plan): void => options.onPlan?.(restate(plan));
      return restate(await solve(jobWithout(job, waiting), { ...options, onPlan }));
    } catch (error) {
      if (error instanceof SolverFault) error.plan &&= restate(error.plan);
      throw error;
    }
  };
}
