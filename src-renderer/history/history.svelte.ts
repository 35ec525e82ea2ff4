import type { SavedPlan } from '../../src-main/shop/api.ts';
import type { Backend } from '../backend/backend.svelte.ts';
import { Paged } from '../plan/lists/paged.svelte.ts';
import { NO_FILTER, toQuery, type PlanFilter } from './plan-query.ts';

const PAGE_SIZE = 50;

const narrows = (filter: PlanFilter): boolean => Object.values(filter).some(Boolean);

/** The search among released plans, and the one that is open. */
export class History {
  view = $state<'plans' | 'yield'>('plans');
  filter = $state.raw(NO_FILTER);
  opened = $state.raw<SavedPlan | null>(null);
  /** The plan that was opened last, whose row takes the focus back. */
  lastOpened = $state<number>();
  /** No plan was ever released. */
  isEmpty = $state(false);
  readonly list = new Paged(PAGE_SIZE, async (page) => {
    const { filter } = this;
    const found = await this.backend.ask('plans.search', { ...toQuery(filter), ...page, newest: 'released' });
    if (found) this.isEmpty = found.total === 0 && !narrows(filter);
    return found;
  });
  private readonly backend: Backend;

  constructor(backend: Backend) {
    this.backend = backend;
  }

  get isNarrowed(): boolean {
    return narrows(this.filter);
  }

  search(change: Partial<PlanFilter>): void {
    this.filter = { ...this.filter, ...change };
    void this.list.load(0);
  }

  async open(id: number): Promise<void> {
    this.lastOpened = id;
    const plan = await this.backend.ask('plans.get', { id });
    if (plan && id === this.lastOpened) this.opened = plan;
  }

  async refresh(): Promise<void> {
    const { opened } = this;
    const [now] = await Promise.all([opened && this.backend.ask('plans.get', { id: opened.id }), this.list.load()]);
    if (now && now.id === this.opened?.id && now.state !== this.opened.state) this.opened = now;
  }

  /** The search stays for the next visit. That starts at the list, and leaves the focus where it is. */
  leave(): void {
    [this.opened, this.lastOpened] = [null, undefined];
  }
}
