import { generatorFor } from '../generators.ts';
import { planGreedily } from '../one-by-one.ts';
import { improveRolls } from '../roll/improve-rolls.ts';
import { improveSlabs } from '../slab/improve-slabs.ts';
import type { Method } from './method.ts';

export const auto: Method = {
  start: (problem, random) => planGreedily(problem, generatorFor(problem, random)),
  improve: (task) => (task.problem.job.kind === 'roll' ? improveRolls(task) : improveSlabs(task)),
};
