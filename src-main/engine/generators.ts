import type { PatternGenerator } from './generator.ts';
import type { Problem } from './problem.ts';
import { Random } from './random.ts';
import { RollGenerator } from './roll/roll-generator.ts';
import { SlabGenerator } from './slab/slab-generator.ts';

export function generatorFor(problem: Problem, random = new Random(0)): PatternGenerator {
  return problem.job.kind === 'roll' ? new RollGenerator(problem) : new SlabGenerator(problem, random);
}
