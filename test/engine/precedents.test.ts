import fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkLayout } from '../../src-main/domain/plan/check-layout.ts';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { layOut } from '../../src-main/domain/plan/lay-out.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { parsePlan } from '../../src-main/domain/plan/plan-file.ts';
import { planJob, slabJob } from '../support/jobs.ts';
import { randomJobs } from '../support/random-jobs.ts';

const precedentOf = (file, plan) => ({ job: parseJob(file), layouts: parsePlan(plan).layouts });

/** The same order as somebody would type it again: other names, and the lines the other way up. */
const retyped = (file) => ({
  ...file,
  pieces: file.pieces
    .map((piece) => ({ ...piece, id: `new ${piece.id}`, stack: `new ${piece.stack ?? piece.id}` }))
    .reverse(),
  matches: file.matches?.map((match) => ({ ...match, pieces: match.pieces.map((id) => `new ${id}`) })),
});

it.each(['slab', 'roll'])('a repeated %s job starts no worse than it ended last time', async (kind) => {
  let helped = 0;
  for (const file of fc.sample(randomJobs(kind), { seed: 5, numRuns: 100 })) {
    const before = await planJob(file, { work: 0.03 });
    if (before.status === 'partial') continue;
    const again = await planJob(retyped(file), { work: 0, precedents: [precedentOf(file, before)] });
    expect(again.status, JSON.stringify(file)).not.toBe('partial');
    expect(again.summary.cost, JSON.stringify(file)).toBeLessThanOrEqual(before.summary.cost * (1 + 1e-9));
    if (again.summary.cost < (await planJob(retyped(file), { work: 0 })).summary.cost) helped++;
  }
  expect(helped).toBeGreaterThan(3);
});

it('takes nothing from an earlier plan that the saw or the stock no longer allows', async () => {
  const jobs = fc.sample(randomJobs('slab'), { seed: 6, numRuns: 120 });
  for (const [index, file] of jobs.slice(60).entries()) {
    const before = await planJob(file, { work: 0.01 });
    const { saw, stations } = jobs[index];
    const stock = file.stock.map((entry) => ({ ...entry, defects: jobs[index].stock[0].defects }));
    const plan = planJob({ ...file, saw, stations, stock }, { work: 0.01, precedents: [precedentOf(file, before)] });
    await expect(plan).resolves.toHaveProperty('layouts');
  }
});

it('takes again a layout in which a person put a piece in the corner that a matched set leaves', async () => {
  const pieces = [
    [1000, 500],
    [1000, 100],
    [400, 500],
    [400, 100],
    [1400, 600],
  ].map(([length, width]) => ({ length, width }));
  const matches = [
    { pieces: ['p2', 'p1'], along: 'width' },
    { pieces: ['p1', 'p3'], along: 'length' },
  ];
  const file = slabJob([{ length: 1400, width: 600 }], [...pieces, { length: 900, width: 400, quantity: 3 }], {
    matches,
  });
  const job = parseJob(file);
  const placements = [
    ['p2', 0, 0],
    ['p4', 1000, 0],
    ['p1', 0, 100],
    ['p3', 1000, 100],
  ].map(([piece, x, y]) => ({ piece, x: fromMm(x), y: fromMm(y), rotated: false }));
  const byHand = layOut(job, 's1', placements);
  expect(checkLayout(job, byHand)).toBeNull();
  const plan = await planJob(file, { precedents: [{ job, layouts: [byHand] }] });
  expect(plan.unplaced).toEqual([]);
  const first = await planJob(file, { work: 0, precedents: [{ job, layouts: [byHand] }] });
  expect(first.layouts.map((layout) => layout.placements.map(({ piece }) => piece).join())).toContain('p2,p4,p1,p3');
});
