import type { PatternGenerator } from '../model/pattern-generator.ts';
import type { Problem } from '../model/problem.ts';
import { Random } from '../model/random.ts';
import { RollGenerator } from './rolls/roll-generator.ts';
import { SlabGenerator } from './slabs/slab-generator.ts';

export function generatorFor(problem: Problem, random = new Random(0)): PatternGenerator {
  return problem.job.kind === 'roll' ? new RollGenerator(problem) : new SlabGenerator(problem, random);
}
