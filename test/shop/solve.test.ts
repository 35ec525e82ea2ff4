import { expect, it } from 'vitest';
import { checkPlan } from '../../src-main/domain/plan/check-plan.ts';
import { InputError } from '../../src-main/domain/faults/input-error.ts';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { solve } from '../../src-main/shop/solver/solve.ts';
import { rollJob, slabJob } from '../support/jobs.ts';

const AN_HOUR = 3600;
/** Too hard to prove, so that only the limit or Stop can end it. */
const hardJob = parseJob(
  slabJob(
    Array.from({ length: 30 }, (_, n) => ({ length: 2800 + 7 * n, width: 1900 - 5 * n, quantity: 1 })),
    Array.from({ length: 90 }, (_, n) => ({ length: 700 + ((n * 373) % 1500), width: 150 + ((n * 211) % 600) })),
  ),
);

it('reports ever better plans, and keeps the best when stopped', async () => {
  const stop = new AbortController();
  const heard = [];
  const onPlan = (plan) => heard.push(plan) && plan.summary.cost < heard[0].summary.cost && stop.abort();
  const plan = await solve(hardJob, { seconds: AN_HOUR, threads: 2, onPlan, signal: stop.signal });
  expect(plan).toBe(heard.at(-1));
  const costs = heard.map(({ summary }) => summary.cost);
  expect(costs).toEqual(costs.toSorted((a, b) => b - a));
  expect(heard.flatMap((each) => checkPlan(hardJob, each))).toEqual([]);
});

it('gives a complete plan even with no time, or stopped before it began', async () => {
  expect((await solve(hardJob, { seconds: 0 })).status).toBe('feasible');
  expect((await solve(hardJob, { seconds: AN_HOUR, signal: AbortSignal.abort() })).status).toBe('feasible');
});

it('ends by itself once the cost is proven, on any number of threads', async () => {
  const job = parseJob(
    rollJob(
      [{ length: 1000 }],
      [450, 360, 310, 140].map((length) => ({ length, quantity: 97 })),
    ),
  );
  for (const threads of [1, 3]) expect((await solve(job, { seconds: AN_HOUR, threads })).status).toBe('optimal');
});

it('refuses a method that does not exist or does not suit the job', async () => {
  const job = parseJob(rollJob([{ length: 1000 }], [{ length: 10 }]));
  await expect(solve(job, { seconds: 1, method: { name: 'constructor' } })).rejects.toThrow(InputError);
  await expect(solve(job, { seconds: 1, method: { name: 'grasp' } })).rejects.toThrow(
    'grasp does not plan rolls; use auto',
  );
});
