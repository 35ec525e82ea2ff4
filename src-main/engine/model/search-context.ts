import { sum } from '../../domain/lists.ts';
import type { Budget } from './budget.ts';
import type { Incumbent } from './incumbent.ts';
import type { Problem } from './problem.ts';
import type { Random } from './random.ts';

/** All that a search is given. */
export interface SearchContext {
  problem: Problem;
  /** Takes what the search finds, and holds what the other threads have found. */
  best: Incumbent;
  budget: Budget;
  random: Random;
  /** This thread's number, from 0, and how many work on the problem. */
  workerIndex: number;
  workerCount: number;
}

/** Whether layouts will repeat, which is when an LP rounds well. */
export const isBulk = ({ problem: { items }, best }: SearchContext): boolean =>
  best.figures.stockUsed >= 12 && sum(items, (item) => item.demand) >= 5 * items.length;
