import { setImmediate as settled } from 'node:timers/promises';
import { beforeEach, expect, test } from 'vitest';
import type { Failure, Result } from '../../src-main/shop/api.ts';
import { SaveQueue, type SaveStatus } from '../../src-renderer/backend/save-queue.ts';

const DISK_FULL: Failure = { code: 'storage', params: { detail: 'full' }, message: '' };
const GONE: Failure = { code: 'not-found', params: { what: 'order' }, message: '' };

let requests: { text: string; answer: (result: Result<null>) => void }[];
let status: SaveStatus;
let gone: Failure[];
let queue: SaveQueue;

beforeEach(() => {
  [requests, gone] = [[], []];
  queue = new SaveQueue(
    (now) => (status = now),
    (failure) => gone.push(failure),
  );
});

const type = (key: string, text: string): void =>
  queue.save(key, () => new Promise((answer) => requests.push({ text, answer })));
const sent = (): string[] => requests.map(({ text }) => text);

async function answer(index: number, error?: Failure): Promise<void> {
  requests[index].answer(error ? { ok: false, error } : { ok: true, value: null });
  await settled();
}

test('an edit is sent at once, and those made meanwhile follow as one', async () => {
  for (const text of ['2', '22', '220']) type('order', text);
  type('settings', 'kerf');
  expect(sent()).toEqual(['2', 'kerf']);

  await answer(0);
  await answer(1);
  expect(sent()).toEqual(['2', 'kerf', '220']);
  expect(status.unsaved).toBe(true);
  await answer(2);
  expect(status).toEqual({ unsaved: false, failure: null });
});

test('a failed save is kept and reported until it has been sent again', async () => {
  type('order', '22');
  await answer(0, DISK_FULL);
  expect(status).toEqual({ unsaved: true, failure: DISK_FULL });

  const firstTry = queue.flush();
  await answer(1, DISK_FULL);
  expect(await firstTry).toBe(false);

  const secondTry = queue.flush();
  await answer(2);
  expect(await secondTry).toBe(true);
  expect(sent()).toEqual(['22', '22', '22']);
  expect(status).toEqual({ unsaved: false, failure: null });
});

test('a failed save never replaces a newer edit', async () => {
  type('order', 'old');
  type('order', 'new');
  await answer(0, DISK_FULL);
  await answer(1);
  expect(await queue.flush()).toBe(true);
  expect(sent()).toEqual(['old', 'new']);
});

test('a closing window sends what waits without waiting its turn', () => {
  type('order', '2');
  type('order', '22');
  queue.sendAllNow();
  expect(sent()).toEqual(['2', '22']);
});

test('a record that no longer exists is reported once, and holds nothing up', async () => {
  type('order', '2');
  await answer(0, GONE);
  expect(gone).toEqual([GONE]);
  expect(await queue.flush()).toBe(true);
});
