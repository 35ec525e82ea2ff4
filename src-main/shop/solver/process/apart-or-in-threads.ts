import { NoSolverProcess } from '../fault.ts';
import { solve } from '../solve.ts';
import type { Solve } from '../types.ts';
import { solveApart } from './solve-apart.ts';

/**
 * Plans in a process of its own where one can be had. Once one has failed to come up, `onRetreat` hears why, and that
 * run and all later ones are made in this process's threads, so that no other has to wait for it.
 */
export function apartOrInThreads(onRetreat: (why: string) => void, apart: Solve = solveApart): Solve {
  let hasRetreated = false;
  return async (job, options) => {
    try {
      if (!hasRetreated) return await apart(job, options);
    } catch (error) {
      if (!(error instanceof NoSolverProcess)) throw error;
      if (!hasRetreated) onRetreat(error.message);
      hasRetreated = true;
    }
    return solve(job, options);
  };
}
