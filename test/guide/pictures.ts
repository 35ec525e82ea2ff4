// Takes the guides' pictures in the example shop: `npm run build`, then `npx node test/guide/pictures.ts [FOLDER]`.
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { App } from '../e2e/support/app.ts';
import { launchBrowser } from '../e2e/support/browser.ts';
import { button, entries, goTo } from '../e2e/support/screens.ts';
import { drawPage, readPdf } from '../exchange/read-pdf.ts';
import { EDITIONS, type Edition, type Picture } from './editions.ts';

const FOLDER = process.argv[2] ?? fileURLToPath(new URL('../../docs/images', import.meta.url));
const WINDOW = { width: 1366, height: 768 };
const PIXELS_PER_POINT = 1.4;
/** Long enough for transitions to end and canvases to be drawn. */
const SETTLE_MS = 700;

interface Shoot extends Edition {
  app: App;
  page: Page;
  save(name: Picture, png: Buffer): Promise<void>;
}

async function snap({ page, save }: Shoot, name: Picture): Promise<void> {
  await page.mouse.move(0, 0);
  await page.waitForTimeout(SETTLE_MS);
  await save(name, await page.screenshot({ animations: 'disabled' }));
}

async function closeDialog(page: Page): Promise<void> {
  await page.keyboard.press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
}

async function atTheDesk(shoot: Shoot): Promise<void> {
  const { page, t, list } = shoot;
  await goTo(page, t.app.screens.settings);
  await page.getByText(t.settings.kerf.help).waitFor();
  await snap(shoot, 'settings');

  await goTo(page, t.app.screens.stock);
  await button(page, t.stock.bundle.add).waitFor();
  await snap(shoot, 'stock');

  await goTo(page, t.app.screens.orders);
  await page.getByRole('main').getByRole('button', { name: /1001/ }).first().click();
  await page.getByLabel(t.grid.cell(t.orders.label, 6), { exact: true }).waitFor();
  await snap(shoot, 'order');

  const file = { name: list.name, mimeType: 'text/csv', buffer: Buffer.from(list.rows.join('\n')) };
  await page.locator('input[type=file]').first().setInputFiles(file);
  await page.getByRole('dialog').getByRole('table').first().waitFor();
  await snap(shoot, 'import');
  await closeDialog(page);

  await page.getByRole('main').getByRole('button', { name: /1007/ }).first().click();
  await page.getByRole('button', { name: `${t.grid.cell(t.orders.cutSize, 1)}:` }).click();
  await page.getByRole('dialog').waitFor();
  await snap(shoot, 'top');
  await closeDialog(page);
}

/** Plans and releases every order, and answers with the plan's id and the index of the layout that is shown. */
async function plan(shoot: Shoot): Promise<{ id: number; shown: number }> {
  const { app, page, t } = shoot;
  await goTo(page, t.app.screens.plan);
  await page.getByLabel(t.planning.all, { exact: true }).check();
  await button(page, t.planning.start).click();
  await button(page, t.planning.release).waitFor({ timeout: 60_000 });
  const [{ id }] = (await app.call('plans.search', {})).rows;
  const { layouts } = (await app.call('plans.get', { id })).plan;
  // The kitchen's sink top: it has finished edges and a matched splash, so its layout shows the most.
  const shown = layouts.findIndex(({ placements }) => placements.some(({ piece }) => piece === '1001/1'));
  if (shown < 0) throw new Error('The example shop has no piece 1001/1');
  await entries(page, t.plan.layouts).nth(shown).getByRole('button').first().click();
  await page.getByText(t.stations.cost.searching(4)).waitFor({ state: 'hidden' });
  await snap(shoot, 'plan');
  await button(page, t.seams.open).click();
  await page.getByRole('dialog').waitFor();
  await snap(shoot, 'seams');
  await closeDialog(page);
  await button(page, t.planning.release).click();
  await button(page, t.planning.cancel.action).waitFor();
  return { id, shown };
}

async function printSheet({ app, t, save }: Shoot, id: number, shown: number): Promise<void> {
  const bytes = Buffer.from((await app.call('plans.file', { id, what: 'sheets' })).base64, 'base64');
  const index = (await readPdf(bytes)).findIndex(({ text }) => text.startsWith(`${t.plan.layout(shown + 1)} `));
  await save('sheet', await (await drawPage(bytes, index + 1, PIXELS_PER_POINT)).encode('png'));
}

async function atTheSaw(shoot: Shoot, id: number, shown: number): Promise<void> {
  const { app, page, t } = shoot;
  const before = (await app.call('floor.slabs', { id })).filter(({ layout }) => layout < shown);
  if (before.length > 0) await app.call('floor.done', { ids: before.map((slab) => slab.id) });
  await goTo(page, t.app.screens.floor);
  await entries(page, t.floor.released).first().getByRole('button').first().click();
  const card = page.getByRole('region', { name: t.floor.step });
  const secondCut = new RegExp(t.floor.steps.cut(2, 0).replace('0', ''), 'i');
  while (!secondCut.test(await card.innerText())) {
    if ((await card.innerText()).includes(t.floor.steps.allCut)) throw new Error('The slab has no second cut');
    await button(page, new RegExp(`^${t.floor.next}`)).click();
    await page.waitForTimeout(SETTLE_MS);
  }
  await snap(shoot, 'floor');
  await button(page, t.floor.pieceBroke).click();
  await page.getByRole('dialog').waitFor();
  await snap(shoot, 'broken');
}

async function takePictures(browser: Browser, edition: Edition): Promise<void> {
  const { folder, language, unit, t } = edition;
  await mkdir(join(FOLDER, folder), { recursive: true });
  const app = new App(await browser.newContext({ viewport: WINDOW, locale: t.locale, colorScheme: 'light' }));
  try {
    await app.start();
    await app.call('settings.save', { language, unit });
    await app.call('shop.loadExample', null);
    await app.page.close();
    await app.openWindow();
    const save = (name: Picture, png: Buffer) => writeFile(join(FOLDER, folder, `${name}.png`), png);
    const shoot = { ...edition, app, page: app.page, save };
    await atTheDesk(shoot);
    const { id, shown } = await plan(shoot);
    await printSheet(shoot, id, shown);
    await atTheSaw(shoot, id, shown);
    if (app.faults.length > 0) throw new Error(app.faults.join('\n'));
  } finally {
    await app.dispose();
  }
}

const browser = await launchBrowser();
try {
  for (const edition of EDITIONS) await takePictures(browser, edition);
} finally {
  await browser.close();
}
