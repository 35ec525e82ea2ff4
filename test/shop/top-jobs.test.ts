import { describe, expect, it } from 'vitest';
import { range } from '../../src-main/domain/lists.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { describeLineFault } from '../../src-main/text/line-faults.ts';
import { line, sized, stockRow } from './fixtures.ts';
import { ell, KitchenShop, labelsOf, lotsIn, MAIN_RUNS_THROUGH, metres } from './kitchen-shop.ts';
import { SINK, skirting, slabs, strip, topLine } from './kitchen-shop.ts';

const seamAt = (at) => ({ corners: {}, seams: [{ leg: 'main', at: fromMm(at) }] });

describe('a top', () => {
  it('is a choice among its ways for each copy, with its seams costed', async () => {
    const shop = await KitchenShop.open([ell({}, { quantity: 2 })], { settings: { seamCost: 8050 } });
    const { job, plan, sources } = await shop.draft();
    expect(job.tops).toEqual([
      { id: '1001/1.1', label: 'Kitchen (1)' },
      { id: '1001/1.2', label: 'Kitchen (2)' },
    ]);
    expect(job.choices.map(({ id }) => id)).toEqual(['1001/1.1', '1001/1.2']);
    const { options } = job.choices[1];
    expect(options[0]).toEqual({ label: 'In one piece', pieces: ['1001/1.2-a1', '1001/1.2-a2'], cost: 0, seams: 0 });
    expect(options).toContainEqual(expect.objectContaining({ label: 'Leg A runs through', cost: 80.5, seams: 1 }));
    expect(options.map(({ cost }) => cost)).toEqual(options.map(({ seams }) => seams * 80.5));
    const index = job.pieces.findIndex(({ id }) => id === '1001/1.2-a1');
    expect(job.pieces[index]).toMatchObject({ label: 'Kitchen (2) · Top A+B', installed: { top: '1001/1.2' } });
    expect(sources.pieces[index].part).toMatchObject({ copy: 1, key: 'top:main+left:0', of: 2 });
    expect(plan.unplaced).toEqual([]);
  });

  it('with fixed seams has one option, and its parts share a stack', async () => {
    const settings = { seamCost: 5000, stackBy: 'piece' };
    const { job, plan } = await (await KitchenShop.open([ell({ way: MAIN_RUNS_THROUGH })], { settings })).draft();
    expect(job.choices).toMatchObject([{ id: '1001/1', options: [{ cost: 50, seams: 1 }] }]);
    expect(labelsOf(job.pieces)).toEqual(['Kitchen · Top A', 'Kitchen · Top B', 'Kitchen · Splash back']);
    expect(job.stacks).toMatchObject([{ id: '1001/1', label: '1001 · Kitchen' }]);
    expect(job.pieces.map(({ stack }) => stack)).toEqual(Array(3).fill('1001/1'));
    expect(plan.summary.cost).toBe(1050);
  });

  it('adds no money to an area, and steers away from seams instead', async () => {
    const stock = [slabs('S', 5, { cost: '' })];
    const saved = await (await KitchenShop.open([ell()], { stock, settings: { seamCost: 5000 } })).draft();
    expect(saved.job.choices[0].options.filter(({ cost }) => cost !== 0)).toEqual([]);
    expect([saved.costBasis, saved.plan.summary.cost, saved.steering]).toEqual(['size', 5.22, { weighsSeams: true }]);
  });

  it('is divided for the stock that is free', async () => {
    const stock = [slabs('L', 1, sized(3300, 1800)), slabs('S', 5)];
    const shop = await KitchenShop.open([topLine(3200, 1200)], { stock });
    expect((await shop.release()).placed).toHaveLength(1);
    await shop.addOrder([topLine(3200, 600)]);
    const { job, plan } = await shop.draft([2]);
    expect([job.choices[0].options[0].seams, plan.unplaced]).toEqual([1, []]);
  });
});

describe('an amount', () => {
  it('by the metre is one piece, with its extra, and an allowance on its long edges only', async () => {
    const lines = [skirting(metres(60, { extra: 5 }), { edges: ['top', 'left'], quantity: 'many' })];
    const { job, plan } = await (await KitchenShop.open(lines)).draft();
    expect(job.pieces).toMatchObject([
      { length: 63000, width: 72, quantity: 1, lengths: { least: 600, most: 1200 }, finished: { edges: ['top'] } },
    ]);
    expect(plan.unplaced).toEqual([]);
  });

  it('by the metre may come from rolls', async () => {
    const shop = await KitchenShop.open([]);
    await shop.addMaterial('Strip', [stockRow({ ...sized(2900), quantity: 9 })], 'roll');
    await shop.change(skirting(metres(10), { materialId: 2, width: '' }));
    const { saved } = await shop.plan({ orderIds: [1], kind: 'roll' });
    expect(saved.job.pieces).toMatchObject([{ length: 10000, lengths: { least: 600, most: 1200 } }]);
    expect(saved.plan.unplaced).toEqual([]);
  });

  it('by area is a count', async () => {
    const shop = await KitchenShop.open([skirting({ by: 'area', area: 40, extra: 10 }, sized(600, 600))]);
    expect((await shop.draft()).job.pieces).toMatchObject([{ length: 600, width: 600, quantity: 123 }]);
    expect(await shop.summary()).toMatchObject({ pieces: 123, problems: 0 });
  });
});

describe('bad input', () => {
  const follower = line({ ...sized(600, 100), materialId: 1, continues: { lineId: 'first', side: 'top' } });
  const area = { by: 'area', area: 5000, extra: 0 };
  it.each([
    [
      [ell({ cutouts: [{ ...SINK, centre: fromMm(2300) }] })],
      'Cut-out 1 (Sink) lies outside the top',
      'recorte 1 (Sink)',
    ],
    [[ell({ cutouts: [SINK, { ...SINK, name: '' }] })], 'Cut-out 2 overlaps cut-out 1 (Sink)', 'recorte 2 se sobrepõe'],
    [
      [ell({ way: seamAt(1400) })],
      'The seam at 1400 mm in leg A runs through cut-out 1 (Sink)',
      'no trecho A atravessa',
    ],
    [[ell({ left: { length: fromMm(500), depth: fromMm(600) } })], 'Leg B is no longer than its corner', 'trecho B'],
    [[ell({}, { materialId: 2 })], 'A top cannot be cut from a roll', 'bobina'],
    [[ell({}, { quantity: 501 })], 'A row makes up to 500 tops alike', '500 bancadas'],
    [[ell({}, { amount: metres(6) })], 'A top cannot be ordered by the metre', 'por metro linear'],
    [[ell({}, { id: 'first' }), follower], 'A top cannot be in a vein-matched set', 'veio casado'],
    [[skirting(metres(6), { id: 'first' }), follower], 'A row by the metre cannot be in', 'veio casado'],
    [[skirting(metres(6, { least: fromMm(1201) }))], 'The shortest length is more than the longest', 'menor'],
    [[skirting(metres(990, { extra: 5 }))], 'A row takes up to 1,000 m', '1.000 m'],
    [[skirting(area, sized(50, 50))], 'That area takes over 1,000,000 pieces', '1.000.000 peças'],
    [[skirting(area, { materialId: 2 })], 'cannot be ordered by area', 'por área'],
  ])('is refused by name and counted: %#', async (lines, english, portuguese) => {
    const shop = await KitchenShop.open([]);
    await shop.addMaterial('Strip', [stockRow(sized(2900))], 'roll');
    await shop.change(...lines);
    const { code, params, message } = await shop.refusal('planning.start', { orderIds: [1], kind: 'slab' });
    expect([code, params.problems]).toMatchObject(['bad-lines', [{ orderId: 1, row: 1 }]]);
    expect(message).toMatch(/^1001 · Example Hotel, row 1: /);
    expect(message).toContain(english);
    expect(describeLineFault(params.problems[0].fault, 'pt-BR', String)).toContain(portuguese);
    expect((await shop.summary()).problems).toBe(1);
  });

  it('names the top that needs a seam and has no place for one', async () => {
    const avoid = [{ leg: 'main', from: 0, to: fromMm(3400) }];
    const shop = await KitchenShop.open([skirting(metres(6)), topLine(3400, 600, { avoid })]);
    const { code, message } = await shop.refusal('planning.start', { orderIds: [1], kind: 'slab' });
    expect([code, message]).toEqual(['bad-lines', expect.stringMatching(/row 2: The top needs a seam/)]);
  });
});

describe('lots', () => {
  const stock = [slabs('A', 1, { lot: 'a', cost: 50000 }), slabs('B', 3, { lot: 'b' })];

  it('give all the parts of a top from one, though a mix would cost less', async () => {
    const shop = await KitchenShop.open([topLine(4000, 1000), topLine(2000, 1000, {}, { id: 'small' })], { stock });
    const saved = await shop.draft();
    expect([lotsIn(saved), saved.plan.unplaced]).toEqual([{ '1001/1': ['b'], '1001/2': ['a'] }, []]);
  });

  it('leave the one slab that holds a large piece to that piece', async () => {
    const lots = [slabs('A', 1, { lot: 'a', cost: 50000, ...sized(3300, 1800) }), slabs('B', 3, { lot: 'b' })];
    const lines = [line({ ...sized(3200, 1700), materialId: 1 }), topLine(2000, 1000, { way: seamAt(1000) })];
    const saved = await (await KitchenShop.open(lines, { stock: lots })).draft();
    expect([lotsIn(saved), saved.plan.unplaced]).toEqual([{ '': ['a'], '1001/2': ['b'] }, []]);
  });

  it('are shared out among many tops, none of which is left out', async () => {
    const lots = ['a', 'b', 'c'].map((lot) => slabs(lot, 15, { lot }));
    const lines = [topLine(2800, 1700, { way: seamAt(1400) }, { quantity: 45 })];
    const saved = await (await KitchenShop.open(lines, { stock: lots })).draft();
    expect(saved.plan.unplaced).toEqual([]);
    expect(Object.values(lotsIn(saved)).map((own) => own.length)).toEqual(Array(45).fill(1));
  });
});

describe('a matched set that fits no stock', () => {
  const stock = [slabs('A', 1, { lot: 'a', cost: 50000 }), slabs('B', 9, { lot: 'b' })];
  const leg = strip('waterfall', 900, true);

  it.each([
    [1000, 0],
    [1800, 1],
    [2400, 2],
  ])('an island of %i with two legs breaks its vein %i times', async (length, breaks) => {
    const island = topLine(length, 1000, {
      island: true,
      sides: { left: leg, right: leg },
      way: { corners: {}, seams: [] },
    });
    const saved = await (await KitchenShop.open([island], { stock })).draft();
    expect([saved.read.veinBreaks.length, saved.read.matches.length]).toEqual([breaks, 2 - breaks]);
    expect([lotsIn(saved), saved.plan.unplaced]).toEqual([{ '1001/1': [breaks > 0 ? 'b' : 'a'] }, []]);
  });

  const chain = (lengths) =>
    lengths.map((length, index) =>
      line({
        ...{ id: `${index}`, ...sized(length, 1000), materialId: 1 },
        ...(index > 0 && { continues: { lineId: `${index - 1}`, side: 'right' } }),
      }),
    );

  it('of rows is broken at the fewest matches, and kept within one lot', async () => {
    const shop = await KitchenShop.open(chain([1400, 1400, 1400, 1400]), { stock });
    const saved = await shop.draft();
    expect(saved.job.veinBreaks).toEqual([{ pieces: ['1001/2', '1001/3'], along: 'length' }]);
    expect([lotsIn(saved), saved.plan.unplaced]).toEqual([{ '': ['b'] }, []]);
    expect(await shop.ask('plans.changes', saved)).toEqual([]);
  });

  it('of fifty rows is too', async () => {
    const saved = await (await KitchenShop.open(chain(range(50).map(() => 280)), { stock })).draft();
    expect([saved.job.veinBreaks.length, saved.plan.unplaced]).toEqual([4, []]);
  });

  it('stays whole, and unplaced, if one of its pieces fits nothing', async () => {
    const saved = await (await KitchenShop.open(chain([3000, 500]), { stock })).draft();
    expect([saved.job.veinBreaks, saved.plan.unplaced.length]).toEqual([undefined, 2]);
  });
});

it('with too little stock, an order with tops and metres waits whole, and stays out when planned again', async () => {
  const shop = await KitchenShop.open([ell({}, { quantity: 2 }), skirting(metres(6))], { stock: [slabs('S', 2)] });
  await shop.addOrder([topLine(2800, 1700), topLine(2800, 1000, {}, { id: 'other' })], { due: '2030-01-01' });
  const saved = await shop.draft([1, 2]);
  const waiting = ['1001/1.1-a1', '1001/1.1-a2', '1001/1.2-a1', '1001/1.2-a2', '1001/2'].map((id) => [id, true]);
  const left = ({ plan }) => plan.unplaced.map(({ piece, cause }) => [piece, cause.waits]);
  expect(left(saved)).toEqual(waiting);
  const ended = shop.nextEnd();
  await shop.ask('planning.replan', { id: saved.id });
  expect(left((await ended).saved)).toEqual(waiting);
});
