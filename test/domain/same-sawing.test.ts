import { expect, it } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { range } from '../../src-main/domain/lists.ts';
import { withAlikeTogether } from '../../src-main/domain/plan/same-sawing.ts';
import { maxOpenStacks, stacksFedBy } from '../../src-main/domain/plan/stack-timeline.ts';
import { compareTidiness, tidinessOf, turnOf } from '../../src-main/domain/plan/tidiness.ts';
import { Random } from '../../src-main/engine/model/random.ts';
import { planJob, slabJob } from '../support/jobs.ts';

const SLAB = { length: 2900, width: 1800, quantity: 1 };
const stacks = range(3).map((index) => ({ id: `p${index + 1}`, due: `2030-01-0${index + 1}` }));
const job = parseJob(slabJob(Array(12).fill(SLAB), Array(5).fill({ length: 500, width: 500 }), { stacks }));

const layoutsOf = (contents: number[][]) =>
  contents.map((pieces, index) => ({
    ...{ stock: `s${index + 1}`, repeat: 1, cuts: [], remnants: [] },
    placements: pieces.map((piece, x) => ({ piece: `p${piece}`, x, y: 0, rotated: false })),
  }));

it('layouts that are cut alike join the last of them', () => {
  const layouts = withAlikeTogether(job, layoutsOf([[1, 2], [1, 3], [4], [1, 2], [5], [1, 3]]));
  expect(layouts.map(({ stock }) => stock)).toEqual(['s3', 's1', 's4', 's5', 's2', 's6']);
});

it('that never takes another station or finishes a stack later', () => {
  const random = new Random(1);
  const open = (layouts) => maxOpenStacks(layouts.map((layout) => stacksFedBy(job, layout)));
  const tidiness = (layouts) =>
    tidinessOf(
      layouts.map((layout) => turnOf(job, layout)),
      stacks.length,
    );
  for (let run = 0; run < 300; run++) {
    const kinds = range(6).map(() => range(1 + random.below(2)).map(() => 1 + random.below(5)));
    const before = layoutsOf(range(12).map(() => random.pick(kinds)));
    const after = withAlikeTogether(job, before);
    expect(new Set(after)).toEqual(new Set(before));
    expect(open(after)).toBeLessThanOrEqual(open(before));
    expect(compareTidiness(tidiness(after), tidiness(before))).toBeLessThanOrEqual(0);
  }
});

it('a plan for a bundle of coded slabs has its like layouts together', async () => {
  const pieces = [
    [2200, 600, 20],
    [2200, 100, 20],
    [900, 500, 20],
    [820, 150, 40],
  ].map(([length, width, quantity]) => ({ length, width, quantity, stack: 'flats' }));
  const { layouts } = await planJob(slabJob(Array(24).fill(SLAB), pieces, { saw: { kerf: 5, trim: 15, stages: 3 } }));
  const contents = layouts.map(({ placements, cuts }) => JSON.stringify([placements, cuts]));
  const sheets = contents.filter((own, index) => own !== contents[index - 1]);
  expect(sheets).toEqual([...new Set(contents)]);
  expect(sheets.length).toBeLessThan(layouts.length);
});
