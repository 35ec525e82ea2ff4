import { generatorFor } from '../layouts/generator-for.ts';
import { planGreedily } from '../search/one-by-one.ts';
import { improveRolls } from '../search/rolls/improve-rolls.ts';
import { improveSlabs } from '../search/slabs/improve-slabs.ts';
import type { Method } from '../search/method.ts';

export const auto: Method = {
  start: (problem, random) => planGreedily(problem, generatorFor(problem, random)),
  improve: (context) => (context.problem.job.kind === 'roll' ? improveRolls(context) : improveSlabs(context)),
};
