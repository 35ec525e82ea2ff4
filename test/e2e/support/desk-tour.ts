import type { Page } from 'playwright-core';
import type { Catalogue } from '../../../src-renderer/text/index.ts';
import type { App } from './app.ts';
import { givePhoto } from './photos.ts';
import { cutSlabs, draftFor } from './plans.ts';
import { button, entries, goTo } from './screens.ts';
import { tourTops } from './top-tour.ts';
import { lookAtDialog, tourRecords, tourStock, type Look } from './tour.ts';
import { chooseFile } from './transfers.ts';

const DOUBTFUL_LIST = [
  'Cut list',
  'Order;Label;Length;Width;Qty;Material',
  '2001;Top;1.200;600;1;Onyx',
  '2001;Sill;900;ask;2;Onyx',
  '2002;Shelf;800;300;some;Carrara',
  '2002;Step;950;300;4;Carrara',
  'Total;;;;7',
].join('\n');

const cellButton = (page: Page, t: Catalogue, column: string, row: number) =>
  page.getByRole('button', { name: `${t.grid.cell(column, row)}:` });

export async function tourEmptyShop(page: Page, t: Catalogue, look: Look): Promise<void> {
  await look('welcome');
  for (const [screen, { title }] of [
    ['orders', t.orders.empty],
    ['stock', t.stock.empty],
    ['history', t.history.noPlans],
  ] as const) {
    await goTo(page, t.app.screens[screen]);
    await page.getByText(title).waitFor();
    await look(`no ${screen}`);
  }
}

async function tourOrders(page: Page, t: Catalogue, look: Look): Promise<void> {
  await goTo(page, t.app.screens.orders);
  await entries(page, t.app.screens.orders).last().getByRole('button').click();
  await page.getByRole('columnheader', { name: t.orders.progress }).waitFor();
  await look('order in production');

  await entries(page, t.app.screens.orders).nth(3).getByRole('button').click();
  await page.getByRole('columnheader', { name: t.orders.progress }).waitFor({ state: 'detached' });
  await cellButton(page, t, t.grid.columns.set, 2).click();
  await page.getByRole('dialog').getByLabel(t.matching.from, { exact: true }).selectOption({ index: 1 });
  await lookAtDialog(page, 'matched set', look);
  await page.getByLabel(t.grid.cell(t.grid.columns.width, 3), { exact: true }).fill('?');
  await page.getByLabel(t.grid.cell(t.orders.label, 5), { exact: true }).press('Control+Delete');
  await page.getByRole('button', { name: t.app.undo }).waitFor();
  await look('order with a bad cell and a notice');
  await page.getByRole('button', { name: t.app.undo }).click();

  await chooseFile(page, 'list.csv', DOUBTFUL_LIST, t.importing.button);
  await page.getByRole('heading', { name: t.importing.badRows }).waitFor();
  await lookAtDialog(page, 'import', look);
}

async function tourPhotos(app: App, t: Catalogue, look: Look): Promise<void> {
  const { page } = app;
  await goTo(page, t.app.screens.stock);
  await cellButton(page, t, t.photos.title, 2).click();
  await lookAtDialog(page, 'no photo', look);
  await givePhoto(app, (await app.call('materials.list', null))[0].stock[0].id);
  await cellButton(page, t, t.photos.title, 1).filter({ hasText: t.photos.open }).click();
  await button(page, t.photos.turnLeft).waitFor();
  await lookAtDialog(page, 'photo', look);
}

/** Shows the desk's screens and dialogs of a shop with a week's orders, the first of which are being cut. */
export async function tourDesk(app: App, orderIds: number[], t: Catalogue, look: Look): Promise<void> {
  const { page } = app;
  const id = await draftFor(app, orderIds.slice(0, 8));
  await app.call('plans.release', { id });
  await cutSlabs(app, id, 7);

  await tourOrders(page, t, look);
  await tourTops(page, t, look);
  await tourPhotos(app, t, look);
  await tourStock(page, t, look);
  await tourRecords(app, t, look);
  await page.getByRole('table').getByRole('button', { name: t.backups.delete }).first().click();
  await lookAtDialog(page, 'delete backup', look);
}
