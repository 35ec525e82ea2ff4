import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import type { App } from './support/app.ts';
import { test } from './support/fixture.ts';
import { finishSlab, inDialog, mainButton, press, ready, startCutting, stepText, TOPS } from './support/floor.ts';
import { cutSlabs, draftFor } from './support/plans.ts';
import { button, entries, goTo } from './support/screens.ts';
import { seed } from './support/seed.ts';

async function releasedFor(app: App, orderId: number): Promise<number> {
  const id = await draftFor(app, [orderId]);
  await app.call('plans.release', { id });
  return id;
}

async function turnTo(page: Page, id: number): Promise<string> {
  if (await button(page, 'All plans').isVisible()) await button(page, 'All plans').click();
  await entries(page, 'Released plans')
    .filter({ hasText: `Plan ${id} ·` })
    .getByRole('button')
    .click();
  return stepText(page);
}

test('turning to another plan names the stacks to clear, and turning back those to put back', async ({ app }) => {
  await seed(app, { ...TOPS, orders: { ...TOPS.orders, Bakery: [['Top', 4, 2000, 600]] } });
  const [hotel, bakery] = [await releasedFor(app, 1), await releasedFor(app, 2)];
  const { page } = app;
  await goTo(page, 'Floor');
  await cutSlabs(app, hotel, 2);
  const clear = /^Clear the stations first .* Station 1 1 · Hotel 4 pieces from plan 1$/;
  expect(await turnTo(page, bakery)).toMatch(clear);
  await press(page, 'End');
  await page.reload();
  expect(await stepText(page)).toMatch(clear);
  await ready(page);
  await mainButton(page).dblclick({ delay: 60 });
  await ready(page);
  expect(await stepText(page)).toMatch(/^Fetch/);
  await page.reload();
  expect(await stepText(page)).toMatch(/^Fetch/);
  await finishSlab(page);
  expect(await turnTo(page, hotel)).toMatch(/Bakery 2 pieces from plan 2 Put these stacks back .* Hotel 4 pieces$/);
});

test('a cancelled plan’s stack is named without its broken pieces, and kept near for the rest', async ({ app }) => {
  const first = await startCutting(app, TOPS);
  const { page } = app;
  await finishSlab(page);
  const [slab] = await app.call('floor.slabs', { id: first });
  await app.call('floor.breakPiece', { id: slab.id, placement: 0, broken: true });
  await app.call('plans.cancel', { id: first });
  await page.getByText('This plan was cancelled').waitFor();
  const rest = await releasedFor(app, 1);
  await press(page, 'Space');
  expect(await turnTo(page, rest)).toMatch(/Hotel 1 piece from plan 1\. Keep it near: this plan adds to it$/);
});

test('the piece just cut is pointed out, and a stack that lacks it is not passed off as whole', async ({ app }) => {
  await startCutting(app, { ...TOPS, orders: { Hotel: [['Top', 2, 2000, 600]] } });
  const { page } = app;
  for (let step = 0; step < 5; step++) await press(page, 'Space');
  await button(page, 'Piece broke').click();
  await inDialog(page, /^1 Top.*Just cut$/).click();
  await inDialog(page, 'Plan broken pieces').waitFor();
  await page.keyboard.press('Escape');
  await press(page, 'End');
  expect(await stepText(page)).toMatch(/Station 1 1 · Hotel Lacks 1 piece that broke$/);
});
