import { once } from 'node:events';
import { extractText } from 'unpdf';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { checkPlan } from '../../src-main/domain/plan/check-plan.ts';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import type { Plan } from '../../src-main/domain/plan/plan.ts';
import { parsePlan, type PlanFile } from '../../src-main/domain/plan/plan-file.ts';
import { DEFAULT_SETTINGS } from '../../src-main/domain/records/settings.ts';
import type { Solve } from '../../src-main/shop/solver/types.ts';
import { solve } from '../../src-main/shop/solver/solve.ts';
import { line, sized } from './fixtures.ts';
import { emptyPlan, TestShop } from './test-shop.ts';

const markOf = (plan: PlanFile | null | undefined): string | undefined => plan?.unplaced[0].reason;

/** Starts a run on the example shop, with a solver that the test drives by hand. */
async function startRun() {
  const search = { report: (mark: string): unknown => mark, finish: (plan: Plan): unknown => plan, crash: () => {} };
  const driven: Solve = (job, { onPlan, signal }) =>
    new Promise((resolve, reject) => {
      let best = emptyPlan(job, 'first');
      search.report = (mark) => onPlan?.((best = emptyPlan(job, mark)));
      search.finish = resolve;
      search.crash = () => reject(new Error('out of memory'));
      signal?.addEventListener('abort', () => resolve(best));
    });
  const shop = new TestShop(driven);
  const request = { ...(await shop.ask('shop.loadExample', null)), kind: 'slab' as const };
  const ended = shop.nextEnd();
  const run = await shop.ask('planning.start', request);
  return { shop, search, request, run, ended, job: parseJob(run.job) };
}

describe('a run', () => {
  it('pushes the first plan at once, then only the latest, and nothing after its end', async () => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const { shop, search } = await startRun();
    const heard = () => shop.events.map((event) => ('run' in event ? markOf(event.run.plan) : 'end'));
    ['a', 'b', 'c'].forEach(search.report);
    expect(heard()).toEqual(['a']);
    vi.advanceTimersToNextTimer();
    search.report('d');
    await shop.ask('planning.stop', null);
    vi.runAllTimers();
    expect(heard()).toEqual(['a', 'c', 'end']);
  });

  it('can be picked up by a reloaded page, and is the only one', async () => {
    const { shop, search, run, request } = await startRun();
    expect(run).toMatchObject({ plan: null, seconds: 10, orderIds: request.orderIds });
    ['a', 'b'].forEach(search.report);
    const current = await shop.ask('planning.current', null);
    expect([current?.runId, markOf(current?.plan)]).toEqual([run.runId, 'b']);
    expect((await shop.refusal('planning.start', request)).code).toBe('already-planning');
  });

  it('has stored its best plan when Stop answers', async () => {
    const { shop, search, ended } = await startRun();
    search.report('best');
    await shop.ask('planning.stop', null);
    const [listed] = (await shop.ask('plans.search', {})).rows;
    const { saved, failure } = await ended;
    expect([markOf(saved?.plan), failure]).toEqual(['best', null]);
    expect(await shop.ask('plans.get', listed)).toEqual(saved);
    expect(await shop.ask('planning.current', null)).toBeNull();
  });

  it('keeps its best plan when the app closes', async () => {
    const { shop, search } = await startRun();
    search.report('best');
    const reopened = await shop.restarted();
    const [listed] = (await reopened.ask('plans.search', {})).rows;
    expect(markOf((await reopened.ask('plans.get', listed)).plan)).toBe('best');
  });

  it('keeps its best plan when the solver crashes, says so, and lets the next run start', async () => {
    const { shop, search, ended, request, run } = await startRun();
    search.report('best');
    search.crash();
    const { saved, failure } = await ended;
    expect([markOf(saved?.plan), failure?.message]).toEqual(['best', 'Planning failed: out of memory']);
    expect((await shop.ask('planning.start', request)).runId).not.toBe(run.runId);
  });

  it('never stores a plan that fails the checker', async () => {
    const { shop, search, ended, job } = await startRun();
    search.finish({ ...emptyPlan(job), unplaced: [] });
    expect(await ended).toMatchObject({
      saved: null,
      failure: { message: expect.stringContaining('failed its check') },
    });
    expect((await shop.ask('plans.search', {})).rows).toEqual([]);
  });
});

describe('a run whose job waits for first fit', () => {
  async function starting(solver: Solve) {
    const shop = new TestShop(solver);
    const { id } = await shop.addMaterial('Granite');
    await shop.ask('materials.change', { id, head: { standardLength: fromMm(2900), standardWidth: fromMm(1800) } });
    const order = await shop.addOrder([line({ ...sized(900, 300), materialId: id })]);
    const request = { orderIds: [order.id], kind: 'slab' as const };
    return { shop, request, started: shop.ask('planning.start', request) };
  }
  const untilStopped: Solve = async (job, { signal }) => {
    if (!signal?.aborted) await once(signal!, 'abort');
    return emptyPlan(job);
  };

  it('is already the only one, and can be stopped', async () => {
    const { shop, request, started } = await starting(untilStopped);
    const [second] = await Promise.all([shop.refusal('planning.start', request), shop.ask('planning.stop', null)]);
    expect(second.code).toBe('already-planning');
    expect((await shop.ask('plans.search', {})).total).toBe(1);
    expect((await started).job.stock).toMatchObject([{ buy: true }]);
  });

  it('keeps its first plan when the app closes', async () => {
    const { shop, started } = await starting(untilStopped);
    const [reopened] = await Promise.all([shop.restarted(), started]);
    expect((await reopened.ask('plans.search', {})).total).toBe(1);
  });
});

describe('a stored plan', () => {
  it('stays as it was when its orders go, and comes back after a delete', async () => {
    const { shop, search, ended, job, request } = await startRun();
    search.finish(emptyPlan(job));
    const saved = (await ended).saved!;
    for (const id of request.orderIds) await shop.ask('orders.delete', { id });
    await shop.ask('plans.delete', saved);
    expect((await shop.ask('plans.search', {})).rows).toEqual([]);
    expect((await shop.refusal('plans.pdf', saved)).code).toBe('not-found');
    await shop.ask('plans.restore', saved);
    expect(await shop.ask('plans.get', saved)).toEqual(saved);
  });

  it.each([
    ['slab', 'CM-1'],
    ['roll', 'SK-2'],
  ] as const)("is made by the real solver from the example's %s pieces, and printed", async (kind, code) => {
    const shop = new TestShop(solve);
    await shop.ask('settings.save', { ...DEFAULT_SETTINGS, seconds: 1 });
    const { saved, failure } = await shop.plan({ ...(await shop.ask('shop.loadExample', null)), kind });
    expect(failure).toBeNull();
    const { job, plan } = await shop.ask('plans.get', saved!);
    expect(checkPlan(parseJob(job), parsePlan(plan))).toEqual([]);
    expect(plan.unplaced).toEqual([]);

    const { fileName, base64 } = await shop.ask('plans.pdf', saved!);
    expect(fileName).toMatch(/^plan-1-orders(-100\d)+(-and-1-more)?\.pdf$/);
    const { text } = await extractText(new Uint8Array(Buffer.from(base64, 'base64')), { mergePages: true });
    expect(text).toContain('1003 · Example Builders');
    expect(text).toContain(code);
  });
});
