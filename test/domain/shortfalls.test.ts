import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { sizeInMetres } from '../../src-main/domain/job/job.ts';
import { planOf } from '../../src-main/domain/editing/draft.ts';
import { layOut } from '../../src-main/domain/plan/lay-out.ts';
import { causesIn, makePlan } from '../../src-main/domain/plan/make-plan.ts';
import { parsePlan, toPlanFile } from '../../src-main/domain/plan/plan-file.ts';
import { misfitsFirst, shortfalls, stockTaken } from '../../src-main/domain/plan/purchases.ts';
import { UnusedStock } from '../../src-main/domain/plan/unused-stock.ts';
import { setAsideMisfits } from '../../src-main/engine/search/unplaced.ts';
import { planJob, slabJob } from '../support/jobs.ts';

const SLAB = { length: 3000, width: 2000, quantity: 1 };
const missing = (job, plan) =>
  shortfalls(job, plan).map(({ size }) => sizeInMetres('slab', { length: size, width: 1 }).toFixed(2));

/** A plan that stopped after cutting one of the first piece from the first stock. */
function cutShort(stock, pieces, rest) {
  const job = parseJob(slabJob(stock, pieces, rest));
  const layouts = [layOut(job, 's1', [{ piece: 'p1', x: 0, y: 0, rotated: false }])];
  return { job, plan: makePlan(job, layouts, 0, causesIn({ unplaced: [] }, 'no-room')) };
}

it('lists what fits no slab first, and keeps it out of what is missing', async () => {
  const file = slabJob(
    [SLAB],
    [
      { length: 2500, width: 1600, quantity: 2 },
      { length: 450, width: 7000 },
    ],
  );
  const [job, plan] = [parseJob(file), parsePlan(await planJob(file))];
  expect(misfitsFirst(plan.unplaced).map(({ piece }) => piece)).toEqual(['p2', 'p1']);
  expect(missing(job, plan)).toEqual(['4.00']);
  expect(missing(job, { ...plan, unplaced: plan.unplaced.slice(1) })).toEqual([]);
});

it('misses nothing for pieces that were set aside by hand', async () => {
  const file = slabJob([SLAB], [{ length: 2500, width: 1600 }]);
  const job = parseJob(file);
  expect(missing(job, planOf(job, [], parsePlan(await planJob(file))))).toEqual([]);
});

it('advises more time, and no more stock, while unused stock would serve', () => {
  const { job, plan } = cutShort([{ ...SLAB, quantity: 2 }], [{ length: 2500, width: 1600, quantity: 2 }]);
  expect(plan.unplaced[0].reason).toBe(
    '2500 × 1600 is left out because the search ran out of time: an unused slab would hold it. Plan again with more time',
  );
  expect(missing(job, parsePlan(toPlanFile('slab', plan)))).toEqual([]);
});

it('still says what is missing beyond the unused stock', () => {
  const { job, plan } = cutShort([SLAB, SLAB], [{ length: 2500, width: 1600, quantity: 5 }]);
  expect(missing(job, plan)).toEqual([(4 * 4 - 6).toFixed(2)]);
});

it.each([
  ['is too small', { length: 2400 }, {}],
  ['is of another material', { material: 'Nero' }, {}],
  ['has a defect in the way', { defects: [{ x: 1500, y: 1000, length: 9, width: 9 }] }, {}],
  ['lies across the vein', { length: 2000, width: 3000 }, { rotate: false }],
])('advises more stock when the unused slab %s', (_, spare, piece) => {
  const { job, plan } = cutShort([SLAB, { ...SLAB, ...spare }], [{ length: 2500, width: 1600, quantity: 2, ...piece }]);
  expect([plan.unplaced[0].reason, missing(job, plan)]).toEqual([expect.stringMatching(/add stock$/), ['4.00']]);
});

it('points to another lot that would serve', () => {
  const stock = ['A', 'B'].map((lot) => ({ ...SLAB, lot }));
  const { plan } = cutShort(stock, [{ length: 2500, width: 1600, quantity: 2, lot: 'A' }]);
  expect(plan.unplaced[0].reason).toMatch(/another lot would hold it$/);
});

it('asks again when an edit frees or takes stock', () => {
  const { job, plan } = cutShort([SLAB], [{ length: 2500, width: 1600, quantity: 2 }]);
  const freed = planOf(job, [], plan);
  expect([plan, freed, planOf(job, plan.layouts, freed)].map(({ unplaced }) => unplaced[0].cause.unused)).toEqual([
    undefined,
    'suitable',
    undefined,
  ]);
});

it('finds that unused stock serves whenever the engine could cut the piece from it', () => {
  const [side, place] = [fc.integer({ min: 1, max: 12 }), fc.nat(10)];
  const size = { length: side, width: side };
  const defects = fc.array(fc.record({ x: place, y: place, length: fc.constant(1), width: fc.constant(1) }), {
    maxLength: 3,
  });
  const saw = fc.record({ kerf: fc.nat(1), trim: fc.nat(1), stages: fc.constantFrom(3, 4) });
  const property = fc.property(fc.record({ ...size, rotate: fc.boolean() }), defects, saw, (piece, defects, saw) => {
    const job = parseJob(slabJob([{ length: 13, width: 11, defects }], [piece], { saw }));
    const engineCan = setAsideMisfits(job).misfits.size === 0;
    expect(new UnusedStock(job, []).wouldGive(job.stock[0], job.pieces[0])).toBe(engineCan);
  });
  fc.assert(property, { seed: 14, numRuns: 400 });
});

it('counts slabs and remnants apart, whatever their trim', () => {
  const job = parseJob(
    slabJob(
      [
        { ...SLAB, trim: 0 },
        { ...SLAB, remnant: true },
      ],
      [{ length: 1, width: 1 }],
    ),
  );
  const layouts = [
    { stock: 's1', repeat: 7 },
    { stock: 's2', repeat: 1 },
  ];
  expect(stockTaken(job, layouts)).toEqual({ whole: 7, remnants: 1 });
});
