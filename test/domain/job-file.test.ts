import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../src-main/domain/faults/input-error.ts';
import { jobSchema, parseJob, toJobFile } from '../../src-main/domain/job/job-file.ts';
import { mayComeFrom, NEW_LOT } from '../../src-main/domain/job/job.ts';
import { findUnknownFields } from '../../src-main/domain/job/unknown-fields.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { rollJob, slabJob } from '../support/jobs.ts';
import { randomJobs } from '../support/random-jobs.ts';

const slab = { length: 2000, width: 1500 };
const piece = { length: 600, width: 400 };

describe('defaults', () => {
  it('fills in a slab job', () => {
    const job = parseJob(slabJob([slab, { ...slab, trim: 0 }], [piece], { saw: { trim: 15 } }));
    expect(job.stock[0]).toMatchObject({ cost: 3, quantity: Infinity, trim: fromMm(15), material: '', defects: [] });
    expect(job.stock[1].trim).toBe(0);
    expect(job.pieces[0]).toMatchObject({ quantity: 1, rotate: true, stack: 'p1', label: 'p1' });
    expect(job.saw).toEqual({
      kerf: 0,
      trim: fromMm(15),
      stages: Infinity,
      exact: false,
      firstCut: 'any',
      maxPieces: Infinity,
    });
    expect(job).toMatchObject({ stations: Infinity, setupCost: 0, wasteCost: 0, overproduce: false, minRemnant: null });
  });

  it('prices a roll by its metres', () => {
    expect(parseJob(rollJob([{ length: 6500 }], [{ length: 100 }])).stock[0].cost).toBe(6.5);
  });
});

const matched = (pieces, ...matches) => slabJob([slab], pieces, { matches });

it.each([
  ['must be an object, not a list', []],
  ['kind: is missing', { stock: [], pieces: [{ id: 'a', ...piece }] }],
  ['format: must be "slabline-job/1", not "slabline-job/2"', slabJob([slab], [piece], { format: 'slabline-job/2' })],
  ['pieces: must not be empty', slabJob([slab], [])],
  ['pieces[0].length: must be a number, not "600"', slabJob([slab], [{ ...piece, length: '600' }])],
  ['pieces[0].width: must be at least 0.001, not -4', slabJob([slab], [{ ...piece, width: -4 }])],
  ['pieces[0].width: is missing', slabJob([slab], [{ length: 600 }])],
  ['pieces[0].quantity: must be a whole number, not 1.5', slabJob([slab], [{ ...piece, quantity: 1.5 }])],
  ['stock[0].length: must be at most 1000000', slabJob([{ ...slab, length: 1e9 }], [piece])],
  ['stock[0].width: a roll job has lengths only', rollJob([slab], [{ length: 5 }])],
  ['pieces[1].id: "a" is already the id of pieces[0]', slabJob([slab], Array(2).fill({ ...piece, id: 'a' }))],
  ['stock[0].defects[0]: lies outside', slabJob([{ ...slab, defects: [{ x: 0, y: 1700, ...piece }] }], [piece])],
  ['saw.firstCut: must be "length" or "width" or "any"', slabJob([slab], [piece], { saw: { firstCut: 'x' } })],
  ['stations: must be at least 1, not 0', slabJob([slab], [piece], { stations: 0 })],
  ['matches[0].pieces[1]: no piece has the id "p9"', matched([piece], { pieces: ['p1', 'p9'], along: 'width' })],
  ['"p2" must have quantity 1', matched([piece, { ...piece, quantity: 2 }], { pieces: ['p1', 'p2'], along: 'width' })],
  [
    '"p2" is of another material',
    matched([piece, { ...piece, material: 'Nero' }], { pieces: ['p1', 'p2'], along: 'width' }),
  ],
  [
    'cannot lie as all their matches ask',
    matched([piece, piece], { pieces: ['p1', 'p2'], along: 'width' }, { pieces: ['p1', 'p2'], along: 'length' }),
  ],
])('refuses with %j', (message, file) => expect(() => parseJob(file)).toThrow(message));

it('answers any value in any field with a job or an InputError', () => {
  const paths = [
    ['kind'],
    ['stock'],
    ['stock', 0],
    ['stock', 0, 'defects'],
    ['pieces', 0, 'width'],
    ['saw'],
    ['matches'],
    ['minRemnant'],
  ];
  fc.assert(
    fc.property(fc.constantFrom(...paths), fc.jsonValue(), (path, value) => {
      const file = slabJob([slab], [piece]);
      path.slice(0, -1).reduce((parent, key) => parent[key], file)[path.at(-1)] = value;
      try {
        expect(parseJob(file).pieces).toHaveLength(1);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
    { seed: 2, numRuns: 500 },
  );
});

it('limits different pieces and the pieces of one slab, but not quantities', () => {
  const many = (count) => slabJob([slab], Array(count).fill(piece));
  expect(parseJob(many(100_000)).pieces).toHaveLength(100_000);
  expect(() => parseJob(many(100_001))).toThrow('100,001 different pieces are over the limit of 100,000');
  expect(parseJob(slabJob([slab], [{ ...piece, quantity: 1e9 }])).pieces[0].quantity).toBe(1e9);
  const chips = (quantity) => slabJob([{ length: 1000, width: 1000 }], [{ length: 1, width: 1, quantity }]);
  expect(parseJob(chips(250_000)).pieces).toHaveLength(1);
  expect(() => parseJob(chips(1e7))).toThrow('1,000,000 pieces on one slab are over the limit of 250,000');
});

it('finds unknown fields at any depth, with the nearest known name', () => {
  const file = slabJob(
    [{ ...slab, defects: [{ x: 1, y: 1, length: 1, widht: 1 }] }],
    [
      { ...piece, qty: 2, Rotate: false },
      { ...piece, qty: 3 },
    ],
    { kerf: 4, saw: { stage: 3 }, constructor: 1 },
  );
  expect(findUnknownFields(jobSchema, file).map(Object.values)).toEqual([
    ['stock[0].defects[0].widht', 1, 'width'],
    ['pieces[0].qty', 2, 'quantity'],
    ['pieces[0].Rotate', 1, 'rotate'],
    ['kerf', 1, 'saw.kerf'],
    ['saw.stage', 1, 'stages'],
    ['constructor', 1, expect.any(String)],
  ]);
  expect(findUnknownFields(jobSchema, slabJob([slab], [piece]))).toEqual([]);
});

describe('writing a job', () => {
  it.each(['slab', 'roll'])('gives a file that reads as the same %s job', (kind) => {
    for (const file of fc.sample(randomJobs(kind), { seed: 2, numRuns: 200 })) {
      const job = parseJob(file);
      const saw = kind === 'roll' ? { ...job.saw, exact: false, firstCut: 'any' } : job.saw;
      expect(parseJob(JSON.parse(JSON.stringify(toJobFile(job))))).toEqual({ ...job, saw });
    }
  });

  it('keeps the new lot apart from stock with no lot', () => {
    const lots = [' ', '', 'A'];
    const job = parseJob(slabJob(...[slab, piece].map((size) => lots.map((lot) => ({ ...size, lot })))));
    expect([job.pieces[0].lot, job.stock[0].lot]).toEqual([NEW_LOT, '']);
    expect(job.pieces.map((own) => job.stock.filter((stock) => mayComeFrom(own, stock)))).toEqual(
      job.stock.map((own) => [own]),
    );
    const file = toJobFile(job);
    expect([file.stock, file.pieces].map((list) => list.map(({ lot }) => lot))).toEqual([[' ', undefined, 'A'], lots]);
  });

  it('refuses what could not be read again', () => {
    const job = parseJob(slabJob([slab], [piece]));
    const withPiece = (fields) => () => toJobFile({ ...job, pieces: [{ ...job.pieces[0], ...fields }] });
    expect(withPiece({ length: fromMm(1_000_002) })).toThrow('pieces[0].length: must be at most 1000000, not 1000002');
    expect(withPiece({ length: fromMm(1), width: fromMm(1), quantity: 1e6 })).toThrow(
      'pieces on one slab are over the limit',
    );
  });
});
