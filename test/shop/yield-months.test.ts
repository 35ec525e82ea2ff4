import { expect, it, onTestFinished, vi } from 'vitest';
import { firstFit } from '../support/first-fit.ts';
import { line, sized, stockRow } from './fixtures.ts';
import { TestShop } from './test-shop.ts';

// SQLite on Windows takes the time zone from the system alone.
it.skipIf(process.platform === 'win32').each([
  ['BRT3', '2026-03-31T22:30:00-03:00'],
  ['BRT3', '2026-03-15T12:00:00-03:00'],
  ['NZDT-13', '2026-03-01T07:00:00+13:00'],
])('counts a slab in the month of the shop’s own clock: %s, %s', async (zone, time) => {
  onTestFinished(() => void vi.useRealTimers().unstubAllEnvs());
  vi.stubEnv('TZ', zone);
  const shop = new TestShop(firstFit);
  const material = await shop.addMaterial('Granite', [stockRow({ ...sized(3000, 1000), quantity: 1 })]);
  const order = await shop.addOrder([line({ ...sized(1800, 600), materialId: material.id })]);
  const { id } = (await shop.plan({ orderIds: [order.id], kind: 'slab' })).saved;
  await shop.ask('plans.release', { id });
  const [slab] = await shop.ask('floor.slabs', { id });

  vi.setSystemTime(time);
  await shop.ask('floor.done', { ids: [slab.id] });
  expect((await shop.ask('history.yields', null)).months).toMatchObject([{ month: '2026-03', slabs: 1 }]);
});
