import { expect, it } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { layOut } from '../../src-main/domain/plan/lay-out.ts';
import { withSetsOnPhotos } from '../../src-main/domain/plan/steering.ts';
import { slabJob } from '../support/jobs.ts';

const SLAB = { length: 3000, width: 2000, quantity: 1, cost: 600 };

/** The stock of the set's layout and of the other piece's, when the set was planned on s1 and s2 has a photo. */
function stockAfter(photographed, otherOn = 's3', pieces = {}) {
  const sizes = [600, 100, 1900].map((width) => ({ length: 2000, width, ...pieces }));
  const matches = [{ pieces: ['p1', 'p2'], along: 'width' }];
  const job = parseJob(slabJob([SLAB, { ...SLAB, ...photographed }, SLAB], sizes, { matches }));
  const at = (piece, y) => ({ piece, x: 0, y: fromMm(y), rotated: false });
  const layouts = [layOut(job, 's1', [at('p1', 0), at('p2', 600)]), layOut(job, otherOn, [at('p3', 0)])];
  return withSetsOnPhotos(job, layouts, { photographed: [1] }).map(({ stock }) => stock);
}

it('moves a matched set to an equal slab that has a photo', () => expect(stockAfter({})).toEqual(['s2', 's3']));

it('changes places with plain pieces that have that slab', () => expect(stockAfter({}, 's2')).toEqual(['s2', 's1']));

it.each([
  ['is dearer', { cost: 601 }],
  ['is of another size', { width: 2001 }],
  ['has a defect under the set', { defects: [{ x: 10, y: 10, length: 5, width: 5 }] }],
  ['is of a lot that the set may not come from', { lot: 'B' }, { lot: '' }],
])('leaves the set where it is if that slab %s', (_, slab, pieces) => {
  expect(stockAfter(slab, 's3', pieces)).toEqual(['s1', 's3']);
});
