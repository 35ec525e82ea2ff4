/** `npx vitest run --mode executable`: starts what `npm run dist` has just made. It needs a display, and never skips. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { _electron } from 'playwright-core';
import { describe, expect, it, onTestFinished } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { packagePath } from '../../src-main/hosts/folders.ts';
import { shopInEnglish } from '../hosts/shop-in-english.ts';
import { expectExampleOnPaper, expectSpreadsheetOnPaper } from './main-job.ts';

const EXECUTABLES = {
  win32: ['win-unpacked/Slabline.exe'],
  darwin: [`${process.arch === 'arm64' ? 'mac-arm64' : 'mac'}/Slabline.app/Contents/MacOS/Slabline`],
  linux: ['linux-unpacked/slabline', `Slabline-${manifest.version}-linux-x86_64.AppImage`],
};

describe.each(EXECUTABLES[process.platform])('%s', (executable) => {
  it.each([
    ['the example shop', expectExampleOnPaper],
    ['a spreadsheet of orders', expectSpreadsheetOnPaper],
  ])("plans %s to a PDF, in the solver's process", async (_, expectOnPaper) => {
    const executablePath = packagePath('release', executable);
    expect(existsSync(executablePath), `"npm run dist" makes ${executablePath}`).toBe(true);
    const data = await shopInEnglish();
    const app = await _electron.launch({ executablePath, args: [`--data=${data}`] });
    onTestFinished(() => app.close());
    const saveAs = (path: string) =>
      app.evaluate(({ dialog, shell }, filePath) => {
        dialog.showSaveDialog = async () => ({ canceled: false, filePath });
        shell.openPath = async () => '';
      }, path);
    await expectOnPaper({ page: await app.firstWindow(), saveAs });
    // A retreat to threads is logged as an error.
    expect(readFileSync(join(data, 'logs', 'window.log'), 'utf8')).not.toContain('[error]');
  });
});
