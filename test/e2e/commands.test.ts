import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { eventually, test } from './support/fixture.ts';
import { cell, planAll } from './support/screens.ts';
import { seed } from './support/seed.ts';

const SHOP = { stock: [2900, 1800], orders: { Hotel: [['Top', 2, 2000, 600]] } };
const shown = (page) => page.getByRole('navigation').locator('[aria-current]').innerText();

async function press(page, key, event?) {
  const [heard] = await Promise.all([event && page.waitForEvent(event), page.keyboard.press(`ControlOrMeta+${key}`)]);
  return heard;
}

test('shortcuts change screens, start an order, import, print and back up', async ({ app }) => {
  await seed(app, SHOP);
  const { page } = app;
  await cell(page, 'Length', 1).focus();
  for (const [index, screen] of ['Orders', 'Stock', 'Plan', 'Floor', 'History', 'Settings'].entries()) {
    await press(page, index + 1);
    await eventually(() => shown(page)).toBe(screen);
  }
  await press(page, 'p');
  await eventually(() => shown(page)).toBe('Plan');
  await planAll(page);
  expect((await press(page, 'p', 'download')).suggestedFilename()).toMatch(/\.pdf$/);
  expect(readFileSync(await (await press(page, 'b', 'download')).path(), 'latin1')).toMatch(/^SQLite/);

  await press(page, 'n');
  await page.getByLabel('Customer', { exact: true }).and(page.locator(':focus')).waitFor();
  expect(await app.call('orders.list', null)).toHaveLength(2);

  await press(page, 5);
  const buffer = Buffer.from('Label,Length,Width\nShelf,900,600');
  await (await press(page, 'o', 'filechooser')).setFiles({ name: 'list.csv', mimeType: 'text/csv', buffer });
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).waitFor();
  await press(page, 2);
  await page.keyboard.press('Escape');
  expect(await shown(page)).toBe('Orders');
});

test('in a window, the page obeys the menus and saves before it closes', async ({ app }) => {
  await seed(app, SHOP);
  const { page } = app;
  // In the preload's place, a bridge over the web host whose calls can be made to fail.
  await page.addInitScript(() => {
    const headers = () => ({ 'X-Slabline-Token': document.querySelector('meta[name=slabline-token]').content });
    window.slabline = {
      async call(name, input) {
        if (window.isFull && name === 'orders.change')
          return { ok: false, error: { code: 'storage', params: { cause: 'full', detail: '' } } };
        return (
          await fetch(`/api/${name}`, { method: 'POST', headers: headers(), body: JSON.stringify(input) })
        ).json();
      },
      subscribe: () => () => {},
      onCommand: (listener) => ((window.command = listener), () => {}),
      onClosing: (saveAll) => (window.saveAll = saveAll),
    };
  });
  await page.reload();
  await page.evaluate(() => (window.isFull = true));
  await page.getByLabel('Customer', { exact: true }).fill('Bakery');
  expect(await page.evaluate(() => window.saveAll())).toBe(false);
  expect(await page.evaluate(() => ((window.isFull = false), window.saveAll()))).toBe(true);
  expect(await app.call('orders.list', null)).toMatchObject([{ customer: 'Bakery' }]);
  await page.evaluate(() => window.command('history'));
  await eventually(() => shown(page)).toBe('History');
});

test("an uncaught error of the page reaches the host's log, without its words", async ({ app }) => {
  await app.page.evaluate(() => void setTimeout(() => ({}).missing['Hotel']));
  const file = join(dirname((await app.call('backups.list', null)).folder), 'logs', 'serve.log');
  await eventually(async () => readFileSync(file, 'utf8')).toMatch(/started on[^]*Page: TypeError: Cannot read/);
  expect(readFileSync(file, 'utf8')).not.toContain('Hotel');
  expect(app.faults.splice(0)).toHaveLength(1);
});
