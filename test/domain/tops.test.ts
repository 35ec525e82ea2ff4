import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { zoneAt } from '../../src-main/domain/job/cutouts.ts';
import { parseJob, toJobFile } from '../../src-main/domain/job/job-file.ts';
import { sum } from '../../src-main/domain/lists.ts';
import { area, contains, overlaps } from '../../src-main/domain/measures/geometry.ts';
import { fromMm as mm, toMm } from '../../src-main/domain/measures/length.ts';
import { blankLine } from '../../src-main/domain/records/grid.ts';
import { DEFAULT_SETTINGS } from '../../src-main/domain/records/settings.ts';
import { edgeTotals } from '../../src-main/domain/tops/edge-totals.ts';
import { divideTop } from '../../src-main/domain/tops/parts.ts';
import { legBox } from '../../src-main/domain/tops/plan-view.ts';
import { problemsOfTop, warningsOfTop } from '../../src-main/domain/tops/problems.ts';
import { sectionsOf } from '../../src-main/domain/tops/sections.ts';
import { topScene } from '../../src-main/domain/tops/top-scene.ts';
import { IN_ONE_PIECE, legsOf, PLAIN_TOP, SIDE_NAMES } from '../../src-main/domain/tops/top.ts';
import { SEAM_STEPS, waysOf } from '../../src-main/domain/tops/ways.ts';
import { slabJob } from '../support/jobs.ts';

/** Polished adds 2, a mitre 3 and an ogee 5. Seams keep 150 from cut-outs, and leave 400 at least. */
const RULES = { ...DEFAULT_SETTINGS, profiles: [{ name: 'Ogee', allowance: mm(5) }] };
const ROOM = { spaces: [{ length: mm(2870), width: mm(1770) }], turns: false, step: SEAM_STEPS.metric };

const leg = (length, depth) => ({ length: mm(length), depth: mm(depth) });
const topOf = (length, depth, rest = {}) => ({ ...PLAIN_TOP, main: leg(length, depth), ...rest });
const POLISHED = { finish: { kind: 'polished' } };
const OGEE = { finish: { kind: 'profile', name: 'Ogee', allowance: mm(9) } };
const added = (kind, height, matched = false) => ({
  finish: { kind: 'raw' },
  addition: { kind, height: mm(height), matched },
});
const sink = (centre, setback = 100, on = 'main') => ({
  ...{ name: 'Sink', kind: 'sink', length: mm(700), width: mm(400), radius: mm(60) },
  ...{ leg: on, centre: mm(centre), setback: mm(setback) },
});
const seamAt = (at, on = 'main') => ({ leg: on, at: mm(at) });
const cornered = (corners, ...seams) => ({ corners, seams });

const boxOf = ({ x, y, length, width }) => [x, y, length, width].map(toMm);
const sizes = (top, way) =>
  Object.fromEntries(divideTop(top, way, RULES).parts.map(({ key, shape }) => [key, boxOf(shape).slice(2)]));
const holes = (top, way, index) => divideTop(top, way, RULES).parts[index].shape.cutouts.map(boxOf);

describe('sizes to cut', () => {
  test('a straight top gets each side’s own allowance, and none at a seam', () => {
    const sides = { front: OGEE, left: POLISHED, back: added('splash', 100) };
    const top = topOf(3000, 620, { sides, cutouts: [sink(800)] });
    expect(sizes(top, IN_ONE_PIECE)).toEqual({ 'top:main:0': [3002, 625], 'splash:back:0': [3002, 102] });
    const way = cornered({}, seamAt(1800));
    expect(sizes(top, way)).toEqual({
      'top:main:1': [1802, 625],
      'top:main:2': [1200, 625],
      'splash:back:1': [1802, 102],
      'splash:back:2': [1200, 102],
    });
    expect(holes(top, way, 0)).toEqual([[452, 120, 700, 400]]);
  });

  test('a profile that the shop no longer lists keeps the allowance that it had', () => {
    const { parts } = divideTop(topOf(1000, 600, { sides: { front: OGEE } }), IN_ONE_PIECE, DEFAULT_SETTINGS);
    expect(toMm(parts[0].shape.width)).toBe(609);
  });

  test('an L to the left is cut whole, or with either leg running through', () => {
    const sides = { front: POLISHED, leftFront: POLISHED, leftEnd: POLISHED };
    const top = topOf(2400, 620, { left: leg(1500, 600), sides });
    expect(sizes(top, IN_ONE_PIECE)).toEqual({ 'top:main+left:0': [2400, 1502] });
    expect(holes(top, IN_ONE_PIECE, 0)).toEqual([[602, 622, 1798, 880]]);
    expect(sizes(top, cornered({ left: 'main' }))).toEqual({ 'top:main:0': [2400, 622], 'top:left:0': [882, 602] });
    expect(sizes(top, cornered({ left: 'return' }))).toEqual({ 'top:main:0': [1800, 622], 'top:left:0': [1502, 602] });
  });

  // Facing the left leg, its free end is to the left; facing the right leg, the corner is.
  test.each([
    ['left', 2000 - 1200 - 350],
    ['right', 1200 - 620 - 350],
  ])('a sink in the %s leg lies in its piece as seen from the front', (hand, x) => {
    const top = topOf(2400, 620, { [hand]: leg(2000, 600), cutouts: [sink(1200, 80, hand)] });
    expect(holes(top, cornered({ [hand]: 'main' }), 1)).toEqual([[x, 120, 700, 400]]);
  });

  test('an L to the right has mitred aprons that meet at the inner corner', () => {
    const sides = { front: added('apron', 40), rightFront: added('apron', 40), rightEnd: POLISHED };
    const top = topOf(2400, 620, { right: leg(1500, 600), sides });
    expect(sizes(top, cornered({ right: 'main' }))).toEqual({
      'top:main:0': [2400, 623],
      'top:right:0': [882, 603],
      'apron:front:0': [1803, 45],
      'apron:rightFront:0': [885, 45],
    });
    expect(holes(top, IN_ONE_PIECE, 0)).toEqual([[0, 623, 1797, 879]]);
  });

  test('a U with unequal legs reuses its inside, and loses what lies beyond the shorter leg', () => {
    const sides = { front: POLISHED, leftFront: POLISHED, rightFront: POLISHED, rightEnd: POLISHED };
    const top = topOf(2800, 620, { left: leg(1700, 600), right: leg(1200, 500), sides });
    expect(sizes(top, IN_ONE_PIECE)).toEqual({ 'top:main+left+right:0': [2800, 1700] });
    expect(holes(top, IN_ONE_PIECE, 0)).toEqual([
      [602, 622, 1696, 1078],
      [2298, 1202, 502, 498],
    ]);
    expect(sizes(top, cornered({ left: 'return', right: 'main' }))).toEqual({
      'top:main:0': [2200, 622],
      'top:left:0': [1700, 602],
      'top:right:0': [582, 502],
    });
  });

  test('an island’s two matched legs lie in line with it', () => {
    const legs = added('waterfall', 900, true);
    const top = topOf(2000, 900, { island: true, sides: { back: POLISHED, front: POLISHED, left: legs, right: legs } });
    expect(sizes(top, IN_ONE_PIECE)).toEqual({
      'top:main:0': [2006, 904],
      'waterfall:left:0': [903, 904],
      'waterfall:right:0': [903, 904],
    });
    expect(divideTop(top, IN_ONE_PIECE, RULES).matches).toEqual([
      { pieces: ['top:main:0', 'waterfall:right:0'], along: 'length' },
      { pieces: ['waterfall:left:0', 'top:main:0'], along: 'length' },
    ]);
  });
});

describe('ways', () => {
  test('a long top is seamed clear of its sink and of a stretch to avoid', () => {
    const top = topOf(3600, 620, { cutouts: [sink(1800)], avoid: [{ leg: 'main', from: mm(2300), to: mm(2900) }] });
    const single = waysOf(top, RULES, ROOM).filter(({ seams }) => seams.length === 1);
    expect(single.map(({ seams }) => toMm(seams[0].at))).toEqual([1300, 2300, 730]);
  });

  test('a leg with no place for the seam that it needs is named', () => {
    const top = topOf(2000, 620, { left: leg(3600, 620), avoid: [{ leg: 'left', from: mm(700), to: mm(3600) }] });
    expect(waysOf(top, RULES, ROOM)).toEqual({ cause: 'no-place-for-seam', leg: 'left' });
  });

  test('a length with a digit too many is refused, and not cut into a hundred parts', () => {
    expect(waysOf(topOf(240_000, 620), RULES, ROOM)).toEqual({ cause: 'no-place-for-seam', leg: 'main' });
  });

  test('no seam at a corner leaves less than the shortest part', () => {
    const ways = waysOf(topOf(2400, 620, { left: leg(900, 620) }), RULES, ROOM);
    expect(new Set(ways.map(({ corners }) => corners.left))).toEqual(new Set(['whole', 'return']));
  });

  test('an L is offered whole only if a slab holds it', () => {
    const corners = (length) =>
      waysOf(topOf(2400, 620, { left: leg(length, 620) }), RULES, ROOM).flatMap((way) =>
        way.seams.length > 0 ? [] : way.corners.left,
      );
    expect([corners(1770), corners(1780)]).toEqual([
      ['whole', 'main', 'return'],
      ['main', 'return'],
    ]);
  });
});

test.each([
  [{ left: leg(620, 620) }, { cause: 'leg-too-short', leg: 'left' }],
  [{ cutouts: [sink(2100)] }, { cause: 'cutout-outside', cutout: 0 }],
  [{ cutouts: [sink(1000, 230)] }, { cause: 'cutout-outside', cutout: 0 }],
  [{ cutouts: [sink(600), sink(1200)] }, { cause: 'cutouts-overlap', cutout: 1, other: 0 }],
  [
    { cutouts: [sink(600)], way: cornered({}, seamAt(900)) },
    { cause: 'seam-through-cutout', cutout: 0 },
  ],
  [{ way: cornered({}, seamAt(2400)) }, { cause: 'seam-outside' }],
  [{ way: cornered({}, seamAt(900), seamAt(900)) }, { cause: 'seam-twice' }],
  [{ cutouts: [sink(1000, 50)] }, { cause: 'thin-rail', rail: mm(50) }],
  [{ cutouts: [sink(600)], way: cornered({}, seamAt(1000)) }, { cause: 'seam-near-cutout' }],
  [{ way: cornered({}, seamAt(300)) }, { cause: 'short-part' }],
  [{ left: leg(900, 620), way: cornered({ left: 'main' }) }, { cause: 'short-part' }],
])('problem or warning %# is found', (rest, expected) => {
  const top = topOf(2400, 620, rest);
  const problems = problemsOfTop(top);
  expect(problems.length > 0 ? problems : warningsOfTop(top, RULES)).toMatchObject([expected]);
});

test('edges are totalled over tops, plain rows and lines by the metre', () => {
  const line = (length, width, rest) => ({
    ...blankLine(''),
    length: mm(length),
    width: mm(width),
    materialId: 1,
    ...rest,
  });
  const sides = { front: added('apron', 40), back: added('splash', 100), left: OGEE };
  const lines = [
    // Polished: 2000 + 40 of apron and 2000 + 100 of splash. Mitred: 2000 on the top and 2000 on the apron.
    line(2000, 600, { quantity: 2, top: { ...PLAIN_TOP, sides } }),
    line(1000, 200, { quantity: 3, edges: ['bottom', 'left'] }),
    line(1200, 70, { edges: ['top', 'left'], amount: { by: 'length', total: mm(60_000), least: mm(600), extra: 5 } }),
    line(1000, 200, { materialId: 2, edges: ['top'] }),
  ];
  const kinds = ['slab', 'roll'].map((kind, index) => ({ id: index + 1, kind }));
  expect(edgeTotals(lines, kinds).map(({ work, name, length }) => [work, name, toMm(length)])).toEqual([
    ['polished', '', 2 * 4140 + 3600 + 63_000],
    ['profile', 'Ogee', 1200],
    ['mitred', '', 8000],
  ]);
});

const tens = (min, max) => fc.integer({ min: min / 10, max: max / 10 }).map((count) => count * 10);
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const anySide = fc.record({
  finish: fc.constantFrom({ kind: 'raw' }, POLISHED.finish, OGEE.finish, { kind: 'mitred' }),
  addition: maybe(
    fc
      .tuple(fc.constantFrom(['splash', 100], ['apron', 40], ['waterfall', 900]), fc.boolean())
      .map(([[kind, height], matched]) => added(kind, height, matched).addition),
  ),
});
const anyLeg = fc.tuple(tens(800, 4000), tens(500, 700)).map((sides) => leg(...sides));
const anyTop = fc
  .record({
    main: fc.tuple(tens(1500, 6000), tens(500, 700)).map((sides) => leg(...sides)),
    left: maybe(anyLeg),
    right: maybe(anyLeg),
    sides: fc.record(Object.fromEntries(SIDE_NAMES.map((name) => [name, anySide]))),
    cutouts: fc.array(fc.tuple(tens(350, 3000), tens(0, 100), fc.constantFrom('main', 'left', 'right')), {
      maxLength: 2,
    }),
  })
  .map(({ cutouts, ...top }) => ({ ...PLAIN_TOP, ...top, cutouts: cutouts.map((own) => sink(...own)) }))
  .filter((top) => problemsOfTop(top).length === 0);

const BASE = parseJob(slabJob([{ length: 2900, width: 1800 }], [{ length: 1, width: 1 }], { saw: { kerf: 5 } }));

function expectTiling(top, way, parts) {
  const runs = sectionsOf(top, way).flatMap((section) => section.runs);
  const legs = legsOf(top).map((name) => legBox(top, name));
  const corners = sum(legs.slice(1), ({ length }) => length * top.main.depth);
  expect(sum(runs, area)).toBe(sum(legs, area) - corners);
  expect(runs.filter((run) => runs.some((other) => other !== run && overlaps(run, other)))).toEqual([]);
  expect(runs.every((run) => legs.some((box) => contains(box, run)))).toBe(true);
  for (const [index, section] of sectionsOf(top, way).entries()) {
    const { shape, place } = parts[index];
    const finished = zoneAt({ x: 0, y: 0, ...(shape.finished ?? shape) }, shape, { ...place, x: 0, y: 0 });
    const at = { ...place, x: place.x - finished.x, y: place.y - finished.y };
    const [stone, ...cutouts] = [{ ...shape, x: 0, y: 0 }, ...(shape.cutouts ?? [])].map((box) =>
      zoneAt(box, shape, at),
    );
    const notches = cutouts.filter(({ label }) => !label);
    expect(section.runs.every((run) => contains(stone, run) && !notches.some((box) => overlaps(box, run)))).toBe(true);
  }
  expect(sum(parts, ({ shape }) => shape.cutouts?.filter(({ label }) => label).length ?? 0)).toBe(top.cutouts.length);
}

test('every way of any top keeps the rules, makes a valid job, and covers the top exactly', () => {
  const property = fc.property(anyTop, fc.boolean(), (top, turns) => {
    const ways = waysOf(top, RULES, { ...ROOM, turns });
    fc.pre(Array.isArray(ways));
    for (const way of ways) {
      expect(problemsOfTop({ ...top, way })).toEqual([]);
      expect(warningsOfTop({ ...top, way }, RULES).filter(({ seam }) => seam)).toEqual([]);
      const { parts, matches, veinBreaks } = divideTop(top, way, RULES);
      const pieces = parts.map(({ key, shape }) => ({ ...BASE.pieces[0], ...shape, id: key }));
      expect(parseJob(toJobFile({ ...BASE, pieces, matches, veinBreaks })).pieces).toHaveLength(parts.length);
      expectTiling(top, way, parts);
    }
  });
  fc.assert(property, { seed: 11, numRuns: 200 });
});

test('the drawing of any top stays in its room, and states every leg and cut-out', () => {
  const room = { x: 10, y: 20, width: 600, height: 400 };
  const property = fc.property(anyTop, (top) => {
    const { outline, dimensions } = topScene(top, null, room, 10);
    const points = [...outline, ...dimensions.flatMap(({ line, label }) => [...line, label])];
    expect(points.filter(({ x, y }) => !(x >= 10 && x <= 610 && y >= 20 && y <= 420))).toEqual([]);
    const stated = (of) => dimensions.flatMap((own) => (own.of === of ? own.value : []));
    expect(stated('length')).toEqual(legsOf(top).map((name) => top[name].length));
    expect(stated('depth').sort()).toEqual(
      legsOf(top)
        .map((name) => top[name].depth)
        .sort(),
    );
    expect(stated('centre')).toEqual(expect.arrayContaining(top.cutouts.map(({ centre }) => centre)));
  });
  fc.assert(property, { seed: 12 });
});
