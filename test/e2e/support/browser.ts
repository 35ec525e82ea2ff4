import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type LaunchOptions } from 'playwright-core';
import { packagedBrowser } from './packaged-browser.ts';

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

/** Starts the first browser that works: SLABLINE_BROWSER, an installed one, or on Linux the packaged one. */
export async function launchBrowser(): Promise<Browser> {
  const launch = (options: LaunchOptions): Promise<Browser> =>
    chromium.launch({ ...options, args: [...OFFLINE, '--disable-gpu'], ignoreDefaultArgs: ['--hide-scrollbars'] });
  if (process.env.SLABLINE_BROWSER) return launch({ executablePath: process.env.SLABLINE_BROWSER });

  const failures: unknown[] = [];
  for (const executablePath of installedBrowsers()) {
    try {
      return await launch({ executablePath });
    } catch (error) {
      failures.push(error);
    }
  }
  if (process.platform === 'linux') return launch(await packagedBrowser());
  throw new AggregateError(
    failures,
    'The browser tests need Chrome, Edge or Chromium, or its path in SLABLINE_BROWSER.',
  );
}
