import { expect, it } from 'vitest';
import { range } from '../../src-main/domain/lists.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { cutSize } from '../../src-main/domain/records/edges.ts';
import { misfitFinder } from '../../src-main/domain/records/misfit.ts';
import { findFits } from '../../src-main/domain/records/stock-fit.ts';
import { searchStock } from '../../src-main/domain/records/stock-search.ts';
import { blankStock, sideOverrun } from '../../src-main/domain/records/yard.ts';
import { Random } from '../../src-main/engine/model/random.ts';
import { line, sized } from '../shop/fixtures.ts';
import { defect, material, slab } from '../support/yard.ts';

const SAW = { trim: fromMm(15), edgeAllowance: fromMm(2) };
const SLAB = slab('A', 3000, 2000);
const misfit = (own, length, width, rest = {}) => misfitFinder(own, SAW)(line({ ...sized(length, width), ...rest }));

it.each([
  [2970, 1970, {}, null],
  [1970, 2970, {}, null],
  [2000, 7000, {}, { cause: 'size', side: 'width', nearest: sized(3000, 2000) }],
  [3100, 600, {}, { cause: 'size', side: 'length' }],
  [2971, 600, {}, { cause: 'trim', side: 'length' }],
  [600, 3000, {}, { cause: 'trim', side: 'width' }],
  [2969, 600, { edges: ['top'] }, null],
  [2969, 600, { edges: ['left'] }, { cause: 'allowance', size: sized(2971, 600) }],
  [600, 2500, { followVein: true }, { cause: 'vein' }],
  [600, 3500, { followVein: true }, { cause: 'size', side: 'width' }],
])('%d × %d %j on a slab of 3000 × 2000: %j', (length, width, rest, expected) => {
  const found = misfit(material([SLAB]), length, width, rest);
  if (expected) expect(found).toMatchObject(expected);
  else expect(found).toBeNull();
});

it('needs one slab to be both long and wide enough, and names the nearest', () => {
  const own = material([slab('long', 3000, 800), slab('wide', 1800, 1700)]);
  expect(misfit(own, 2900, 700)).toBeNull();
  expect(misfit(own, 2000, 1500)).toMatchObject({ cause: 'size', side: 'length', nearest: sized(1800, 1700) });
});

it('takes no trim off a remnant, and keeps clear of defects', () => {
  expect(misfit(material([{ ...SLAB, remnant: true }]), 3000, 2000)).toBeNull();
  const cracked = { ...SLAB, defects: [defect(1400, 0, 200, 2000)] };
  expect(misfit(material([cracked]), 1300, 1900)).toBeNull();
  expect(misfit(material([cracked]), 2200, 600)).toMatchObject({ cause: 'defects' });
  expect(misfit(material([cracked, slab('B', 2300, 700)]), 2200, 600)).toBeNull();
});

it('counts reserved stock and the standard size, but not rows that are used up or half typed', () => {
  const useless = [{ ...SLAB, quantity: 0 }, { ...SLAB, width: '2ooo' }, blankStock('blank')];
  expect(misfit(material([]), 100, 100)).toEqual({ cause: 'no-stock' });
  expect(misfit(material(useless), 100, 100)).toEqual({ cause: 'no-stock' });
  expect(misfit(material([{ ...SLAB, reserved: 1 }]), 100, 100)).toBeNull();
  const bought = material([], { standardLength: fromMm(3200), standardWidth: fromMm(1600) });
  expect(misfit(bought, 3170, 600)).toBeNull();
  expect(misfit(bought, 3171, 600)).toMatchObject({ cause: 'trim' });
});

it('reads only the length of a piece from a roll, and waits for a size that can be read', () => {
  const roll = material([slab('R', 6000, 1, { width: '' })], { kind: 'roll' });
  expect(misfit(roll, 5970, 9000, { edges: ['left'] })).toBeNull();
  expect(misfit(roll, 5971, undefined)).toMatchObject({ cause: 'trim', side: 'length' });
  expect(misfit(roll, 7000, undefined)).toMatchObject({ cause: 'size', side: 'length' });
  expect(misfit(material([]), 7000, undefined)).toBeNull();
});

it('agrees with trying every row, in random yards', () => {
  const random = new Random(14);
  const mm = (most) => 100 + 50 * random.below(most / 50);
  const answers = range(2000).map(() => {
    const rows = range(1 + random.below(6)).map((index) => {
      const defects = range(random.below(3)).map(() => defect(mm(2000), mm(1000), 100, 100));
      return slab(`S${index}`, mm(3000), mm(2000), { remnant: random.below(2) === 0, defects });
    });
    const piece = line({ ...sized(mm(3000), mm(2000)), followVein: random.below(2) === 0, edges: ['top'] });
    const toCut = { ...cutSize(piece, piece.edges, SAW.edgeAllowance), followVein: piece.followVein };
    const fits = findFits(searchStock([material(rows)], {}), toCut, SAW.trim).length > 0;
    const found = misfitFinder(material(rows), SAW)(piece);
    expect(found === null).toBe(fits);
    return found?.cause;
  });
  expect(new Set(answers)).toEqual(new Set([undefined, 'size', 'trim', 'allowance', 'vein', 'defects']));
});

it('finds the side past which a defect reaches', () => {
  expect(sideOverrun('slab', defect(2900, 1900, 100, 100), SLAB)).toBeNull();
  expect(sideOverrun('slab', defect(2901, 0, 100, 100), SLAB)).toBe('length');
  expect(sideOverrun('slab', defect(0, 2500, 100, 100), SLAB)).toBe('width');
  expect(sideOverrun('roll', defect(0, 2500, 100, 100), SLAB)).toBeNull();
  expect(sideOverrun('slab', defect(5000, 0, 100, 100), { ...SLAB, length: '3ooo' })).toBeNull();
});
