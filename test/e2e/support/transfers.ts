import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Locator, Page } from 'playwright-core';
import { onTestFinished } from 'vitest';

/** Through the system's clipboard and the real keys. */
export async function paste(page: Page, target: Locator, text: string): Promise<void> {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await target.focus();
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+v');
}

export async function chooseFile(page: Page, name: string, content: string | Buffer, label = 'Import'): Promise<void> {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: label, exact: true }).click();
  await (await chooser).setFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(content) });
}

/** Drags a file from the disk into the window, as the system would, so the browser's own reaction is part of it. */
export async function dropFile(page: Page, name: string, content: string | Buffer, [x, y] = [700, 600]): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'slabline-drop-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  await writeFile(join(folder, name), content);
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [join(folder, name)], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await session.send('Input.dispatchDragEvent', { type, x, y, data });
  }
  await session.detach();
}

export const inDialog = (page: Page, name: string | RegExp): Locator =>
  page.getByRole('dialog').getByRole('button', { name, exact: true });

export const AWKWARD_NAMES = [
  `O'Neil "big" top'); DROP TABLE orders;--`,
  '<img src=x onerror=alert(1)>',
  'Balcão São João',
  '台面 سطح Стол',
];
export const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;
