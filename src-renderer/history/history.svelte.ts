import type { PlanSummary, SavedPlan } from '../../src-main/shop/api.ts';
import type { Services } from '../app/services.ts';
import { Live } from '../backend/live.svelte.ts';
import { Paged } from '../plan/lists/paged.svelte.ts';
import { NO_FILTER, toQuery, type PlanFilter } from './plan-query.ts';

const PAGE_SIZE = 50;

const narrows = (filter: PlanFilter): boolean => Object.values(filter).some(Boolean);

/** The search among released plans, and the one that is open. */
export class History {
  view = $state<'plans' | 'yield'>('plans');
  filter = $state.raw(NO_FILTER);
  openId = $state<number>();
  /** The plan that was opened last, whose row takes the focus back. */
  lastOpened = $state<number>();
  readonly list: Paged<PlanSummary, PlanFilter>;
  private readonly plan: Live<SavedPlan | null, number>;

  constructor(services: Services) {
    const following = { topics: ['plans'], while: () => services.screen === 'history' } as const;
    this.list = new Paged(services.backend, PAGE_SIZE, {
      ...following,
      search: () => this.filter,
      read: (shop, filter, page) => shop.get('plans.search', { ...toQuery(filter), ...page, newest: 'released' }),
    });
    this.plan = new Live(services.backend, {
      ...following,
      of: () => this.openId,
      read: (shop, id) => shop.find('plans.get', { id }),
    });
  }

  get opened(): SavedPlan | null {
    return this.plan.current ?? null;
  }

  /** No plan was ever released. */
  get isEmpty(): boolean {
    const { total, searched } = this.list;
    return total === 0 && searched !== undefined && !narrows(searched);
  }

  get isNarrowed(): boolean {
    return narrows(this.filter);
  }

  search(change: Partial<PlanFilter>): void {
    this.filter = { ...this.filter, ...change };
    this.list.turnTo(0);
  }

  async open(id: number): Promise<void> {
    [this.openId, this.lastOpened] = [id, id];
    await this.plan.settled();
  }

  /** The search stays for the next visit. That starts at the list, and leaves the focus where it is. */
  leave(): void {
    [this.openId, this.lastOpened] = [undefined, undefined];
  }
}
