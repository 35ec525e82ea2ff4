import type { Page } from 'playwright-core';

/** In ms: from one key going down to the next, and for how long each is down. */
interface Pace {
  gap: number;
  down: number;
}

export const PACES = {
  scanner: { gap: 8, down: 3 },
  hunting: { gap: 450, down: 110 },
  steady: { gap: 160, down: 80 },
  fast: { gap: 65, down: 50 },
  rolling: { gap: 35, down: 60 },
} satisfies Record<string, Pace>;

const NAMED: Record<string, object> = {
  '\n': { key: 'Enter', code: 'Enter', windowsVirtualKeyCode: 13, text: '\r' },
  '\t': { key: 'Tab', code: 'Tab', windowsVirtualKeyCode: 9 },
  ' ': { key: ' ', code: 'Space', windowsVirtualKeyCode: 32, text: ' ' },
};
const REST_MS = 1000;
const clocks = new WeakMap<Page, number>();

/**
 * Sends keys, with \t for Tab and \n for Enter. Each event carries its own time, so the page sees this pace however
 * busy the machine is. A scan's keys are queued all at once; a person's wait for the page to take the last.
 */
export async function sendKeys(page: Page, keys: string, { gap, down }: Pace): Promise<void> {
  const start = Math.max(Date.now(), (clocks.get(page) ?? 0) + REST_MS);
  clocks.set(page, start + keys.length * gap);
  const events = [...keys]
    .flatMap((key, index) => {
      const [fields, time] = [NAMED[key] ?? { key, text: key }, start + index * gap];
      return [
        { ...fields, type: 'keyDown' as const, timestamp: time / 1000 },
        { ...fields, type: 'keyUp' as const, timestamp: (time + down) / 1000 },
      ];
    })
    .sort((a, b) => a.timestamp - b.timestamp);
  const session = await page.context().newCDPSession(page);
  const send = (event: (typeof events)[number]) => session.send('Input.dispatchKeyEvent', event);
  if (gap === PACES.scanner.gap) await Promise.all(events.map(send));
  else for (const event of events) await send(event);
  await session.detach();
}

/** Scans a code, and waits for the answer. */
export async function scanCode(page: Page, code: string, end = '\n'): Promise<void> {
  await sendKeys(page, code + end, PACES.scanner);
  await page.getByRole('dialog', { name: `Code ${code}`, exact: true }).waitFor();
}

/** Holds a key down for so many of the keyboard's repeats. */
export async function holdKey(page: Page, key: string, repeats = 6): Promise<void> {
  for (let sent = 0; sent <= repeats; sent++) await page.keyboard.down(key);
  await page.keyboard.up(key);
}
