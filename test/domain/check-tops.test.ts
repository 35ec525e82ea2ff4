import { describe, expect, it } from 'vitest';
import { parseJob, toJobFile } from '../../src-main/domain/job/job-file.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { checkPlan } from '../../src-main/domain/plan/check-plan.ts';
import { replayCuts } from '../../src-main/domain/plan/cut-steps.ts';
import { parsePlan, toPlanFile } from '../../src-main/domain/plan/plan-file.ts';
import { rollJob, slabJob } from '../support/jobs.ts';

//  ┌───────────────────┐
//  │ ell  (sink)       │
//  │    ┌───────┬──────┤
//  │    │ shelf │ rest │   the notch's plate, with one cut of its own
//  ├────┴────┬──┴─────┬┤
//  │skirting │skirting││
//  └─────────┴────────┴╯   a broken corner
const sink = { label: 'Sink', x: 500, y: 50, length: 300, width: 200, radius: 50 };
const notch = { x: 300, y: 300, length: 700, width: 400, reuse: true };
const good = {
  job: slabJob(
    [
      {
        ...{ length: 1010, width: 774, cost: 100, trims: { left: 10 } },
        outline: [
          [0, 0],
          [1010, 0],
          [1010, 744],
          [980, 774],
          [0, 774],
        ],
        defects: [{ x: 600, y: 100, length: 50, width: 50 }],
      },
    ],
    [
      { id: 'ell', length: 1000, width: 700, cutouts: [sink, notch] },
      { id: 'shelf', length: 400, width: 396 },
      { id: 'long', length: 1000, width: 300 },
      { id: 'skirting', length: 900, width: 70, lengths: { least: 400, most: 600 } },
    ],
    {
      saw: { kerf: 4, stages: 2 },
      minRemnant: { length: 200, width: 200 },
      choices: [{ id: 'top', options: [{ pieces: ['long'] }, { pieces: ['ell', 'shelf'], cost: 30 }] }],
    },
  ),
  plan: {
    format: 'slabline-plan/1',
    status: 'feasible',
    layouts: [
      {
        stock: 's1',
        repeat: 1,
        placements: [
          { piece: 'ell', x: 10, y: 0, rotated: false, cuts: [{ axis: 'x', at: 714, from: 304, to: 700 }] },
          { piece: 'shelf', x: 314, y: 304, rotated: false },
          { piece: 'skirting', x: 10, y: 704, rotated: false, length: 500 },
          { piece: 'skirting', x: 514, y: 704, rotated: false, length: 400 },
        ],
        cuts: [
          { axis: 'y', at: 700, from: 10, to: 1010 },
          { axis: 'x', at: 510, from: 704, to: 774 },
          { axis: 'x', at: 914, from: 704, to: 774 },
        ],
        remnants: [{ x: 718, y: 304, length: 292, width: 396 }],
      },
    ],
    unplaced: [],
    summary: { cost: 130, lowerBound: 100, stockUsed: 1, layouts: 1, maxOpenStacks: 3, yield: 0.8205 },
  },
};

const faultsOf = (job, plan) => checkPlan(parseJob(job), parsePlan(plan)).map(({ code }) => code);

describe('a plan with a notch, a choice and lengths', () => {
  it('passes, and is written as it was read', () => {
    expect(faultsOf(good.job, good.plan)).toEqual([]);
    expect(toPlanFile('slab', parsePlan(good.plan))).toEqual(good.plan);
    expect(parseJob(toJobFile(parseJob(good.job)))).toEqual(parseJob(good.job));
  });

  it('has two stopped cuts, the second of which frees the L, and then the notch’s own', () => {
    const { steps } = replayCuts(parseJob(good.job), parsePlan(good.plan).layouts[0]);
    expect(steps[0].pieces).toEqual([]);
    expect(steps.slice(3)).toMatchObject([
      {
        stopped: true,
        notch: 0,
        distance: fromMm(300),
        pieces: [],
        cut: { axis: 'x', from: fromMm(300), to: fromMm(700) },
      },
      {
        stopped: true,
        notch: 0,
        distance: fromMm(300),
        pieces: [0],
        cut: { axis: 'y', from: fromMm(310), to: fromMm(1010) },
      },
      { notch: 0, stage: 1, distance: fromMm(400), pieces: [1], remnants: [0] },
    ]);
  });

  it.each([
    ['a defect reaches out of the sink', 'defect', ({ stock }) => (stock.defects[0].length = 250)],
    [
      'a defect lies in its rounded corner',
      'defect',
      ({ stock }) => Object.assign(stock.defects[0], { x: 512, y: 52 }),
    ],
    ['a defect in the notch lies under the shelf', 'defect', ({ stock }) => (stock.defects[0].y = 400)],
    [
      'the L is turned by half, and its cut is not',
      'not-edge-to-edge',
      ({ placements }) => (placements[0].halfTurn = true),
    ],
    ['more of the corner is broken', 'outline', ({ stock }) => (stock.outline[3][0] = 900)],
    ['the left trim is wider', 'outside', ({ stock }) => (stock.trims.left = 11)],
    ['the notch is not reused', 'not-edge-to-edge', ({ job }) => (job.pieces[0].cutouts[1].reuse = false)],
    ['the notch’s cut is missing', 'not-freed', ({ placements }) => delete placements[0].cuts],
    ['the notch’s cut starts in the kerf', 'not-edge-to-edge', ({ placements }) => (placements[0].cuts[0].from = 300)],
    ['the shelf ignores the kerf', 'not-freed', ({ placements }) => (placements[1].y = 300)],
    ['a length is too short', 'length', ({ job }) => (job.pieces[3].lengths.least = 401)],
    ['a length is not given', 'length', ({ placements }) => delete placements[2].length],
    ['the lengths fall short', 'total', ({ job }) => (job.pieces[3].length = 901)],
    ['a length could be left out', 'total', ({ job }) => (job.pieces[3].length = 500)],
    ['an option is cut in part', 'choice', ({ job }) => (job.pieces[1].quantity = 2)],
    ['two options are cut', 'choice', ({ options }) => options[0].pieces.push(options[1].pieces.pop())],
    ['the option’s cost is left out', 'summary', ({ plan }) => (plan.summary.cost = 100)],
    [
      'the other option is listed as unplaced',
      'quantity',
      ({ plan }) => plan.unplaced.push({ piece: 'long', quantity: 1 }),
    ],
    [
      'the stock keeps only larger remnants',
      'remnant',
      ({ stock }) => (stock.minRemnant = { length: 300, width: 300 }),
    ],
  ])('fails when %s', (_, code, corrupt) => {
    const { job, plan } = structuredClone(good);
    corrupt({
      job,
      plan,
      stock: job.stock[0],
      placements: plan.layouts[0].placements,
      options: job.choices[0].options,
    });
    expect(faultsOf(job, plan)).toContain(code);
  });
});

const [slab, piece] = [
  { length: 2000, width: 1500 },
  { length: 1000, width: 700 },
];
const cut = (...cutouts) => slabJob([slab], [{ ...piece, cutouts }]);
const outlined = (...outline) => slabJob([{ ...slab, outline }], [piece]);
const chosen = (options, rest = {}) =>
  slabJob([slab], [piece, piece], { choices: [{ id: 'c', options: options.map((pieces) => ({ pieces })) }], ...rest });
const running = (fields, rest = {}) =>
  slabJob([slab], [{ ...piece, lengths: { least: 100, most: 200 }, ...fields }], rest);

it.each([
  ['pieces[0].cutouts[0]: "Sink" lies outside "p1", which is 1000 × 700', cut({ ...sink, x: 701 })],
  ['pieces[0].cutouts[0]: "Sink" lies outside "p1"', cut({ ...sink, y: -1 })],
  ['cutouts[0]: a radius of 101 is more than half', cut({ ...sink, radius: 101 })],
  ['cutouts[0]: to be reused, it must touch an edge of "p1"', cut({ ...sink, reuse: true })],
  ['cutouts[1]: "p1" can have only one cut-out that is reused', cut(notch, { ...sink, y: 0, reuse: true })],
  ['cutouts[1]: "Sink" overlaps cutouts[0]', cut(notch, { ...sink, y: 101 })],
  ['cutouts[0]: it leaves nothing of "p1"', cut({ x: 0, y: 0, ...piece })],
  ['stock[0].outline: the outline of "s1" crosses itself', outlined([0, 0], [2000, 1500], [2000, 0], [0, 1500])],
  ['stock[0].outline: the outline of "s1" crosses itself', outlined([0, 0], [1000, 0], [2000, 0])],
  ['stock[0].outline[1]: lies outside "s1"', outlined([0, 0], [2001, 0], [0, 1500])],
  ['stock[0].outline: needs at least 3', outlined([0, 0], [2000, 0])],
  ['choices[0].options[1].pieces[0]: "p1" is already in choices[0].options[0]', chosen([['p1'], ['p1', 'p2']])],
  ['choices[0].options[0].pieces[0]: no piece has the id "p9"', chosen([['p9']])],
  [
    'matches[0]: its pieces must all be in one option',
    chosen([['p1'], ['p2']], { matches: [{ pieces: ['p1', 'p2'], along: 'width' }] }),
  ],
  [
    'matches[0].offsets: has 1 entries for 2 pieces',
    chosen([['p1', 'p2']], { matches: [{ pieces: ['p1', 'p2'], along: 'width', offsets: [5] }] }),
  ],
  ['pieces[0].lengths: least is more than most', running({ lengths: { least: 300, most: 200 } })],
  ['pieces[0].quantity: "p1" is by the metre', running({ quantity: 2 })],
  ['pieces[0].cutouts: "p1" is by the metre', running({ cutouts: [sink] })],
  ['matches[0]: "p1" is by the metre', running({}, { matches: [{ pieces: ['p1'], along: 'width' }] })],
  [
    'stock[0].trims: a roll has only a left and a right end',
    rollJob([{ length: 900, trims: { top: 5 } }], [{ length: 5 }]),
  ],
])('refuses a job with: %s', (message, job) => {
  expect(() => parseJob(job)).toThrow(message);
});

it('takes an outline whose first point is repeated at its end', () => {
  expect(parseJob(outlined([0, 0], [2000, 0], [0, 1500], [0, 0])).stock[0].outline).toHaveLength(4);
});
