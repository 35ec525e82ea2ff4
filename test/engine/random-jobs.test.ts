import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { parsePlan } from '../../src-main/domain/plan/plan-file.ts';
import { planJob } from '../support/jobs.ts';
import { randomJobs } from '../support/random-jobs.ts';
import { withTops } from '../support/random-tops.ts';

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

describe.each([
  ['slab', 150],
  ['roll', 60],
])('random %s jobs with choices, lengths and shapes', (kind, numRuns) => {
  const jobs = fc.sample(randomJobs(kind), { seed: 5, numRuns }).map((file, seed) => withTops(file, seed));

  it('all pass the checker, and a second run that starts from the plan keeps its cost', async () => {
    const seen = new Set();
    for (const file of jobs) {
      const plan = await planJob(file, { work: 0.03 });
      for (const field of plan.layouts.flatMap(({ placements }) => placements.flatMap(Object.keys))) seen.add(field);
      if (plan.status === 'partial') continue;
      const precedents = [{ job: parseJob(file), layouts: parsePlan(plan).layouts }];
      const again = await planJob(file, { work: 0, precedents });
      expect(again.summary.cost, JSON.stringify(file)).toBeLessThanOrEqual(plan.summary.cost + 1e-6);
    }
    expect([...seen]).toEqual(expect.arrayContaining(kind === 'slab' ? ['length', 'cuts', 'halfTurn'] : ['length']));
  });
});
