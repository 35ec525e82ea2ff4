import { optionOf } from '../job/choices.ts';
import type { Choice, Job } from '../job/job.ts';
import { groupBy, sum } from '../lists.ts';
import type { Unplaced } from './plan.ts';

/** One thing that a plan leaves out: some copies of a piece, or a top with all its parts. */
export interface LeftOut {
  entries: Unplaced[];
  /** The entry that says why. */
  reason: Unplaced;
  choice: Choice | undefined;
  quantity: number;
}

export function leftOutOf(job: Job, unplaced: readonly Unplaced[]): LeftOut[] {
  return [...groupBy(unplaced, (entry) => optionOf(job, entry.piece)?.choice ?? entry).values()].map((entries) => {
    const choice = optionOf(job, entries[0].piece)?.choice;
    const reason = entries.find(({ cause }) => cause?.code !== 'other-part') ?? entries[0];
    return { entries, reason, choice, quantity: choice ? 1 : reason.quantity };
  });
}

/** A top counts once, and so does a piece by the metre. */
export const countLeftOut = (job: Job, unplaced: readonly Unplaced[]): number =>
  sum(leftOutOf(job, unplaced), ({ quantity }) => quantity);
