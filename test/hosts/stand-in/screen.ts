import type { Browser, Page } from 'playwright-core';
import { onTestFinished } from 'vitest';

/** A browser knows no `app://`. Every request for this origin is answered here, and none leaves the browser. */
const ORIGIN = 'https://slabline.invalid/';

/** Shows the stand-in's window in a real browser: its files come from the shell's scheme, and its calls go to the preload. */
export async function showScreen(browser: Browser, { protocol, window, bridge }): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'en-US' });
  onTestFinished(() => page.close());
  const [[, serve]] = protocol.handle.mock.calls;
  await page.route('**', async (route) => {
    const answer: Response = await serve({ url: route.request().url().replace(ORIGIN, window.url) });
    const body = Buffer.from(await answer.arrayBuffer());
    await route.fulfill({ status: answer.status, headers: Object.fromEntries(answer.headers), body });
  });
  await page.exposeFunction('preload', (method, ...values) => bridge[method](...values));
  await page.addInitScript(() => {
    const listeners = new Set<(event: unknown) => void>();
    const relayed = ['call', 'save', 'print', 'logFault'].map((name) => [
      name,
      (...values) => globalThis.preload(name, ...values),
    ]);
    globalThis.hear = (event) => listeners.forEach((listener) => listener(event));
    globalThis.slabline = {
      ...Object.fromEntries(relayed),
      subscribe: (listener) => (listeners.add(listener), () => listeners.delete(listener)),
      onCommand: () => () => {},
      onClosing() {},
    };
  });
  await page.goto(ORIGIN);
  // Closing the shell still pushes events, after the page has gone.
  bridge.subscribe((event) => page.evaluate((own) => globalThis.hear(own), event).catch(() => {}));
  return page;
}
