import type { Problem } from '../problem.ts';
import type { Random } from '../random.ts';
import type { Solution } from '../solution.ts';
import type { Task } from '../task.ts';

export interface Method {
  /** A first solution, at once. */
  start(problem: Problem, random: Random): Solution;
  /** Offers better solutions and bounds until the budget is over or nothing can improve. */
  improve(task: Task): void | Promise<void>;
}
