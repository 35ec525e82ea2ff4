import type { Job } from '../../../domain/job/job.ts';
import { Budget, workClock } from '../../model/budget.ts';
import { allPatterns } from '../../layouts/listing/all-patterns.ts';
import type { Problem } from '../../model/problem.ts';
import type { Pattern } from '../../model/solution.ts';
import { TooLarge } from './formulation.ts';

/** On the work clock, so that a job is refused or not whatever the machine. */
const LISTING_SECONDS = 1;

/** Whether one-dimensional or exact two-stage layouts are all that the job's saw can cut. */
export const listsEveryLayout = ({ kind, saw }: Job): boolean => kind === 'roll' || (saw.stages === 2 && saw.exact);

/** The layouts that an optimal plan may need: none feeds too many stacks, and none is dominated (section 6.5). */
export function listLayouts(problem: Problem): Pattern[] {
  const job = { ...problem.job, saw: { ...problem.job.saw, stages: 2, exact: true } };
  const layouts = allPatterns({ ...problem, job }, new Budget(workClock(), LISTING_SECONDS));
  if ('listed' in layouts) throw new TooLarge(`${layouts.listed} layouts or more`);
  return layouts;
}
