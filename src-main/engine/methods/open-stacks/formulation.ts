import type { SizeLimit } from '../../../domain/job/methods.ts';
import type { Problem } from '../../model/problem.ts';
import type { Solution } from '../../model/solution.ts';
import type { Mip, Values } from './mip.ts';

/** One of the integrated models, for one problem. Numbers in brackets are the dissertation's equations. */
export interface Formulation {
  /** About how many variables and constraints it has, known without building it. */
  size: number;
  /** Writes the model, and returns the way from its values to a solution in cutting order. */
  build(mip: Mip): (values: Values) => Solution;
}

export type Formulate = (problem: Problem) => Formulation;

/** The dissertation's M and C. Its items are our stacks, wherever it counts what is open. */
export interface Stacks {
  stackCount: number;
  stations: number;
}

export const stacksIn = ({ stackCount, stations }: Problem): Stacks => ({
  stackCount,
  stations: Math.min(stations, stackCount),
});

export class TooLarge extends Error {
  readonly limit: SizeLimit;

  constructor(limit: SizeLimit) {
    super(`The model is too large: ${limit}`);
    this.limit = limit;
  }
}
