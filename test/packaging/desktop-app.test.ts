/** The files that an installer holds, run by the stand-in for Electron, with their screens in a browser. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, expect } from 'vitest';
import { test } from '../e2e/support/fixture.ts';
import { shopInEnglish } from '../hosts/shop-in-english.ts';
import { startShell } from '../hosts/stand-in/electron.ts';
import { showScreen } from '../hosts/stand-in/screen.ts';
import { expectExampleOnPaper, expectSpreadsheetOnPaper } from './main-job.ts';
import { packagedFiles } from './packaged-files.ts';

let appFolder: string;

beforeAll(async () => {
  // A path that reads differently as a URL, as it does under "Program Files" or a user's name.
  const folder = mkdtempSync(join(tmpdir(), 'slabline João '));
  appFolder = await packagedFiles(process.platform, process.arch, folder);
  // Windows cannot delete SQLite's binary, which this process has loaded.
  return () => process.platform === 'win32' || rmSync(folder, { recursive: true });
});

async function openDesk(browser, options = {}) {
  const shell = await startShell({ appFolder, data: await shopInEnglish(), ...options });
  const saveAs = (filePath) => shell.dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath });
  return { ...shell, page: await showScreen(browser, shell), saveAs };
}

for (const [what, expectOnPaper] of [
  ['the example shop', expectExampleOnPaper],
  ['a spreadsheet of orders', expectSpreadsheetOnPaper],
]) {
  test(`plans ${what} to a PDF, in the solver's process`, async ({ browser }) => {
    const desk = await openDesk(browser);
    await expectOnPaper(desk);
    const [{ runsAs, child, said }] = desk.forks;
    expect([runsAs, child.spawnargs[1]]).toEqual(['node', expect.stringContaining('slabline João ')]);
    expect([...new Set(said)]).toEqual(['hello', 'result', 'done']);
    expect(desk.shell.openPath).toHaveBeenCalledOnce();
    expect(desk.readLog()).not.toContain('[error]');
  });
}

test('plans in threads where Electron will not fork, and logs why', async ({ browser }) => {
  const desk = await openDesk(browser, { runAsNode: false });
  await expectExampleOnPaper(desk);
  expect(desk.forks).toEqual([]);
  expect(desk.readLog().match(/\[error\].*/g)).toEqual([expect.stringMatching(/in threads.*runAsNode fuse is off/)]);
});
