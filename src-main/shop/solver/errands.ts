import type { Job } from '../../domain/job/job.ts';
import type { Layout } from '../../domain/plan/plan.ts';
import { withAlikeTogether } from '../../domain/plan/same-sawing.ts';
import {
  bestSequence,
  Budget,
  inBestOrder,
  methodLimit,
  realClock,
  workClock,
  type BestSequence,
} from '../../engine/index.ts';
import { chooseSupply } from './supply.ts';

/** A person is waiting. */
const SEQUENCING_SECONDS = { draft: 0.4, pins: 0.1 };

/** Short searches with one answer, for which a call waits. They run in a thread, and never wait in the run queue. */
export const ERRANDS = {
  chooseSupply,
  /** Finding the size of an open-stack model means listing its layouts. */
  methodLimit,

  /** The layouts' indexes, in the best cutting order found. */
  bestOrder(job: Job, layouts: Layout[]): number[] {
    const best = inBestOrder(job, layouts, new Budget(realClock(), SEQUENCING_SECONDS.draft));
    return withAlikeTogether(job, best).map((layout) => layouts.indexOf(layout));
  },

  sequencePins: (feeds: string[][]): BestSequence =>
    bestSequence(feeds, new Budget(workClock(), SEQUENCING_SECONDS.pins)),
};

export type Errands = typeof ERRANDS;

export type RunErrand = <Name extends keyof Errands>(
  name: Name,
  ...input: Parameters<Errands[Name]>
) => Promise<ReturnType<Errands[Name]>>;
