import { expect } from 'vitest';
import { eventually, test } from './support/fixture.ts';
import { inDialog, TOPS } from './support/floor.ts';
import { button, cell, entries, goTo, planAll } from './support/screens.ts';
import { seed } from './support/seed.ts';

test('a deleted order, material and draft are found and brought back in a later window', async ({ app }) => {
  await seed(app, { ...TOPS, orders: { Bakery: [], ...TOPS.orders } });
  let { page } = app;
  await app.call('orders.delete', { id: 1 });
  await planAll(page);
  await button(page, 'All plans').click();
  expect(await button(page, /^Deleted/).count()).toBe(0);
  await button(page, /^Delete the plan/).click();
  await button(page, 'Deleted drafts').waitFor();
  for (const [screen, door] of [
    ['Orders', 'Deleted orders'],
    ['Stock', 'Deleted materials'],
  ]) {
    await goTo(page, screen);
    await button(page, 'Delete').click();
    await button(page, 'Delete').waitFor({ state: 'detached' });
    await button(page, door).waitFor();
  }

  await app.restart();
  page = app.page;
  await goTo(page, 'Orders');
  await button(page, 'Deleted orders').click();
  await eventually(() => entries(page, 'Deleted orders').count()).toBe(2);
  await page.keyboard.type('hot');
  await eventually(() => entries(page, 'Deleted orders').allInnerTexts()).toEqual([
    expect.stringMatching(/2 · Hotel\s+1 row · deleted .*\s+Deleted too: Carrara\./),
  ]);
  await inDialog(page, 'Bring back 2 · Hotel').dblclick({ delay: 40 });
  await page.getByRole('alert').getByText('Brought back 2 · Hotel. Still deleted: Carrara.').waitFor();
  expect(await cell(page, 'Material', 1).getAttribute('aria-invalid')).toBe('true');

  await goTo(page, 'Stock');
  await button(page, 'Deleted materials').click();
  await inDialog(page, 'Bring back Carrara').click();
  await eventually(() => cell(page, 'Code', 1).inputValue()).toBe('S-1');
  expect(await button(page, /^Deleted/).count()).toBe(0);

  await app.call('orders.delete', { id: 2 });
  await goTo(page, 'Plan');
  await page.getByRole('alert').getByRole('button', { name: 'Dismiss' }).click();
  await button(page, 'Deleted drafts').click();
  await inDialog(page, /^Bring all back/).click();
  await button(page, 'Release').click();
  await button(page, 'Go to Floor').waitFor();
  expect(await app.call('orders.list', null)).toMatchObject([{ customer: 'Hotel', progress: 'planned' }]);
});
