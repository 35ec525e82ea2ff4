import { expect, it } from 'vitest';
import { ACTIONS } from '../../src-main/domain/editing/actions.ts';
import { bestPlaceFor } from '../../src-main/domain/editing/best-place.ts';
import { planOf, workOut } from '../../src-main/domain/editing/draft.ts';
import { fitted } from '../../src-main/domain/editing/fit.ts';
import { canHalfTurn, halfTurned, handFor, pickUp, turned } from '../../src-main/domain/editing/hand.ts';
import { Landing } from '../../src-main/domain/editing/landing.ts';
import { obstacleOn } from '../../src-main/domain/editing/obstacles.ts';
import { snap, stopsOn } from '../../src-main/domain/editing/snap.ts';
import { fingerprint } from '../../src-main/domain/editing/stored.ts';
import { trayOf, unfinishedIn } from '../../src-main/domain/editing/tray.ts';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { fromMm, toMm } from '../../src-main/domain/measures/length.ts';
import { checkLayout } from '../../src-main/domain/plan/check-layout.ts';
import { kitchen as job, kitchenFile, kitchenLayout } from '../support/drawn-kitchen.ts';

const mm = (x, y) => ({ x: fromMm(x), y: fromMm(y) });
const inMm = ({ x, y }) => [toMm(x), toMm(y)];
const draftOf = (...layouts) => ({ layouts, order: null, edited: false, sequenced: true });
const told = ({ placements }) =>
  placements.map(({ piece, x, y, rotated, halfTurn, length }) =>
    [piece, toMm(x), toMm(y), rotated && 'turned', halfTurn && 'half', length && toMm(length)]
      .filter(Boolean)
      .join(' '),
  );
const landingOf = (draft, hand, layout = 0, own = job) => new Landing(own, draft, hand, layout, false);
const lift = (draft, index, layout = 0) => pickUp(job, draft.layouts, layout, index);
const put = (draft, hand, at, layout = 0, all = false) => ACTIONS.place(job, draft, { hand, layout, at, all }).draft;
const trayFor = ({ layouts }, planned?) => trayOf(job, planOf(job, layouts, { unplaced: [], summary: {} }), planned);
const skirtingIn = (draft) => trayFor(draft).find(({ missing }) => missing);
const length = (x, y, own) => ['skirting', x, y, { length: own }];

// The L's notch gives a plate from 635, 635 to 2410, 1510.
const L = ['whole', 10, 10];
const NESTED = draftOf(kitchenLayout('slab', [L, ['shelf', 635, 635]]));

it('snaps a piece into a notch, a kerf from its sides, and works out the cuts there', () => {
  const draft = draftOf(kitchenLayout('slab', [L, ['shelf', 2415, 10, { rotated: true }]]));
  const hand = turned(job, lift(draft, 1));
  const landing = landingOf(draft, hand);
  const snapped = (x, y) => snap(landing, mm(x, y), fromMm(12), fromMm(1)).at;
  expect([snapped(629, 641), snapped(1805, 1204)].map(inMm)).toEqual([
    [635, 635],
    [1810, 1210],
  ]);
  expect(landing.obstacleAt(mm(635, 635))).toBeNull();
  for (const at of [mm(634, 635), mm(1900, 700)])
    expect(landing.obstacleAt(at)).toEqual({ code: 'overlap', pieces: [1, 0], inNotch: true });
  expect(landing.obstacleAt(mm(20, 20))).toEqual({ code: 'overlap', pieces: [1, 0] });

  const inside = put(draft, hand, mm(635, 635));
  expect([checkLayout(job, inside.layouts[0]), inside.layouts[0].placements[0].cuts.length]).toEqual([null, 2]);
  const [out] = put(inside, turned(job, lift(inside, 1)), mm(2415, 10)).layouts;
  expect(out).toEqual(draft.layouts[0]);
});

it('counts the stages from 1 in a notch', () => {
  const strict = parseJob(kitchenFile({ saw: { kerf: 5, trim: 10, stages: 2, exact: true } }));
  const draft = draftOf(kitchenLayout('slab', [L, ['shelf', 635, 635]], strict));
  expect(obstacleOn(strict, draft.layouts[0])).toBeNull();
  const landing = landingOf(draft, handFor(strict, 'shelf'), 0, strict);
  expect(landing.obstacleAt(mm(1240, 635))).toBeNull();
  const three = draftOf(kitchenLayout('slab', [L, ['shelf', 635, 635], ['shelf', 1300, 700]], strict));
  expect(landingOf(three, handFor(strict, 'shelf'), 0, strict).obstacleAt(mm(900, 1100))).toMatchObject({
    code: 'stages',
    inNotch: true,
  });
});

it('takes what lies in a notch along with its piece, but leaves it on the slab when that is set aside', () => {
  const draft = draftOf(NESTED.layouts[0], kitchenLayout('slab', []));
  const hand = lift(draft, 0);
  expect(put(draft, hand, mm(110, 210), 1).layouts.map(told)).toEqual([[], ['whole 110 210', 'shelf 735 835']]);
  expect(told(ACTIONS.setAside(job, draft, { hand, all: false }).draft.layouts[0])).toEqual(['shelf 635 635']);
  expect(lift(draft, 1).members).toHaveLength(1);
});

it('turns a notched piece with what lies in it, and keeps a matched set there upright', () => {
  const draft = draftOf(kitchenLayout('slab', [L, ['shelf', 635, 635], ['sill', 1240, 635], ['lip', 1240, 840]]));
  const hand = lift(draft, 0);
  const [half] = put(draft, halfTurned(job, hand), mm(10, 10)).layouts;
  expect(told(half)).toEqual(['whole 10 10 half', 'shelf 1185 585', 'sill 680 630', 'lip 680 835']);
  expect(checkLayout(job, half)).toBeNull();
  expect(halfTurned(job, halfTurned(job, hand))).toEqual(hand);

  const quarter = turned(job, lift(NESTED, 0));
  expect(told({ placements: quarter.members })).toEqual(['whole turned', 'shelf 575 625 turned']);
  expect(turned(job, quarter)).toEqual(lift(NESTED, 0));
  expect([0, 1, 2].map((index) => canHalfTurn(job, lift(draft, index)))).toEqual([true, false, false]);
});

it('lets a defect fall inside a cut-out, finds such a place, and stops at the outline', () => {
  const draft = draftOf(kitchenLayout('flawed', []));
  const landing = landingOf(draft, handFor(job, 'whole'));
  expect([mm(10, 30), mm(400, 30), mm(100, 250)].map((at) => landing.obstacleAt(at)?.code)).toEqual([
    undefined,
    'defect',
    'defect',
  ]);
  // 18 mm inside the sink's rounded corner.
  expect(stopsOn(landing, 'x').map(({ at }) => toMm(at))).toContain(282);
  const best = bestPlaceFor(job, landing.hand, (hand) => landingOf(draft, hand));
  expect(best.landing.obstacleAt(best.at)).toBeNull();

  const shelf = landingOf(draft, handFor(job, 'shelf'));
  expect(shelf.obstacleAt(mm(2100, 1490))?.code).toBe('outline');
  expect(inMm(snap(shelf, mm(2015, 1490), fromMm(12), fromMm(1)).at)).toEqual([2010, 1490]);
});

it('finds the notch when the rest of the slab is full', () => {
  const draft = draftOf(kitchenLayout('slab', [L]));
  const { at, landing } = bestPlaceFor(job, handFor(job, 'short'), (hand) => landingOf(draft, hand));
  expect([inMm(at), landing.obstacleAt(at)]).toEqual([[635, 635], null]);
});

it('offers what a total lacks, length by length, and never one that could be left out', () => {
  let draft = draftOf(kitchenLayout('slab', []));
  for (let entry = skirtingIn(draft); entry; entry = skirtingIn(draft)) {
    expect(unfinishedIn(job, draft.layouts).map(({ code }) => code)).not.toContain('spare');
    const { landing, at } = bestPlaceFor(job, entry.hand, (hand) => landingOf(draft, hand));
    draft = put(draft, landing.hand, at);
  }
  expect(draft.layouts[0].placements.map((own) => toMm(own.length))).toEqual([...Array(7).fill(1200), 600]);
  expect(unfinishedIn(job, draft.layouts)).toEqual([]);

  const repeated = draftOf(
    { ...kitchenLayout('slab', [['shelf', 10, 10]]), repeat: 6 },
    kitchenLayout(
      'slab',
      [0, 1, 2, 3, 4].map((row) => length(10, 10 + 75 * row, 1200)),
    ),
  );
  const { layouts } = put(repeated, skirtingIn(repeated).hand, mm(10, 315), 0, true);
  expect([layouts.map(({ repeat }) => repeat), unfinishedIn(job, layouts)]).toEqual([[3, 3, 1], []]);
});

it('keeps a length when it is moved, and fits it to the room or to what the total lacks', () => {
  const draft = draftOf(kitchenLayout('slab', [L, ['shelf', 635, 635], length(1240, 635, 700), length(10, 1515, 650)]));
  expect(told(put(draft, lift(draft, 2), mm(700, 1515)).layouts[0])[2]).toBe('skirting 700 1515 700');
  const fit = (own, index, at) => {
    const found = fitted(landingOf(own, lift(own, index)), at, own, false);
    return found && [toMm(found.hand.members[0].length), ...inMm(found.at)];
  };
  expect(fit(draft, 2, mm(1500, 635))).toEqual([1170, 1240, 635]);
  expect(fit(draft, 3, mm(10, 1515))).toEqual([1200, 10, 1515]);
  expect(fit(draft, 3, mm(2415, 10))).toBeNull();
  const nearlyMet = draftOf(
    kitchenLayout('slab', [
      length(10, 10, 600),
      ...[1, 2, 3, 4, 5, 6, 7].map((row) => length(10, 10 + 75 * row, 1150)),
    ]),
  );
  expect(fit(nearlyMet, 0, mm(10, 10))).toEqual([950, 10, 10]);
});

it('shortens a length from the tray that has no room as it is', () => {
  const small = parseJob({ ...kitchenFile(), stock: [{ id: 'slab', length: 920, width: 400 }] });
  const draft = draftOf(workOut(small, 'slab', []));
  const { landing } = bestPlaceFor(small, handFor(small, 'skirting', fromMm(1200)), (hand) =>
    landingOf(draft, hand, 0, small),
  );
  expect(toMm(landing.hand.members[0].length)).toBe(900);
});

it('lists in the tray the option that is begun, or else the one that was planned', () => {
  const ofTop = (draft, planned?) =>
    trayFor(draft, planned)
      .map(({ hand }) => hand.members[0].piece)
      .filter((id) => ['whole', 'long', 'short'].includes(id));
  expect(ofTop(NESTED)).toEqual([]);
  expect(ofTop(draftOf(kitchenLayout('slab', [['long', 10, 10]])), [1])).toEqual(['short']);
  expect([ofTop(draftOf(), [1]), ofTop(draftOf())]).toEqual([['whole'], ['long', 'short']]);
});

it('says which top or total is cut only in part', () => {
  const reasons = (...layouts) =>
    unfinishedIn(
      job,
      layouts.map((pieces) => kitchenLayout('slab', pieces)),
    );
  expect(reasons([['long', 10, 10], length(10, 700, 800)])).toMatchObject([
    { code: 'part', name: 'Kitchen' },
    { code: 'short', name: 'Skirting', made: fromMm(800), wanted: fromMm(9000) },
  ]);
  expect(reasons([L], [['short', 10, 10]])).toMatchObject([{ code: 'two-ways', name: 'Kitchen' }]);
  expect(reasons(Array.from({ length: 9 }, (_, row) => length(10, 10 + 75 * row, 1200)))).toMatchObject([
    { code: 'spare' },
  ]);
});

it('sets all of a total aside in one step, and drops the stock that held nothing else', () => {
  const draft = draftOf(
    kitchenLayout('slab', [length(10, 10, 800)]),
    kitchenLayout('slab', [L, length(635, 635, 800)]),
  );
  const [{ pieces }] = unfinishedIn(job, draft.layouts);
  const { layouts } = ACTIONS.setAllAside(job, draft, { pieces }).draft;
  expect([layouts.map(told), unfinishedIn(job, layouts)]).toEqual([[['whole 10 10']], []]);
});

it('tells arrangements apart by a half turn and by a length', () => {
  const ways = [[L], [[...L, { halfTurn: true }]], [length(10, 10, 600)], [length(10, 10, 601)]];
  expect(new Set(ways.map((pieces) => fingerprint(kitchenLayout('slab', pieces)))).size).toBe(4);
});

it.each(['slab', 'flawed'])("gives the checker's verdict at every stop on %s", (stock) => {
  const draft = draftOf(
    kitchenLayout(stock, [
      ['whole', 10, 30],
      ['shelf', 635, 655],
      length(1300, 1000, 900),
      ['shelf', 2415, 30, { rotated: true }],
    ]),
  );
  const verdicts = new Set();
  for (const held of [0, 1, 2, 3].map((index) => lift(draft, index))) {
    for (const hand of [held, turned(job, held), halfTurned(job, held)]) {
      const landing = landingOf(draft, hand);
      for (const at of stopsOn(landing, 'x').flatMap((x) => stopsOn(landing, 'y').map((y) => ({ x: x.at, y: y.at })))) {
        const obstacle = landing.obstacleAt(at);
        verdicts.add(obstacle?.code);
        expect(!obstacle).toBe(!checkLayout(job, workOut(job, stock, landing.placementsAt(at))));
      }
    }
  }
  expect([...verdicts]).toEqual(expect.arrayContaining([undefined, 'overlap']));
});
