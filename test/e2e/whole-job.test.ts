import { readFile } from 'node:fs/promises';
import type { Page } from 'playwright-core';
import { extractText } from 'unpdf';
import { expect } from 'vitest';
import { captionOf, drawn, numbersOf, overflowing, pixelAt } from './support/canvas.ts';
import { eventually, test } from './support/fixture.ts';
import { print } from './support/plans.ts';
import { button, entries, goTo, readFigures, readSheet, stayBars, texts, typeKeys } from './support/screens.ts';

const ORDER_ROWS = [
  ['Sink top', '2200', '600', '', 'Carrara', true],
  ['Backsplash', '2200', '100', '', 'Carrara', true],
  ['Shelf', '597.5', '300', '2', 'Carrara', false],
  ['', '', '', '', 'Carrara', true],
];
const STOCK_ROW = ['S-17', '2900', '1800', '4', '1450', '', '', false];
const FIGURES = {
  'Stock used': '1 slab',
  Cost: '1,450.00',
  Yield: '36.4 %',
  Stations: '1 of 2',
  Result: 'Best possible',
};

async function typeStock(page: Page): Promise<void> {
  await button(page, 'Start with my own stock').press('Enter');
  await button(page, 'New material').press('Enter');
  await page.getByLabel('Material name').waitFor();
  await typeKeys(page, 'Carrara\t\t \nS-17\t2900\t1800\t4\t1450\n');
}

async function typeOrder(page: Page): Promise<void> {
  await button(page, 'New order').press('Enter');
  await page.getByLabel('Customer').waitFor();
  await typeKeys(
    page,
    'Harbour Hotel\t1042\t03032031\nSink top\t2200\t600\nBacksplash\t2200\t100\nShelf\t597,5\t300\t2\t\t \n',
  );
}

async function printedText(page: Page): Promise<string[]> {
  const download = await print(page, 'Cut sheets');
  expect(download.suggestedFilename()).toMatch(/1042.*\.pdf$/);
  return (await extractText(new Uint8Array(await readFile(await download.path())))).text;
}

test('an order is typed, planned, drawn and printed, and is all there after a restart', async ({ app }) => {
  let { page } = app;
  await typeStock(page);
  await goTo(page, 'Settings');
  await page.getByLabel('Unloading stations').fill('2');
  await page.getByLabel('Planning time').fill('2');
  await goTo(page, 'Orders');
  await typeOrder(page);
  expect(await readSheet(page)).toEqual(ORDER_ROWS);

  await button(page, 'Plan this order').press('Enter');
  await button(page, 'Plan').press('Enter');
  await button(page, 'Print').waitFor();
  expect(await readFigures(page)).toEqual(FIGURES);

  await eventually(() => numbersOf(page, 'piece')).toEqual([1, 2, 3, 4]);
  const [[slab], pieces] = [await drawn(page, 'stock'), await drawn(page, 'piece')];
  const top = pieces.find((piece) => captionOf(piece).includes('Sink top'))!;
  expect(captionOf(top)).toBe(`${top.number} · Sink top · 2200 × 600 · Station 1`);
  expect(pieces.map(captionOf).join()).toContain('Backsplash · 2200 × 100');
  expect(overflowing(pieces)).toEqual([]);
  expect(slab.width / slab.height).toBeCloseTo(2900 / 1800);
  expect([top.width / slab.width, top.height / slab.height]).toEqual(
    [2200 / 2900, 600 / 1800].map((share) => expect.closeTo(share)),
  );
  await eventually(() => pixelAt(page, top.x + 30, top.y + 30)).toBe(top.fill);
  expect(await drawn(page, 'remnant')).not.toEqual([]);
  expect(await drawn(page, 'vein')).toHaveLength(1 + 2);

  const cuts = await texts(entries(page, 'Cuts'));
  const numbered = await numbersOf(page, 'cut');
  expect(cuts.map((cut) => parseInt(cut))).toEqual(expect.arrayContaining(numbered));
  expect(numbered.length).toBeGreaterThan(cuts.length / 2);
  expect(await stayBars(page).getAttribute('title')).toBe(
    '1042 · Harbour Hotel: station 1, opens at layout 1, carried away after layout 1. Due 3 Mar 2031',
  );
  expect(await stayBars(page).textContent()).toContain('+4');

  const printed = await printedText(page);
  expect(printed[0]).toContain('Harbour Hotel');
  const sheet = printed.slice(1).join('\n');
  for (const words of ['S-17', 'Sink top', '2200 × 600', 'Backsplash', '597.5 × 300']) expect(sheet).toContain(words);
  for (const cut of cuts) expect(sheet).toContain(/([\d.]+) from the/.exec(cut)![1]);

  await app.restart();
  page = app.page;
  expect(await page.getByLabel('Customer').inputValue()).toBe('Harbour Hotel');
  expect(await page.getByLabel('Due date').inputValue()).toBe('2031-03-03');
  expect(await readSheet(page)).toEqual(ORDER_ROWS);
  await goTo(page, 'Stock');
  expect((await readSheet(page))[0]).toEqual(STOCK_ROW);
  await goTo(page, 'Settings');
  expect(await page.getByLabel('Unloading stations').inputValue()).toBe('2');
  await goTo(page, 'Plan');
  await button(page, /^1042 · Harbour Hotel/).click();
  await eventually(() => drawn(page, 'piece')).toEqual(pieces);
  expect(await readFigures(page)).toEqual(FIGURES);
  expect(await texts(entries(page, 'Cuts'))).toEqual(cuts);
});

test('a new user sees a plan of the example shop within three clicks', async ({ app: { page } }) => {
  await button(page, 'Open the example shop').click();
  await button(page, 'Plan').click();

  await eventually(() => drawn(page, 'piece')).not.toEqual([]);
  expect(await stayBars(page).count()).toBeGreaterThan(3);
  expect(await readFigures(page)).toMatchObject({ Stations: expect.stringMatching(/^[123] of 3$/) });
  expect(await page.getByRole('note').count()).toBe(0);
});
