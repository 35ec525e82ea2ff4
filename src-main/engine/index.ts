// The engine's one door: job in, plans out.
import type { Job } from '../domain/job/job.ts';
import { isStackModel, limitOf, type MethodLimit, type MethodName, type MethodRequest } from '../domain/job/methods.ts';
import type { Layout, Plan } from '../domain/plan/plan.ts';
import { stacksFedBy } from '../domain/plan/stack-timeline.ts';
import { auto } from './methods/auto.ts';
import { findMethod } from './methods/by-name.ts';
import { sizeLimitOf } from './methods/open-stacks/stack-models.ts';
import type { Budget } from './model/budget.ts';
import { JobSearch, type JobSearchOptions } from './search/job-search.ts';
import { bestSequence } from './stacks/best-sequence.ts';
import { cuttingOrder } from './stacks/cutting-order.ts';

export { boundAtOnce } from './bounds/at-once.ts';
export { Budget, realClock, workClock } from './model/budget.ts';
export type { Finding } from './search/job-search.ts';
export type { Precedent } from './search/precedents.ts';
export { bestSequence, type BestSequence } from './stacks/best-sequence.ts';

/** Of the time for ordering layouts, what goes to the stations. The rest goes to due dates and materials. */
const STATIONS_SHARE = 0.7;

export const startSearch = (job: Job, method: MethodRequest, options: Omit<JobSearchOptions, 'method'>): JobSearch =>
  new JobSearch(job, { ...options, method: findMethod(method, job) });

/** First fit, in a moment. */
export const firstPlan = (job: Job): Plan => new JobSearch(job, { method: auto, seed: 1 }).plan();

/** What keeps a method from planning a job: one of the job's rules, or the size of its model. */
export function methodLimit(name: MethodName, job: Job): MethodLimit | undefined {
  return limitOf(name, job) ?? (isStackModel(name) ? sizeLimitOf(name, job) : undefined);
}

/** The same layouts, in the best order found for them. */
export function inBestOrder(job: Job, layouts: readonly Layout[], budget: Budget): Layout[] {
  const feeds = layouts.map((layout) => stacksFedBy(job, layout));
  const fewest = bestSequence(feeds, budget.share(STATIONS_SHARE)).order.map((index) => layouts[index]);
  return cuttingOrder(job, fewest, budget);
}
