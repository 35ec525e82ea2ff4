import fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkPlan } from '../../src-main/domain/plan/check-plan.ts';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { Random } from '../../src-main/engine/model/random.ts';
import { keepingPins, refuseBadPins } from '../../src-main/shop/planning/pins.ts';
import { shopJob } from '../bench/shop-orders.ts';
import { firstFit, searching } from '../support/first-fit.ts';
import { rollJob } from '../support/jobs.ts';
import { randomJobs } from '../support/random-jobs.ts';

const pin = (plan, isPinned) => ({
  ...plan,
  layouts: plan.layouts.map((own, index) => ({ ...own, pinned: isPinned(index) })),
});

it.each(['slab', 'roll'])(
  'keeps pinned %s layouts as they are, within the stations, and is never worse',
  async (kind) => {
    const random = new Random(1);
    let improved = 0;
    const days =
      kind === 'slab'
        ? [1, 2, 3, 4].map((seed) => ({ ...shopJob({ pieces: 60, seed, yard: true }), stations: 3 }))
        : [];
    for (const file of [...fc.sample(randomJobs(kind), { seed: 8, numRuns: 120, unbiased: true }), ...days]) {
      const job = parseJob({ ...file, overproduce: false, wasteCost: 0 });
      const before = pin(await firstFit(job, {}), () => random.chance(0.4));
      if (before.status === 'partial') continue;
      const after = await keepingPins(searching({ work: days.includes(file) ? 0.4 : 0.02 }), before)(job, {});
      const pinsOf = (plan) => new Set(plan.layouts.filter((layout) => layout.pinned));
      expect([checkPlan(job, after), after.unplaced, pinsOf(after)], JSON.stringify(file)).toEqual([
        [],
        [],
        pinsOf(before),
      ]);
      expect(after.summary.cost, JSON.stringify(file)).toBeLessThanOrEqual(before.summary.cost * (1 + 1e-9));
      if (pinsOf(before).size > 0 && after.summary.cost < before.summary.cost) improved++;
    }
    expect(improved).toBeGreaterThan(3);
  },
);

it('refuses pins that cannot be sawn, or not within the stations', () => {
  const pieces = [...'abc'].map((id) => ({ id, length: 400, quantity: 2 }));
  const job = parseJob(rollJob([{ length: 1000 }], pieces, { stations: 2 }));
  const pinned = (second, ...pairs) => ({
    layouts: pairs.map((pair) => ({
      ...{ stock: 's1', repeat: 1, cuts: [], remnants: [], pinned: true },
      placements: [...pair].map((piece, index) => ({ piece, x: index * second * 1600, y: 0, rotated: false })),
    })),
  });
  expect(() => refuseBadPins(job, pinned(400, 'ab', 'bc'))).not.toThrow();
  expect(() => refuseBadPins(job, pinned(400, 'ab', 'bc', 'ca'))).toThrow('more stacks than there are stations');
  expect(() => refuseBadPins(job, pinned(399, 'a', 'bc'))).toThrow('Layout 2 is pinned');
});
