import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  cross,
  mapQuad,
  project,
  rectangle,
  squareTo,
  type Point,
  type Quad,
} from '../../src-main/domain/measures/homography.ts';
import { cornerFault, partOf, shapeDoubt, turned } from '../../src-main/domain/records/photo.ts';

const SEEDED = { seed: 8, numRuns: 300 };
const SQUARE = rectangle(0, 0, 1, 1);

const pixel = fc.integer({ min: 0, max: 1200 });
/** One corner in each quarter of a photo, starting from any of them. */
const quads = fc
  .tuple(fc.array(fc.record({ x: pixel, y: pixel }), { minLength: 4, maxLength: 4 }), fc.integer({ min: 0, max: 3 }))
  .map(([moves, quarters]) =>
    turned(
      mapQuad(rectangle(0, 0, 1300, 1300), ({ x, y }, at) => ({ x: x + moves[at].x, y: y + moves[at].y })),
      quarters,
    ),
  )
  .filter((quad) => cornerFault(quad) === null);
const fraction = fc.integer({ min: 0, max: 1000 }).map((own) => own / 1000);
const points = fc.record({ x: fraction, y: fraction });

const near = ({ x, y }: Point) => ({ x: expect.closeTo(x, 6), y: expect.closeTo(y, 6) });
const minus = (a: Point, b: Point) => ({ x: a.x - b.x, y: a.y - b.y });
const quadOf = (...places: number[]) => mapQuad(SQUARE, (_, at) => ({ x: places[2 * at], y: places[2 * at + 1] }));

it('takes the square’s corners to the marked ones', () => {
  const holds = (quad: Quad) => void expect(SQUARE.map((own) => project(squareTo(quad), own))).toEqual(quad.map(near));
  fc.assert(fc.property(quads, holds), SEEDED);
});

it('keeps straight lines straight, and their points in order', () => {
  fc.assert(
    fc.property(quads, points, points, fraction, (quad, from, to, share) => {
      const between = { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
      const [a, b, c] = [from, between, to].map((own) => project(squareTo(quad), own));
      const [first, second] = [minus(b, a), minus(c, b)];
      expect(cross(first, second)).toBeCloseTo(0, 5);
      expect(first.x * second.x + first.y * second.y).toBeGreaterThan(-1e-6);
    }),
    SEEDED,
  );
});

it('shows a part, and a part of that, exactly as the whole shows them', () => {
  const place = fc.integer({ min: 0, max: 400 });
  const boxes = (least: number) => {
    const side = place.map((own) => own + least);
    return fc.record({ x: place, y: place, length: side, width: side });
  };
  fc.assert(
    fc.property(quads, boxes(900), boxes(50), points, (corners, outer, inner, { x, y }) => {
      const stone = { length: 2900, width: 1800 };
      const part = partOf(partOf({ photoId: 1, corners }, stone, outer), outer, inner);
      const onStone = {
        x: (outer.x + inner.x + x * inner.length) / stone.length,
        y: (outer.y + inner.y + y * inner.width) / stone.width,
      };
      expect(project(squareTo(part.corners), { x, y })).toEqual(near(project(squareTo(corners), onStone)));
    }),
    SEEDED,
  );
});

it.each([
  [null, quadOf(10, 30, 900, 0, 800, 700, 0, 500)],
  ['crossed', quadOf(0, 0, 900, 0, 0, 500, 900, 500)],
  ['crossed', quadOf(0, 0, 900, 0, 200, 100, 0, 500)],
  ['mirrored', quadOf(0, 0, 0, 500, 900, 500, 900, 0)],
  ['degenerate', quadOf(0, 0, 0, 0, 900, 500, 0, 500)],
  ['degenerate', quadOf(0, 0, 450, 240, 900, 500, 0, 500)],
  ['degenerate', rectangle(0, 0, 900, 5)],
  ['degenerate', rectangle(7, 7, 7, 7)],
])('finds the fault %s', (fault, corners) => expect(cornerFault(corners)).toBe(fault));

it('turns clockwise, which brings the bottom-left corner to the top-left', () => {
  expect(turned(SQUARE, 1)[0]).toEqual({ x: 0, y: 1 });
  expect(turned(turned(SQUARE, 1), -1)).toEqual(SQUARE);
});

it('doubts a shape that is far from the slab’s, and knows when a turn would mend it', () => {
  const doubt = (length: number, width: number) =>
    shapeDoubt(rectangle(0, 0, length, width), { length: 29, width: 18 });
  expect([doubt(1300, 900), doubt(900, 1450), doubt(900, 900), doubt(2400, 900)]).toEqual([
    null,
    'turned',
    'stretched',
    'stretched',
  ]);
});
