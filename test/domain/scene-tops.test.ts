import { expect, test } from 'vitest';
import { drawnLayout } from '../../src-main/domain/drawing/drawn-layout.ts';
import { brokenCorners } from '../../src-main/domain/drawing/features.ts';
import { notchedOutline, roundedOutline } from '../../src-main/domain/drawing/outlines.ts';
import { Projection, stopBars } from '../../src-main/domain/drawing/projection.ts';
import { pieceShapes, sceneOf, wholeOf } from '../../src-main/domain/drawing/scene.ts';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { sum } from '../../src-main/domain/lists.ts';
import { overlaps } from '../../src-main/domain/measures/geometry.ts';
import { fromMm, toMm } from '../../src-main/domain/measures/length.ts';
import { areaWithin } from '../../src-main/domain/measures/outline.ts';
import { replayCuts } from '../../src-main/domain/plan/cut-steps.ts';
import { placedSets } from '../../src-main/domain/plan/placed-sets.ts';
import { stackTimeline } from '../../src-main/domain/plan/stack-timeline.ts';
import { screenWords } from '../../src-renderer/drawing/labels.ts';
import { describeLayout, describeSelection } from '../../src-renderer/plan/canvas/describe.ts';
import { shareOfTotal } from '../../src-renderer/plan/piece-words.ts';
import { viewPlan, viewSawing } from '../../src-renderer/plan/plan-view.ts';
import { kitchen as job, kitchenLayout } from '../support/drawn-kitchen.ts';
import { slabJob } from '../support/jobs.ts';

const layout = kitchenLayout('flawed', [
  ['whole', 10, 30],
  ['skirting', 635, 655, { length: 800 }],
]);
function shapesOf(own) {
  const work = { kerf: job.saw.kerf, steps: replayCuts(job, own).steps, waste: [] };
  const scene = sceneOf(drawnLayout(job, own, stackTimeline(job, [own])), screenWords('slab'), work);
  return (...roles) => scene.filter(({ role }) => roles.includes(role));
}
const all = shapesOf(layout);
const inMm = ({ points }) => points.map(({ x, y }) => `${toMm(x)},${toMm(y)}`).join(' ');
const box = (x, y, length, width) => ({ x, y, length, width });
const pointsOf = (text) => text.split(' ').map((pair) => ({ x: +pair.split(',')[0], y: +pair.split(',')[1] }));

test('a notch is no part of its piece, wherever it touches the edge', () => {
  expect(inMm(all('piece')[0])).toBe('10,1530 630,1530 630,650 2410,650 2410,30 10,30');
  const whole = box(0, 0, 9, 9);
  expect(notchedOutline(whole, box(3, 0, 3, 6))).toEqual(pointsOf('9,0 6,0 6,6 3,6 3,0 0,0 0,9 9,9'));
  for (const notch of [box(0, 0, 3, 3), box(6, 3, 3, 3), box(0, 6, 9, 3), box(3, 0, 3, 9)])
    expect(areaWithin(notchedOutline(whole, notch))).toBe(81 - notch.length * notch.width);
});

test('a cut-out has its radius and its label, and lies under the defect that it hides', () => {
  const [sink, defect] = all('cutout', 'defect');
  expect(sink).toMatchObject({ role: 'cutout', radius: fromMm(60), caption: { name: 'Sink', size: '700 × 400' } });
  expect([overlaps(sink.box, defect.box), overlaps(sink.clear, defect.box)]).toEqual([true, false]);
  expect(areaWithin(roundedOutline(box(0, 0, 2000, 2000), 1000)) / 1e6).toBeCloseTo(Math.PI, 1);
});

test("a caption keeps off the notch and the cut-outs, and gives a length's own size", () => {
  const [top, length] = all('piece');
  expect(Object.values(top.clear).map(toMm)).toEqual([10, 30, 620, 1500]);
  expect([top.marked, length.caption.size]).toEqual([['bottom'], '800 × 70']);
});

test('each kind of worked side has its role, and follows a half turn', () => {
  const sides = (own) => own('edge', 'mitre', 'seam').map((shape) => `${shape.role} ${inMm(shape)}`);
  expect(sides(all)).toEqual(['edge 10,1530 630,1530', 'mitre 630,650 2410,650', 'seam 2410,650 2410,30']);
  expect(sides(shapesOf(kitchenLayout('slab', [['whole', 10, 10, { halfTurn: true }]])))).toEqual([
    'edge 2410,10 1790,10',
    'mitre 1790,890 10,890',
    'seam 10,890 10,1510',
  ]);
  const plain = {
    piece: { length: 9, width: 4, finished: { edges: ['bottom'] } },
    box: box(0, 0, 9, 4),
    rotated: false,
  };
  expect(pieceShapes({ ...plain, halfTurn: true })[1].points).toEqual(pointsOf('9,0 0,0'));
});

test('the stone outside the outline is drawn, and each side has its own trim', () => {
  expect(sum(all('outside'), ({ points }) => areaWithin(points))).toBe(fromMm(400) ** 2 / 2);
  expect(inMm(all('usable')[0])).toBe('10,1790 3000,1790 3000,30 10,30');
});

test('a slab is known by its broken corners, and not by rough ones', () => {
  const corners = (text) => brokenCorners(box(0, 0, 300, 200), pointsOf(text));
  expect(corners('3,2 298,1 299,140 240,199 2,198')).toEqual(['bottomRight']);
  expect(corners('0,50 50,0 260,0 300,40 300,200 0,200')).toEqual(['topLeft', 'topRight']);
  expect(corners('0,0 100,0 120,30 140,0 300,0 300,200 0,200')).toEqual([]);
});

test('a stopped cut has a bar only where it ends inside its piece', () => {
  const stone = wholeOf(job.stock[1]);
  const figures = new Projection(stone, { x: 0, y: 0, width: 3000, height: 1800 }).figures(all('stopped'));
  const rounded = (bar) => bar.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(' ');
  expect(figures.map((figure) => stopBars(figure, 10).map(rounded))).toEqual([
    ['642.5,650.0 622.5,650.0'],
    ['630.0,642.5 630.0,662.5'],
  ]);
});

test('the drawing is told in words', () => {
  const [view] = viewPlan(job, { layouts: [layout] }).layouts;
  const lines = describeLayout(view);
  expect(lines[0]).toContain(
    'Notch 1780 × 880 · Sink 700 × 400 · A defect must fall inside the cut-out: Sink · ' +
      'Mitre: inside the notch (45°, to the long point) · Polished: bottom · Seam: right',
  );
  expect([lines[1], lines.at(-1)]).toEqual([
    expect.stringContaining('800 × 70 · In the notch of piece 1'),
    'Broken off: bottom right',
  ]);
  const sawing = viewSawing(job, view);
  const { number } = sawing.steps.find(({ stopped }) => stopped);
  expect(describeSelection(view, sawing, { cut: number })).toBe(
    `Cut ${number} · Stopped cut · Across 620 from the left · of piece 1 · Saw 880 in from the bottom, stop, and finish by hand.`,
  );
  expect([12_400, 62_999].map((made) => shareOfTotal(fromMm(made), fromMm(63_000)))).toEqual([
    '12.4 of 63\u00a0m',
    '62.99 of 63\u00a0m',
  ]);
});

test('a set is joined by its offsets and by where its finished parts lie', () => {
  const joined = (top, offsets, x) => {
    const pieces = [
      { id: 'top', length: 2006, width: 604, finished: top },
      { id: 'apron', length: 1000, width: 40 },
    ];
    const own = parseJob(
      slabJob([{ length: 3000, width: 1800 }], pieces, {
        saw: { kerf: 5 },
        matches: [{ pieces: ['top', 'apron'], along: 'width', offsets }],
      }),
    );
    const [set] = placedSets(
      own,
      kitchenLayout(
        's1',
        [
          ['top', 0, 0],
          ['apron', x, 609],
        ],
        own,
      ),
    );
    return set.pieces.map(({ joined, onSlab }) => [joined.x, joined.y, onSlab.x, onSlab.y].map(toMm));
  };
  const ground = { length: 2000, width: 600, edges: ['left', 'right', 'bottom'] };
  expect(joined({ ...ground, x: 4, y: 0 }, [0, 624], 624)).toEqual([
    [0, 0, 4, 0],
    [620, 600, 624, 609],
  ]);
  expect(joined({ ...ground, x: 4, y: 0 }, undefined, 0)).toEqual([
    [4, 0, 4, 0],
    [0, 600, 0, 609],
  ]);
  expect(joined(ground, undefined, 0)).toEqual([
    [0, 0, 3, 0],
    [0, 600, 0, 609],
  ]);
});
