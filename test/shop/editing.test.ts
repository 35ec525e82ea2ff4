import { expect, it } from 'vitest';
import { ACTIONS } from '../../src-main/domain/editing/actions.ts';
import { pickUp } from '../../src-main/domain/editing/hand.ts';
import { colourOrder } from '../../src-main/domain/editing/stored.ts';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { parsePlan } from '../../src-main/domain/plan/plan-file.ts';
import { DEFAULT_SETTINGS } from '../../src-main/domain/records/settings.ts';
import { maxOpenStacks, stacksFedBy, stackTimeline } from '../../src-main/domain/plan/stack-timeline.ts';
import { DraftSender } from '../../src-renderer/plan/editing/draft-sender.ts';
import { firstFit } from '../support/first-fit.ts';
import { line, sized, stockRow, materialEdit } from './fixtures.ts';
import { TestShop } from './test-shop.ts';

/** Three orders of a large top and a sill, each on a slab of its own. */
async function planned(solve = firstFit) {
  const shop = new TestShop(solve);
  await shop.ask('settings.save', { ...DEFAULT_SETTINGS, stations: 1 });
  const stock = [stockRow({ code: 'S', ...sized(2900, 1800), quantity: 4, cost: 100_000 })];
  const material = await shop.addMaterial('Carrara', stock);
  const orderIds = [];
  for (const number of 'abc') {
    const lines = [sized(2000, 1500), sized(600, 200)].map((size) => line({ ...size, materialId: material.id }));
    orderIds.push((await shop.addOrder(lines, { number })).id);
  }
  const { saved } = await shop.plan({ orderIds, kind: 'slab' });
  const [{ id }, job] = [saved, parseJob(saved.job)];
  const draft = { layouts: parsePlan(saved.plan).layouts, order: null, edited: false, sequenced: true };
  const sender = new DraftSender(id, null, draft);
  const moveSill = (now, from, layout, x, y) => {
    const index = now.layouts[from].placements.findIndex(({ piece }) => piece.endsWith('/2'));
    const edit = { hand: pickUp(job, now.layouts, from, index), layout, at: { x: fromMm(x), y: fromMm(y) } };
    return ACTIONS.place(job, now, { ...edit, all: false }).draft;
  };
  async function save(next) {
    const { message, stored } = sender.word(next);
    await shop.ask('editing.save', message);
    stored();
    return shop.ask('plans.get', { id });
  }
  return { shop, material, saved, id, job, draft, sender, moveSill, save };
}

it('stores a position that cannot be sawn, refuses to print or release it, and works the cuts out itself', async () => {
  const { shop, id, draft, sender, moveSill, save } = await planned();
  const { message } = sender.word(moveSill(draft, 1, 1, 100, 100));
  expect(message.layouts.map((layout) => 'same' in layout)).toEqual([true, false, true]);
  await shop.ask('editing.save', {
    ...message,
    layouts: message.layouts.map((own) => ({ ...own, cuts: draft.layouts[1].cuts })),
  });
  const broken = await shop.ask('plans.get', { id });
  expect([broken.status, broken.byHand.unsawable, broken.plan.layouts[1].cuts]).toEqual(['feasible', 1, []]);
  for (const name of ['plans.release', 'plans.pdf']) {
    expect(await shop.refusal(name, { id })).toMatchObject({
      code: 'faulty-plan',
      params: { fault: 'overlap', layout: 2 },
    });
  }

  const mended = moveSill(draft, 1, 1, 2200, 1000);
  expect(parsePlan((await save(mended)).plan).layouts).toEqual(mended.layouts);
  await shop.ask('plans.release', { id });
  expect((await shop.refusal('editing.save', sender.word(draft).message)).code).toBe('plan-frozen');
});

it('keeps the bound and the colours through a partial plan, and undoes to the very same plan', async () => {
  const { saved, job, draft, save } = await planned();
  const colours = (now) => {
    const plan = parsePlan(now.plan);
    const stays = stackTimeline(job, plan.layouts, colourOrder(job, now, plan)).values();
    return [...stays].map(({ stack, colour }) => `${stack} ${colour}`);
  };
  const partial = await save(ACTIONS.dropStock(job, draft, { layout: 0, all: false }).draft);
  expect([partial.status, partial.summary.lowerBound]).toEqual(['partial', saved.summary.lowerBound]);
  expect(colours(partial)).toEqual(colours(saved).slice(1));
  expect((await save(draft)).plan).toEqual(saved.plan);
});

it('ends with the last step in whatever order a closing window’s saves arrive, and tells another window', async () => {
  for (const order of [
    [0, 1],
    [1, 0, 1],
  ]) {
    const { shop, id, draft, sender, moveSill } = await planned();
    const last = moveSill(draft, 2, 2, 2200, 900);
    const messages = [moveSill(draft, 0, 0, 2200, 1000), last].map((next) => sender.word(next).message);
    for (const index of order) await shop.ask('editing.save', messages[index]);
    const other = await shop.ask('editing.save', new DraftSender(id, null, draft).word(draft).message);
    expect(other.overtaken).toBe(true);
    expect(parsePlan((await (await shop.restarted()).ask('plans.get', { id })).plan).layouts).toEqual(last.layouts);
  }
});

it('refuses what no edit can make, and changes nothing', async () => {
  const { shop, id, saved, draft, sender } = await planned();
  const { message } = sender.word(draft);
  const placement = { piece: 'a/1', x: 0, y: 0, rotated: false };
  for (const [layout, cause] of [
    [{ same: 'gone', repeat: 1 }, 'no layout "gone"'],
    [{ stock: 'X', placements: [], repeat: 1 }, 'no stock "X"'],
    [{ stock: 'S', placements: [{ ...placement, piece: 'z' }], repeat: 1 }, 'no piece "z"'],
    [{ stock: 'S', placements: [{ ...placement, x: 0.5 }], repeat: 1 }, 'layouts'],
    [{ stock: 'S', placements: [placement], repeat: 1 }, 'more often than it is wanted'],
    [{ stock: 'S', placements: [], repeat: 2 }, 'more often than the stock holds'],
  ]) {
    const refusal = await shop.refusal('editing.save', { ...message, layouts: [...message.layouts, layout] });
    expect(refusal.message).toContain(cause);
  }
  expect((await shop.ask('plans.get', { id })).plan).toEqual(saved.plan);
});

it('sequences edited layouts anew', async () => {
  const { shop, id, job, draft, moveSill, save } = await planned();
  const crossed = moveSill(draft, 0, 2, 2200, 1000);
  const shuffled = ACTIONS.addStock(job, moveSill(crossed, 2, 0, 2200, 1000), { stock: 'S' }).draft;
  await save(shuffled);
  const order = await shop.ask('editing.bestOrder', { id });
  const feeds = (indexes) => indexes.map((index) => stacksFedBy(job, shuffled.layouts[index]));
  expect([order.toSorted(), maxOpenStacks(feeds([0, 1, 2, 3])), maxOpenStacks(feeds(order))]).toEqual([
    [0, 1, 2, 3],
    3,
    2,
  ]);
});

it('keeps what the limit costs through a pin, and forgets it after a move, also one found late', async () => {
  let finish;
  const late = (job, options) =>
    job.stations === 1
      ? firstFit(job, options)
      : new Promise((resolve) => (finish = () => resolve(firstFit(job, options))));
  for (const isLate of [false, true]) {
    const { shop, id, job, draft, moveSill, save } = await planned(late);
    const found = new Promise((resolve) => shop.shop.subscribe(({ type }) => type === 'plans.limitCost' && resolve()));
    if (!isLate) {
      await (finish(), found);
      expect((await save(ACTIONS.pin(job, draft, { layout: 0, pinned: true }).draft)).limitCost).not.toBeNull();
    }
    await save(moveSill(draft, 0, 0, 2200, 1000));
    await (finish(), found);
    expect((await shop.ask('plans.get', { id })).limitCost).toBeNull();
  }
});

it('offers only the stock that both the draft and the yard have left', async () => {
  const { shop, id, material, job, draft, save } = await planned();
  expect(await shop.ask('editing.freeStock', { id })).toEqual(['S']);
  await save(ACTIONS.addStock(job, draft, { stock: 'S' }).draft);
  expect(await shop.ask('editing.freeStock', { id })).toEqual([]);
  await save(draft);
  await shop.ask('materials.change', materialEdit({ ...material, stock: [{ ...material.stock[0], quantity: 3 }] }));
  expect(await shop.ask('editing.freeStock', { id })).toEqual([]);
});

it('plans again from a draft that cannot be sawn, and leaves that draft as it is', async () => {
  const { shop, id, saved, job, draft, moveSill, save } = await planned();
  const broken = ACTIONS.addStock(job, moveSill(draft, 1, 1, -100, 100), { stock: 'S' }).draft;
  const { plan } = await save(ACTIONS.pin(job, broken, { layout: 0, pinned: true }).draft);
  const ended = shop.nextEnd();
  await shop.ask('planning.replan', { id });
  for (const end of [await ended, await shop.plan({ orderIds: saved.orderIds, kind: 'slab' })]) {
    expect([end.failure, end.saved.status, end.saved.summary.stockUsed]).toEqual([null, saved.status, 3]);
  }
  expect((await shop.ask('plans.get', { id })).plan).toEqual(plan);
});
