import type { Place } from '../../src-main/domain/records/floor.ts';
import { firstFit } from '../support/first-fit.ts';
import { line, sized, stockRow } from './fixtures.ts';
import { TestShop } from './test-shop.ts';

/** A shop in which every slab gives two tops and a remnant. */
export class SawShop extends TestShop {
  static async open(settings = {}): Promise<SawShop> {
    const shop = new SawShop(firstFit);
    await shop.ask('settings.save', { ...(await shop.ask('settings.get', null)), ...settings });
    await shop.addMaterial('Carrara', [
      stockRow({ id: 'S', code: 'S', ...sized(2030, 1800), quantity: 50, cost: 98765 }),
    ]);
    return shop;
  }

  /** One line for each quantity. */
  async order(head, ...quantities: number[]): Promise<number> {
    const lines = quantities.map((quantity, index) =>
      line({ id: `line${index}`, label: 'Top', ...sized(2000, 600), quantity, materialId: 1 }),
    );
    return (await this.addOrder(lines, head)).id;
  }

  async draft(orderId: number): Promise<number> {
    return (await this.plan({ orderIds: [orderId], kind: 'slab' })).saved!.id;
  }

  async release(orderId: number): Promise<number> {
    const id = await this.draft(orderId);
    await this.ask('plans.release', { id });
    return id;
  }

  async state(planId: number) {
    return (await this.ask('floor.state', { planId })).cutting!;
  }

  async work(planId: number) {
    return (await this.state(planId)).work!;
  }

  async goTo(planId: number, place: Place): Promise<void> {
    await this.ask('floor.goTo', { id: (await this.work(planId)).slab.id, place });
  }

  /** Finishes the next slabs by one press, and gives their ids. */
  async cut(planId: number, count = 1): Promise<number[]> {
    const waiting = (await this.ask('floor.slabs', { id: planId })).filter(({ state }) => state === 'waiting');
    const ids = waiting.slice(0, count).map(({ id }) => id);
    await this.ask('floor.done', { ids });
    return ids;
  }

  /** One line for each stack to move. */
  async changeover(planId: number): Promise<string[]> {
    const { clear = [], putBack = [] } = (await this.state(planId)).changeover ?? {};
    return [
      ...clear.map((own) => `clear ${own.pieces} of plan ${own.planId}${own.goesOn ? ', goes on' : ''}`),
      ...putBack.map(({ pieces }) => `put back ${pieces}`),
    ];
  }
}
