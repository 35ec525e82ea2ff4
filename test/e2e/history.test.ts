import { readFile } from 'node:fs/promises';
import { extractText } from 'unpdf';
import { expect } from 'vitest';
import { captionOf, drawn } from './support/canvas.ts';
import { eventually, test } from './support/fixture.ts';
import { cutSlabs, draftFor, print } from './support/plans.ts';
import { button, goTo, texts } from './support/screens.ts';
import { seed, type Scene } from './support/seed.ts';

const SHOP: Scene = {
  stock: [3000, 2000],
  orders: { Hotel: [['Desk', 1, 2500, 1800]], Bakery: [['Counter', 1, 2000, 1500]], Clinic: [['Sill', 1, 900, 300]] },
};

const listed = (page) => texts(page.getByRole('table', { name: 'Released plans' }).getByRole('button'));
const dayFromNow = (days) => new Date(Date.now() + days * 86_400_000).toLocaleDateString('sv');

async function release(app, orderId) {
  const id = await draftFor(app, [orderId]);
  await app.call('plans.release', { id });
  return id;
}

test('released plans are searched, and seen and printed as they were after their order has gone', async ({ app }) => {
  await seed(app, SHOP);
  const { page } = app;
  await draftFor(app, [3]);
  await goTo(page, 'History');
  await page.getByText('No plan has been released yet').waitFor();

  await cutSlabs(app, await release(app, 1));
  await release(app, 2);
  await app.call('orders.delete', { id: 1 });
  await eventually(() => listed(page)).toEqual(['2 · Bakery', '1 · Hotel']);

  await page.getByLabel('State').selectOption('Released');
  await eventually(() => listed(page)).toEqual(['2 · Bakery']);
  await button(page, '2 · Bakery').click();
  await page.getByText('0 of 1 slab cut').waitFor();
  expect(await button(page, /^(Cancel plan|Release|Plan again)$/).count()).toBe(0);
  await button(page, 'All plans').click();
  expect(await texts(page.locator(':focus'))).toEqual(['2 · Bakery']);

  await page.getByLabel('Released from').fill(dayFromNow(2));
  await page.getByText('No plan matches').waitFor();
  await button(page, 'Clear the search').click();
  await page.getByLabel('Released until').fill(dayFromNow(0));
  await page.getByLabel('Search', { exact: true }).fill('hotel s-1');
  await eventually(() => listed(page)).toEqual(['1 · Hotel']);

  await button(page, '1 · Hotel').click();
  await page.getByText('1 of 1 slab cut').waitFor();
  await eventually(async () => (await drawn(page, 'piece')).map(captionOf)).toEqual([
    '1 · Desk · 2500 × 1800 · Station 1',
  ]);
  const { text } = await extractText(new Uint8Array(await readFile(await (await print(page, 'Cut sheets')).path())));
  expect(text.join()).toContain('Desk');
});

test('the plan released last comes first, and the search is kept on leaving', async ({ app }) => {
  await seed(app, SHOP);
  const { page } = app;
  const early = await draftFor(app, [1]);
  await release(app, 2);
  await release(app, 3);
  await app.call('plans.release', { id: early });
  await goTo(page, 'History');
  await eventually(() => listed(page)).toEqual(['1 · Hotel', '3 · Clinic', '2 · Bakery']);

  await page.getByLabel('Search', { exact: true }).fill('bakery');
  await eventually(() => listed(page)).toEqual(['2 · Bakery']);
  await goTo(page, 'Orders');
  await goTo(page, 'History');
  expect(await page.getByLabel('Search', { exact: true }).inputValue()).toBe('bakery');
  await eventually(() => listed(page)).toEqual(['2 · Bakery']);
});

test('the yield of what is cut is charted, and given as a table', async ({ app }) => {
  await seed(app, SHOP);
  const { page } = app;
  const plans = [await release(app, 1), await release(app, 2)];
  await goTo(page, 'History');
  await page.getByRole('radio', { name: 'Yield' }).check();
  await page.getByText('Nothing has been cut yet').waitFor();

  const chart = page.getByRole('img', { name: /^Chart of yield/ });
  await cutSlabs(app, plans[0]);
  await chart.getByText('75 %').first().waitFor();
  await cutSlabs(app, plans[1]);
  await chart.getByText('62.5 %').first().waitFor();
  const [bar, pieces] = await Promise.all(['.bar', '.pieces'].map((part) => chart.locator(part).last().boundingBox()));
  expect(pieces!.height / bar!.height).toBeCloseTo(0.625);

  await page.getByRole('radio', { name: 'Table' }).check();
  const figures = await texts(page.getByRole('row').last().getByRole('cell'));
  expect(figures).toEqual(['2', '12.00 m²', '7.50 m²', expect.stringMatching(/m²$/), '62.5 %']);
});
