import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

const OFFLINE = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'];
/** The headless shell comes first, since a window of it costs a third of the full browser's work. */
const COMMANDS = [
  'chromium-headless-shell',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'chromium',
  'chromium-browser',
];

export const onPath = (program: string): string[] =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, program))
    .filter((path) => existsSync(path));

function installedBrowsers(): string[] {
  const { PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': programs32 } = process.env;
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
  return [...COMMANDS.flatMap(onPath), ...onMac, ...onWindows, chromium.executablePath()].filter((path) =>
    existsSync(path),
  );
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
