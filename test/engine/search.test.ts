import { describe, expect, it } from 'vitest';
import { planJob, rollJob, slabJob } from '../support/jobs.ts';
import { cutgenClass, cuttingStock, MNLPC_EXAMPLE, POLDI_EXAMPLE, VELASCO_EXAMPLES } from '../support/papers.ts';

const size = (length, width, quantity = 1) => ({ length, width, quantity });

describe('slabs', () => {
  it("fills one slab fuller than GRASP-2D's published best", async () => {
    const { job, published } = VELASCO_EXAMPLES.L3;
    expect((await planJob(job(1))).summary.yield).toBeGreaterThan(published + 0.01);
  });

  it('takes two remnants when they cost less than a slab', async () => {
    const remnant = { length: 1300, width: 700, quantity: 2, cost: 100 };
    const plan = await planJob(slabJob([{ length: 2900, width: 1800, cost: 250 }, remnant], [size(1200, 300, 4)]));
    expect([plan.status, plan.summary.cost]).toEqual(['optimal', 200]);
  });

  //  ┌───┬───┬───┐
  //  ├───┼───┼───┤
  //  ├───┤ ▒ ├───┤
  //  └───┴───┴───┘
  it('cuts all round a defect', async () => {
    const stock = { length: 900, width: 900, cost: 1, defects: [{ x: 400, y: 400, length: 100, width: 100 }] };
    expect((await planJob(slabJob([stock], [size(300, 300, 8)]))).summary.cost).toBe(1);
  });

  it('gathers the leftover of two slabs into one remnant, at the far end', async () => {
    const job = slabJob([{ length: 2000, width: 1000 }], [size(1200, 500, 2), size(800, 500, 2), size(500, 500, 2)], {
      minRemnant: { length: 300, width: 300 },
    });
    const remnants = (await planJob(job)).layouts.flatMap((layout) => layout.remnants);
    expect(remnants).toEqual([{ x: 500, y: 0, length: 1500, width: 1000 }]);
  });

  it('needs no more cuts for equal tiles than a plain grid does', async () => {
    const plan = await planJob(slabJob([{ length: 1250, width: 850 }], [size(300, 200, 16)], { saw: { kerf: 4 } }));
    expect(plan.layouts[0].cuts).toSatisfy((cuts) => cuts.length <= 20);
  });

  it('proves a large order by the LP, in few layouts', async () => {
    const pieces = [size(1970, 1150, 480), size(900, 700, 480), size(2150, 550, 960), size(960, 430, 1440)];
    const plan = await planJob(
      slabJob([{ length: 2900, width: 1800, cost: 1 }], pieces, { saw: { kerf: 5, stages: 3 } }),
      { work: 3 },
    );
    expect(plan.status).toBe('optimal');
    expect(plan.summary.layouts).toBeLessThan(10);
  });

  it('spends a slab to save a setup', async () => {
    const job = (setupCost) => slabJob([{ length: 1000, width: 1000, cost: 1 }], [size(1000, 300, 10)], { setupCost });
    expect((await planJob(job(0))).summary).toMatchObject({ stockUsed: 4, layouts: 2 });
    expect((await planJob(job(5))).summary).toMatchObject({ stockUsed: 5, layouts: 1, cost: 10 });
  });
});

describe('rolls', () => {
  it("needs no more layouts than Poldi and Arenales' example, at a proven cost", async () => {
    const plan = await planJob(POLDI_EXAMPLE, { work: 1 });
    expect([plan.status, plan.summary.stockUsed]).toEqual(['optimal', 14]);
    expect(plan.summary.layouts).toBeLessThanOrEqual(4);
  });

  it("is cheaper than MNLPC's best on its example", async () => {
    const costAt = async (wasteCost) => (await planJob({ ...MNLPC_EXAMPLE, wasteCost }, { work: 1 })).summary.cost;
    // The best rows of its table 3.6, at each price of waste.
    expect(await costAt(10)).toBeLessThan(500 + 644 * (1 + 10 * 0.0308));
    expect(await costAt(1)).toBeLessThan(500 + 584 * (1 + 0.0488));
  });

  it('proves a job that needs a roll more than its length suggests', async () => {
    // The pieces come to 59, and no two rolls of 30 hold them.
    const plan = await planJob(
      rollJob(
        [{ length: 30, cost: 1 }],
        [15, 10, 6].map((length, n) => ({ length, quantity: [1, 2, 4][n] })),
      ),
    );
    expect([plan.status, plan.summary.cost]).toEqual(['optimal', 3]);
  });

  it('proves quantities of a million', async () => {
    const [job] = cutgenClass(10, 1);
    const plan = await planJob(
      { ...job, pieces: job.pieces.map((piece) => ({ ...piece, quantity: piece.quantity * 10_007 })) },
      { work: 1 },
    );
    expect(plan.status).toBe('optimal');
  });

  it('cuts surplus only where that lowers the cost of waste', async () => {
    const job = (rest) => cuttingStock([600, 200], [5, 1], { overproduce: true, ...rest });
    expect((await planJob(job({ wasteCost: 10 }))).summary.cost).toBeCloseTo(5);
    expect((await planJob(job({ wasteCost: 10, overproduce: false }))).summary.cost).toBeCloseTo(23);
  });

  it('weighs the cost of waste in choosing a length', async () => {
    const job = (wasteCost) =>
      rollJob(
        [
          { length: 1000, cost: 1 },
          { length: 600, cost: 2 },
        ],
        [{ length: 600, quantity: 50 }],
        { wasteCost },
      );
    expect((await planJob(job(1))).layouts.map(({ stock }) => stock)).toEqual(['s1']);
    expect((await planJob(job(10))).layouts.map(({ stock }) => stock)).toEqual(['s2']);
  });
});

it.each([undefined, 3])(
  'first fit plans more items than it takes at once, within the stock and %s stations',
  async (stations) => {
    const pieces = Array.from({ length: 6500 }, (_, index) => ({
      length: 100 + (index % 700),
      stack: `${index % 300}`,
    }));
    const stock = [
      { length: 9000, cost: 1, quantity: 320 },
      { length: 9000, cost: 2 },
    ];
    const plan = await planJob(rollJob(stock, pieces, { stations }), { work: 0 });
    expect([plan.unplaced, new Set(plan.layouts.map((layout) => layout.stock)).size]).toEqual([[], 2]);
  },
);

it('gives the fullest layouts the smallest stock when waste has a cost, also at one station', async () => {
  const stock = [
    { length: 800, width: 500, cost: 20, quantity: 1 },
    { length: 1000, width: 500, cost: 30 },
  ];
  const pieces = [100, 200, 700, 300].map((length) => ({ length, width: 500 }));
  const { summary } = await planJob(slabJob(stock, pieces, { stations: 1, wasteCost: 40 }));
  expect(summary.cost).toBeCloseTo(20 + 3 * 30 + 40 * (1 / 8 + 0.9 + 0.8 + 0.7));
});
