import type { Job } from '../../domain/job/job.ts';
import { sum } from '../../domain/lists.ts';
import { splitIntoParts } from '../model/parts.ts';
import { groupPieces } from '../model/build-problem.ts';
import { areaBounds } from './area.ts';

/** The least that a job can cost, as far as is known without a search. All its pieces must fit some stock. */
export const boundAtOnce = (job: Job): number =>
  sum(splitIntoParts(job, groupPieces(job)), (problem) => areaBounds(problem).leastCost);
