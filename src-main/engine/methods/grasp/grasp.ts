import { range } from '../../../domain/lists.ts';
import { planOneByOne } from '../../search/one-by-one.ts';
import type { Problem } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import type { Solution } from '../../model/solution.ts';
import { StripBuilder } from './strips.ts';
import type { Method } from '../../search/method.ts';

/** The values and the number of iterations of Velasco's chapter 6. */
const ALPHAS = [0.1, 0.25, 0.5, 0.75, 1];
const ITERATIONS_EACH = 1000;

function construct(problem: Problem, alpha: number, random: Random): Solution {
  const builder = new StripBuilder(problem, alpha, random);
  return planOneByOne(problem, {
    make: (bin, limits) => builder.build(bin, limits),
    stackOrder: random.shuffle(range(problem.stackCount)),
  });
}

/** GRASP-2D (Velasco, 2005, section 5.2): independent randomised constructions, of which the best is kept. */
export const grasp: Method = {
  start: (problem, random) => construct(problem, 1, random),
  improve({ problem, best, budget, random, workerIndex, workerCount }) {
    for (let turn = workerIndex; turn < ALPHAS.length * ITERATIONS_EACH; turn += workerCount) {
      if (budget.isOver() || best.isSettled) return;
      const solution = construct(problem, ALPHAS[Math.floor(turn / workerCount) % ALPHAS.length], random);
      best.offer(solution);
      budget.spend(20 + 10 * solution.length * problem.items.length);
    }
  },
};
