import { describe, expect, it, vi } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { fromMm, toMm } from '../../src-main/domain/measures/length.ts';
import { furtherSeams } from '../../src-main/domain/plan/further-seams.ts';
import { layOut } from '../../src-main/domain/plan/lay-out.ts';
import { trimReductions } from '../../src-main/domain/plan/less-trim.ts';
import { causesIn, makePlan } from '../../src-main/domain/plan/make-plan.ts';
import { parsePlan } from '../../src-main/domain/plan/plan-file.ts';
import { DEFAULT_SETTINGS } from '../../src-main/domain/records/settings.ts';
import { IN_ONE_PIECE, PLAIN_TOP } from '../../src-main/domain/tops/top.ts';
import { findNearMisses } from '../../src-main/shop/planning/near-miss-search.ts';
import { runErrandHere, searching } from '../support/first-fit.ts';
import { slabJob } from '../support/jobs.ts';
import { slab } from '../support/yard.ts';
import { leg, plannedKitchen, row } from './planned-kitchen.ts';
import { reordering } from './reorder.ts';

const solve = searching({ work: 0.05 });
const RULES = { rules: DEFAULT_SETTINGS, unit: 'mm', topOf: () => undefined };
const SLAB = { length: 2900, width: 1800, quantity: 9, cost: 1000 };
/** Three of these, with their kerfs, are 9 mm wider than what a trim of 15 leaves. */
const TIGHT = [620, 620, 529, 620, 620, 529].map((width) => [2400, width]);
/** The third fits beside the others only in two halves. */
const HALVES = [
  [2000, 880],
  [2000, 880],
  [1600, 600],
];

const jobOf = (sizes, stock = [SLAB], rest = {}) =>
  parseJob(
    slabJob(
      stock,
      sizes.map(([length, width, more]) => ({ length, width, rotate: false, ...more })),
      { saw: { kerf: 5, trim: 15, stages: 3 }, ...rest },
    ),
  );

async function missesOf(job, { plan = undefined, rules = RULES, solver = solve } = {}) {
  const allowance = { seconds: 60, threads: 1, signal: new AbortController().signal };
  return findNearMisses(
    { solve: solver, runErrand: runErrandHere },
    job,
    plan ?? (await solve(job, {})),
    rules,
    allowance,
  );
}

const heard = (shop) => vi.waitUntil(() => shop.events.find(({ type }) => type === 'plans.nearMisses'), 30_000);
const rows = (sizes) => sizes.map(([length, width], index) => row(`Piece ${index + 1}`, length, width));

describe('less trim', () => {
  it('is found for a kitchen that takes 3 slabs for want of 9 mm, kept with the draft, and dropped by an edit', async () => {
    const { shop, saved } = await plannedKitchen([rows(TIGHT)]);
    const nearMisses = [{ change: 'trim', from: fromMm(15), by: fromMm(5), piece: 0, gain: { slabs: 1 } }];
    expect(saved.summary.stockUsed).toBe(3);
    expect(await heard(shop)).toEqual({ type: 'plans.nearMisses', id: saved.id, nearMisses });
    const reopened = await shop.restarted();
    await reopened.ask('plans.reorder', { id: saved.id, order: saved.plan.layouts.map((_, index) => index).reverse() });
    const stored = await reopened.ask('plans.get', saved);
    expect(stored.nearMisses).toEqual(nearMisses);
    const edit = reordering(stored, null);
    await reopened.ask('editing.save', { ...edit, layouts: edit.layouts.slice(1), edited: true });
    expect(await reopened.ask('plans.get', saved)).not.toHaveProperty('nearMisses');
  });

  it('takes it off each side that has any, where the sides differ', async () => {
    const job = jobOf(TIGHT, [{ ...SLAB, trims: { top: 0, bottom: 30 } }]);
    expect(await missesOf(job)).toMatchObject([{ change: 'trim', from: null, by: fromMm(9), gain: { slabs: 1 } }]);
  });

  it('goes by sixteenths in an inch shop, and leaves a round trim', () => {
    const left = (trim) =>
      trimReductions(jobOf(TIGHT, [{ ...SLAB, trim }]), 'in').map((by) => (toMm(fromMm(trim) - by) * 16) / 25.4);
    expect(left(12.7).map((own) => own.toFixed(6))).toEqual([7, 6, 5, 4, 3, 2].map((own) => own.toFixed(6)));
    expect([left(15)[0].toFixed(6), left(0)]).toEqual(['9.000000', []]);
  });

  it('is found for a piece that is just too long for any slab', async () => {
    expect(
      await missesOf(
        jobOf([
          [2875, 100],
          [1000, 100],
        ]),
      ),
    ).toMatchObject([{ change: 'trim', by: fromMm(3), gain: { placed: 1 } }]);
  });

  it('names the material that it is for', async () => {
    const sizes = [[900, 600, { material: 'a' }], ...TIGHT.map((size) => [...size, { material: 'b' }])];
    const job = jobOf(
      sizes,
      ['a', 'b'].map((material) => ({ ...SLAB, material })),
    );
    expect(await missesOf(job)).toMatchObject([{ change: 'trim', piece: 1, gain: { slabs: 1 } }]);
  });
});

describe('one more seam', () => {
  it('is found in a plain piece', async () => {
    const [miss, ...others] = await missesOf(jobOf(HALVES));
    expect([miss, others]).toMatchObject([{ change: 'seam', leg: '', gain: { slabs: 1 } }, []]);
  });

  it('is found in a top whose seams are fixed', async () => {
    const wide = { quantity: 2 };
    const { shop, saved } = await plannedKitchen([
      [row('Shelf', 2000, 880, undefined, wide), row('Vanity', 1600, 600, { way: IN_ONE_PIECE })],
    ]);
    const [miss] = (await heard(shop)).nearMisses;
    expect([saved.summary.stockUsed, miss]).toMatchObject([2, { change: 'seam', piece: 1, gain: { slabs: 1 } }]);
    // Either part must fit the 865 that the shelves leave.
    expect(Math.abs(toMm(miss.at) - 800)).toBeLessThanOrEqual(65);
  });

  it('keeps clear of cut-outs, stretches to avoid and short parts', async () => {
    const sink = {
      name: 'Sink',
      kind: 'sink',
      leg: 'main',
      ...leg(500, 0),
      width: fromMm(400),
      radius: 0,
      centre: fromMm(1500),
      setback: fromMm(90),
    };
    const top = {
      ...PLAIN_TOP,
      main: leg(2800, 620),
      left: leg(1600, 620),
      cutouts: [sink],
      avoid: [{ leg: 'main', from: fromMm(2000), to: fromMm(2300) }],
    };
    const job = jobOf([[2800, 1600]], [SLAB], { choices: [{ id: 'top', options: [{ pieces: ['p1'] }] }] });
    const seams = furtherSeams(job, (await solve(job, {})).layouts, {
      ...RULES,
      topOf: () => ({ top, way: IN_ONE_PIECE }),
    });
    const on = (letter) => seams.filter((own) => own.leg === letter).map(({ at }) => toMm(at));
    const isWithin = (stretches) => (at) => stretches.some(([from, to]) => at >= from && at <= to);
    expect(
      on('A').filter(
        isWithin([
          [620, 620],
          [1020, 1100],
          [1900, 2000],
          [2300, 2400],
        ]),
      ),
    ).toEqual(on('A'));
    expect(
      on('B').filter(
        isWithin([
          [620, 620],
          [1020, 1200],
        ]),
      ),
    ).toEqual(on('B'));
    expect([on('A').length > 3, on('B').length > 2]).toEqual([true, true]);
  });

  it('is not offered in a strip, or in one of several alike', async () => {
    const job = jobOf([
      [2000, 440],
      [2000, 600, { quantity: 2 }],
    ]);
    expect(furtherSeams(job, (await solve(job, {})).layouts, RULES)).toEqual([]);
  });
});

describe('nothing is said', () => {
  it('of a saving that needs no change', async () => {
    const job = jobOf([
      [2000, 600],
      [2000, 600],
    ]);
    const apart = ['p1', 'p2'].map((piece) =>
      layOut(job, 's1', [{ piece, x: fromMm(15), y: fromMm(15), rotated: false }]),
    );
    const plan = makePlan(job, apart, 0, causesIn({ unplaced: [] }, 'no-room'));
    expect(await missesOf(job, { plan })).toEqual([]);
  });

  it('of a plan that takes fewer slabs but dearer ones', async () => {
    const stock = [
      { ...SLAB, width: 700, cost: 100 },
      { ...SLAB, width: 1230, cost: 900 },
    ];
    const job = jobOf([[2800, 600, { quantity: 2 }]], stock);
    const dearer = (changed, options) =>
      solve({ ...changed, stock: changed.stock.slice(1) }, { ...options, precedents: [] });
    expect(await missesOf(job, { solver: dearer })).toEqual([]);
  });

  it('and no search is made, where the area proves that no slab can be saved', async () => {
    const { shop, saved, searched } = await plannedKitchen([
      rows([
        [2800, 1700],
        [2800, 1700],
      ]),
    ]);
    await shop.ask('plans.get', saved);
    expect([parsePlan(saved.plan).summary.stockUsed, searched.length]).toEqual([2, 1]);
  });
});

it('gives way at once to a search that a person waits for', async () => {
  const signals = [];
  const held = (job, options) =>
    job.stock[0].trims ? new Promise(() => signals.push(options.signal)) : solve(job, options);
  const { shop, saved } = await plannedKitchen([rows(TIGHT)], {
    solve: held,
    stock: [slab('S', 2900, 1800, { quantity: 3 })],
  });
  await vi.waitUntil(() => signals.length === 1);
  await shop.ask('plans.compare', saved);
  expect(signals[0].aborted).toBe(true);
  await vi.waitUntil(async () => !(await shop.ask('plans.comparison', null)).running, 30_000);
});
