import { expect, it } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { runErrandInThread } from '../../src-main/shop/solver/solve.ts';
import { rollJob } from '../support/jobs.ts';

it('an errand in a thread gives its answer, also when that is nothing', async () => {
  const pieces = [
    { length: 900, quantity: 900 },
    { length: 1400, quantity: 400 },
  ];
  const job = parseJob(rollJob([{ length: 3000 }], pieces, { stations: 1 }));
  expect(await runErrandInThread('methodLimit', 'kantorovich', job)).toMatch(/variables/);
  expect(await runErrandInThread('methodLimit', 'yli-grouped', job)).toBeUndefined();
});
