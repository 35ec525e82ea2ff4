import { expect, it } from 'vitest';
import { pointAt } from '../../src-main/domain/job/cutouts.ts';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { fromMm, toMm } from '../../src-main/domain/measures/length.ts';
import { installedTops } from '../../src-main/domain/plan/installed.ts';
import { DEFAULT_SETTINGS } from '../../src-main/domain/records/settings.ts';
import { divideTop } from '../../src-main/domain/tops/parts.ts';
import { IN_ONE_PIECE, PLAIN_TOP } from '../../src-main/domain/tops/top.ts';
import { slabJob } from '../support/jobs.ts';

const leg = (length, depth) => ({ length: fromMm(length), depth: fromMm(depth) });
const adding = (kind, height) => ({
  finish: { kind: 'raw' },
  addition: { kind, height: fromMm(height), matched: false },
});
const SINK = {
  name: 'Sink',
  kind: 'sink',
  leg: 'left',
  length: fromMm(500),
  width: fromMm(400),
  radius: 0,
  centre: fromMm(1100),
  setback: fromMm(90),
};
const TOP = {
  ...{ ...PLAIN_TOP, main: leg(2400, 620), left: leg(1500, 600), cutouts: [SINK] },
  sides: { left: adding('splash', 100), front: adding('apron', 40), leftEnd: { finish: { kind: 'polished' } } },
};
const SEAMED = { corners: { left: 'main' }, seams: [{ leg: 'main', at: fromMm(1400) }] };

/** Each part lies alone on a slab, at (100, 50). */
function installed(way, turning = { rotated: false }, count = Infinity) {
  const plain = parseJob(slabJob([{ length: 3000, width: 3000 }], [{ length: 1, width: 1 }]));
  const pieces = divideTop(TOP, way, DEFAULT_SETTINGS).parts.map(({ key, shape, place }) => ({
    ...{ ...plain.pieces[0], ...shape, id: key },
    installed: { ...place, top: 'k' },
  }));
  const job = { ...plain, pieces, tops: [{ id: 'k', label: 'Kitchen' }] };
  const at = { x: fromMm(100), y: fromMm(50), ...turning };
  const layouts = pieces
    .slice(0, count)
    .map(({ id }) => ({ stock: 's1', repeat: 1, placements: [{ piece: id, ...at }] }));
  return { at, top: installedTops(job, layouts).at(0) };
}

const inMm = ({ x, y, length, width }) => [x, y, length, width].map(toMm);
const mapped = ([a, b, c, d, e, f], { x, y }) => [a * x + c * y + e, b * x + d * y + f].map(toMm);

it('puts the parts together at their finished sizes, with strips folded flat and each seam once', () => {
  const { top } = installed(SEAMED);
  expect(Object.fromEntries(top.parts.map(({ piece, box }) => [piece.id, inMm(box)]))).toEqual({
    'top:main:1': [0, 0, 1400, 620],
    'top:main:2': [1400, 0, 1000, 620],
    'top:left:0': [0, 620, 600, 880],
    'splash:left:1': [-100, 0, 100, 620],
    'splash:left:2': [-100, 620, 100, 880],
    'apron:front:1': [600, 620, 800, 40],
    'apron:front:2': [1400, 620, 1000, 40],
  });
  expect([top.box, ...top.seams, ...top.parts.flatMap(({ holes }) => holes)].map(inMm)).toEqual([
    [-100, 0, 2500, 1500],
    [-100, 620, 700, 0],
    [1400, 0, 0, 660],
    [110, 850, 400, 500],
  ]);
});

it('takes the notch out of a top that is cut whole, and keeps its mark on the stone', () => {
  const { top } = installed(IN_ONE_PIECE);
  const [{ notches, holes, mark }] = top.parts;
  expect([top.seams, holes.length, notches.map(inMm), inMm(mark)]).toEqual([
    [],
    1,
    [[600, 623, 1800, 877]],
    [0, 0, 2400, 623],
  ]);
});

it.each([
  [false, false],
  [true, false],
  [false, true],
  [true, true],
])(
  'shows the stone that a part is cut from, never mirrored, when rotated is %s and halfTurn is %s',
  (rotated, halfTurn) => {
    const { at, top } = installed(SEAMED, { rotated, halfTurn });
    const { piece, source } = top.parts.find((part) => part.piece.id === 'top:left:0');
    // The piece has its front at the bottom, so its top-left corner is the back of the leg's end, 2 mm beyond the finish.
    const corners = [
      [0, 0],
      [882, 0],
      [0, 600],
    ].map(([x, y]) => pointAt({ x: fromMm(x), y: fromMm(y) }, piece, at));
    expect(corners.map((corner) => mapped(source.matrix, corner))).toEqual([
      [0, 1502],
      [0, 620],
      [600, 1502],
    ]);
  },
);

it('shows a part that is not placed without stone, and no top of which none is', () => {
  expect(
    installed(SEAMED, undefined, 1)
      .top.parts.map(({ source }) => source !== null)
      .slice(0, 2),
  ).toEqual([true, false]);
  expect(installed(SEAMED, undefined, 0).top).toBeUndefined();
});
