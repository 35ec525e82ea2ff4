import { range } from '../../src-main/domain/lists.ts';
import { maxOpenStacks } from '../../src-main/domain/plan/stack-timeline.ts';
import { Random } from '../../src-main/engine/model/random.ts';
import { report, runOn } from './measure.ts';

export async function sequencing() {
  const random = new Random(1);
  const layouts = range(500).map(() => range(2 + random.below(3)).map(() => `stack ${random.below(200)}`));
  const { answer, seconds, megabytes } = await runOn('sequence', { layouts }, 1.8);
  report('500 layouts with 200 stacks: time', seconds, 's', { most: 2 });
  report('  memory', megabytes, 'MB', { most: 500 });
  report(`  open stacks (${maxOpenStacks(layouts)} as listed)`, answer.maxOpenStacks, '');
}
