import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { planJob } from '../support/jobs.ts';
import { randomJobs } from '../support/random-jobs.ts';

describe.each([
  ['slab', 'auto', {}],
  ['slab', 'auto', { lots: true }],
  ['slab', 'grasp', {}],
  ['roll', 'auto', {}],
  ['roll', 'auto', { lots: true }],
])('random %s jobs by %s %j', (kind, method, options) => {
  it('all pass the checker, and what is left out has a reason', async () => {
    const statuses = new Set();
    await fc.assert(
      fc.asyncProperty(randomJobs(kind, options), async (file) => {
        const plan = await planJob(file, { method, work: 0.03 });
        statuses.add(plan.status);
        for (const { reason } of plan.unplaced) expect(reason).toMatch(/\w+ \w+/);
      }),
      { seed: 7, numRuns: options.lots ? 80 : 200 },
    );
    expect(statuses).toEqual(new Set(['optimal', 'feasible', 'partial']));
  });

  it('give the same plan for the same seed and work', async () => {
    for (const file of fc.sample(randomJobs(kind, options), { seed: 3, numRuns: 10 })) {
      expect(await planJob(file, { method, work: 0.03 })).toEqual(await planJob(file, { method, work: 0.03 }));
    }
  });
});
