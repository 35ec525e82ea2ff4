/** The main job as a person does it in the desktop app, whether that is the real executable or the stand-in. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, vi } from 'vitest';
import { printItem } from '../e2e/support/plans.ts';
import { button, goTo, planAll } from '../e2e/support/screens.ts';
import { chooseFile, inDialog } from '../e2e/support/transfers.ts';
import { tempFolder } from '../store/folders.ts';
import { workbook } from '../support/workbook.ts';
import { textOf } from './exercise.ts';

export interface Desk {
  page: Page;
  /** Has the save dialog answer with this path. */
  saveAs(path: string): unknown;
}

const ORDERS = [
  ['Order', 'Label', 'Length', 'Width', 'Qty', 'Material'],
  ['Harbour Bakery', 'Bread counter', 2150, 640, 2, 'Black granite'],
  ['Harbour Bakery', 'Till shelf', 870, 310, 3, 'Black granite'],
  ['Hillside Clinic', 'Reception top', 1730, 580, 1, 'Carrara marble'],
];

/** The text of the cut sheets, with its white space as it reads. */
async function printSheets({ page, saveAs }: Desk): Promise<string> {
  const pdf = join(tempFolder(), 'sheets.pdf');
  await saveAs(pdf);
  await button(page, 'Print').click();
  await printItem(page, 'Cut sheets').click();
  await vi.waitUntil(() => existsSync(pdf), { timeout: 60_000 });
  return (await textOf(readFileSync(pdf))).replace(/\s+/g, ' ');
}

async function openExample({ page }: Desk): Promise<void> {
  page.setDefaultTimeout(60_000);
  await button(page, 'Open the example shop').click();
  await page.getByText('Example Kitchens').first().waitFor();
  await goTo(page, 'Settings');
  await page.getByLabel('Planning time').fill('2');
}

export async function expectExampleOnPaper(desk: Desk): Promise<void> {
  await openExample(desk);
  await planAll(desk.page);
  const text = await printSheets(desk);
  for (const words of ['Example Kitchens', 'Example Hotel', 'Carrara marble', 'Sink top', 'Island'])
    expect(text).toContain(words);
}

/** The example gives the stock. */
export async function expectSpreadsheetOnPaper(desk: Desk): Promise<void> {
  const { page } = desk;
  await openExample(desk);
  await goTo(page, 'Orders');
  await chooseFile(page, 'orders.xlsx', workbook({ rows: ORDERS }));
  await inDialog(page, 'Import').click();
  await page.getByText(/^Imported 3 rows as 2 new orders/).waitFor();
  await goTo(page, 'Plan');
  await page.getByLabel('All orders').check();
  await page.getByLabel('All orders').uncheck();
  for (const name of [/Harbour Bakery/, /Hillside Clinic/]) await page.getByRole('checkbox', { name }).check();
  await button(page, 'Plan').click();
  const text = await printSheets(desk);
  for (const [customer, label, length, width, , material] of ORDERS.slice(1))
    for (const words of [customer, label, `${length} × ${width}`, material]) expect(text).toContain(words);
  expect(text).not.toContain('Example Kitchens');
}
