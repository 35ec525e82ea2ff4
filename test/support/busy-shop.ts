// A shop at random work, and the books that must balance afterwards. Both know it only by its handlers.
import assert from 'node:assert/strict';
import { range } from '../../src-main/domain/lists.ts';
import { line, sized, stockRow } from '../shop/fixtures.ts';

const BATCH = 1000;
const FIRST_STOCK = [
  stockRow({ id: 'batch', code: 'B', ...sized(2000, 1200), quantity: BATCH, cost: 50000 }),
  stockRow({ id: 'pair', code: 'P', ...sized(2400, 1400), quantity: 2, cost: 30000 }),
  stockRow({ id: 'single', code: 'S', ...sized(2900, 1800), quantity: 1, cost: 40000 }),
  stockRow({ id: 'offcut', code: 'R', ...sized(1300, 700), remnant: true }),
];

export class BusyShop {
  constructor(shop) {
    this.shop = shop;
  }

  async ask(name, input = null) {
    const result = await this.shop.call(name, input);
    assert(result.ok, `${name}: ${result.error?.message}`);
    return result.value;
  }

  async stockUp() {
    const { id } = await this.ask('materials.create', { name: 'Granite', kind: 'slab', veined: false });
    await this.ask('materials.change', { id, rows: FIRST_STOCK });
    await this.ask('settings.save', { stations: null });
  }

  /** Plans a new order, or what is left of a recent one. */
  async draft(random) {
    let [order] = (await this.ask('orders.search', { unplanned: true, limit: 1 })).rows;
    if (!order || random.chance(0.5)) {
      const piece = () => sized(400 + 100 * random.below(12), 300 + 100 * random.below(5));
      const lines = range(3).map(() => line({ ...piece(), quantity: 1 + random.below(3), materialId: 1 }));
      order = await this.ask('orders.create');
      await this.ask('orders.change', { id: order.id, lines });
    }
    const ended = Promise.withResolvers();
    const stop = this.shop.subscribe((event) => event.type === 'planning.ended' && ended.resolve(event));
    await this.ask('planning.start', { orderIds: [order.id], kind: 'slab' });
    assert((await ended.promise).saved);
    stop();
  }

  /** A call that somebody might make now, mostly a sensible one. Drafts are made on the way. */
  async nextCall(random) {
    if (random.chance(0.15)) await this.draft(random);
    const recent = async (states) => random.pick((await this.ask('plans.search', { states, limit: 3 })).rows);
    const plan = (await recent(random.pick([['draft'], ['released'], ['released'], undefined]))) ?? (await recent());
    if (!plan) return this.nextCall(random);
    if (plan.state === 'draft') return ['plans.release', { id: plan.id }];
    const slabs = await this.ask('floor.slabs', { id: plan.id });
    const likely = (slab) => ((random.chance(0.85) && slab) || random.pick(slabs)).id;
    const next = likely(slabs.find(({ state }) => state === 'waiting'));
    const last = likely(slabs.findLast(({ state }) => state === 'cut' || state === 'broken'));
    return random.pick([
      ...Array(6).fill(['floor.done', { ids: [next] }]),
      ...Array(3).fill(['floor.undo', { id: last }]),
      ...(plan.state === 'released' ? [['plans.cancel', { id: plan.id }]] : []),
      ['floor.breakSlab', { id: next, whole: random.pick([[], [0]]) }],
      ['floor.breakPiece', { id: last, placement: 0, broken: random.chance(0.7) }],
    ]);
  }

  /** Works out the yard and the orders again from the plans and their slabs' states, and compares. */
  async assertBalanced() {
    const yard = new Map(FIRST_STOCK.map(({ code, quantity }) => [code, { quantity: quantity || 1, reserved: 0 }]));
    const lines = new Map();
    const entry = (map, key, blank) => map.get(key) ?? map.set(key, blank).get(key);
    for (const { id, state } of (await this.ask('plans.search', {})).rows) {
      const slabs = await this.ask('floor.slabs', { id });
      assert.equal(
        slabs.some((slab) => slab.state === 'waiting'),
        state === 'released',
        `plan ${id} is ${state}`,
      );
      if (state === 'draft') continue;
      const { job, plan, sources } = await this.ask('plans.get', { id });
      assert.equal(slabs.length, plan.summary.stockUsed);
      for (const slab of slabs.filter((own) => own.state !== 'cancelled')) {
        const { stock, placements, remnants } = plan.layouts[slab.layout];
        const isWaiting = slab.state === 'waiting';
        const row = entry(yard, stock, { quantity: 0, reserved: 0 });
        if (isWaiting) row.reserved++;
        else row.quantity--;
        for (const index of slab.state === 'cut' ? remnants.keys() : [])
          entry(yard, `R${id}-${slab.number}-${index + 1}`, { quantity: 0, reserved: 0 }).quantity++;
        for (const { piece } of placements.filter((_, index) => !slab.broken.includes(index))) {
          const { lineId } = sources.pieces[job.pieces.findIndex((own) => own.id === piece)];
          entry(lines, lineId, { planned: 0, cut: 0 })[isWaiting ? 'planned' : 'cut']++;
        }
      }
    }

    for (const [code, { quantity, reserved }] of yard) assert(reserved <= quantity, `${code} is taken twice`);
    const [{ stock }] = await this.ask('materials.list');
    assert.deepEqual(
      new Map(
        stock.map(({ code, quantity, reserved }) => [code, { quantity: quantity === '' ? 1 : quantity, reserved }]),
      ),
      new Map([...yard].filter(([, { quantity }]) => quantity > 0)),
    );
    for (const { id, cut, unplanned } of await this.ask('orders.list')) {
      const [order, progress] = [await this.ask('orders.get', { id }), await this.ask('orders.progress', { id })];
      const expected = { cut: 0, unplanned: 0 };
      for (const { id: lineId, quantity } of order.lines) {
        const own = lines.get(lineId);
        assert.deepEqual(progress[lineId], own);
        const left = quantity - (own?.cut ?? 0) - (own?.planned ?? 0);
        assert(left >= 0, `a piece of order ${order.number} is taken twice`);
        expected.cut += own?.cut ?? 0;
        expected.unplanned += left;
      }
      assert.deepEqual({ cut, unplanned }, expected);
    }
  }
}
