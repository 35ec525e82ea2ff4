import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkPlan } from '../../src-main/domain/plan/check-plan.ts';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { parsePlan } from '../../src-main/domain/plan/plan-file.ts';
import { planJob, rollJob, slabJob } from '../support/jobs.ts';
import { randomJobs } from '../support/random-jobs.ts';

const faultsOf = (job, plan) => checkPlan(parseJob(job), parsePlan(plan)).map((fault) => fault.code);

function corrupting(good) {
  return (_, code, corrupt) => {
    const { job, plan } = structuredClone(good);
    corrupt({ job, plan, layout: plan.layouts[0] });
    expect(faultsOf(job, plan)).toContain(code);
  };
}

describe('a slab plan', () => {
  //  ┌─────┬─────┬──┐
  //  │ p1  │ p2  │  │   p2 is narrower than p1, so a cut in stage 3 trims it
  //  ├─────┴─────┴──┤
  //  │   remnant    │
  //  └──────────────┘
  const good = {
    job: slabJob(
      [{ length: 1020, width: 820, cost: 100, quantity: 1 }],
      [
        { length: 400, width: 300, rotate: false },
        { length: 400, width: 200 },
      ],
      { saw: { kerf: 4, trim: 10, stages: 2 }, minRemnant: { length: 300, width: 600 }, stations: 2 },
    ),
    plan: {
      format: 'slabline-plan/1',
      status: 'optimal',
      layouts: [
        {
          stock: 's1',
          repeat: 1,
          placements: [
            { piece: 'p1', x: 10, y: 10, rotated: false },
            { piece: 'p2', x: 414, y: 10, rotated: false },
          ],
          cuts: [
            { axis: 'y', at: 310, from: 10, to: 1010 },
            { axis: 'x', at: 410, from: 10, to: 310 },
            { axis: 'x', at: 814, from: 10, to: 310 },
            { axis: 'y', at: 210, from: 414, to: 814 },
          ],
          remnants: [{ x: 10, y: 314, length: 1000, width: 496 }],
        },
      ],
      unplaced: [],
      summary: { cost: 100, lowerBound: 100, stockUsed: 1, layouts: 1, maxOpenStacks: 2, yield: 0.239 },
    },
  };

  it('passes as written', () => expect(faultsOf(good.job, good.plan)).toEqual([]));

  it.each([
    ['unknown stock', 'unknown-id', ({ layout }) => (layout.stock = 's9')],
    ['an unknown piece', 'unknown-id', ({ layout }) => (layout.placements[0].piece = 'p9')],
    ['half a repeat', 'repeat', ({ layout }) => (layout.repeat = 0.5)],
    ['no pieces', 'empty', ({ layout }) => (layout.placements = [])],
    ['too many pieces for the knives', 'knives', ({ job }) => (job.saw.maxPieces = 1)],
    ['another material', 'material', ({ job }) => (job.pieces[0].material = 'Nero')],
    ['a piece across the vein', 'vein', ({ layout }) => (layout.placements[0].rotated = true)],
    ['a piece in the trim', 'outside', ({ layout }) => (layout.placements[0].x = 9.99)],
    ['a piece on a defect', 'defect', ({ job }) => (job.stock[0].defects = [{ x: 409, y: 309, length: 5, width: 5 }])],
    ['overlapping pieces', 'overlap', ({ layout }) => (layout.placements[1].x = 300)],
    ['a thicker blade', 'not-edge-to-edge', ({ job }) => (job.saw.kerf = 5)],
    ['a cut that stops short', 'not-edge-to-edge', ({ layout }) => (layout.cuts[0].to = 900)],
    ['cuts out of order', 'not-edge-to-edge', ({ layout }) => layout.cuts.reverse()],
    ['a missing cut', 'not-freed', ({ layout }) => layout.cuts.pop()],
    ['a cut through a piece', 'not-freed', ({ layout }) => layout.cuts.push({ axis: 'x', at: 99, from: 10, to: 310 })],
    ['a trimming cut on an exact saw', 'stages', ({ job }) => (job.saw.exact = true)],
    ['too many stages', 'stages', ({ job }) => (job.saw.stages = 1)],
    ['the wrong first cut', 'stages', ({ job }) => (job.saw.firstCut = 'width')],
    ['a remnant that is too small', 'remnant', ({ job }) => (job.minRemnant.length = 500)],
    ['a remnant where none are kept', 'remnant', ({ job }) => delete job.minRemnant],
    ['a remnant that is not there', 'not-freed', ({ layout }) => (layout.remnants[0].width = 490)],
    ['a set out of order', 'match', ({ job }) => (job.matches = [{ pieces: ['p2', 'p1'], along: 'length' }])],
    ['more stock than there is', 'stock', ({ layout }) => (layout.repeat = 2)],
    ['a surplus', 'quantity', ({ layout }) => (layout.repeat = 2)],
    ['a piece neither cut nor listed', 'quantity', ({ job }) => (job.pieces[0].quantity = 2)],
    ['too many open stacks', 'stations', ({ job }) => (job.stations = 1)],
    ['a wrong cost', 'summary', ({ job }) => (job.setupCost = 1)],
    ['a wrong yield', 'summary', ({ plan }) => (plan.summary.yield = 0.9)],
    ['a wrong status', 'summary', ({ plan }) => (plan.status = 'partial')],
    ['"optimal" with no proof', 'summary', ({ plan }) => (plan.summary.lowerBound = 99)],
    ['a bound above the cost', 'summary', ({ plan }) => (plan.summary.lowerBound = 101)],
  ])('is refused for %s', corrupting(good));
});

describe('a roll plan', () => {
  const placements = [5, 307].map((x) => ({ piece: 'p1', x }));
  const good = {
    job: rollJob([{ length: 1000 }], [{ length: 300, quantity: 2 }], {
      saw: { kerf: 2, trim: 5 },
      minRemnant: { length: 300 },
    }),
    plan: {
      format: 'slabline-plan/1',
      status: 'feasible',
      layouts: [{ stock: 's1', repeat: 1, placements, remnants: [{ x: 609, length: 386 }] }],
      summary: { cost: 1, lowerBound: 0, stockUsed: 1, layouts: 1, maxOpenStacks: 1, yield: 0.6 },
    },
  };

  it('passes as written', () => expect(faultsOf(good.job, good.plan)).toEqual([]));

  it.each([
    ['no room for the kerf', 'overlap', ({ layout }) => (layout.placements[1].x = 306)],
    ['a remnant into the trim', 'outside', ({ layout }) => (layout.remnants[0].length = 387)],
    ['a piece on a defect', 'defect', ({ job }) => (job.stock[0].defects = [{ x: 400, length: 1 }])],
    ['a turned piece', 'vein', ({ layout }) => (layout.placements[0].rotated = true)],
  ])('is refused for %s', corrupting(good));
});

it('refuses any good slab plan in which one piece or one cut is a hundredth of a millimetre off', async () => {
  await fc.assert(
    fc.asyncProperty(randomJobs('slab'), fc.nat(), fc.constantFrom('x', 'y', 'at'), async (job, pick, field) => {
      const plan = await planJob(job, { work: 0 });
      const movable = plan.layouts.flatMap((layout) => (field === 'at' ? layout.cuts : layout.placements));
      fc.pre(movable.length > 0);
      movable[pick % movable.length][field] += 0.01;
      expect(faultsOf(job, plan)).not.toEqual([]);
    }),
    { seed: 3, numRuns: 150 },
  );
});
