import { expect, it } from 'vitest';
import { checkPlan } from '../../src-main/domain/plan/check-plan.ts';
import { ACTIONS } from '../../src-main/domain/editing/actions.ts';
import { bestPlace } from '../../src-main/domain/editing/best-place.ts';
import { planOf, workOut } from '../../src-main/domain/editing/draft.ts';
import { handFor, orientations, pickUp, turned } from '../../src-main/domain/editing/hand.ts';
import { Landing } from '../../src-main/domain/editing/landing.ts';
import { nextStop, snap } from '../../src-main/domain/editing/snap.ts';
import { trayOf } from '../../src-main/domain/editing/tray.ts';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { fromMm, toMm } from '../../src-main/domain/measures/length.ts';
import { slabJob } from '../support/jobs.ts';

const mm = (x, y) => ({ x: fromMm(x), y: fromMm(y) });
const inMm = ({ x, y }) => [toMm(x), toMm(y)];
const unbounded = { unplaced: [], summary: {} };

const job = parseJob(
  slabJob(
    [{ length: 2000, width: 1000, cost: 100, quantity: 4, defects: [{ x: 1500, y: 700, length: 100, width: 100 }] }],
    [
      { id: 'a', length: 600, width: 400, quantity: 3 },
      { id: 'top', length: 800, width: 300, rotate: false },
      { id: 'splash', length: 800, width: 100, rotate: false },
    ],
    {
      saw: { kerf: 5, trim: 10 },
      matches: [{ pieces: ['splash', 'top'], along: 'width' }],
      minRemnant: { length: 300, width: 300 },
    },
  ),
);

/** Each layout is its repeat and then its pieces, as [id, x, y]. */
function draftOf(...layouts) {
  const laidOut = layouts.map(([repeat, ...pieces]) => {
    const placements = pieces.map(([piece, x, y]) => ({ piece, ...mm(x, y), rotated: false }));
    return { ...workOut(job, 's1', placements), repeat };
  });
  return { layouts: laidOut, order: null, edited: false, sequenced: true };
}
const told = ({ layouts }) =>
  layouts.map(({ repeat, placements }) => [repeat, ...placements.map((own) => [own.piece, ...inMm(own)])]);
const SET = [
  ['splash', 10, 10],
  ['top', 10, 115],
];

it('snaps a kerf from a neighbour, into line with it, to the trim and to a defect, and else to whole steps', () => {
  const draft = draftOf([1, ['a', 100, 50], ['a', 1000, 10]]);
  const landing = new Landing(job, draft, pickUp(job, draft.layouts, 0, 1), 0, false);
  const snapped = (x, y) => inMm(snap(landing, mm(x, y), fromMm(12), fromMm(1)).at);
  expect(snapped(699, 58)).toEqual([705, 50]);
  expect(snapped(1385, 3)).toEqual([1390, 10]);
  expect(snapped(893, 585)).toEqual([900, 590]);
  expect(snapped(800.4, 200.7)).toEqual([800, 201]);
  expect(inMm(nextStop(landing, mm(1000, 10), 'x', -1).at)).toEqual([900, 10]);
  expect(inMm(nextStop(landing, mm(1390, 10), 'x', 1).at)).toEqual([1390, 10]);
});

it('moves a matched set as one, by any of its pieces, and never turns it', () => {
  const draft = draftOf([1, ...SET]);
  const hand = pickUp(job, draft.layouts, 0, 1);
  expect(turned(job, hand)).toBe(hand);
  const moved = ACTIONS.place(job, draft, { hand, layout: 0, at: mm(200, 300), all: false }).draft;
  expect(told(moved)).toEqual([[1, ['splash', 200, 300], ['top', 200, 405]]]);
  const { layouts } = ACTIONS.setAside(job, draft, { hand, all: false }).draft;
  const tray = trayOf(job, planOf(job, layouts, unbounded));
  expect(tray.map(({ hand, quantity }) => [hand.members.length, quantity])).toEqual([
    [1, 3],
    [2, 1],
  ]);
});

it('splits one off a layout that repeats, or changes as many as the other side allows', () => {
  const draft = { ...draftOf([3, ['a', 10, 10]], [1, ...SET]), order: [1, 0] };
  const hand = pickUp(job, draft.layouts, 0, 0);
  const place = (layout, all) => ACTIONS.place(job, draft, { hand, layout, at: mm(815, 10), all });
  expect(told(place(0, false).draft).slice(0, 2)).toEqual([
    [2, ['a', 10, 10]],
    [1, ['a', 815, 10]],
  ]);
  expect(place(0, false).draft.order).toEqual([1, 2, 0]);
  expect(told(place(0, true).draft)[0]).toEqual([3, ['a', 815, 10]]);
  expect(told(place(1, true).draft)).toEqual([[2, ['a', 10, 10]], [1], [1, ...SET, ['a', 815, 10]]]);
  expect(place(1, true).focus).toEqual({ layout: 2, piece: 2 });
  expect(ACTIONS.place(job, draft, { hand, layout: 0, at: mm(10, 10), all: false })).toBeNull();
});

it('adds stock only while some is left, and drops one or all of a layout', () => {
  const draft = draftOf([3, ['a', 10, 10]]);
  const full = ACTIONS.addStock(job, draft, { stock: 's1' }).draft;
  expect([told(full)[1], ACTIONS.addStock(job, full, { stock: 's1' })]).toEqual([[1], null]);
  expect(told(ACTIONS.dropStock(job, full, { layout: 0, all: false }).draft)).toEqual([[2, ['a', 10, 10]], [1]]);
  expect(told(ACTIONS.dropStock(job, full, { layout: 0, all: true }).draft)).toEqual([[1]]);
});

it('turns a piece when only then there is room, and says when there is none', () => {
  const best = (...pieces) => {
    const draft = draftOf([1, ...pieces]);
    const hand = handFor(job, 'a');
    return bestPlace(orientations(job, hand).map((own) => new Landing(job, draft, own, 0, false)));
  };
  const wall = (x) => [10, 415].map((y) => ['a', x, y]);
  const { landing, at } = best(...wall(10), ...wall(895).slice(0, 1), ['a', 700, 415]);
  expect([landing.hand.members[0].rotated, landing.obstacleAt(at), toMm(at.y)]).toEqual([true, null, 10]);
  expect(best(...wall(300), ...wall(1200))).toBeNull();
});

it('is best possible only at the bound, which it keeps through partial and faulty states', () => {
  const from = { unplaced: [], summary: { lowerBound: 200 } };
  const after = (...layouts) => planOf(job, draftOf(...layouts).layouts, from);
  const three = [10, 615, 1220].map((x) => ['a', x, 10]);
  const states = [
    after([1, ...SET], [1, ...three]),
    after([1, ...SET], [3, ['a', 10, 10]]),
    after([1, ...SET]),
    after([1, ...SET, ...three]),
  ];
  expect(states.map((plan) => [plan.status, plan.summary.lowerBound, checkPlan(job, plan).length])).toEqual([
    ['optimal', 200, 0],
    ['feasible', 200, 0],
    ['partial', 200, 0],
    ['feasible', 200, 1],
  ]);
  expect(states[2].unplaced).toMatchObject([{ piece: 'a', quantity: 3, cause: { code: 'set-aside' } }]);
});
