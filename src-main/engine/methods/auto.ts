import { generatorFor } from '../layouts/generator-for.ts';
import { planGreedily } from '../search/one-by-one.ts';
import { improveRolls } from '../search/rolls/improve-rolls.ts';
import { improveSlabs } from '../search/slabs/improve-slabs.ts';
import type { Method } from './method.ts';

export const auto: Method = {
  start: (problem, random) => planGreedily(problem, generatorFor(problem, random)),
  improve: (task) => (task.problem.job.kind === 'roll' ? improveRolls(task) : improveSlabs(task)),
};
