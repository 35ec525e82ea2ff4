import { planQuickly } from '../search/first-plan.ts';
import { planGreedily } from '../search/one-by-one.ts';
import { improveRolls } from '../search/rolls/improve-rolls.ts';
import { improveSlabs } from '../search/slabs/improve-slabs.ts';
import { improveTops } from '../search/tops/improve-tops.ts';
import type { Method } from '../search/method.ts';

const improvePlain: Method['improve'] = (context) =>
  context.problem.job.kind === 'roll' ? improveRolls(context) : improveSlabs(context);

export const auto: Method = {
  start: (problem, random) => planQuickly(problem, planGreedily, random),
  improve: (context) => (context.problem.isPlain ? improvePlain(context) : improveTops(context, improvePlain)),
};
