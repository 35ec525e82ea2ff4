import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

const OFFLINE = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'];
const COMMANDS = ['google-chrome', 'google-chrome-stable', 'microsoft-edge', 'chromium', 'chromium-browser'];

function installedBrowsers(): string[] {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': programs32 } = process.env;
  const onPath = COMMANDS.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command)));
  const onMac = ['Google Chrome', 'Microsoft Edge', 'Chromium'].map(
    (app) => `/Applications/${app}.app/Contents/MacOS/${app}`,
  );
  const onWindows = [PROGRAMFILES, programs32, LOCALAPPDATA].flatMap((folder) =>
    folder
      ? ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].map((exe) =>
          join(folder, exe),
        )
      : [],
  );
  return [...onPath, ...onMac, ...onWindows].filter((path) => existsSync(path));
}

/** Starts the browser that SLABLINE_BROWSER names, or else the first installed one that works. */
export async function launchBrowser(): Promise<Browser> {
  const { SLABLINE_BROWSER } = process.env;
  const failures: unknown[] = [];
  for (const executablePath of SLABLINE_BROWSER ? [SLABLINE_BROWSER] : installedBrowsers()) {
    try {
      return await chromium.launch({
        executablePath,
        args: [...OFFLINE, '--disable-gpu'],
        ignoreDefaultArgs: ['--hide-scrollbars'],
      });
    } catch (error) {
      failures.push(error);
    }
  }
  throw new AggregateError(
    failures,
    'The browser tests need Chrome, Edge or Chromium, or its path in SLABLINE_BROWSER.',
  );
}
