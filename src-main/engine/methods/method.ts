import type { Job } from '../../domain/job.ts';
import type { Problem } from '../problem.ts';
import type { Random } from '../random.ts';
import type { Solution } from '../solution.ts';
import type { Task } from '../task.ts';

export interface Method {
  /** Says what in the job the method cannot honour, if anything. */
  objection(job: Job): string | undefined;
  /** A first solution, at once. */
  start(problem: Problem, random: Random): Solution;
  /** Offers better solutions and bounds until the budget is over or nothing can improve. */
  improve(task: Task): void | Promise<void>;
}
