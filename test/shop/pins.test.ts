import fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkPlan } from '../../src-main/domain/plan/check-plan.ts';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { Random } from '../../src-main/engine/model/random.ts';
import { runErrandInThread } from '../../src-main/shop/solver/solve.ts';
import { keepingPins, pinsOf } from '../../src-main/shop/planning/pins.ts';
import { shopJob } from '../bench/shop-orders.ts';
import { firstFit, runErrandHere, searching } from '../support/first-fit.ts';
import { rollJob } from '../support/jobs.ts';
import { randomJobs } from '../support/random-jobs.ts';

const pin = (plan, isPinned) => ({
  ...plan,
  layouts: plan.layouts.map((own, index) => ({ ...own, pinned: isPinned(index) })),
});

/** Jobs on which first fit leaves something to save. */
const DAYS = {
  slab: (seed) => shopJob({ pieces: 60, seed, yard: true }),
  roll(seed) {
    const random = new Random(seed);
    const pieces = Array.from({ length: 60 }, (_, n) => ({ length: 200 + random.below(250), stack: `order ${n % 5}` }));
    return rollJob([{ length: 1000 }, { length: 850 }], pieces);
  },
};

it.each(['slab', 'roll'])(
  'keeps pinned %s layouts as they are, within the stations, and is never worse',
  async (kind) => {
    const random = new Random(1);
    let improved = 0;
    const days = [1, 2, 3, 4, 5, 6, 7].map((seed) => ({ ...DAYS[kind](seed), stations: 3 }));
    for (const file of [...fc.sample(randomJobs(kind), { seed: 8, numRuns: 120, unbiased: true }), ...days]) {
      const job = parseJob({ ...file, overproduce: false, wasteCost: 0 });
      const before = pin(await firstFit(job, {}), () => random.chance(0.4));
      if (before.status === 'partial') continue;
      const pins = await pinsOf(job, before, runErrandHere);
      const after = await keepingPins(searching({ work: days.includes(file) ? 0.4 : 0.02 }), before, pins)(job, {});
      const pinned = (plan) => new Set(plan.layouts.filter((layout) => layout.pinned));
      expect([checkPlan(job, after), after.unplaced, pinned(after)], JSON.stringify(file)).toEqual([
        [],
        [],
        pinned(before),
      ]);
      expect(after.summary.cost, JSON.stringify(file)).toBeLessThanOrEqual(before.summary.cost * (1 + 1e-9));
      if (pinned(before).size > 0 && after.summary.cost < before.summary.cost * (1 - 1e-9)) improved++;
    }
    expect(improved).toBeGreaterThan(3);
  },
);

const rollsOf = (second, ...pairs) => ({
  summary: {},
  layouts: pairs.map((pair) => ({
    ...{ stock: 's1', repeat: 1, cuts: [], remnants: [], pinned: true },
    placements: [...pair].map((piece, index) => ({ piece, x: index * second * 1600, y: 0, rotated: false })),
  })),
});
const jobOf = (ids, quantity) =>
  parseJob(
    rollJob(
      [{ length: 1000 }],
      [...ids].map((id) => ({ id, length: 400, quantity })),
      { stations: 2 },
    ),
  );

it('refuses pins that cannot be sawn, or not within the stations', async () => {
  const check = (...rolls) => pinsOf(jobOf('abc', 2), rollsOf(...rolls), runErrandInThread);
  expect(await check(400, 'ab', 'bc')).toHaveLength(2);
  await expect(check(400, 'ab', 'bc', 'ca')).rejects.toThrow('more stacks than there are stations');
  await expect(check(399, 'a', 'bc')).rejects.toThrow('Layout 2 is pinned');
});

it.each([2, 3, 5])(
  'has a whole first plan for %i of each piece, from pins that stand over the stations',
  async (quantity) => {
    const [job, before] = [jobOf('abcdef', quantity), rollsOf(400, 'ab', 'ef', 'cd', 'bc', 'de')];
    const after = await keepingPins(firstFit, before, await pinsOf(job, before, runErrandHere))(job, {});
    expect([checkPlan(job, after), after.unplaced]).toEqual([[], []]);
    expect(after.layouts).toEqual(expect.arrayContaining(before.layouts));
  },
);

it.each([2, Infinity])('gives back a plan that is all pins, with %d stations', async (stations) => {
  const [job, before] = [{ ...jobOf('abcd', 1), stations }, rollsOf(400, 'ab', 'cd')];
  const after = await keepingPins(searching({ work: 0.02 }), before, before.layouts)(job, {});
  expect([new Set(after.layouts), after.summary.lowerBound]).toEqual([new Set(before.layouts), 0]);
});
