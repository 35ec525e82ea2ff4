import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { MessageChannel, Worker } from 'node:worker_threads';
import { describe, expect, it } from 'vitest';
import { checkPlan } from '../../src-main/domain/check-plan.ts';
import { parseJob } from '../../src-main/domain/job-file.ts';
import { parsePlan } from '../../src-main/domain/plan-file.ts';
import { solve } from '../../src-main/shop/solver/solve.ts';
import { rollJob } from '../support/jobs.ts';
import { TestShop } from './test-shop.ts';

const AN_HOUR = 3600;
/** The first plan for these is not the best, and the search for a better one needs HiGHS. */
const PIECES = [450, 360, 310, 140].map((length) => ({ length, quantity: 97 }));
const job = parseJob(rollJob([{ length: 1000 }], PIECES));

function faultyWorker(mishap, port = new MessageChannel().port1) {
  return new Worker(new URL('../support/faulty-worker.ts', import.meta.url), {
    workerData: { mishap, port },
    transferList: [port],
    resourceLimits: { maxOldGenerationSizeMb: 96 },
  });
}

/** A shop whose next run gets the given worker, and later runs the usual ones. */
async function shopWith(worker) {
  const workers = [worker];
  const shop = new TestShop((job, options) =>
    solve(job, { ...options, seconds: AN_HOUR, threads: 1, workerFor: () => workers.pop() }),
  );
  const { id } = await shop.addMaterial('Skirting', [{ length: 1000 }], 'roll');
  const order = await shop.addOrder(PIECES.map((piece) => ({ ...piece, materialId: id })));
  return { shop, request: { orderIds: [order.id], kind: 'roll' } };
}

async function expectKeptAndNextRunWorks(shop, request, { saved, failure }, trouble) {
  expect(failure).toMatchObject({ code: 'solver-lost', params: { trouble, hasPlan: true } });
  expect(failure.message).toContain('best plan');
  const stored = await shop.ask('plans.get', { id: saved.id });
  expect(checkPlan(parseJob(stored.job), parsePlan(stored.plan))).toEqual([]);
  expect(stored.plan.status).toBe('feasible');

  const next = await shop.plan(request);
  expect([next.failure, next.saved.plan.status]).toEqual([null, 'optimal']);
}

describe('a run in the app', () => {
  it.each([
    ['throws', 'crashed'],
    ['exits', 'crashed'],
    ['lies', 'crashed'],
    ['fillsTheHeap', 'out-of-memory'],
  ])('keeps its best plan, says so, and plans again, when its worker %s', async (mishap, trouble) => {
    const { shop, request } = await shopWith(faultyWorker(mishap));
    await expectKeptAndNextRunWorks(shop, request, await shop.plan(request), trouble);
  });

  it('does so too when its worker hangs inside HiGHS, and ends that thread', async () => {
    const { port1, port2 } = new MessageChannel();
    const worker = faultyWorker('hangs', port2);
    const exited = once(worker, 'exit');
    const { shop, request } = await shopWith(worker);
    const began = performance.now();
    const ended = shop.plan(request);
    await once(port1, 'message');
    // Silence counts as a hang from five seconds, and from a quarter of the run.
    await setTimeout(5500 + (performance.now() - began) / 3);
    await shop.ask('planning.stop', null);
    await exited;
    await expectKeptAndNextRunWorks(shop, request, await ended, 'hung');
  });

  it('says that there is no plan when its worker cannot start', async () => {
    const { shop, request } = await shopWith(faultyWorker('failsToStart'));
    const { saved, failure } = await shop.plan(request);
    expect(saved).toBeNull();
    expect(failure).toMatchObject({ code: 'solver-lost', params: { trouble: 'crashed', hasPlan: false } });
    expect((await shop.plan(request)).failure).toBeNull();
  });
});

it('lets the other workers finish when one is lost', async () => {
  const workerFor = (lane) => (lane === 0 ? faultyWorker('throws') : undefined);
  await expect(solve(job, { seconds: AN_HOUR, threads: 2, workerFor })).rejects.toMatchObject({
    trouble: 'crashed',
    plan: { status: 'optimal' },
  });
});
