import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import { checkPlan } from '../../src-main/domain/plan/check-plan.ts';
import { InputError } from '../../src-main/domain/faults/input-error.ts';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { parsePlan } from '../../src-main/domain/plan/plan-file.ts';
import { solveApart } from '../../src-main/shop/solver/process/solve-apart.ts';
import { tempFolder } from '../store/folders.ts';
import { rollJob, slabJob } from '../support/jobs.ts';
import { line, sized, stockRow } from './fixtures.ts';
import { TestShop } from './test-shop.ts';

const AN_HOUR = 3600;
/** The first plan for these is not the best, and the search for a better one needs HiGHS. */
const PIECES = [450, 360, 310, 140].map((length) => ({ length, quantity: 97 }));
const job = parseJob(rollJob([{ length: 1000 }], PIECES));

const FAULTY = new URL('../support/faulty-solver.ts', import.meta.url);

/** A shop whose next run meets with the mishap, and whose later runs do not. */
async function shopWith(mishap, marks = tempFolder()) {
  const entries = [FAULTY];
  const shop = new TestShop((job, options) => {
    const onPlan = (plan) => (options.onPlan?.(plan), writeFileSync(join(marks, 'plan-heard'), ''));
    const fault = { mishap, marks };
    return solveApart(job, { ...options, seconds: AN_HOUR, threads: 1, onPlan, fault }, entries.pop());
  });
  await shop.ask('settings.save', { ...(await shop.ask('settings.get', null)), kerf: 0, trim: 0 });
  const { id } = await shop.addMaterial('Skirting', [stockRow(sized(1000))], 'roll');
  const order = await shop.addOrder(
    PIECES.map(({ length, quantity }) => line({ ...sized(length), quantity, materialId: id })),
  );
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
    ['isKilled', 'crashed'],
    ['fillsTheHeap', 'out-of-memory'],
  ])('keeps its best plan, says so, and plans again, when its worker %s', async (mishap, trouble) => {
    const { shop, request } = await shopWith(mishap);
    await expectKeptAndNextRunWorks(shop, request, await shop.plan(request), trouble);
  });

  it('does so too when its worker hangs inside HiGHS', async () => {
    const marks = tempFolder();
    const { shop, request } = await shopWith('hangs', marks);
    const began = performance.now();
    const ended = shop.plan(request);
    await vi.waitFor(() => expect(existsSync(join(marks, 'inside-highs'))).toBe(true), { timeout: 60_000 });
    // Silence counts as a hang from five seconds, and from a quarter of the run.
    await setTimeout(5500 + (performance.now() - began) / 3);
    await shop.ask('planning.stop', null);
    await expectKeptAndNextRunWorks(shop, request, await ended, 'hung');
  });

  it('says that there is no plan when its worker cannot start', async () => {
    const { shop, request } = await shopWith('failsToStart');
    const { saved, failure } = await shop.plan(request);
    expect(saved).toBeNull();
    expect(failure).toMatchObject({ code: 'solver-lost', params: { trouble: 'crashed', hasPlan: false } });
    expect((await shop.plan(request)).failure).toBeNull();
  });
});

it('lets the other workers finish when one is lost', async () => {
  const solving = solveApart(job, { seconds: AN_HOUR, threads: 2, fault: { mishap: 'throws' } }, FAULTY);
  await expect(solving).rejects.toMatchObject({ trouble: 'crashed', plan: { status: 'optimal' } });
});

it('ends a leaking worker before its heap is full, so that even its own process survives', async () => {
  const sizes = Array.from({ length: 90 }, (_, n) => ({
    length: 700 + ((n * 373) % 1500),
    width: 150 + ((n * 211) % 600),
  }));
  const slabs = sizes.map((_, n) => ({ length: 2800 + 7 * n, width: 1900 - 5 * n, quantity: 1 }));
  const options = { seconds: AN_HOUR, threads: 1, fault: { mishap: 'leaks' } };
  await expect(solveApart(parseJob(slabJob(slabs, sizes)), options, FAULTY)).rejects.toMatchObject({
    trouble: 'out-of-memory',
    message: 'a worker ran out of memory',
    plan: { status: 'feasible' },
  });
});

it('gives a plan when stopped before it began, and passes a refusal on', async () => {
  expect((await solveApart(job, { seconds: AN_HOUR, signal: AbortSignal.abort() })).unplaced).toEqual([]);
  await expect(solveApart(job, { seconds: 1, method: { name: 'grasp' } })).rejects.toThrow(InputError);
});
