import { expect } from 'vitest';
import { dayFromNow } from '../../src-renderer/plan/start/days.ts';
import { eventually, test } from './support/fixture.ts';
import { TOPS } from './support/floor.ts';
import { draftFor } from './support/plans.ts';
import { button, focusedName, goTo, stayBars, texts } from './support/screens.ts';
import { seed, type Line } from './support/seed.ts';

const top: Line[] = [['Top', 2, 2000, 600]];

test('orders are ticked by due date, and the table is one stop for Tab', async ({ app }) => {
  await seed(app, { ...TOPS, orders: { Late: top, Soon: top, Later: top, Undated: top } });
  for (const [index, days] of [-2, 3, 4].entries()) {
    await app.call('orders.change', { id: index + 1, head: { due: dayFromNow(days) } });
  }
  const { page } = app;
  const ticked = () => texts(page.locator('tbody tr:has(:checked) label'));
  await goTo(page, 'Plan');
  await button(page, 'Tick by due date').click();
  await page.getByRole('menuitem', { name: 'Due within 3 days' }).click();
  await eventually(ticked).toEqual(['2 · Soon', '1 · Late']);
  expect(await texts(page.locator('tr', { hasText: / · late/ }).locator('label'))).toEqual(['1 · Late']);

  await button(page, 'Untick all').click();
  await eventually(() => focusedName(page)).toBe('All orders');
  for (const key of ['Tab', 'ArrowDown', 'Space', 'Tab', 'Tab']) await page.keyboard.press(key);
  expect(await ticked()).toEqual(['3 · Later']);
  await page.keyboard.press('Enter');
  await button(page, 'Release').waitFor();

  const height = async () => (await page.getByRole('application').boundingBox())!.height;
  const before = await height();
  await button(page, /^Hide the stations/).click();
  expect([await stayBars(page).count(), (await height()) > before]).toEqual([0, true]);
});

test('the list of plans says when “best” holds only for a choice of lots', async ({ app }) => {
  await seed(app, { ...TOPS, orders: { Free: top, Tied: top } });
  const [{ id, stock }] = await app.call('materials.list', null);
  const rows = [
    { ...stock[0], lot: 'A' },
    { ...stock[0], id: 'other', code: 'S-2', lot: 'B' },
  ];
  await app.call('materials.change', { id, rows });
  await app.call('orders.change', { id: 2, head: { oneLot: true } });
  for (const order of [1, 2]) await draftFor(app, [order]);
  await app.page.close();
  await app.openWindow();
  const { page } = app;
  await goTo(page, 'Plan');
  const verdicts = page.getByRole('region', { name: 'Stored plans' }).getByText('Best possible');
  await eventually(() => texts(verdicts)).toEqual(['Best possible for its lots', 'Best possible']);
});
