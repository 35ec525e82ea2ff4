import type { FileProblem } from '../../domain/import/table.ts';

/** Ends the reading of a file from any depth. `readTables` turns it into its result. */
export class Unreadable extends Error {
  readonly problem: FileProblem;

  constructor(problem: FileProblem) {
    super(problem.code);
    this.problem = problem;
  }
}
