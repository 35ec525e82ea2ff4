import { expect, it } from 'vitest';
import { shopJob } from '../bench/shop-orders.ts';
import { planJob } from '../support/jobs.ts';

// A work budget gives the same plan on any machine. A ceiling lies about 1 % above the dearest of three seeds, so a
// search that is only different passes, and a weaker one does not. Lower it when the search improves.
it.each([
  ['a day from one size', { pieces: 120 }, undefined, 15_000],
  ['a day from a yard', { pieces: 120, yard: true }, undefined, 15_050],
  ['a day from a yard at three stations', { pieces: 120, yard: true }, 3, 15_300],
  ['a week from one size', { pieces: 400 }, undefined, 49_500],
  ['a week from one size at three stations', { pieces: 400 }, 3, 51_000],
  ['a week from a yard at three stations', { pieces: 400, yard: true }, 3, 50_950],
])('%s is planned whole and under its ceiling, which first fit is not', async (_, orders, stations, ceiling) => {
  const file = { ...shopJob(orders), stations };
  const { unplaced, summary } = await planJob(file, { work: 1 });
  expect(unplaced).toEqual([]);
  expect(summary.cost).toBeLessThanOrEqual(ceiling);
  expect((await planJob(file, { work: 0 })).summary.cost).toBeGreaterThan(ceiling);
});
