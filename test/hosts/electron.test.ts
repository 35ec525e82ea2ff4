import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { _electron } from 'playwright-core';
import { expect, it, onTestFinished } from 'vitest';
import { packagePath } from '../../src-main/hosts/folders.ts';
import { hasDisplay, installedBinary } from '../../src-main/hosts/launcher/electron-binary.ts';
import type { Bridge, Result } from '../../src-main/shop/api.ts';
import { tempFolder } from '../store/folders.ts';

const binary = installedBinary(packagePath('node_modules', 'electron'));

it('plans and prints in the Electron window', async ({ skip }) => {
  skip(!binary, 'Electron\'s binary is not installed; "npx install-electron" fetches it');
  skip(!hasDisplay(process.platform, process.env), 'There is no display');
  const data = tempFolder();
  const pdf = join(data, 'plan.pdf');
  const app = await _electron.launch({ executablePath: binary!, args: [packagePath(), `--data=${data}`] });
  onTestFinished(() => app.close());
  await app.evaluate(({ dialog, shell }, filePath) => {
    dialog.showSaveDialog = async () => ({ canceled: false, filePath });
    shell.openPath = async () => '';
  }, pdf);

  const page = await app.firstWindow();
  await page.getByText('Orders').first().waitFor();
  expect(page.url()).toMatch(/^app:\/\/slabline\//);
  expect(await page.evaluate(() => 'require' in globalThis || 'process' in globalThis)).toBe(false);

  const printed = await page.evaluate(async () => {
    const bridge = (globalThis as unknown as { slabline: Bridge }).slabline;
    const valueOf = <T>(result: Result<T>): T => {
      if (!result.ok) throw new Error(result.error.message);
      return result.value;
    };
    const firstEvent = new Promise((resolve) => bridge.subscribe(resolve));
    const { orderIds } = valueOf(await bridge.call('shop.loadExample', null));
    valueOf(await bridge.call('planning.start', { orderIds, kind: 'roll' }));
    await firstEvent;
    await bridge.call('planning.stop', null);
    const [plan] = valueOf(await bridge.call('plans.list', null));
    return valueOf(await bridge.print(plan.id));
  });
  expect(printed).toEqual({ saved: true });
  expect(readFileSync(pdf, 'latin1')).toMatch(/^%PDF/);
});
