import { describe, expect, it } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { checkPlan } from '../../src-main/domain/plan/check-plan.ts';
import { parsePlan } from '../../src-main/domain/plan/plan-file.ts';
import { startSearch } from '../../src-main/engine/index.ts';
import { planJob, rollJob, slabJob, workBudget } from '../support/jobs.ts';

const saw = { kerf: 4 };
const DEAR = { id: 'dear', length: 3300, width: 2000, cost: 900 };
const veined = (length, width, rest = {}) => ({ length, width, rotate: false, ...rest });
const placementsOf = (plan) => plan.layouts.flatMap(({ placements, repeat }) => Array(repeat).fill(placements).flat());
const idsOf = (plan) =>
  placementsOf(plan)
    .map(({ piece }) => piece)
    .sort();
const lengthsOf = (plan) => placementsOf(plan).flatMap(({ length }) => length ?? []);
const costOf = async (job) => (await planJob(job)).summary.cost;

describe('a defect', () => {
  //  ┌──────────────────┐
  //  │  ╭────╮          │
  //  │  ╰────╯          │
  //  └──────────────────┘
  const top = veined(2000, 600, { cutouts: [{ x: 200, y: 100, length: 600, width: 400, radius: 80 }] });
  const on = (defect, length = 2000) =>
    slabJob([{ length, width: 600, cost: 100, defects: [defect] }, DEAR], [top], { saw });

  it('is hidden in the sink', async () => {
    expect(await costOf(on({ x: 400, y: 250, length: 100, width: 100 }))).toBe(100);
  });

  it('is hidden after a half turn, which the vein allows', async () => {
    const plan = await planJob(on({ x: 1500, y: 250, length: 100, width: 100 }));
    expect(plan.layouts).toMatchObject([{ stock: 's1', placements: [{ halfTurn: true, rotated: false }] }]);
  });

  it('is hidden by moving the piece along', async () => {
    const plan = await planJob(on({ x: 850, y: 250, length: 100, width: 100 }, 2300));
    expect(plan.layouts[0].stock).toBe('s1');
    expect(plan.layouts[0].placements[0].x).toBeGreaterThanOrEqual(150);
  });

  it('is not hidden by a rounded corner', async () => {
    expect(await costOf(on({ x: 205, y: 105, length: 30, width: 30 }))).toBe(900);
  });

  it('is not hidden by turning a matched set', async () => {
    const job = on({ x: 1500, y: 250, length: 100, width: 100 });
    expect(await costOf({ ...job, matches: [{ pieces: ['p1'], along: 'length' }] })).toBe(900);
  });
});

describe('a notch', () => {
  //  ┌───────────────┐
  //  │   ┌───────────┤
  //  │   │ 1396×796  │
  //  └───┴───────────┘
  const ell = veined(2000, 1400, { cutouts: [{ x: 600, y: 600, length: 1400, width: 800, reuse: true }] });
  const withEll = (pieces, rest = {}, stock = {}) =>
    slabJob([{ length: 2000, width: 1400, cost: 100, ...stock }], [ell, ...pieces], { saw, ...rest });

  it('gives its stone less a kerf on each inner side, and no more', async () => {
    expect(await costOf(withEll([veined(1396, 796)]))).toBe(100);
    expect(await costOf(withEll([veined(1397, 796)]))).toBe(200);
  });

  it('counts its stages from 1, either way round', async () => {
    const job = withEll([veined(696, 796, { quantity: 2 })], {
      saw: { ...saw, stages: 1, firstCut: 'length' },
    });
    const plan = await planJob(job);
    expect(plan.summary.cost).toBe(100);
    expect(plan.layouts[0].placements[0].cuts).toEqual([{ axis: 'x', at: 1300, from: 604, to: 1400 }]);
  });

  it('gives a remnant, and is no part of the yield', async () => {
    const plan = await planJob(withEll([], { minRemnant: { length: 500, width: 500 } }));
    expect(plan.layouts[0].remnants).toEqual([{ x: 604, y: 604, length: 1396, width: 796 }]);
    expect(plan.summary.yield).toBeCloseTo(0.6);
  });

  it('hides a defect that its own pieces keep off', async () => {
    const plan = await planJob(
      withEll([veined(900, 700)], {}, { defects: [{ x: 700, y: 700, length: 100, width: 100 }] }),
    );
    expect(plan.summary.cost).toBe(100);
  });

  it('takes a smaller L, whose notch takes a piece', async () => {
    const small = veined(1396, 796, { cutouts: [{ x: 300, y: 300, length: 1096, width: 496, reuse: true }] });
    expect(await costOf(withEll([small, veined(1092, 492)]))).toBe(100);
  });

  it('is used in a matched set too', async () => {
    const job = withEll(
      [veined(2000, 96), veined(1300, 700)],
      { matches: [{ pieces: ['p2', 'p1'], along: 'width' }] },
      { width: 1500 },
    );
    expect(await costOf(job)).toBe(100);
  });
});

describe('the bound', () => {
  it('allows for every notch of a matched set, though the search fills only one', async () => {
    const ell = veined(1000, 1000, { cutouts: [{ x: 200, y: 200, length: 800, width: 800, reuse: true }] });
    const matches = [{ pieces: ['p1', 'p2'], along: 'length' }];
    const pieces = [ell, ell, veined(796, 796, { quantity: 2 })];
    const plan = await planJob(slabJob([{ length: 2004, width: 1000, cost: 100 }], pieces, { saw, matches }));
    expect(plan.summary.lowerBound).toBe(100);
  });

  it('allows for an option that fits only in another piece’s notch', async () => {
    const ell = veined(2000, 1400, { cutouts: [{ x: 600, y: 600, length: 1400, width: 800, reuse: true }] });
    const choices = [{ id: 'c', options: [{ pieces: ['p2'] }, { pieces: ['p3'], cost: 30 }] }];
    const rest = { saw: { ...saw, stages: 1, exact: true }, choices };
    const plan = await planJob(
      slabJob([{ length: 2000, width: 1400, cost: 100 }], [ell, veined(1396, 796), veined(2000, 500)], rest),
    );
    expect(plan.summary.lowerBound).toBeLessThanOrEqual(100);
  });
});

describe('a choice', () => {
  const run = (cost, stock, rest = {}) =>
    slabJob(stock, [veined(2600, 600), veined(1300, 600, { quantity: 2 })], {
      saw,
      choices: [{ id: 'run', options: [{ pieces: ['p1'] }, { pieces: ['p2'], cost }] }],
      ...rest,
    });
  const offcut = { length: 1300, width: 1204, cost: 200, quantity: 1 };

  it('takes the seam only where it saves more than it costs', async () => {
    const [cheap, dear] = [await planJob(run(699, [offcut, DEAR])), await planJob(run(701, [offcut, DEAR]))];
    expect([idsOf(cheap), cheap.summary.cost, cheap.status]).toEqual([['p2', 'p2'], 899, 'optimal']);
    expect([idsOf(dear), dear.summary.cost, dear.status]).toEqual([['p1'], 900, 'optimal']);
  });

  it('is cut whole or not at all, and then lists its first option', async () => {
    const plan = await planJob(run(0, [{ ...offcut, width: 600 }]));
    expect(plan).toMatchObject({
      status: 'partial',
      layouts: [],
      unplaced: [{ piece: 'p1', quantity: 1, cause: { code: 'no-room' } }],
    });
  });

  it('says which part fits no stock', async () => {
    const job = slabJob([offcut], [veined(2600, 600), veined(500, 100)], {
      choices: [{ id: 'top', options: [{ pieces: ['p1', 'p2'] }] }],
    });
    expect((await planJob(job)).unplaced.map(({ cause }) => cause.code)).toEqual(['too-long', 'other-part']);
  });

  it('may be between materials', async () => {
    const job = run(0, [
      { ...DEAR, material: 'A' },
      { ...offcut, material: 'B' },
    ]);
    job.pieces = job.pieces.map((piece, index) => ({ ...piece, material: 'AB'[index] }));
    expect(await planJob(job, { work: 2 })).toMatchObject({ status: 'optimal', summary: { cost: 200 } });
  });

  it('is refused by a published method', async () => {
    await expect(planJob(run(0, [DEAR]), { method: 'grasp' })).rejects.toThrow('grasp cannot honour choices');
  });
});

describe('a piece by the metre', () => {
  const skirting = (length) => veined(length, 80, { lengths: { least: 500, most: 1000 } });
  const offcuts = [930, 640].map((length) => ({ length, width: 248, cost: 5, quantity: 1 }));

  it('is cut in whatever lengths the offcuts give, before a slab is opened', async () => {
    const plan = await planJob(slabJob([...offcuts, DEAR], [skirting(3 * 930 + 3 * 640)], { saw }));
    expect(lengthsOf(plan).sort()).toEqual([640, 640, 640, 930, 930, 930]);
  });

  it('is one least length if less is wanted', async () => {
    expect(lengthsOf(await planJob(slabJob([DEAR], [skirting(200)], { saw })))).toEqual([500]);
  });

  it.each([
    ['millimetres', 1, { least: 500, most: 1000 }],
    ['sixteenths of an inch', 25.4 / 16, { least: 609.6, most: 1219.2 }],
  ])('is cut in whole %s, whatever its total', async (_, step, lengths) => {
    for (const work of [0, 0.1]) {
      const plan = await planJob(
        slabJob([{ length: 3048, width: 1524 }], [veined(12962.25, 76.2, { lengths })], { saw: { kerf: 2 * step } }),
        { work },
      );
      for (const length of lengthsOf(plan)) expect(length / step).toBeCloseTo(Math.round(length / step), 6);
    }
  });

  it('is left out whole if the stock gives only a part', async () => {
    const plan = await planJob(slabJob(offcuts, [skirting(4711)], { saw }));
    expect(plan).toMatchObject({ layouts: [], unplaced: [{ piece: 'p1', quantity: 1 }] });
  });

  it('fills the ends of rolls', async () => {
    const pieces = [
      { length: 2300, quantity: 3 },
      { length: 2088, lengths: { least: 500, most: 1000 } },
    ];
    expect(await costOf(rollJob([{ length: 3000, cost: 10 }], pieces, { saw }))).toBe(30);
  });
});

describe('the edge of a slab', () => {
  const chipped = [
    [0, 400],
    [400, 0],
    [2000, 0],
    [2000, 1000],
    [0, 1000],
  ];
  const onChipped = (pieces) =>
    slabJob([{ length: 2000, width: 1000, cost: 100, quantity: 1, outline: chipped }, DEAR], pieces, { saw });

  it('lets a piece touch a broken corner, and not cross it', async () => {
    expect(await costOf(onChipped([veined(1800, 800)]))).toBe(100);
    expect(await costOf(onChipped([veined(1801, 800)]))).toBe(900);
  });

  it('keeps no remnant that is mostly broken off', async () => {
    const plan = await planJob({ ...onChipped([veined(1600, 1000)]), minRemnant: { length: 900, width: 380 } });
    expect(plan.layouts).toMatchObject([{ stock: 's1', remnants: [] }]);
  });

  it('loses each side’s own trim', async () => {
    const stock = { length: 2030, width: 610, cost: 100, trim: 15, trims: { top: 0, bottom: 10 } };
    const plan = await planJob(slabJob([stock, DEAR], [veined(2000, 600)], { saw }));
    expect(plan.layouts).toMatchObject([{ stock: 's1', placements: [{ x: 15, y: 0 }] }]);
  });
});

it('lays a matched set out by its offsets', async () => {
  const matches = [{ pieces: ['p1', 'p2'], along: 'width', offsets: [0, 600] }];
  const plan = await planJob(slabJob([DEAR], [veined(2000, 600), veined(1400, 40)], { saw, matches }));
  expect(plan.layouts[0].placements).toMatchObject([
    { x: 0, y: 0 },
    { x: 600, y: 604 },
  ]);
});

it('completes the option and the length that a pinned layout has begun', async () => {
  const pieces = [
    veined(1900, 600, { quantity: 2 }),
    veined(1000, 600),
    veined(9000, 80, { lengths: { least: 500, most: 1000 } }),
  ];
  const choices = [{ id: 'top', options: [{ pieces: ['p2'] }, { pieces: ['p1'], cost: 50 }] }];
  const file = slabJob([{ length: 2000, width: 1000, cost: 100 }], pieces, { saw, choices });
  const begun = {
    ...file,
    pieces: [
      { ...file.pieces[0], quantity: 1 },
      { ...file.pieces[2], length: 3000 },
    ],
    choices: [],
  };
  const pins = parsePlan(await planJob(begun)).layouts.map((layout) => ({ ...layout, pinned: true }));
  const job = parseJob(file);
  const search = startSearch(job, { name: 'auto' }, { seed: 1, pins });
  await search.improve(workBudget(0.1));
  const plan = search.plan();
  expect(checkPlan(job, plan)).toEqual([]);
  expect(plan).toMatchObject({ unplaced: [], summary: { cost: 250 } });
  expect(plan.layouts).toContainEqual(pins[0]);
});
