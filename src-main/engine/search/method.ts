import type { Problem } from '../model/problem.ts';
import type { Random } from '../model/random.ts';
import type { Solution } from '../model/solution.ts';
import type { SearchContext } from '../model/search-context.ts';

export interface Method {
  /** A first solution, at once. */
  start(problem: Problem, random: Random): Solution;
  /** Offers better solutions and bounds until the budget is over or nothing can improve. */
  improve(context: SearchContext): void | Promise<void>;
}
