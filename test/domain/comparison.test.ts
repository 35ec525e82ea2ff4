import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { chooseAmong, GOALS } from '../../src-main/domain/plan/comparison.ts';
import { firstFit } from '../support/first-fit.ts';
import { slabJob } from '../support/jobs.ts';

it('gives each title to one plan, and "simplest cuts" to one that no other undercuts in cuts', async () => {
  const side = fc.integer({ min: 200, max: 1500 });
  const pieces = fc.array(fc.record({ length: side, width: side }), { minLength: 4, maxLength: 12 });
  const property = fc.asyncProperty(pieces, async (pieces) => {
    const job = parseJob(slabJob([{ length: 2900, width: 1800 }], pieces));
    const variants = [job, job, { ...job, stations: 2 }, { ...job, saw: { ...job.saw, stages: 2, exact: true } }];
    const choices = chooseAmong(job, await Promise.all(variants.map((variant) => firstFit(variant, {}))));
    expect(choices.flatMap(({ goals }) => goals).sort()).toEqual(GOALS.toSorted());
    const simplest = choices.find(({ goals }) => goals.includes('cuts'));
    expect(simplest.cuts).toBe(Math.min(...choices.map(({ cuts }) => cuts)));
  });
  await fc.assert(property, { seed: 14, numRuns: 60 });
});
