import { describe, expect, test } from 'vitest';
import { MOST_OUTLINE_POINTS } from '../../src-main/domain/job/job-schema.ts';
import { range, sum } from '../../src-main/domain/lists.ts';
import { overlaps, type Box } from '../../src-main/domain/measures/geometry.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import {
  areaWithin,
  clippedTo,
  firstCrossing,
  liesWithin,
  type Outline,
} from '../../src-main/domain/measures/outline.ts';
import { partsWithin } from '../../src-main/domain/plan/outline-parts.ts';
import { outlineWithin } from '../../src-main/domain/plan/remnants.ts';
import { brokenCornersOf, outlineWithout, stopsShort } from '../../src-main/domain/records/broken-corners.ts';
import { misfitFinder, usableSizes } from '../../src-main/domain/records/misfit.ts';
import { findFits } from '../../src-main/domain/records/stock-fit.ts';
import { searchStock } from '../../src-main/domain/records/stock-search.ts';
import { hasRoom, spaceOn } from '../../src-main/domain/records/stock-space.ts';
import { defect as box, material, outline, slab } from '../support/yard.ts';

const size = (length: number, width: number) => ({ length: fromMm(length), width: fromMm(width) });
const SHOP = { trim: fromMm(15), edgeAllowance: 0 };
/** 3000 × 2000, less 600 × 400 at the top right. */
const BROKEN = outline([0, 0], [2400, 0], [3000, 400], [3000, 2000], [0, 2000]);

/** Whole numbers below a limit, the same on every run. */
function dice(seed: number): (limit: number) => number {
  return (limit) => (seed = (seed * 48271) % 2147483647) % limit;
}

/** On a coarse grid, so that points and sides often lie on the edge of a box. */
function randomOutline(roll: (limit: number) => number): Outline {
  for (;;) {
    const points = outline(...range(4 + roll(5)).map((): [number, number] => [roll(11) * 100, roll(11) * 100]));
    if (!firstCrossing(points) && areaWithin(points) > 0) return points;
  }
}

describe('broken corners', () => {
  const stone = size(3000, 2000);

  test('two distances make an outline, and are read back from it either way round', () => {
    const broken = { topRight: size(600, 400) };
    expect(outlineWithout(broken, stone)).toEqual(BROKEN);
    expect(brokenCornersOf(BROKEN.toReversed(), stone)).toEqual(broken);
    const all = { topLeft: size(1, 2), topRight: size(2999, 4), bottomRight: size(5, 6), bottomLeft: size(7, 8) };
    expect(brokenCornersOf(outlineWithout(all, stone)!, stone)).toEqual(all);
    expect(outlineWithout({}, stone)).toBeNull();
  });

  test('a bite out of a side is no corner, nor is a corner of another size', () => {
    expect(brokenCornersOf(BROKEN.toSpliced(1, 0, ...outline([900, 0], [1000, 90], [1100, 0])), stone)).toBeNull();
    expect(brokenCornersOf(BROKEN, size(3100, 2000))).toBeNull();
    expect([stopsShort(BROKEN, size(3100, 2000)), stopsShort(BROKEN, stone)]).toEqual([true, false]);
    expect(stopsShort(outline([0, 0], [2000, 0], [2600, 2000], [0, 2000]), stone)).toBe(false);
  });
});

describe('a remnant’s outline', () => {
  test('is measured from its own corner, and absent if it is whole', () => {
    const own = outlineWithin(box(2100, 100, 900, 700), BROKEN)!;
    expect(brokenCornersOf(own, size(900, 700))).toEqual({ topRight: size(450, 300) });
    expect(outlineWithin(box(0, 0, 2400, 2000), BROKEN)).toBeUndefined();
    expect(outlineWithin(box(2700, 0, 300, 200), BROKEN)).toEqual([]);
  });

  test.each([
    ['runs through it', 500, 500 * 200 + (200 * 40) / 2],
    ['only touches its far side', 200, 500 * 200 + (200 * 100) / 2],
  ])('is the larger part where a bite %s', (_, depth, left) => {
    const bitten = outline([0, 0], [300, 0], [400, depth], [500, 0], [1000, 0], [1000, 900], [0, 900]);
    const own = outlineWithin(box(0, 0, 1000, 200), bitten)!;
    expect(own).toHaveLength(4);
    expect(areaWithin(own) / fromMm(1) ** 2).toBe(left);
  });

  test('has simple parts that add up to the stone in it, and never to more', () => {
    const roll = dice(7);
    for (let round = 0; round < 1500; round++) {
      const [whole, remnant] = [
        randomOutline(roll),
        box(roll(6) * 100, roll(6) * 100, 100 + roll(6) * 100, 100 + roll(6) * 100),
      ];
      const parts = partsWithin(remnant, whole);
      const lost = areaWithin(clippedTo(remnant, whole)) - sum(parts, areaWithin);
      const isSound =
        lost > -1 && lost < fromMm(2) ** 2 && parts.flat().every(({ x, y }) => x % 1 === 0 && y % 1 === 0);
      const crossed = parts.filter((part) => areaWithin(part) > fromMm(2) ** 2 && firstCrossing(part));
      expect({ isSound, crossed }, JSON.stringify([whole, remnant])).toEqual({ isSound: true, crossed: [] });
    }
  });

  test('gives up stone rather than have more points than a job takes', () => {
    const teeth = range(190).map((index): [number, number] => [index * 10, index % 2 === 0 ? 0 : 100]);
    const saw = outline(...teeth, [1890, 1000], [0, 1000]);
    const remnant = box(0, 50, 1890, 950);
    const own = outlineWithin(remnant, saw)!;
    expect([own.length, firstCrossing(own)]).toEqual([MOST_OUTLINE_POINTS, undefined]);
    const share = areaWithin(own) / areaWithin(clippedTo(remnant, saw));
    expect(share).toBeLessThanOrEqual(1);
    expect(share).toBeGreaterThan(0.98);
  });
});

describe('room on stock', () => {
  test('trim is the row’s side, else none on a remnant, else the material’s, else the shop’s', () => {
    const sizes = (row: object, head: object = {}) => usableSizes(material([slab('A', 3000, 2000, row)], head), SHOP);
    const [own, trims] = [{ trim: fromMm(40) }, { left: fromMm(100), top: 0 }];
    expect(sizes({})).toEqual([size(2970, 1970)]);
    expect(sizes({}, { trim: 0 })).toEqual([size(3000, 2000)]);
    expect(sizes({ trims }, own)).toEqual([size(2860, 1960)]);
    expect(sizes({ remnant: true }, own)).toEqual([size(3000, 2000)]);
    expect(sizes({ remnant: true, trims }, own)).toEqual([size(2900, 2000)]);
    expect(sizes({ trims: { left: fromMm(3000) } })).toEqual([]);
    expect(sizes({ trims, outline: BROKEN }, { kind: 'roll' })).toEqual([{ length: fromMm(2885), width: 1 }]);
    const standard = { ...own, standardLength: fromMm(3200), standardWidth: fromMm(1600) };
    expect(sizes({}, standard)).toEqual([size(3120, 1520), size(2920, 1920)]);
  });

  test('a piece may touch a broken corner, and not a hundredth more', () => {
    const stock = material([slab('A', 3000, 2000, { remnant: true, outline: BROKEN })], { veined: true });
    const fits = (length: number, width: number) => findFits(searchStock([stock], {}), size(length, width), 0).length;
    expect([fits(2700, 1800), fits(2700.01, 1800), fits(3000, 1600), fits(3000, 1600.01)]).toEqual([1, 0, 1, 0]);
    const misfit = misfitFinder(stock, SHOP)({ ...size(2800, 1800), edges: [], followVein: true });
    expect(misfit?.cause).toBe('outline');
  });

  test('a piece is found a place between two slopes', () => {
    const band = outline([0, 0], [1000, 0], [3000, 2000], [2000, 2000]);
    const space = spaceOn(material([]), slab('A', 3000, 2000, { outline: band, defects: [box(0, 0, 900, 300)] }), 0);
    expect([hasRoom(space, size(600, 400)), hasRoom(space, size(600, 401))]).toEqual([true, false]);
  });

  test('agrees with trying every place on a grid', () => {
    const roll = dice(11);
    const places = range(51 * 51).map((index) => ({
      x: fromMm((index % 51) * 20),
      y: fromMm(Math.floor(index / 51) * 20),
    }));
    const answers = range(150).map(() => {
      const [stone, defects] = [
        randomOutline(roll),
        range(roll(3)).map(() => box(roll(9) * 100, roll(9) * 100, 100, 100)),
      ];
      const isFree = (piece: Box) => liesWithin(piece, stone) && !defects.some((own) => overlaps(own, piece));
      const tried = (length: number, width: number) => places.some((at) => isFree({ ...at, ...size(length, width) }));
      const [length, width] = [60 + roll(15) * 20, 60 + roll(15) * 20];
      const found = hasRoom(
        spaceOn(material([]), slab('A', 1000, 1000, { outline: stone, defects }), 0),
        size(length, width),
      );
      // Wherever a piece lies, one that is a step smaller lies within it on the grid.
      expect(found ? tried(length - 20, width - 20) : !tried(length, width), JSON.stringify(stone)).toBe(true);
      return found;
    });
    expect(new Set(answers).size).toBe(2);
  });
});
