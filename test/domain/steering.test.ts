import { expect, it } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { layOut } from '../../src-main/domain/plan/lay-out.ts';
import { boundOnCost, seamSteering, weighted, withSetsOnPhotos } from '../../src-main/domain/plan/steering.ts';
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
  ['has another trim on one side', { trims: { bottom: 20 } }],
  [
    'has a broken corner',
    {
      outline: [
        [0, 0],
        [3000, 0],
        [3000, 1900],
        [2900, 2000],
        [0, 2000],
      ],
    },
  ],
  ['keeps other remnants', { minRemnant: { length: 500, width: 500 } }],
  ['has a defect under the set', { defects: [{ x: 10, y: 10, length: 5, width: 5 }] }],
  ['is of a lot that the set may not come from', { lot: 'B' }, { lot: '' }],
])('leaves the set where it is if that slab %s', (_, slab, pieces) => {
  expect(stockAfter(slab, 's3', pieces)).toEqual(['s1', 's3']);
});

/** A top in one, two or three parts, from slabs at 100 a m² and a remnant that is written down. */
function seamJob(cost) {
  const options = [['p1'], ['p2', 'p3'], ['p4', 'p5', 'p6']].map((pieces, seams) => ({
    pieces,
    seams,
    cost: cost * seams,
  }));
  const pieces = [2400, 1200, 1200, 800, 800, 800].map((length) => ({ length, width: 600 }));
  const stock = [SLAB, { length: 1000, width: 1000, cost: 10, remnant: true }];
  return parseJob(slabJob(stock, pieces, { choices: [{ id: 'top', options }] }));
}

it('weighs a seam that costs nothing as a quarter of a m² of its stone, and proves no more than is true', () => {
  const job = seamJob(0);
  const steered = weighted(job, seamSteering(job));
  expect(steered.choices[0].options.map(({ cost }) => cost)).toEqual([0, 25, 50]);
  // A plan that weighs 650 may be a slab at 600 with two seams.
  expect([boundOnCost(job, steered, 650), boundOnCost(job, steered, 30)]).toEqual([600, 0]);
});

it('leaves a seam that has a cost as it is, and lets it limit what cheaper weights prove', () => {
  const job = seamJob(80);
  expect([seamSteering(job), weighted(job, { weighsSeams: true })]).toEqual([{}, job]);
  expect(boundOnCost(job, weighted(job, { weights: { 0: 300, 1: 5 } }), 460)).toBe(460);
});

it('a break in the vein weighs less than a seam, and the bound allows for it', () => {
  const options = [
    { pieces: ['p1', 'p2'], cost: 50, seams: 1 },
    { pieces: ['p3'], cost: 50, seams: 1 },
    { pieces: ['p4'], cost: 100, seams: 2 },
  ];
  const rest = { choices: [{ id: 'top', options }], veinBreaks: [{ pieces: ['p1', 'p2'], along: 'length' }] };
  const job = parseJob(
    slabJob([{ length: 2000, width: 1000, cost: 400 }], Array(4).fill({ length: 900, width: 600 }), rest),
  );
  const steered = weighted(job, seamSteering(job));
  expect(steered.choices[0].options.map(({ cost }) => cost)).toEqual([70, 50, 100]);
  expect(boundOnCost(job, steered, 470)).toBe(450);
});
