// A shop at random work, and the books that must balance afterwards. Both know it only by its handlers.
import assert from 'node:assert/strict';
import { distinct, groupBy, range, sum } from '../../src-main/domain/lists.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { PLAIN_TOP } from '../../src-main/domain/tops/top.ts';
import { line, sized, stockRow } from '../shop/fixtures.ts';

const BATCH = 1000;
const FIRST_STOCK = [
  stockRow({ id: 'batch', code: 'B', ...sized(2000, 1200), quantity: BATCH, cost: 50000 }),
  stockRow({ id: 'pair', code: 'P', ...sized(2400, 1400), quantity: 2, cost: 30000 }),
  stockRow({ id: 'single', code: 'S', ...sized(2900, 1800), quantity: 1, cost: 40000 }),
  stockRow({ id: 'offcut', code: 'R', ...sized(1300, 700), remnant: true }),
];

/** An L with a splash, which may be too long for any slab, and skirting by the metre. */
function kitchen(random) {
  const splash = { kind: 'splash', height: fromMm(100), matched: random.chance(0.5) };
  const left = { length: fromMm(1100 + 100 * random.below(5)), depth: fromMm(600) };
  const top = { ...PLAIN_TOP, left, sides: { back: { finish: { kind: 'raw' }, addition: splash } } };
  const amount = { by: 'length', total: fromMm(3000 + 1000 * random.below(20)), least: fromMm(600), extra: 0 };
  return [
    line({ ...sized(1500 + 400 * random.below(5), 600), quantity: 1 + random.below(2), materialId: 1, top }),
    line({ ...sized(1200, 70), materialId: 1, amount }),
  ];
}

/** What a line's whole pieces on slabs that count amount to. Each has its `state`, its `length` and its `option`. */
function progressFrom({ top, amount }, pieces) {
  const tally = (list, weigh) => ({
    planned: sum(list, (own) => (own.state === 'planned' ? weigh(own) : 0)),
    cut: sum(list, (own) => (own.state === 'cut' ? weigh(own) : 0)),
  });
  if (amount) {
    const length = tally(pieces, (own) => fromMm(own.length));
    const [isCut, isHeld] = [length.cut >= amount.total, length.cut + length.planned >= amount.total];
    assert(length.cut + length.planned < amount.total + fromMm(1200), 'a length is taken twice');
    return { planned: Number(isHeld && !isCut), cut: Number(isCut), length };
  }
  if (!top) return tally(pieces, () => 1);
  const whole = [...groupBy(pieces, ({ part }) => part.copy).values()].flatMap((parts) => {
    assert.equal(distinct(parts.map(({ option }) => option.label)).length, 1, 'a top is cut in two ways');
    assert.equal(distinct(parts.map(({ part }) => part.key)).length, parts.length, 'a part is taken twice');
    const isWhole = parts.length === parts[0].part.of;
    return isWhole ? { state: parts.every(({ state }) => state === 'cut') ? 'cut' : 'planned' } : [];
  });
  return { ...tally(whole, () => 1), parts: tally(pieces, () => 1) };
}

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
      if (random.chance(0.5)) lines.splice(1, 2, ...kitchen(random));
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
        for (const { piece, length } of placements.filter((_, index) => !slab.broken.includes(index))) {
          const { lineId, part } = sources.pieces[job.pieces.findIndex((own) => own.id === piece)];
          const option = job.choices?.flatMap(({ options }) => options).find(({ pieces }) => pieces.includes(piece));
          entry(lines, lineId, []).push({ state: isWaiting ? 'planned' : 'cut', length, part, option });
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
      for (const line of order.lines) {
        const own = lines.has(line.id) ? progressFrom(line, lines.get(line.id)) : undefined;
        const { copies, parted, ...counts } = progress[line.id] ?? {};
        assert.deepEqual(counts, own ?? {});
        assert(line.top || !(copies || parted));
        const left = (line.quantity || 1) - (own?.cut ?? 0) - (own?.planned ?? 0);
        assert(left >= 0, `a piece of order ${order.number} is taken twice`);
        expected.cut += own?.cut ?? 0;
        expected.unplanned += left;
      }
      assert.deepEqual({ cut, unplanned }, expected);
    }
  }
}
