import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { SawShop } from './saw-shop.ts';

function setClockBack(): void {
  onTestFinished(() => void vi.useRealTimers());
  vi.setSystemTime(Date.now() - 3600_000);
}

describe('after the clock is set back', () => {
  it('the plan that was cut last is still the one at the stations', async () => {
    const shop = await SawShop.open();
    const [hotel, bakery] = [await shop.release(await shop.order({}, 6)), await shop.release(await shop.order({}, 4))];
    await shop.cut(hotel, 2);
    setClockBack();
    await shop.cut(bakery);
    expect((await shop.ask('floor.plans', null)).map(({ lastCut }) => lastCut)).toEqual([bakery, bakery]);
    expect(await shop.changeover(bakery)).toEqual([]);
    expect(await shop.changeover(hotel)).toEqual(['clear 2 of plan 2', 'put back 4']);
  });

  it('the Floor and History list plans in the order of their release', async () => {
    const shop = await SawShop.open();
    const second = await shop.draft(await shop.order({}, 2));
    const first = await shop.release(await shop.order({}, 2));
    setClockBack();
    await shop.ask('plans.release', { id: second });
    const ids = (plans) => plans.map(({ id }) => id);
    expect(ids((await shop.ask('floor.state', {})).plans)).toEqual([first, second]);
    expect(ids(await shop.ask('floor.plans', null))).toEqual([first, second]);
    expect(ids((await shop.ask('plans.search', { newest: 'released' })).rows)).toEqual([second, first]);
  });

  it('a draft names the plan that took its pieces since, and not one from before', async () => {
    const shop = await SawShop.open();
    const order = await shop.order({}, 4);
    const before = await shop.release(order);
    await shop.cut(before);
    await shop.ask('plans.cancel', { id: before });
    setClockBack();
    const draft = await shop.draft(order);
    setClockBack();
    const since = await shop.release(order);
    expect(await shop.ask('plans.changes', { id: draft })).toMatchObject([{ what: 'order', takenBy: [since] }]);
  });

  it('what was deleted last is listed first', async () => {
    const shop = await SawShop.open();
    const [last, first] = [await shop.order({}, 1), await shop.order({}, 1)];
    await shop.ask('orders.delete', { id: first });
    setClockBack();
    await shop.ask('orders.delete', { id: last });
    expect((await shop.ask('deleted.search', { what: 'order' })).rows.map(({ id }) => id)).toEqual([last, first]);
  });
});
