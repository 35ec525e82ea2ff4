import type { OrderSummary } from '../../../src-main/shop/api.ts';
import type { Services } from '../../app/services.ts';
import { Live } from '../../backend/live.svelte.ts';
import { Paged } from '../lists/paged.svelte.ts';
import type { Planning } from '../planning.svelte.ts';

const PAGE_SIZE = 50;

/** The orders with pieces left to plan, a page at a time, and those that are ticked on any page. */
export class OrderChoice {
  text = $state('');
  readonly page: Paged<OrderSummary, string>;
  private readonly ticked: Live<OrderSummary[], number[]>;
  private readonly services: Services;
  private readonly planning: Planning;

  constructor(services: Services, planning: Planning) {
    this.services = services;
    this.planning = planning;
    const topics = ['orders', 'stock'] as const;
    this.page = new Paged(services.backend, PAGE_SIZE, {
      topics,
      search: () => this.text,
      read: (shop, text, page) => shop.get('orders.search', { text, unplanned: true, ...page }),
    });
    this.ticked = new Live(services.backend, {
      topics,
      of: () => planning.chosen,
      read: async (shop, ids) => {
        // An order whose first line is still on its way must not be unticked.
        await services.saves.flush();
        return ids.length > 0 ? (await shop.get('orders.search', { ids, unplanned: true })).rows : [];
      },
      take: (rows, ids) => rows.length < ids.length && (planning.chosen = rows.map(({ id }) => id)),
    });
  }

  get isReady(): boolean {
    return this.page.loaded && this.ticked.value !== undefined;
  }

  get chosen(): OrderSummary[] {
    const known = Object.fromEntries([...(this.ticked.value ?? []), ...this.page.rows].map((row) => [row.id, row]));
    return this.planning.chosen.flatMap((id) => known[id] ?? []);
  }

  search(text: string): void {
    this.text = text;
    this.page.turnTo(0);
  }

  /** Ticks the orders on any page of this search that are due by a day, and no others. False if there is none. */
  async tickDueBy(day: string): Promise<boolean> {
    const found = await this.services.backend.ask('orders.search', { text: this.text, unplanned: true });
    const ids = found?.rows.filter(({ due }) => due && due <= day).map(({ id }) => id) ?? [];
    if (ids.length > 0) this.planning.chosen = ids;
    return ids.length > 0;
  }
}
