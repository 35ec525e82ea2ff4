import fc from 'fast-check';
import { expect, it } from 'vitest';
import { firstClash } from '../../src-main/domain/job/matched-sets.ts';
import { findCuts } from '../../src-main/domain/plan/find-cuts.ts';
import { extentOf } from '../../src-main/engine/model/problem.ts';
import { Random } from '../../src-main/engine/model/random.ts';
import { stageNeeds } from '../../src-main/engine/model/stage-needs.ts';
import { planJob, slabJob } from '../support/jobs.ts';

const saw = { kerf: 4, stages: 3 };
const spare = { length: 3000, width: 1900, cost: 900 };

// ┌───────────────┐
// │ top           │
// ├────────┬──────┘
// │ splash │ corner
// └────────┘
const set = [
  { id: 'top', length: 1800, width: 620 },
  { id: 'splash', length: 1100, width: 300 },
];
const matches = [{ pieces: ['top', 'splash'], along: 'width' }];
const costOf = async (stock, others = [], rules = saw) =>
  (await planJob(slabJob([{ quantity: 1, cost: 50, ...stock }, spare], [...set, ...others], { saw: rules, matches })))
    .summary.cost;

it('puts pieces in the corner that a matched set leaves, if they fit to the millimetre', async () => {
  const slab = { length: 1800, width: 924 };
  expect(await costOf(slab, [{ length: 696, width: 300 }])).toBe(50);
  expect(await costOf(slab, [{ length: 696, width: 148, quantity: 2 }])).toBe(50);
  expect(await costOf(slab, [{ length: 697, width: 300 }])).toBe(900);
});

it('lets a piece stick out of the corner', async () => {
  expect(await costOf({ length: 2200, width: 924 }, [{ length: 1096, width: 300 }])).toBe(50);
  expect(await costOf({ length: 1800, width: 1200 }, [{ length: 696, width: 576 }])).toBe(50);
});

it('keeps out of the corner what the saw has no stage left for', async () => {
  const twoHalves = [{ length: 696, width: 148, quantity: 2, rotate: false }];
  expect(await costOf({ length: 1800, width: 924 }, twoHalves, { ...saw, stages: 2, exact: true })).toBe(900);
});

it('lays a set so that a defect is in its corner or its kerf, but never under a piece', async () => {
  const flawed = (x, y, length, width) => costOf({ length: 1850, width: 960, defects: [{ x, y, length, width }] });
  expect(await flawed(1100, 620, 90, 90)).toBe(50);
  expect(await flawed(1099, 620, 90, 90)).toBe(900);
  // The set must move down by 30 mm.
  expect(await flawed(200, 650, 90, 4)).toBe(50);
  expect(await flawed(200, 650, 90, 5)).toBe(900);
});

const cm = (min, max) => fc.integer({ min, max }).map((count) => 10 * count);
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const corner = fc.record({
  top: fc.tuple(cm(80, 180), cm(30, 60)),
  splash: fc.tuple(cm(30, 150), cm(10, 40)),
  leg: maybe(fc.tuple(cm(30, 80), cm(20, 60))),
  splashFirst: fc.boolean(),
});
const cornerJobs = fc
  .record({
    sets: fc.array(corner, { minLength: 1, maxLength: 4 }),
    singles: fc.array(
      fc.record({
        length: cm(10, 90),
        width: cm(8, 40),
        quantity: fc.integer({ min: 1, max: 4 }),
        rotate: fc.boolean(),
        stack: fc.constantFrom('0', '1', 'X'),
      }),
      { minLength: 2, maxLength: 8 },
    ),
    stock: fc.array(
      fc.record({
        length: cm(180, 280),
        width: cm(90, 150),
        defects: fc.array(fc.record({ x: cm(0, 170), y: cm(0, 80), length: cm(1, 9), width: cm(1, 9) }), {
          maxLength: 2,
        }),
      }),
      { minLength: 1, maxLength: 3 },
    ),
    saw: fc.record({
      kerf: fc.constantFrom(0, 3, 5),
      stages: maybe(fc.integer({ min: 2, max: 4 })),
      exact: fc.boolean(),
      firstCut: fc.constantFrom('any', 'length', 'width'),
    }),
    stations: maybe(fc.integer({ min: 1, max: 3 })),
    minRemnant: maybe(fc.constant({ length: 300, width: 100 })),
  })
  .map(({ sets, singles, stock, ...rest }) => {
    const members = sets.flatMap(({ top, splash, leg }, at) =>
      Object.entries({ top, splash, ...(leg && { leg }) }).map(([name, [length, width]]) => ({
        id: name + at,
        length,
        width,
        stack: `${at}`,
      })),
    );
    const matches = sets.flatMap(({ leg, splashFirst }, at) => [
      { pieces: splashFirst ? [`splash${at}`, `top${at}`] : [`top${at}`, `splash${at}`], along: 'width' },
      ...(leg ? [{ pieces: [`leg${at}`, `top${at}`], along: 'length' }] : []),
    ]);
    return JSON.parse(JSON.stringify(slabJob(stock, [...members, ...singles], { ...rest, matches })));
  });

function usesACorner({ pieces }, { layouts }) {
  return layouts.some(({ placements }) => {
    const own = placements.filter(({ piece }) => /^(top|splash|leg)0$/.test(piece));
    const end = (axis, side) => Math.max(...own.map((at) => at[axis] + pieces.find(({ id }) => id === at.piece)[side]));
    const start = (axis) => Math.min(...own.map((at) => at[axis]));
    const within = ({ x, y }) => x >= start('x') && x < end('x', 'length') && y >= start('y') && y < end('y', 'width');
    return placements.some((at) => !own.includes(at) && within(at));
  });
}

it('passes the checker on random sets with corners, whatever the saw, the defects and the stations', async () => {
  let cornersUsed = 0;
  for (const file of fc.sample(cornerJobs, {
    seed: 2,
    numRuns: 60,
    unbiased: true,
  }))
    if (usesACorner(file, await planJob(file, { work: 0.03 }))) cornersUsed++;
  expect(cornersUsed).toBeGreaterThan(20);
});

it('counts for any pieces just the stages that the cuts need', () => {
  const random = new Random(4);
  const seen = new Set();
  for (let round = 0; round < 1500; round++) {
    const rules = { kerf: random.below(2), exact: random.chance(0.5) };
    const placed = [];
    for (let tries = 0; tries < 12; tries++) {
      const box = { x: random.below(8), y: random.below(8), length: 1 + random.below(6), width: 1 + random.below(6) };
      if (!firstClash([...placed, box], rules.kerf)) placed.push(box);
    }
    const [left, top] = ['x', 'y'].map((axis) => Math.min(...placed.map((box) => box[axis])));
    const boxes = placed.map((box) => ({ ...box, x: box.x - left, y: box.y - top }));
    if (boxes.length < 2) continue;
    const { length, width } = extentOf(boxes);
    const needs = stageNeeds(rules, boxes, { length, width });
    const least = (more, axis) =>
      [1, 2, 3, 4, 5, 6, 7, 8, 9].find((stages) =>
        findCuts({ x: 0, y: 0, length, width, ...more }, boxes, { ...rules, stages }, axis),
      ) ?? Infinity;
    expect(needs).toEqual({
      flush: [least({}, 'x'), least({}, 'y')],
      loose: [least({ width: width + 1 }, 'x'), least({ length: length + 1 }, 'y')],
    });
    seen.add(needs.loose[0]);
  }
  expect([...seen]).toEqual(expect.arrayContaining([1, 2, 3, 4, Infinity]));
});
