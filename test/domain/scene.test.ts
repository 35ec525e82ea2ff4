import { expect, test } from 'vitest';
import { drawnLayout } from '../../src-main/domain/drawing/drawn-layout.ts';
import { placeOnTargets } from '../../src-main/domain/drawing/markers.ts';
import { clearOfMarks, fitInto, Projection } from '../../src-main/domain/drawing/projection.ts';
import { insetOutline, pointOn } from '../../src-main/domain/drawing/rect.ts';
import { sceneOf, wholeOf, type SceneWords } from '../../src-main/domain/drawing/scene.ts';
import { formatSize } from '../../src-main/domain/job/job.ts';
import { distinct } from '../../src-main/domain/lists.ts';
import { overlaps } from '../../src-main/domain/measures/geometry.ts';
import { toMm } from '../../src-main/domain/measures/length.ts';
import { replayCuts } from '../../src-main/domain/plan/cut-steps.ts';
import { stackTimeline } from '../../src-main/domain/plan/stack-timeline.ts';
import { yardDay } from '../exchange/plans.ts';

// 3000 × 1900: a top that is finished below and on the left, a turned shelf beside it, and a flawed remnant under both.
const { job, plan } = yardDay();
const [layout] = plan.layouts;
const drawn = drawnLayout(job, layout, stackTimeline(job, plan.layouts));
const words: SceneWords = {
  size: (size) => formatSize('slab', size),
  number: (number) => `#${number}`,
  finished: (size) => `to ${size}`,
  pieceNote: ({ stay }) => `St ${stay.station}`,
  remnant: 'Rest',
};
const scene = sceneOf(drawn, words, { kerf: job.saw.kerf, steps: replayCuts(job, layout).steps, waste: [] });

const all = (role: string) => scene.filter((shape) => shape.role === role);
const inMm = ({ points }) => points.map(({ x, y }) => `${toMm(x)},${toMm(y)}`).join(' ');
const pointsOf = (text: string) => text.split(' ').map((pair) => ({ x: +pair.split(',')[0], y: +pair.split(',')[1] }));

test('shapes come from the bottom up, so that no piece hides an edge, a defect or a cut', () => {
  const roles = scene.map(({ role }) => role).filter((role, index, list) => role !== list[index - 1]);
  expect(roles).toEqual(['stock', 'usable', 'piece', 'remnant', 'edge', 'defect', 'cut']);
  expect([...all('usable'), ...all('piece')].map(inMm)).toEqual([
    '20,1880 2980,1880 2980,20 20,20',
    '20,622 2222,622 2222,20 20,20',
    '2226,570.5 2528,570.5 2528,20 2226,20',
  ]);
});

test('a finished edge turns with its piece, which lies to its left', () => {
  expect(all('edge').map((edge) => [edge.piece, inMm(edge)])).toEqual([
    [0, '20,622 2222,622'],
    [0, '20,20 20,622'],
    [1, '2528,570.5 2528,20'],
  ]);
  for (const { points, box } of all('edge')) {
    expect(overlaps(box, { ...pointOn(points, 10, 10), length: 1, width: 1 })).toBe(true);
  }
});

test('a cut runs down the middle of the kerf, across its plate', () => {
  expect(inMm(all('cut')[0])).toBe('20,624 2980,624');
  expect(all('cut')[0]).toMatchObject({ cut: 0, box: drawn.usable, thickness: job.saw.kerf });
});

test("captions are in the caller's words, and give a turned piece's size as it was ordered", () => {
  expect(scene.flatMap(({ caption }) => (caption ? Object.values(caption).join('|') : []))).toEqual([
    '#1|Sink top|2202 × 602|to 2200 × 600|St 1',
    '#2|Shelf|550.5 × 302|to 550.5 × 300|St 2',
    '|Rest|2960 × 1254||',
  ]);
});

test('the layout alone, even after a trip through JSON, has its shapes but no caption and no cut', () => {
  const bare = sceneOf(JSON.parse(JSON.stringify(drawn)));
  expect(bare.map(inMm)).toEqual(scene.filter(({ role }) => role !== 'cut').map(inMm));
  expect(distinct(bare.map(({ caption }) => caption))).toEqual([undefined]);
});

test('a caption keeps off defects and finished edges', () => {
  const projection = new Projection(wholeOf(drawn.stock), { x: 0, y: 0, width: 3000, height: 1900 });
  const [remnant, top] = projection.figures([all('remnant')[0], all('piece')[0]]);
  const rect = (...sides: number[]) => sides.map((side) => expect.closeTo(side));
  expect(Object.values(remnant.room)).toEqual(rect(20, 626, 2480, 1254));
  expect(Object.values(clearOfMarks(top, 5))).toEqual(rect(25, 20, 2197, 597));
});

test('a slab is fitted to scale both ways, and a roll along its length', () => {
  const room = { x: 10, y: 10, width: 400, height: 100 };
  expect(fitInto(room, 'slab', { length: 2000, width: 1000 }, 20)).toEqual({ x: 110, y: 10, width: 200, height: 100 });
  expect(fitInto(room, 'roll', { length: 6000, width: 1 }, 20)).toEqual({ x: 10, y: 50, width: 400, height: 20 });
});

test('an outline need not be a rectangle: an L is inset at its inner corner too', () => {
  expect(insetOutline(pointsOf('0,9 3,9 3,3 9,3 9,0 0,0'), 1)).toEqual(pointsOf('1,8 2,8 2,2 8,2 8,1 1,1'));
});

test('a number stands outside the stone if it can, else on its cut and off the labels, else nowhere', () => {
  const marker = { width: 16, height: 16, target: pointsOf('30,50 130,50'), outside: pointsOf('15,50') };
  const label = { x: 25, y: 40, width: 75, height: 20 };
  const spots = placeOnTargets([marker, marker, marker], { x: 0, y: 0, width: 135, height: 100 }, [label]);
  expect(spots.map((spot) => spot?.anchor.x)).toEqual([15, 110, undefined]);
});
