import type { Job } from '../../domain/job/job.ts';
import { distinct } from '../../domain/lists.ts';
import type { Layout } from '../../domain/plan/plan.ts';
import { maxOpenStacks, stacksFedBy } from '../../domain/plan/stack-timeline.ts';
import { countDueDates, turnOf } from '../../domain/plan/tidiness.ts';
import type { Budget } from '../model/budget.ts';
import { bestSequence } from './best-sequence.ts';
import { numberer } from '../model/problem.ts';
import { sequence } from '../model/quick-sequence.ts';
import { tidy } from './tidy.ts';

/** With more, the exact search overruns a budget of milliseconds before it first looks at the clock. */
const MOST_STACKS = 200;

/** Whether one order of a job's layouts can be tidier than another. */
export const hasTies = (job: Job): boolean =>
  countDueDates(job) > 0 || distinct(job.pieces.map(({ material }) => material)).length > 1;

/**
 * Orders the layouts of a whole plan: for the fewest open stacks, and never more than in the given order; then for
 * due dates; then for few changes of material. With no budget it takes the quick steps only.
 */
export function cuttingOrder(job: Job, layouts: Layout[], budget?: Budget): Layout[] {
  // Pins may have been planned apart from the rest of their stacks.
  if (!hasTies(job) && !layouts.some(({ pinned }) => pinned)) return layouts;
  const numberOf = numberer<string>();
  const steps = layouts.map((layout) => {
    const { urgency, material, repeat } = turnOf(job, layout);
    return { urgency, material, repeat, stacks: stacksFedBy(job, layout).map(numberOf), layout };
  });
  const feeds = steps.map(({ stacks }) => stacks);
  const fewest =
    budget && distinct(feeds.flat()).length <= MOST_STACKS ? bestSequence(feeds, budget.share(0.5)) : sequence(feeds);
  // The given order may have been tidied before.
  const sequenced = fewest.maxOpenStacks < maxOpenStacks(feeds) ? fewest.order.map((index) => steps[index]) : steps;
  return tidy(sequenced, countDueDates(job), budget).map(({ layout }) => layout);
}
