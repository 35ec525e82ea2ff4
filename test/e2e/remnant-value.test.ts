import { expect } from 'vitest';
import { line, sized } from '../shop/fixtures.ts';
import { slab } from '../support/yard.ts';
import { eventually, test } from './support/fixture.ts';
import { releaseAll, restock, storedStock } from './support/records.ts';
import { button, goTo, planAll, readFigures } from './support/screens.ts';
import { seed } from './support/seed.ts';

test('a remnant whose parent alone had a cost is worth the same on Stock and in a plan', async ({ app }) => {
  const settings = { kerf: 0, trim: 0 };
  await seed(app, { stock: [3000, 2000], orders: { Bakery: [['Floor', 1, 2000, 2000]] }, settings });
  await restock(app, [slab('A', 3000, 2000, { cost: 123_000 })]);
  await app.call('floor.done', { ids: await releaseAll(app) });
  expect(await storedStock(app)).toMatchObject([{ remnant: true, cost: '' }]);
  const { id } = await app.call('orders.create', null);
  await app.call('orders.change', { id, lines: [line({ ...sized(2000, 1000), materialId: 1 })] });

  // Half of a third of 1,230.
  await app.page.close();
  await app.openWindow();
  const { page } = app;
  await goTo(page, 'Stock');
  await button(page, /^All stock/).click();
  await page.getByRole('cell', { name: '205.00' }).waitFor();
  await planAll(page);
  await eventually(async () => Object.values(await readFigures(page))).toContainEqual(expect.stringContaining('205'));
});
