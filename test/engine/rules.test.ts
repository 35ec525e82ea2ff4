import { describe, expect, it } from 'vitest';
import { planJob, rollJob, slabJob } from '../support/jobs.ts';

const size = (length, width, rest = {}) => ({ length, width, ...rest });
const veined = (length, width, quantity = 1) => size(length, width, { quantity, rotate: false });
const slab = (length, width, rest = {}) => size(length, width, { cost: 1, ...rest });

// planJob passes every plan through the checker, so these tests ask only that each rule costs no more than it must.
describe.each(['auto', 'grasp'])('slabs by %s', (method) => {
  const costOf = async (...job) => (await planJob(slabJob(...job), { method })).summary.cost;

  //  │ 498 ║ 498 │
  it('needs a kerf between pieces, but none after the last', async () => {
    expect(await costOf([slab(1000, 500)], [veined(498, 500, 2)], { saw: { kerf: 4 } })).toBe(1);
    expect(await costOf([slab(1000, 500)], [veined(498, 500, 2)], { saw: { kerf: 4.01 } })).toBe(2);
  });

  it('trims slabs, and not remnants', async () => {
    const stock = [slab(1000, 500), slab(1000, 500, { trim: 0, cost: 1.5 })];
    expect(await costOf(stock, [veined(500, 400, 2)], { saw: { trim: 10 } })).toBe(1.5);
  });

  it('turns a piece only if its vein allows', async () => {
    expect(await costOf([slab(900, 600)], [size(600, 300, { quantity: 3 })])).toBe(1);
    expect(await costOf([slab(900, 600)], [veined(600, 300, 3)])).toBe(2);
  });

  //  ┌──┬──────┐
  //  │▒ │  p1  │
  //  └──┴──────┘
  it('moves a piece past a defect, and lets the blade cross one', async () => {
    const flawed = (defect) => [slab(2004, 600, { quantity: 1, defects: [defect] }), slab(2004, 600, { cost: 9 })];
    const saw = { kerf: 4 };
    expect(await costOf(flawed({ x: 0, y: 0, ...size(100, 100) }), [veined(1900, 600)], { saw })).toBe(1);
    expect(await costOf(flawed({ x: 1000, y: 200, ...size(4, 100) }), [veined(1000, 600, 2)], { saw })).toBe(1);
  });

  //  ┌────┬────┐
  //  │    │ p2 │   three stages from the length, two from the width
  //  │ p1 ├────┤
  //  │    │ p2 │
  //  └────┴────┘
  it('keeps to the stages and the first cut', async () => {
    const job = (saw) => [[slab(1000, 600)], [veined(500, 600), veined(500, 300, 2)], { saw }];
    expect(await costOf(...job({ stages: 2, firstCut: 'width' }))).toBe(1);
    expect(await costOf(...job({ stages: 2, firstCut: 'length' }))).toBe(2);
  });

  it('trims a piece to width only if the saw is not exact', async () => {
    const job = (exact) => [
      [slab(1000, 600)],
      [veined(500, 600), veined(500, 400)],
      { saw: { stages: 2, firstCut: 'length', exact } },
    ];
    expect([await costOf(...job(false)), await costOf(...job(true))]).toEqual([1, 2]);
  });

  //  ┌────────┐
  //  │ splash │
  //  ├────────┼─────┐
  //  │  top   │ leg │
  //  └────────┴─────┘
  it('lays matches that share a piece as one set', async () => {
    const matches = [
      { pieces: ['p1', 'p2'], along: 'width' },
      { pieces: ['p2', 'p3'], along: 'length' },
    ];
    const pieces = [size(1500, 100), size(1500, 600), size(800, 600)];
    const plan = await planJob(slabJob([slab(2400, 800)], pieces, { matches, saw: { kerf: 4 } }), { method });
    expect(plan.layouts[0].placements.map(({ x, y }) => [x, y])).toEqual([
      [0, 0],
      [0, 104],
      [1504, 104],
    ]);
  });

  it('keeps to the knives, the materials and the stations', async () => {
    expect(await costOf([slab(1000, 1000)], [size(100, 100, { quantity: 7 })], { saw: { maxPieces: 3 } })).toBe(3);
    const stock = ['white', 'black'].map((material) => slab(2000, 1000, { material }));
    const pieces = ['A', 'B'].flatMap((stack) => stock.map(({ material }) => size(900, 900, { stack, material })));
    expect([await costOf(stock, pieces, { stations: 2 }), await costOf(stock, pieces, { stations: 1 })]).toEqual([
      2, 4,
    ]);
  });

  it('adds setups and waste to the cost', async () => {
    expect(await costOf([slab(1000, 1000)], [size(1000, 750, { quantity: 2 })], { setupCost: 10, wasteCost: 8 })).toBe(
      16,
    );
  });
});

describe('rolls', () => {
  const costOf = async (...job) => (await planJob(rollJob(...job))).summary.cost;
  const roll = (length, rest = {}) => ({ length, cost: 1, ...rest });

  it('adds decimals exactly', async () => {
    expect(
      await costOf([roll(1000.3)], [{ length: 333.3 }, { length: 333.4, quantity: 2 }], { saw: { kerf: 0.1 } }),
    ).toBe(1);
  });

  it('cuts on both sides of a defect', async () => {
    const stock = [roll(1000, { defects: [{ x: 300, length: 100 }] })];
    expect(await costOf(stock, [{ length: 600 }, { length: 300 }])).toBe(1);
    expect(await costOf(stock, [{ length: 450, quantity: 2 }])).toBe(2);
  });

  it('uses up cheap stock before dear', async () => {
    const stock = [roll(1000, { cost: 5 }), roll(1000, { cost: 2, quantity: 3 })];
    expect(await costOf(stock, [{ length: 500, quantity: 10 }])).toBe(16);
  });

  it('proves the knife limit, and a matched pair', async () => {
    const knives = await planJob(rollJob([roll(1000)], [{ length: 100, quantity: 10 }], { saw: { maxPieces: 4 } }));
    expect([knives.status, knives.summary.cost]).toEqual(['optimal', 3]);
    const pieces = [400, 400, 600, 600].map((length) => ({ length }));
    const pair = await planJob(rollJob([roll(1000)], pieces, { matches: [{ pieces: ['p1', 'p2'], along: 'length' }] }));
    expect([pair.status, pair.summary.cost]).toEqual(['optimal', 3]);
  });
});
