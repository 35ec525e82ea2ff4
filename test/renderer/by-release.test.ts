import fc from 'fast-check';
import { expect, it } from 'vitest';
import { pageByRelease } from '../../src-renderer/history/by-release.ts';

it('gives any page by time of release, from a shop that lists plans as they were drafted', async () => {
  const days = fc.array(fc.integer({ min: 10, max: 28 }), { maxLength: 30 });
  const property = fc.asyncProperty(
    days,
    fc.nat(30),
    fc.integer({ min: 1, max: 6 }),
    async (released, offset, limit) => {
      const plans = released.map((day, id) => ({ id, day, releasedAt: `2026-03-${day}T08:00:00.000Z` })).reverse();
      const search = async ({ from = '', limit: most = Infinity }) => {
        const found = plans.filter(({ releasedAt }) => releasedAt >= from);
        return { rows: found.slice(0, most), total: found.length };
      };
      const rows = plans.toSorted((a, b) => b.day - a.day).slice(offset, offset + limit);
      expect(await pageByRelease(search, { offset, limit })).toEqual({ rows, total: plans.length });
    },
  );
  await fc.assert(property, { seed: 1 });
});
