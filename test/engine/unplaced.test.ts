import { expect, it } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { parsePlan } from '../../src-main/domain/plan/plan-file.ts';
import { describeUnplaced } from '../../src-main/text/unplaced.ts';
import { planJob, rollJob, slabJob } from '../support/jobs.ts';

const carrara = { length: 2900, width: 1800, material: 'Carrara' };
const small = { length: 500, width: 500, material: 'Carrara' };
const saw = { kerf: 5, trim: 15 };

it.each([
  ['3100 × 600 is longer than any Carrara slab after trim', { length: 3100, width: 600 }],
  ['2000 × 1900 is wider than any Carrara slab after trim', { length: 2000, width: 1900 }],
  [
    '600 × 2000 is wider than any Carrara slab after trim; it would fit across the vein',
    { length: 600, width: 2000, rotate: false },
  ],
  ['There is no Nero slab in stock', { material: 'Nero' }],
  ['It names no material', { material: undefined }],
  [
    '2000 × 1200 meets a defect on every Carrara slab that is large enough',
    { length: 2000, width: 1200 },
    { defects: [{ x: 1400, y: 850, length: 50, width: 50 }] },
  ],
  [
    'The Carrara slabs in stock leave no room for 2800 × 1700; add stock',
    { length: 2800, width: 1700, quantity: 3 },
    { quantity: 2 },
  ],
])('says %j, and plans the rest', async (reason, piece, stock = {}) => {
  const plan = await planJob(
    slabJob(
      [{ ...carrara, ...stock }],
      [
        { ...small, ...piece },
        { ...small, width: 40 },
      ],
      { saw },
    ),
  );
  expect(plan.status).toBe('partial');
  expect(plan.unplaced).toMatchObject([{ piece: 'p1', quantity: 1, reason }]);
});

it('names the stages, and what stops a matched set', async () => {
  const reasonOf = async (rest) => (await planJob(slabJob([carrara], [small, small], rest))).unplaced[0].reason;
  const matches = [{ pieces: ['p1', 'p2'], along: 'width' }];
  expect(await reasonOf({ saw: { stages: 1, exact: true } })).toBe(
    "500 × 500 cannot be cut free within the saw's stages",
  );
  expect(await reasonOf({ matches, stations: 1 })).toBe(
    'Its matched set feeds 2 stacks at once, and the stations hold 1',
  );
  expect(await reasonOf({ matches, saw: { maxPieces: 1 } })).toBe('Its matched set has 2 pieces, and a layout takes 1');
});

it('gives the cause in millimetres, from which any language and unit can word it', async () => {
  const file = slabJob([carrara], [{ ...small, length: 609.6, width: 2032, rotate: false }], { saw });
  const plan = await planJob(file);
  const [{ cause, reason }] = plan.unplaced;
  expect(cause).toEqual({ code: 'too-wide', size: { length: 609.6, width: 2032 }, afterTrim: true, fitsTurned: true });
  const worded = (cause) => {
    const [entry] = parsePlan({ ...plan, unplaced: [{ ...plan.unplaced[0], cause }] }).unplaced;
    return describeUnplaced(parseJob(file), entry, 'pt-BR', { unit: 'in', decimalMark: ',' });
  };
  expect(worded(cause)).toBe(
    'A peça de 24 × 80 é mais larga que qualquer chapa de Carrara depois do refilo; caberia contra o veio',
  );
  expect([undefined, 'too big', { ...cause, code: 'new' }].map(worded)).toEqual([reason, reason, reason]);
});

it('places the greatest length when rolls are short', async () => {
  const plan = await planJob(
    rollJob(
      [{ length: 1000, quantity: 2 }],
      [
        { length: 700, quantity: 2 },
        { length: 500, quantity: 4 },
      ],
    ),
  );
  expect(plan.unplaced).toMatchObject([{ piece: 'p1', quantity: 2 }]);
  expect(plan.summary.yield).toBe(1);
});

it('gives an empty plan when there is no stock at all', async () => {
  expect(await planJob(slabJob([], [small]))).toMatchObject({ status: 'partial', layouts: [], summary: { cost: 0 } });
});
