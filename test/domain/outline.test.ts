import { expect, it } from 'vitest';
import { range, sum } from '../../src-main/domain/lists.ts';
import {
  areaWithin,
  clippedTo,
  firstCrossing,
  liesWithin,
  wedgesOutside,
} from '../../src-main/domain/measures/outline.ts';
import { flawsOf, flawUnder } from '../../src-main/engine/model/flaws.ts';
import { Random } from '../../src-main/engine/model/random.ts';

const FRAME = { x: 0, y: 0, length: 400, width: 300 };

/** Points round the middle, at any distance from it, so most are concave. */
function star(random) {
  const count = 5 + random.below(6);
  return range(count).map((index) => {
    const [angle, reach] = [(2 * Math.PI * (index + 0.5 * random.next())) / count, random.between(0.4, 1)];
    return { x: Math.round(200 + 200 * reach * Math.cos(angle)), y: Math.round(150 + 150 * reach * Math.sin(angle)) };
  });
}

it('the wedges are exactly what an outline leaves out, and the engine’s flaws agree with the checker', () => {
  const random = new Random(4);
  let inside = 0;
  for (const outline of range(60).map(() => star(random))) {
    expect(firstCrossing(outline)).toBeUndefined();
    expect(areaWithin(outline) + sum(wedgesOutside(outline, FRAME), ({ points }) => areaWithin(points))).toBeCloseTo(
      400 * 300,
      -1,
    );
    const flaws = flawsOf({ kind: 'slab', saw: { kerf: 3 } }, { ...FRAME, trim: 0, defects: [], outline }, 1);
    for (let count = 0; count < 100; count++) {
      const box = {
        x: random.below(300),
        y: random.below(200),
        length: 1 + random.below(100),
        width: 1 + random.below(100),
      };
      const isWithin = liesWithin(box, outline);
      expect(isWithin).toBe(areaWithin(clippedTo(box, outline)) > box.length * box.width - 1e-6);
      expect(flawUnder(flaws, box.x, box.y, box.length + 3, box.width + 3) === null).toBe(isWithin);
      inside += Number(isWithin);
    }
  }
  expect(inside).toBeGreaterThan(500);
});
