import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Refetcher, TYPING_PAUSE_MS, WriteFeed } from '../../src-renderer/backend/refetcher.ts';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'performance'] }));
afterEach(() => void vi.useRealTimers());

const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);
const write = (revision: number) => ({ revision, changed: ['orders'] as const });

/** A query whose reads the test answers: with a value, or with null for a failure. */
function query() {
  const [feed, reads, shown] = [new WriteFeed(), [], []];
  const refetcher = new Refetcher(feed, async () => {
    const value = await new Promise((resolve) => reads.push(resolve));
    return () => value !== null && shown.push(value) > 0;
  });
  feed.subscribe(({ revision }) => {
    refetcher.outdate(revision);
    void refetcher.follow();
  });
  async function answer(value: string | null, ms = 0) {
    reads.at(-1)(value);
    await pass(ms);
  }
  /** A keystroke, whose event comes before or after its answer. */
  async function type(revision: number, isEventFirst: boolean) {
    const sent = Promise.withResolvers();
    void refetcher.write(sent.promise);
    if (isEventFirst) feed.hearEvent(write(revision));
    await pass(10);
    feed.hearAnswer(write(revision));
    sent.resolve(write(revision));
    await pass(10);
    if (!isEventFirst) feed.hearEvent(write(revision));
  }
  return { feed, refetcher, reads, shown, answer, type };
}

test('a write that is heard by answer and by event is read once', async () => {
  const { feed, reads, answer } = query();
  feed.hearAnswer(write(1));
  await answer('one');
  feed.hearEvent(write(1));
  feed.hearEvent(write(2));
  await answer('two');
  feed.hearAnswer(write(2));
  await pass(10_000);
  expect(reads).toHaveLength(2);
});

test('writes during a read cost one more, after a rest that grows with the read', async () => {
  const { feed, reads, shown, answer } = query();
  for (const revision of [1, 2, 3]) feed.hearEvent(write(revision));
  await pass(100);
  await answer('early', 300);
  expect(reads).toHaveLength(1);
  await pass(200);
  await answer('late', 10_000);
  expect([reads.length, shown]).toEqual([2, ['early', 'late']]);
});

test('typing causes no read', async () => {
  const { reads, type } = query();
  for (const revision of [1, 2, 3, 4]) await type(revision, revision % 2 === 1);
  await pass(10_000);
  expect(reads).toEqual([]);
});

test("another's write amid the typing is read at the first pause", async () => {
  const { feed, reads, type } = query();
  await type(1, true);
  feed.hearEvent(write(2));
  for (const revision of [3, 4, 5]) await type(revision, false).then(() => pass(TYPING_PAUSE_MS / 2));
  expect(reads).toHaveLength(0);
  await pass(TYPING_PAUSE_MS);
  expect(reads).toHaveLength(1);
});

test('a read that typing crosses is not shown, and is made again', async () => {
  const { feed, reads, shown, answer, type } = query();
  feed.hearEvent(write(1));
  await type(2, true);
  await answer('old text', 2 * TYPING_PAUSE_MS);
  await answer('new text');
  expect([reads.length, shown]).toEqual([2, ['new text']]);
});

test('an answer for an earlier key is not shown', async () => {
  const { refetcher, shown, answer } = query();
  const first = refetcher.restart();
  await pass();
  const second = refetcher.restart();
  await answer('for the first');
  await answer('for the second');
  expect([await first, await second, shown]).toEqual([true, true, ['for the second']]);
});

test('all who wait for a read go on only once it is shown', async () => {
  const { refetcher, shown, answer } = query();
  const seen = [refetcher.restart(), refetcher.settled()].map((settled) => settled.then(() => [...shown]));
  await pass();
  await answer('stored');
  expect(await Promise.all(seen)).toEqual([['stored'], ['stored']]);
});

test('a failed read is tried again when it is next wanted, and not in a loop', async () => {
  const { feed, refetcher, reads, answer } = query();
  feed.hearEvent(write(1));
  await answer(null, 10_000);
  expect(reads).toHaveLength(1);
  const settled = refetcher.settled();
  await pass();
  await answer('at last');
  expect([reads.length, await settled]).toEqual([2, true]);
});

test('after a break it reads again, and follows a shop that counts from the start', async () => {
  const { feed, shown, answer } = query();
  feed.hearEvent(write(7));
  await answer('before');
  feed.reconnected();
  await answer('caught up');
  feed.hearAnswer(write(1));
  await answer('after');
  expect(shown).toEqual(['before', 'caught up', 'after']);
});
