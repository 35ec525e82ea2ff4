import { describe, expect, it } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { fromMm, toMm } from '../../src-main/domain/measures/length.ts';
import { placedSets } from '../../src-main/domain/plan/placed-sets.ts';
import { parsePlan } from '../../src-main/domain/plan/plan-file.ts';
import { searching } from '../support/first-fit.ts';
import { line, sized, stockRow } from './fixtures.ts';
import { TestShop } from './test-shop.ts';

const on = (side, lineId = 'top') => ({ continues: { lineId, side } });

/** A top with its splash above it and its leg to the right. `changes` are by line id. */
async function kitchen({ quantity = 1, changes = {}, settings = {} } = {}) {
  const shop = new TestShop(searching({ work: 0.02 }));
  const { id: materialId } = await shop.addMaterial('Marble', [stockRow({ ...sized(2900, 1800), cost: 100000 })]);
  await shop.addMaterial('Granite', [stockRow(sized(2900, 1800))]);
  await shop.addMaterial('Strip', [stockRow(sized(2900))], 'roll');
  await shop.ask('settings.save', { kerf: fromMm(5), edgeAllowance: fromMm(2), ...settings });
  const lines = [
    { id: 'top', ...sized(1800, 600), edges: ['bottom', 'left'] },
    { id: 'splash', ...sized(1800, 100), ...on('top') },
    { id: 'leg', ...sized(880, 600), ...on('right') },
  ].map((own) => line({ label: own.id, quantity, materialId, ...own, ...changes[own.id] }));
  const order = await shop.addOrder(lines);
  const request = { orderIds: [order.id], kind: 'slab' };
  return {
    ...{ shop, order, request },
    plan: async () => (await shop.plan(request)).saved,
    change: (fields) => shop.ask('orders.change', { id: order.id, ...fields }),
    links: async (id = order.id) => (await shop.ask('orders.get', { id })).lines.map((own) => own.continues),
  };
}

async function cutAll(shop, saved) {
  await shop.ask('plans.release', saved);
  const slabs = await shop.ask('floor.slabs', saved);
  await shop.ask('floor.done', { ids: slabs.map(({ id }) => id) });
  return async function breakPiece(id) {
    const layout = saved.plan.layouts.findIndex(({ placements }) => placements.some(({ piece }) => piece === id));
    const placement = saved.plan.layouts[layout].placements.findIndex(({ piece }) => piece === id);
    await shop.ask('floor.breakPiece', { id: slabs[layout].id, placement, broken: true });
  };
}

describe('links between lines', () => {
  const stored = [undefined, on('top').continues, on('right').continues];

  it('are kept when left out, and taken away by null', async () => {
    const { shop, order, change, links } = await kitchen();
    await change({ lines: [{ id: 'splash', label: 'Upstand' }] });
    await shop.ask(
      'orders.save',
      JSON.parse(JSON.stringify(order, (key, value) => (key === 'continues' ? undefined : value))),
    );
    expect(await links()).toEqual(stored);
    await change({ lines: [{ id: 'leg', continues: null }] });
    expect(await links()).toEqual(stored.with(2, undefined));
  });

  it('never name a line that is gone', async () => {
    const { shop, order, change, links } = await kitchen();
    await change({ lines: [{ id: 'leg', ...on('left', 'nowhere') }] });
    expect((await links())[2]).toBeUndefined();
    await change({ remove: ['top'] });
    expect(await links()).toEqual([undefined, undefined]);
    await shop.ask('orders.save', { ...order, lines: order.lines.slice(1) });
    expect(await links()).toEqual([undefined, undefined]);
  });

  it('join the lines of a copy to each other', async () => {
    const { shop, order, links } = await kitchen();
    const copy = await shop.ask('orders.duplicate', order);
    expect(copy.lines[0].id).not.toBe('top');
    expect(await links(copy.id)).toEqual(stored.map((link) => link && { ...link, lineId: copy.lines[0].id }));
  });

  it('cannot be made, changed or taken away in production', async () => {
    const { shop, order, plan, change } = await kitchen();
    const saved = await plan();
    await shop.ask('plans.release', saved);
    const edits = [
      { id: 'leg', continues: null },
      { id: 'leg', ...on('left') },
      line({ label: 'Apron', ...on('bottom') }),
    ];
    const rows = [];
    for (const edit of edits)
      rows.push((await shop.refusal('orders.change', { id: order.id, lines: [edit] })).params.row);
    expect(rows).toEqual([3, 3, 1]);
    await shop.ask('plans.cancel', saved);
    await change({ lines: edits.slice(1) });
  });
});

describe('planning a set', () => {
  it('lays cut sizes one kerf apart, and joins finished sizes with no gap', async () => {
    const saved = await (await kitchen()).plan();
    const [{ pieces }] = placedSets(parseJob(saved.job), parsePlan(saved.plan).layouts[0]);
    const named = Object.fromEntries(pieces.map((own) => [own.piece.label, own]));
    const places = (what, origin = { x: 0, y: 0 }) =>
      ['splash', 'top', 'leg'].map((id) => [toMm(named[id][what].x - origin.x), toMm(named[id][what].y - origin.y)]);
    expect(places('onSlab', named.splash.onSlab)).toEqual([
      [0, 0],
      [2, 105],
      [1807, 105],
    ]);
    expect(places('joined')).toEqual([
      [0, 0],
      [0, 100],
      [1800, 100],
    ]);
  });

  it('makes a set of each of a quantity, all on one stack, and keeps to one lot', async () => {
    const { shop, change, plan } = await kitchen({ quantity: 3, settings: { stackBy: 'piece', stations: 1 } });
    await shop.ask('materials.change', { id: 1, rows: [stockRow({ ...sized(2900, 1800), lot: 'B', cost: 90000 })] });
    await change({ head: { oneLot: true } });
    const saved = await plan();
    expect(saved.plan.unplaced).toEqual([]);
    const sets = parsePlan(saved.plan).layouts.flatMap((layout) => placedSets(parseJob(saved.job), layout));
    expect(sets.map(({ pieces }) => pieces.map(({ piece }) => `${piece.id} ${piece.lot}`).sort()).sort()).toEqual(
      [1, 2, 3].map((copy) => [1, 2, 3].map((row) => `1001/${row}.${copy} B`)),
    );
    expect(await shop.ask('plans.changes', saved)).toEqual([]);
  });

  it.each([
    ['material', 3, { leg: { materialId: 2 } }],
    ['roll', 3, { leg: { materialId: 3 } }],
    ['quantity', 2, { splash: { quantity: 2 } }],
    ['cycle', 1, { top: on('bottom', 'splash') }],
    ['cycle', 3, { leg: on('bottom', 'leg') }],
    ['overlap', 3, { leg: on('top') }],
    ['sets', 1, { top: { quantity: 1001 }, splash: { quantity: 1001 }, leg: { quantity: 1001 } }],
  ])('refuses a problem of %s in row %i', async (why, row, changes) => {
    const { shop, request } = await kitchen({ changes });
    const { code, params } = await shop.refusal('planning.start', request);
    expect([code, params.problems]).toMatchObject(['bad-lines', [{ row, column: 'set', why }]]);
    expect((await shop.ask('orders.list', null))[0].problems).toBe(1);
  });

  it('refuses members that overlap only at their cut sizes', async () => {
    const changes = { splash: { ...sized(1900, 100), ...on('bottom') }, leg: { edges: ['top', 'bottom'] } };
    const { shop, request } = await kitchen({ changes });
    expect((await shop.refusal('planning.start', request)).params.problems).toMatchObject([{ why: 'overlap' }]);
  });

  it('breaks the vein of a set that is too large, though each piece would fit', async () => {
    const { job, plan } = await (await kitchen({ changes: { leg: sized(1200, 600) } })).plan();
    expect([job.matches, job.veinBreaks, plan.unplaced]).toEqual([
      [{ pieces: ['1001/2', '1001/1'], along: 'width' }],
      [{ pieces: ['1001/1', '1001/3'], along: 'length' }],
      [],
    ]);
  });

  it.each([[on('left')], [on('right', 'splash')], [{ continues: null }]])('outdates a draft by %j', async (link) => {
    const { shop, plan, change } = await kitchen({ changes: { leg: { ...sized(880, 100), followVein: true } } });
    const saved = await plan();
    await change({ lines: [{ id: 'leg', ...link }] });
    expect(await shop.ask('plans.changes', saved)).toMatchObject([{ what: 'order' }]);
    await change({ lines: [{ id: 'leg', label: 'Waterfall', ...on('right') }] });
    expect(await shop.ask('plans.changes', saved)).toEqual([]);
  });
});

describe('breakage', () => {
  it('plans the lone piece and says that it will not match, or a whole set once the rest is given up', async () => {
    const { shop, order, plan } = await kitchen();
    const breakPiece = await cutAll(shop, await plan());
    await breakPiece('1001/2');
    const lone = await plan();
    expect(lone.job.pieces).toMatchObject([{ label: 'splash (vein will not match)', rotate: false }]);
    expect(lone.sources.pieces).toMatchObject([{ lineId: 'splash', unmatched: true }]);
    const survivor = { planned: 0, cut: 1, parted: 1 };
    expect(await shop.ask('orders.progress', order)).toEqual({ top: survivor, leg: survivor });

    for (const id of ['1001/1', '1001/3']) await breakPiece(id);
    const { job } = await plan();
    expect([job.pieces.map(({ label }) => label), job.matches.length]).toEqual([['top', 'splash', 'leg'], 2]);
    expect(await shop.ask('orders.progress', order)).toEqual({});
  });

  it('tells of two sets that each lost other pieces, though what is left makes a whole one', async () => {
    const { shop, order, plan } = await kitchen({ quantity: 2, changes: { top: sized(1800, 1000) } });
    const breakPiece = await cutAll(shop, await plan());
    for (const id of ['1001/1.1', '1001/2.2', '1001/3.2']) await breakPiece(id);
    expect((await plan()).job.pieces.map(({ label }) => label)).toEqual(['top', 'splash', 'leg']);
    expect(Object.values(await shop.ask('orders.progress', order)).map(({ parted }) => parted)).toEqual([1, 1, 1]);
  });
});

it('counts every piece of a line when several of its sets share a slab', async () => {
  const { shop, order, plan } = await kitchen({ quantity: 2 });
  const saved = await plan();
  expect(saved.summary.stockUsed).toBe(1);
  const breakPiece = await cutAll(shop, saved);
  expect((await shop.ask('orders.list', null))[0]).toMatchObject({ cut: 6, unplanned: 0 });
  await breakPiece('1001/2.1');
  expect((await shop.ask('orders.progress', order)).splash).toEqual({ planned: 0, cut: 1 });
});
