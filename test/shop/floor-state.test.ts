import { describe, expect, it } from 'vitest';
import { line, sized, stockRow, orderEdit } from './fixtures.ts';
import { SawShop } from './saw-shop.ts';

/** Plan 1 has three slabs for the hotel, and plan 2 has two for the bakery. */
async function twoPlans() {
  const shop = await SawShop.open();
  const hotel = await shop.release(await shop.order({ customer: 'Hotel' }, 6));
  const bakery = await shop.release(await shop.order({ customer: 'Bakery' }, 4));
  return { shop, hotel, bakery };
}

describe('the state', () => {
  it('has the plans, the slab on the saw and a slab that is asked for, and no price', async () => {
    const { shop, hotel, bakery } = await twoPlans();
    const [first] = await shop.cut(hotel);
    const state = await shop.ask('floor.state', { planId: hotel, slab: 1 });
    expect(state).toMatchObject({
      plans: [
        { id: hotel, name: '1001 · Hotel', slabs: 3, slabsDone: 1 },
        { id: bakery, slabs: 2, slabsDone: 0 },
      ],
      cutting: {
        slabs: { all: 3, cut: 1, waiting: 2 },
        work: { slab: { number: 2 }, at: 0, repeat: 2, alike: [first + 1, first + 2], closing: [{ pieces: 0 }] },
        picked: { slab: { id: first }, layout: { pieces: [{ number: 1 }, { number: 2 }] } },
        undoable: [{ id: first, number: 1 }],
      },
    });
    expect(JSON.stringify(state)).not.toMatch(/cost|price|987/i);
  });

  it('has nothing to cut for a draft or an unknown plan', async () => {
    const shop = await SawShop.open();
    const draft = await shop.draft(await shop.order({}, 2));
    for (const planId of [draft, 99, undefined])
      expect(await shop.ask('floor.state', { planId })).toEqual({ plans: [], cutting: null });
  });

  it('counts the pieces that a closing stack lacks', async () => {
    const { shop, bakery } = await twoPlans();
    const [id] = await shop.cut(bakery);
    await shop.ask('floor.breakPiece', { id, placement: 1, broken: true });
    expect((await shop.work(bakery)).closing).toMatchObject([{ stay: { station: 1 }, pieces: 1 }]);
  });

  it('offers an order for planning until its broken piece is planned, whatever else it waits for', async () => {
    const { shop, hotel } = await twoPlans();
    const [id] = await shop.cut(hotel);
    await shop.ask('floor.breakPiece', { id, placement: 0, broken: true });
    expect((await shop.state(hotel)).toReplan).toEqual([1]);
    await shop.release(1);
    await shop.ask('orders.change', { id: 1, lines: [line({ ...sized(900, 200), quantity: 1, materialId: 1 })] });
    expect((await shop.ask('orders.search', { ids: [1] })).rows[0].unplanned).toBe(1);
    expect((await shop.state(hotel)).toReplan).toEqual([]);
  });

  it('offers the orders of a broken slab, of those after it and of a piece that broke before', async () => {
    const shop = await SawShop.open({ stations: 1 });
    const orderIds = [await shop.order({}, 2), await shop.order({}, 2), await shop.order({}, 2)];
    const { id } = (await shop.plan({ orderIds, kind: 'slab' })).saved!;
    await shop.ask('plans.release', { id });
    const [first] = await shop.cut(id);
    await shop.ask('floor.breakPiece', { id: first, placement: 0, broken: true });
    await shop.ask('floor.breakSlab', { id: first + 1, whole: [0] });
    expect((await shop.state(id)).toReplan.toSorted()).toEqual(orderIds);
  });
});

describe('the place', () => {
  it('is kept as what it is, and is told to callers of version 0.1.0 by its number', async () => {
    const { shop, hotel } = await twoPlans();
    await shop.goTo(hotel, { type: 'cut', index: 1 });
    const { steps, at, slab } = await shop.work(hotel);
    expect([steps[at], slab.step]).toMatchObject([{ type: 'cut', cut: { number: 2 } }, 5]);
  });

  it.each([
    [4, { type: 'piece', index: 0 }],
    [99, { type: 'finish' }],
  ])('can be given by the number %i', async (step, place) => {
    const { shop, hotel } = await twoPlans();
    await shop.ask('floor.step', { id: 1, step });
    const { steps, at } = await shop.work(hotel);
    expect([steps[at], (await shop.ask('floor.slabs', { id: hotel }))[0].step]).toEqual([place, step]);
  });

  it('must be one of the slab’s, though a number for no slab is passed over as before', async () => {
    const { shop } = await twoPlans();
    const refusal = await shop.refusal('floor.goTo', { id: 1, place: { type: 'cut', index: 2 } });
    expect(refusal.message).toContain('no such step');
    expect((await shop.refusal('floor.goTo', { id: 99, place: { type: 'trim' } })).code).toBe('not-found');
    expect(await shop.ask('floor.step', { id: 99, step: 1 })).toBeNull();
  });
});

describe('undo', () => {
  it('takes back what one press finished', async () => {
    const { shop, hotel } = await twoPlans();
    const undoable = async () => (await shop.state(hotel)).undoable.map(({ id }) => id);
    const [first, rest] = [await shop.cut(hotel), await shop.cut(hotel, 2)];
    expect(await undoable()).toEqual(rest);
    for (let sent = 0; sent < 2; sent++) await shop.ask('floor.takeBack', { ids: rest });
    expect(await undoable()).toEqual(first);
  });

  it('takes back all of the slabs or none', async () => {
    const { shop, hotel } = await twoPlans();
    const [first, , third] = await shop.cut(hotel, 3);
    expect((await shop.refusal('floor.takeBack', { ids: [first, third] })).code).toBe('slab-out-of-turn');
    expect((await shop.state(hotel)).slabs.cut).toBe(3);
  });

  it('leaves a slab that is not sawn, and no stack of it', async () => {
    const { shop, hotel, bakery } = await twoPlans();
    await shop.goTo(hotel, { type: 'finish' });
    await shop.ask('floor.takeBack', { ids: await shop.cut(hotel) });
    expect(await shop.work(hotel)).toMatchObject({ at: 0, slab: { number: 1, step: 0 } });
    expect(await shop.changeover(bakery)).toEqual([]);
    expect((await shop.ask('floor.plans', null))[0]).toMatchObject({ lastCut: null, begun: [] });
  });
});

describe('the changeover', () => {
  it('is needed once a slab has given a piece, and not for one that was only fetched', async () => {
    const { shop, hotel, bakery } = await twoPlans();
    await shop.goTo(hotel, { type: 'cut', index: 0 });
    expect(await shop.changeover(bakery)).toEqual([]);
    await shop.goTo(hotel, { type: 'piece', index: 0 });
    expect([await shop.changeover(bakery), await shop.changeover(hotel)]).toEqual([['clear 1 of plan 1'], []]);
  });

  it('stays until it is done, and is then not asked for again', async () => {
    const { shop, hotel, bakery } = await twoPlans();
    await shop.cut(hotel);
    await shop.goTo(hotel, { type: 'piece', index: 0 });
    await shop.goTo(bakery, { type: 'trim' });
    expect(await shop.changeover(bakery)).toEqual(['clear 3 of plan 1']);
    await shop.ask('floor.changeOver', { id: bakery });
    expect([await shop.changeover(bakery), await shop.changeover(hotel)]).toEqual([[], ['put back 3']]);
    await shop.cut(bakery);
    expect(await shop.changeover(bakery)).toEqual([]);
    expect(await shop.changeover(hotel)).toEqual(['clear 2 of plan 2', 'put back 3']);
    await shop.cut(bakery);
    expect(await shop.changeover(hotel)).toEqual(['put back 3']);
    await shop.ask('floor.changeOver', { id: hotel });
    expect((await (await shop.restarted()).ask('floor.state', { planId: hotel })).cutting!.changeover).toBeNull();
  });

  it('is not undone with the slab that followed it, nor brought back by cancelling the plan that it cleared', async () => {
    const { shop, hotel, bakery } = await twoPlans();
    await shop.cut(hotel);
    await shop.goTo(hotel, { type: 'piece', index: 0 });
    await shop.ask('floor.changeOver', { id: bakery });
    await shop.ask('floor.takeBack', { ids: await shop.cut(bakery) });
    await shop.ask('plans.cancel', { id: hotel });
    expect(await shop.changeover(bakery)).toEqual([]);
    expect(await shop.ask('floor.plans', null)).toMatchObject([{ id: bakery, lastCut: hotel, begun: [hotel] }]);
  });

  it('leaves the saw for rolls out of it', async () => {
    const { shop, hotel, bakery } = await twoPlans();
    const tape = await shop.addMaterial('Tape', [stockRow({ ...sized(2100), quantity: 9 })], 'roll');
    const order = await shop.addOrder([line({ ...sized(1000), quantity: 6, materialId: tape.id })]);
    const { id: rolls } = (await shop.plan({ orderIds: [order.id], kind: 'roll' })).saved!;
    await shop.ask('plans.release', { id: rolls });
    await shop.cut(hotel);
    expect(await shop.changeover(rolls)).toEqual([]);
    await shop.cut(rolls);
    expect([await shop.changeover(hotel), await shop.changeover(bakery)]).toEqual([[], ['clear 2 of plan 1']]);
  });
});

describe.each(['order', 'piece'])('a stack by %s', (stackBy) => {
  it('goes on in the next plan though its order was renamed, and is named without its broken pieces', async () => {
    const shop = await SawShop.open({ stackBy });
    const order = await shop.order({}, 6);
    const first = await shop.release(order);
    const [id] = await shop.cut(first);
    await shop.ask('floor.breakPiece', { id, placement: 0, broken: true });
    await shop.ask('plans.cancel', { id: first });
    await shop.ask(
      'orders.change',
      orderEdit({ ...(await shop.ask('orders.get', { id: order })), number: '77', customer: 'Inn' }),
    );
    expect(await shop.changeover(await shop.release(order))).toEqual(['clear 1 of plan 1, goes on']);
  });

  it('is not taken for that of another order with the same name', async () => {
    const shop = await SawShop.open({ stackBy });
    const twin = async () => shop.release(await shop.order({ number: '7' }, 4));
    const [first, second] = [await twin(), await twin()];
    const stayOf = async (id) => (await shop.work(id)).layout.pieces[0].stay;
    expect(await stayOf(first)).toEqual(await stayOf(second));
    await shop.cut(first);
    expect(await shop.changeover(second)).toEqual(['clear 2 of plan 1']);
  });

  it('takes a new line of its order only if it is the order’s', async () => {
    const shop = await SawShop.open({ stackBy });
    const order = await shop.order({}, 4);
    await shop.cut(await shop.release(order));
    const more = line({ label: 'Top', ...sized(2000, 600), quantity: 2, materialId: 1 });
    await shop.ask('orders.change', { id: order, lines: [more] });
    const expected = stackBy === 'order' ? 'clear 2 of plan 1, goes on' : 'clear 2 of plan 1';
    expect(await shop.changeover(await shop.release(order))).toEqual([expected]);
  });
});
