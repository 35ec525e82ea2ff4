import type { ChildProcess } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';
import { expect } from 'vitest';
import { canFillDisk, fillDisk } from '../support/disk.ts';
import { test } from './support/fixture.ts';
import { button, cell, startPlanningAll } from './support/screens.ts';
import { seed, type Scene } from './support/seed.ts';

const SHOP: Scene = { stock: [2900, 1800], orders: { Bakery: [['Counter', 2, 2000, 600]] } };

const children: ChildProcess[] = [];
subscribe('child_process', (message) => children.push(message.process));
const fillServersDisk = () => fillDisk({ pid: children.findLast(({ spawnargs }) => spawnargs.includes('serve')).pid });

test.skipIf(!canFillDisk)('typing stays, is shown as unsaved, and saves itself once there is room', async ({ app }) => {
  await seed(app, SHOP);
  const { page } = app;
  const makeRoom = fillServersDisk();
  await cell(page, 'Label', 1).fill('Island');
  await page.getByRole('alert', { name: 'Your latest changes are not saved' }).getByText('free space').waitFor();
  await cell(page, 'Quantity', 1).fill('5');
  await page.evaluate(() => dispatchEvent(new Event('focus')));
  await page.getByText('Not saved', { exact: true }).waitFor();
  expect((await app.call('orders.get', { id: 1 })).lines).toMatchObject([{ label: 'Counter', quantity: 2 }]);
  makeRoom();
  await page.getByText('All saved').waitFor();
  expect((await app.call('orders.get', { id: 1 })).lines).toMatchObject([{ label: 'Island', quantity: 5 }]);
});

test.skipIf(!canFillDisk)('a finished plan outlasts its window, and is saved once there is room', async ({ app }) => {
  await seed(app, SHOP);
  const makeRoom = fillServersDisk();
  const waiting = () => app.page.getByRole('alert', { name: 'The plan is finished, but not saved yet' }).waitFor();
  await startPlanningAll(app.page);
  await waiting();
  await app.page.close();
  await app.openWindow();
  await waiting();
  makeRoom();
  await app.page.getByText('All saved').waitFor();
  await app.page.getByRole('navigation').getByRole('button', { name: 'Plan' }).click();
  await button(app.page, 'Print').waitFor();
  expect((await app.call('plans.search', {})).rows).toMatchObject([{ summary: { stockUsed: 1 } }]);
});
