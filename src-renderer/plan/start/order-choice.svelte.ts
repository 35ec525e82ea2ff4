import type { OrderSummary } from '../../../src-main/shop/api.ts';
import type { Services } from '../../app/services.ts';
import { Paged } from '../lists/paged.svelte.ts';
import type { Planning } from '../planning.svelte.ts';

const PAGE_SIZE = 50;

/** The orders with pieces left to plan, a page at a time, and those that are ticked on any page. */
export class OrderChoice {
  text = $state('');
  /** The search that the page on show answers. */
  searched = $state('');
  readonly page = new Paged(PAGE_SIZE, async (page) => {
    const { text } = this;
    await this.services.saves.flush();
    const found = await this.services.backend.ask('orders.search', { text, unplanned: true, ...page });
    if (found && text === this.text) this.searched = text;
    return found;
  });
  private lookedUp = $state.raw<OrderSummary[]>();
  private readonly services: Services;
  private readonly planning: Planning;

  constructor(services: Services, planning: Planning) {
    this.services = services;
    this.planning = planning;
  }

  get isReady(): boolean {
    return this.page.loaded && this.lookedUp !== undefined;
  }

  get chosen(): OrderSummary[] {
    const known = Object.fromEntries([...(this.lookedUp ?? []), ...this.page.rows].map((row) => [row.id, row]));
    return this.planning.chosen.flatMap((id) => known[id] ?? []);
  }

  search(text: string): void {
    this.text = text;
    void this.page.load(0);
  }

  /** Ticks the orders on any page of this search that are due by a day, and no others. False if there is none. */
  async tickDueBy(day: string): Promise<boolean> {
    const found = await this.services.backend.ask('orders.search', { text: this.text, unplanned: true });
    const ids = found?.rows.filter(({ due }) => due && due <= day).map(({ id }) => id) ?? [];
    if (ids.length > 0) this.planning.chosen = ids;
    return ids.length > 0;
  }

  /** Reads the ticked orders, and unticks those that have nothing left to plan. */
  async lookUp(ids: number[]): Promise<void> {
    const { backend, saves } = this.services;
    await saves.flush();
    const rows = ids.length > 0 ? (await backend.ask('orders.search', { ids, unplanned: true }))?.rows : [];
    if (!rows || ids !== this.planning.chosen) return;
    this.lookedUp = rows;
    if (rows.length < ids.length) this.planning.chosen = rows.map(({ id }) => id);
  }
}
