import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { BODY_LIMIT } from '../../src-main/hosts/web/guards.ts';
import { openDatabase } from '../../src-main/store/database.ts';
import { databaseFile } from '../../src-main/store/folders.ts';
import { addOrders, freshFolders, tempFolder } from '../store/folders.ts';
import { eventually, test } from './support/fixture.ts';
import { givePhoto } from './support/photos.ts';
import { button, goTo, texts } from './support/screens.ts';
import { seed } from './support/seed.ts';

const row = (page: Page, kind: string) => page.getByRole('row').filter({ hasText: kind }).first();
const reloadOf = (page: Page) =>
  page.waitForEvent('load').then(() => page.getByText('A backup was restored').waitFor());

async function openBackups(page: Page): Promise<void> {
  await goTo(page, 'Settings');
  await page.getByRole('radio', { name: 'Backups' }).check();
}

async function pick(page: Page, file: string): Promise<void> {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Restore from a file…').click()]);
  await chooser.setFiles(file);
}

const confirm = (page: Page) => Promise.all([reloadOf(page), button(page, 'Restore').click()]);

test('back up, restore in every window, and go back to what was set aside', async ({ app }) => {
  const other = app.page;
  await app.call('orders.create', null);
  await app.openWindow();
  const { page } = app;
  await openBackups(page);
  await button(page, 'Back up now').click();
  await row(page, 'Made by you').waitFor();
  await app.call('orders.create', null);

  await row(page, 'Made by you').getByRole('button', { name: 'Restore…' }).click();
  await eventually(() => texts(row(page, 'Orders').getByRole('cell'))).toEqual(['2', '1']);
  await Promise.all([reloadOf(other), confirm(page)]);
  expect(await app.call('orders.list', null)).toHaveLength(1);

  await openBackups(page);
  await row(page, 'Set aside by a restore').getByRole('button', { name: 'Restore…' }).click();
  await confirm(page);
  expect(await app.call('orders.list', null)).toHaveLength(2);

  await openBackups(page);
  await row(page, 'Made by you').getByRole('button', { name: 'Delete' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await row(page, 'Made by you').waitFor({ state: 'detached' });
});

test('a backup that has lost its photo says so when it is saved or restored, and gives the orders back', async ({
  app,
}) => {
  await seed(app, { stock: [2900, 1800], orders: {} });
  const withoutPhoto = await app.call('backups.create', null);
  await app.call('orders.create', null);
  await givePhoto(app, (await app.call('materials.list', null))[0].stock[0].id);
  await app.call('backups.create', null);
  const { page } = app;
  const restored = app.call('backups.restore', await app.call('backups.check', withoutPhoto));
  await Promise.all([reloadOf(page), restored]);
  rmSync(join((await app.call('backups.list', null)).folder, 'photos'), { recursive: true });

  await openBackups(page);
  const warning = '1 photo of this backup is missing or damaged';
  const press = (name: string) => row(page, 'Made by you').getByRole('button', { name }).click();
  await Promise.all([page.waitForEvent('download'), press('Save a copy')]);
  await page.getByText(warning).waitFor();
  await press('Restore…');
  await page.getByRole('dialog').getByText(warning).waitFor();
  await confirm(page);
  expect(await app.call('orders.list', null)).toHaveLength(1);
});

test('a backup made by its shortcut joins the open list', async ({ app: { page } }) => {
  await openBackups(page);
  await button(page, 'Restore from a file…').waitFor();
  await Promise.all([page.waitForEvent('download'), page.keyboard.press('ControlOrMeta+b')]);
  await eventually(() => page.getByRole('row').filter({ hasText: 'Made by you' }).count()).toBe(1);
});

test('a file larger than a request is restored and saved again, and a wrong one is refused', async ({ app }) => {
  const { page } = app;
  const [folders, wrong] = [freshFolders(), join(tempFolder(), 'list.db')];
  const bulk = `CREATE TABLE bulk AS SELECT randomblob(${BODY_LIMIT})`;
  openDatabase(folders)
    .exec(`${addOrders(3)}; ${bulk}`)
    .close();
  writeFileSync(wrong, 'a shopping list');
  await openBackups(page);
  await pick(page, wrong);
  await page.getByRole('alert').getByText('This file is not a Slabline backup').waitFor();
  await page.keyboard.press('Escape');

  await pick(page, databaseFile(folders));
  await confirm(page);
  expect(await app.call('orders.list', null)).toHaveLength(3);

  await openBackups(page);
  // The daily backup, which appears by itself.
  const save = row(page, 'Daily').getByRole('button', { name: 'Save a copy' });
  const [download] = await Promise.all([page.waitForEvent('download'), save.click()]);
  const { folder } = await app.call('backups.list', null);
  const saved = readFileSync(await download.path());
  expect(saved.length).toBeGreaterThan(BODY_LIMIT);
  expect(saved.equals(readFileSync(join(folder, download.suggestedFilename())))).toBe(true);
});

test('a window that missed the restore does not write its unsaved edit into the restored data', async ({ app }) => {
  const { page } = app;
  const backup = await app.call('backups.create', null);
  await goTo(page, 'Settings');
  await page.route('**/api/**', (route) => route.abort());
  await app.stopServer();
  await page.getByLabel('Kerf').fill('9');
  await app.startServer();
  await app.call('backups.restore', await app.call('backups.check', backup));
  await Promise.all([reloadOf(page), page.unrouteAll()]);
  expect(await app.call('settings.get', null)).toMatchObject({ kerf: fromMm(5) });
});

test('edge allowance, the share for remnants and the kind of labels are saved', async ({ app }) => {
  const { page } = app;
  await goTo(page, 'Settings');
  await page.getByLabel('Edge allowance').fill('1,5');
  await page.getByLabel('A remnant counts as').fill('101');
  await page.getByText('Type a whole number from 0 to 100').waitFor();
  await page.getByLabel('A remnant counts as').fill('0');
  await page.getByRole('radio', { name: 'Roll' }).check();
  const saved = { edgeAllowance: fromMm(1.5), remnantPercent: 0, labels: 'roll' };
  await eventually(() => app.call('settings.get', null)).toMatchObject(saved);
});
