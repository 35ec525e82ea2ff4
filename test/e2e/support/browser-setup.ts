/** Vitest runs this once, and only if a test of the screens is among those asked for. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { isatty } from 'node:tty';
import { chromium } from 'playwright-core';
import { launchBrowser, onPath } from './browser.ts';
import { getBrowser, type Machine } from './get-browser.ts';

const hasTerminal = isatty(0) && !process.env.CI;

async function whyNoBrowser(): Promise<string | null> {
  try {
    await (await launchBrowser()).close();
    return null;
  } catch (error) {
    const [first] = (error as AggregateError).errors;
    return first ? `the one that was found fails (${first.message.split('\n')[0]})` : 'none is installed';
  }
}

const thisMachine: Machine = {
  platform: process.platform,
  isRoot: process.getuid?.() === 0,
  hasTerminal,
  chosenBrowser: process.env.SLABLINE_BROWSER,
  has: (program) => onPath(program).length > 0,
  hasDownload: () => existsSync(chromium.executablePath()),
  whyNoBrowser,
  run([program, ...args], env) {
    const input = hasTerminal ? 'inherit' : 'ignore';
    return spawnSync(program, args, { env: { ...env, ...process.env }, stdio: [input, 1, 2] }).status === 0;
  },
  say: console.log,
};

export const setup = (): Promise<void> => getBrowser(thisMachine);
