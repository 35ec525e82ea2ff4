import type { Browser } from 'playwright-core';
import { expect, test as base } from 'vitest';
import { App } from './app.ts';
import { launchBrowser } from './browser.ts';

/** A test with a freshly installed app in a browser window. It fails on any uncaught error or outside request. */
export const test = base.extend<{ browser: Browser; locale: string; app: App }>({
  /** The system's, as the page sees it. */
  locale: 'en-US',
  browser: [
    // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern.
    async ({}, use) => {
      const browser = await launchBrowser();
      await use(browser);
      await browser.close();
    },
    { scope: 'file' },
  ],
  app: async ({ browser, locale }, use) => {
    const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, locale });
    const app = new App(context);
    try {
      await app.start();
      await use(app);
    } finally {
      await app.dispose();
      await context.close();
    }
    expect(app.faults).toEqual([]);
  },
});

/** Retries an assertion until the page has caught up, however busy the machine is. */
export const eventually = <T>(read: () => Promise<T>): ReturnType<typeof expect.poll<T>> =>
  expect.poll(read, { timeout: 30_000 });
