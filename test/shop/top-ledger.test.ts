import { describe, expect, it } from 'vitest';
import { sum } from '../../src-main/domain/lists.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { releasedWays } from '../../src-main/domain/records/progress.ts';
import { sized } from './fixtures.ts';
import { ell, KitchenShop, labelsOf, lotsIn, MAIN_RUNS_THROUGH, metres } from './kitchen-shop.ts';
import { SINK, skirting, slabs, strip, topLine } from './kitchen-shop.ts';

const named = (placed, name) => placed.find(({ label }) => label.endsWith(name));
const fixed = (fields) => ell({ way: MAIN_RUNS_THROUGH }, fields);
const unbreak = async (shop, { at }) => (await shop.refusal('floor.breakPiece', { ...at, broken: false })).code;
/** Each of its two parts takes a slab. */
const wide = (fields) => topLine(4000, 1000, {}, fields);

describe('a top', () => {
  it('counts its parts as they go, and itself once all are cut', async () => {
    const shop = await KitchenShop.open([wide()]);
    const { slabs: own } = await shop.release();
    expect(await shop.progress('top')).toMatchObject({ planned: 1, cut: 0, parts: { planned: 2, cut: 0 } });
    expect(await shop.summary()).toMatchObject({ pieces: 1, cut: 0, unplanned: 0, progress: 'planned', kinds: [] });
    await shop.ask('floor.done', { ids: [own[0].id] });
    expect(await shop.progress('top')).toMatchObject({ planned: 1, cut: 0, parts: { planned: 1, cut: 1 } });
    expect(await shop.summary()).toMatchObject({ cut: 0, unplanned: 0, progress: 'cutting' });
    await shop.ask('floor.done', { ids: [own[1].id] });
    expect(await shop.summary()).toMatchObject({ cut: 1, unplanned: 0, progress: 'done' });
  });

  it('is finished the way it was begun, and its seams are not paid for twice', async () => {
    const shop = await KitchenShop.open([fixed()], { settings: { seamCost: 5000 } });
    const first = await shop.cutAll();
    await shop.breakPiece(named(first.placed, 'Top B'));
    expect(await shop.summary()).toMatchObject({ cut: 0, unplanned: 1, progress: 'cutting', kinds: ['slab'] });
    expect((await shop.ask('floor.state', { planId: first.id })).cutting.toReplan).toEqual([1]);
    await shop.change(ell({ way: null }));
    const again = await shop.cutAll();
    expect(again.job.choices[0].options).toMatchObject([{ label: 'Leg A runs through', cost: 0, seams: 1 }]);
    expect(again.job.pieces).toEqual([first.job.pieces[1]]);
    expect(await shop.progress('top')).toMatchObject({ planned: 0, cut: 1, parts: { planned: 0, cut: 3 } });
    expect(await unbreak(shop, named(first.placed, 'Top B'))).toBe('piece-replaced');
  });

  it.each(['plans.cancel', 'floor.breakSlab'])('lacks just the other part after %s, from its own lot', async (call) => {
    const shop = await KitchenShop.open([wide()], { stock: [slabs('A', 3, { lot: 'a' })] });
    const first = await shop.release();
    await shop.ask('floor.done', { ids: [first.slabs[0].id] });
    await shop.ask(call, call === 'plans.cancel' ? { id: first.id } : { id: first.slabs[1].id, whole: [] });
    await shop.ask('materials.change', { id: 1, rows: [slabs('B', 3, { lot: 'b', cost: 100, ...sized(4100, 1800) })] });
    const again = await shop.release();
    expect(again.placed).toMatchObject([{ label: first.placed[1].label, length: first.placed[1].length }]);
    expect(lotsIn(again)).toEqual({ '1001/1': ['a'] });
    expect((await shop.refusal('orders.delete', { id: 1 })).code).toBe('on-the-floor');
  });

  it('is free again once a plan that cut none of it is cancelled', async () => {
    const shop = await KitchenShop.open([ell()]);
    const first = await shop.release();
    await shop.ask('plans.cancel', { id: first.id });
    expect(await shop.progress('top')).toBeUndefined();
    expect((await shop.draft()).job.choices).toEqual(first.job.choices);
  });

  it('cannot be deleted while a part of it is planned, though another is missing', async () => {
    const shop = await KitchenShop.open([fixed()]);
    await shop.breakPiece((await shop.release()).placed[0]);
    expect(await shop.progress('top')).toMatchObject({ planned: 0, parts: { planned: 2 } });
    expect((await shop.refusal('orders.delete', { id: 1 })).code).toBe('on-the-floor');
  });

  it('keeps its copies apart, each with its way', async () => {
    const shop = await KitchenShop.open([fixed({ quantity: 2 })]);
    const { placed } = await shop.cutAll();
    const [first, second] = ['(1) · Top A', '(2) · Top B'].map((name) => named(placed, name));
    await shop.breakPiece(first);
    await shop.breakPiece(second);
    await shop.change(ell({}, { quantity: 3 }));
    const [order, progress] = [await shop.ask('orders.get', { id: 1 }), await shop.ask('orders.progress', { id: 1 })];
    expect(releasedWays(progress, order.lines[0])).toEqual([MAIN_RUNS_THROUGH, MAIN_RUNS_THROUGH, null]);
    const { job } = await shop.draft();
    expect(labelsOf(job.pieces).slice(0, 3)).toEqual([first.label, second.label, 'Kitchen (3) · Top A+B']);

    await shop.breakPiece(second, false);
    const { surplus, unplanned } = await shop.ask('orders.save', { ...order, lines: [ell({}, { quantity: 1 })] });
    expect([surplus, unplanned]).toEqual([[{ row: 1, pieces: 1 }], 0]);
    expect(await unbreak(shop, first)).toBe('piece-replaced');
  });

  it('does not take back a part of another way, or of what the line no longer is', async () => {
    const shop = await KitchenShop.open([fixed()]);
    const { placed } = await shop.cutAll();
    for (const piece of placed) await shop.breakPiece(piece);
    await shop.change(ell({ cutouts: [] }));
    expect(await unbreak(shop, placed[0])).toBe('piece-replaced');
    await shop.change(ell({ way: { corners: { left: 'return' }, seams: [] } }));
    await shop.breakPiece(named((await shop.cutAll()).placed, 'Top A'));
    expect(await unbreak(shop, named(placed, 'Top A'))).toBe('piece-replaced');
  });

  it('says when a matched splash is parted from it', async () => {
    const shop = await KitchenShop.open([topLine(2000, 600, { sides: { back: strip('splash', 100, true) } })]);
    const first = await shop.cutAll();
    await shop.breakPiece(named(first.placed, 'Splash back'));
    expect(await shop.progress('top')).toMatchObject({ cut: 0, parted: 1 });
    const { job, sources } = await shop.draft();
    expect(labelsOf(job.pieces)).toEqual(['Kitchen · Splash back (vein will not match)']);
    expect([job.matches, sources.pieces[0].unmatched]).toEqual([undefined, true]);
  });

  it('yields its own stone, and not its notch', async () => {
    const shop = await KitchenShop.open([ell({ way: { corners: {}, seams: [] }, sides: {} })]);
    await shop.cutAll();
    const [{ pieces, remnants, stock }] = (await shop.ask('history.yields', null)).months;
    expect(pieces).toBeCloseTo(2.4 * 0.6 + 0.9 * 0.6);
    expect(pieces + remnants).toBeLessThan(stock);
  });
});

describe('a line by the metre', () => {
  const lengthOf = (pieces) => sum(pieces, ({ length }) => fromMm(length));

  it('counts running length, and makes up a broken one by the metre', async () => {
    const shop = await KitchenShop.open([skirting(metres(100))]);
    const { placed, slabs: own } = await shop.release();
    const [total, first] = [lengthOf(placed), lengthOf(placed.filter(({ at }) => at.id === own[0].id))];
    expect(await shop.progress('skirting')).toEqual({ planned: 1, cut: 0, length: { planned: total, cut: 0 } });
    await shop.ask('floor.done', { ids: [own[0].id] });
    expect((await shop.progress('skirting')).length).toEqual({ planned: total - first, cut: first });
    expect(await shop.summary()).toMatchObject({ pieces: 1, cut: 0, unplanned: 0, progress: 'cutting' });
    await shop.ask('floor.done', { ids: own.slice(1).map(({ id }) => id) });
    expect(await shop.summary()).toMatchObject({ cut: 1, progress: 'done' });

    const lost = placed.slice(0, 2);
    for (const piece of lost) await shop.breakPiece(piece);
    expect(await shop.summary()).toMatchObject({ cut: 0, unplanned: 1, progress: 'cutting' });
    const again = await shop.cutAll();
    expect(again.read.pieces[0].length).toBe(fromMm(100_000) - total + lengthOf(lost));
    expect(await shop.summary()).toMatchObject({ cut: 1, progress: 'done' });
    expect(await unbreak(shop, lost[0])).toBe('piece-replaced');
    const [{ pieces }] = (await shop.ask('history.yields', null)).months;
    expect(pieces).toBeCloseTo(((await shop.progress('skirting')).length.cut / fromMm(1000)) * 0.07);
  });

  it('follows a change of its total', async () => {
    const shop = await KitchenShop.open([skirting(metres(12))]);
    const total = lengthOf((await shop.cutAll()).placed);
    const save = async (amount) =>
      shop.ask('orders.save', { ...(await shop.ask('orders.get', { id: 1 })), lines: [skirting(amount)] });
    expect(await save(metres(11.5))).not.toHaveProperty('surplus');
    expect((await save(metres(9))).surplus).toEqual([{ row: 1, pieces: 2, length: total - fromMm(9000) }]);
    expect(await save(metres(12, { extra: 50 }))).toMatchObject({ cut: 0, unplanned: 1, progress: 'cutting' });
    expect((await shop.draft()).read.pieces[0].length).toBe(fromMm(18000) - total);
  });

  it('is found by the code of any length, with that length and its bundle', async () => {
    const shop = await KitchenShop.open([skirting(metres(5))]);
    const { placed } = await shop.release();
    for (const { code, length } of placed) {
      expect(await shop.ask('codes.find', { code })).toMatchObject([
        { label: 'Skirting', size: sized(length, 70), bundle: { lengths: placed.length, total: lengthOf(placed) } },
      ]);
    }
  });
});

describe('a line in production', () => {
  const held = async () => {
    const shop = await KitchenShop.open([fixed(), skirting(metres(6))]);
    await shop.breakPiece(named((await shop.cutAll()).placed, 'Top B'));
    return shop;
  };

  it('keeps its shape', async () => {
    const shop = await held();
    for (const line of [
      ell({ left: { length: fromMm(1600), depth: fromMm(600) } }),
      ell({ sides: { back: strip('splash', 120) } }),
      ell({ sides: { back: strip('splash', 100), front: { finish: { kind: 'polished' } } } }),
      ell({ cutouts: [{ ...SINK, setback: fromMm(90) }] }),
      { id: 'top', top: null },
      skirting(null),
      skirting({ by: 'area', area: 1, extra: 0 }),
    ]) {
      const { code, params } = await shop.refusal('orders.change', { id: 1, lines: [line] });
      expect([code, params.isCut]).toEqual(['line-in-production', true]);
    }
  });

  it('may change its names, its seams to come and its total, and is copied whole and unplanned', async () => {
    const shop = await held();
    const sides = { back: strip('splash', 100), front: { finish: { kind: 'raw' } } };
    const lines = [ell({ sides, cutouts: [{ ...SINK, name: 'Bowl' }] }, { label: 'Galley' }), skirting(metres(9))];
    await shop.change(...lines);
    const copy = await shop.ask('orders.duplicate', { id: 1 });
    expect((await shop.ask('orders.get', copy)).lines).toEqual(
      lines.map((own) => ({ ...own, id: expect.any(String) })),
    );
    expect(await shop.ask('orders.progress', copy)).toEqual({});
  });
});
