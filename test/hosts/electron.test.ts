import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { _electron } from 'playwright-core';
import { beforeEach, expect, it, onTestFinished } from 'vitest';
import { packagePath } from '../../src-main/hosts/folders.ts';
import { hasDisplay, installedBinary } from '../../src-main/launcher/electron-binary.ts';
import type { Bridge, Result } from '../../src-main/shop/api.ts';
import { shopInEnglish } from './shop-in-english.ts';

const binary = installedBinary(packagePath('node_modules', 'electron'));

const missing = !binary
  ? 'Electron\'s binary is not installed; "npx install-electron" fetches it'
  : !hasDisplay(process.platform, process.env) && 'There is no display';
const argsFor = (data: string): string[] => [packagePath(), `--data=${data}`];

beforeEach(({ skip }) => {
  if (missing && process.env.SLABLINE_REQUIRE_ELECTRON === '1') throw new Error(missing);
  if (missing) skip(missing);
});

async function launch(folder?: string) {
  const data = await shopInEnglish(folder);
  const app = await _electron.launch({ executablePath: binary!, args: argsFor(data) });
  const closed = app.waitForEvent('close', { timeout: 0 });
  onTestFinished(() => app.close());
  const page = await app.firstWindow();
  await page.getByRole('main').getByRole('heading').first().waitFor();
  const choose = (id: string) =>
    app.evaluate(({ Menu }, own) => void Menu.getApplicationMenu()!.getMenuItemById(own)!.click(), id);
  async function closeWindow(): Promise<void> {
    await app.evaluate(({ BrowserWindow }) => void setImmediate(() => BrowserWindow.getAllWindows()[0].close()));
    await closed;
  }
  return { app, page, data, choose, closeWindow };
}

it('plans and prints in the Electron window', async () => {
  const { app, page, data } = await launch();
  const pdf = join(data, 'plan.pdf');
  await app.evaluate(({ dialog, shell }, filePath) => {
    dialog.showSaveDialog = async () => ({ canceled: false, filePath });
    shell.openPath = async () => '';
  }, pdf);

  expect(page.url()).toMatch(/^app:\/\/slabline\//);
  expect(await page.evaluate(() => 'require' in globalThis || 'process' in globalThis)).toBe(false);

  const printed = await page.evaluate(async () => {
    const bridge = (globalThis as unknown as { slabline: Bridge }).slabline;
    const valueOf = <T>(result: Result<T>): T => {
      if (!result.ok) throw new Error(result.error.message);
      return result.value;
    };
    const firstPlan = new Promise((resolve) => bridge.subscribe((event) => 'run' in event && resolve(event)));
    const { orderIds } = valueOf(await bridge.call('shop.loadExample', null));
    valueOf(await bridge.call('planning.start', { orderIds, kind: 'roll' }));
    await firstPlan;
    await bridge.call('planning.stop', null);
    const [plan] = valueOf(await bridge.call('plans.list', null));
    return valueOf(await bridge.print(plan.id));
  });
  expect(printed).toEqual({ saved: true });
  expect(readFileSync(pdf, 'latin1')).toMatch(/^%PDF/);
});

it('obeys its menus, and keeps the last typing and its size when it closes', async () => {
  const first = await launch();
  await first.choose('new-order');
  const customer = first.page.getByLabel('Customer', { exact: true });
  await customer.waitFor();
  await Promise.all([first.page.waitForEvent('filechooser'), first.choose('import')]);
  const resize = ({ BrowserWindow }) => {
    BrowserWindow.getAllWindows()[0].setBounds({ x: 10, y: 40, width: 980, height: 620 });
  };
  const sizeOf = ({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize();
  await first.app.evaluate(resize);
  await customer.pressSequentially('Example Hotel', { delay: 50 });
  const size = await first.app.evaluate(sizeOf);
  await first.closeWindow();

  const { app, page, data } = await launch(first.data);
  expect(await page.getByLabel('Customer', { exact: true }).inputValue()).toBe('Example Hotel');
  expect(await app.evaluate(sizeOf)).toEqual(size);
  expect(readFileSync(join(data, 'logs', 'window.log'), 'utf8')).toMatch(/started on .* Electron \d[^]*Closed/);
});

it('hands a second launch over to the first', async () => {
  const { app, data } = await launch();
  await app.evaluate(({ app }) => void app.on('second-instance', () => Reflect.set(globalThis, 'wasAsked', true)));
  // As Playwright starts the first: a hosted runner may not allow Chromium's sandbox.
  const second = spawn(binary!, [...argsFor(data), '--no-sandbox'], { stdio: 'ignore' });
  onTestFinished(() => void second.kill());
  expect((await once(second, 'exit'))[0]).toBe(0);
  await expect.poll(() => app.evaluate(() => 'wasAsked' in globalThis), { timeout: 30_000 }).toBe(true);
  expect(app.windows()).toHaveLength(1);
});

it('cancels a request that is not for the app', async () => {
  const { app } = await launch();
  const server = createServer((_, response) => response.end());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const outcome = await app.evaluate(({ net }, own) => net.fetch(own).then(() => 'answered', String), url);
  expect(outcome).toContain('ERR_BLOCKED_BY_CLIENT');
});
