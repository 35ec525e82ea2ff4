import { optionOf, withPieces } from '../../domain/job/choices.ts';
import type { Choice, Job } from '../../domain/job/job.ts';
import { causesIn, makePlan, type CauseOf } from '../../domain/plan/make-plan.ts';
import type { Plan, Unplaced } from '../../domain/plan/plan.ts';
import type { Solve } from '../solver/types.ts';
import { solveRestated } from './restated.ts';

export type Waiting = Pick<Unplaced, 'piece' | 'quantity' | 'cause'>[];

/** The pieces that a plan leaves out because their whole order waits for stock. */
export const waitingIn = ({ unplaced }: Plan): Waiting => unplaced.filter(({ cause }) => cause?.waits);

/** A choice waits as a whole, though only its first option's pieces are listed. */
function jobWithout(job: Job, waiting: Waiting): Job {
  const counts = new Map(waiting.map(({ piece, quantity }) => [piece, quantity]));
  const choices = new Set<Choice | undefined>(waiting.flatMap(({ piece }) => optionOf(job, piece)?.choice ?? []));
  const pieces = job.pieces
    .map((piece) => ({ ...piece, quantity: piece.quantity - (counts.get(piece.id) ?? 0) }))
    .filter(({ id, quantity }) => quantity > 0 && !choices.has(optionOf(job, id)?.choice));
  return withPieces(job, pieces);
}

/** A solver that does not search for some pieces, and lists them in its plans with the causes given. */
export function leavingOut(solve: Solve, waiting: Waiting): Solve {
  if (waiting.length === 0) return solve;
  const causes = new Map(waiting.map(({ piece, cause }) => [piece, cause]));
  return (job, options) =>
    solveRestated(solve, jobWithout(job, waiting), options, (plan) => {
      const own = causesIn(plan, 'no-room');
      const causeOf: CauseOf = (piece, open) => causes.get(piece.id) ?? own(piece, open);
      return makePlan(job, plan.layouts, 0, causeOf);
    });
}
