import { createContext } from 'svelte';
import type { Screen } from '../../src-main/domain/commands.ts';
import type { Failure } from '../../src-main/shop/api.ts';
import { Backend } from '../backend/backend.svelte.ts';
import { SaveQueue, type SaveStatus } from '../backend/save-queue.ts';
import { Floor } from '../floor/floor.svelte.ts';
import { History } from '../history/history.svelte.ts';
import { Orders } from '../orders/orders.svelte.ts';
import { Planning } from '../plan/planning.svelte.ts';
import { ShopSettings } from '../settings/settings.svelte.ts';
import { Materials } from '../stock/materials.svelte.ts';
import { describeFailure } from '../text/describe-failure.ts';
import { Notices } from '../ui/notices.svelte.ts';
import { CodeFinder } from './code-finder.svelte.ts';
import { keptPlace, type Place } from './place.ts';
import type { Services } from './services.ts';

export type { Screen };

/** All that the window knows. It outlives the screens, so that switching between them loses nothing. */
export class Workspace implements Services {
  phase = $state<'loading' | 'ready' | 'failed'>('loading');
  screen = $state<Screen | 'welcome'>(keptPlace()?.screen ?? 'orders');
  settingsSection = $state<Place['opened']['settingsSection']>('shop');
  layoutOnShow = $state.raw<Place['opened']['layoutOnShow']>();
  saveStatus = $state.raw<SaveStatus>({ unsaved: false, failure: null });

  readonly notices = new Notices();
  private readonly report = (failure: Failure): void => this.notices.warn(describeFailure(failure));
  readonly backend = new Backend(this.report);
  readonly saves = new SaveQueue((status) => (this.saveStatus = status), this.report);
  readonly orders = new Orders(this);
  readonly materials = new Materials(this);
  readonly settings = new ShopSettings(this);
  readonly planning = new Planning(this);
  readonly floor = new Floor(this);
  readonly history = new History(this);
  readonly codes = new CodeFinder(this);

  get isEmpty(): boolean {
    return this.orders.isEmpty && this.materials.list.length + this.planning.list.total === 0;
  }

  /** None until the shop has loaded, so that the place from before a reload is not written over. */
  get place(): Place | undefined {
    const { screen, orders, materials, planning, history } = this;
    if (this.phase !== 'ready' || screen === 'welcome') return undefined;
    const opened = {
      order: orders.openId,
      material: materials.openId,
      finder: materials.finder,
      plan: planning.opened?.id,
      run: planning.run?.runId,
      ticked: planning.chosen,
      layoutOnShow: this.layoutOnShow,
      pastPlan: history.opened?.id,
      settingsSection: this.settingsSection,
    };
    const searches = { orders: { ...orders.listing, offset: orders.page.offset }, history: history.filter };
    return { screen, historyView: history.view, dataId: this.backend.dataId, opened, searches };
  }

  /** Loads the shop on the first connection. After a break, it saves what waits and catches up with the run. */
  async connected(): Promise<void> {
    this.notices.withdraw(describeFailure({ code: 'unreachable', params: {} }));
    if (this.phase !== 'ready') return this.load();
    await this.saves.flush();
    await this.planning.catchUp();
  }

  async load(): Promise<void> {
    const { screen } = this;
    const kept = keptPlace();
    const loaded = await Promise.all([
      this.orders.settled(),
      this.materials.stored.settled(),
      this.settings.load(),
      this.planning.load(kept && { runId: kept.opened.run }),
    ]);
    // Finished plans are in no list here, but a shop that has some is not new.
    const isNew = this.isEmpty && (await this.backend.ask('shop.status', null))?.empty;
    const wasCutting = await this.floor.reopen();
    if (kept) await this.returnTo(kept);
    this.phase = loaded.every(Boolean) ? 'ready' : 'failed';
    // A screen that was chosen meanwhile stays.
    if (this.screen !== screen) return;
    this.screen = kept?.screen ?? (wasCutting ? 'floor' : this.planning.run ? 'plan' : isNew ? 'welcome' : 'orders');
  }

  async openExample(): Promise<void> {
    const example = await this.backend.ask('shop.loadExample', null);
    if (!example) return;
    await Promise.all([this.orders.settled(), this.materials.stored.settled()]);
    this.planOrders(example.orderIds);
  }

  /** Goes to the Plan screen with these orders ticked. */
  planOrders(orderIds: number[]): void {
    this.planning.chosen = orderIds;
    this.planning.close();
    this.screen = 'plan';
  }

  /** Opens again what was open, and passes over what has gone since. */
  private async returnTo({ historyView, dataId, opened, searches }: Place): Promise<void> {
    const { backend, orders, materials, planning, history } = this;
    history.view = historyView;
    if (dataId !== backend.dataId) return;
    const { order, material, finder = null, plan, ticked = [], pastPlan } = opened;
    this.settingsSection = opened.settingsSection;
    this.layoutOnShow = opened.layoutOnShow;
    materials.openId = material;
    materials.finder = finder;
    planning.chosen = ticked;
    history.filter = searches.history;
    const { offset, ...listing } = searches.orders;
    orders.find(listing);
    orders.page.turnTo(offset);
    orders.openId = order ?? orders.openId;
    await orders.settled();
    if (plan && (await backend.call('plans.get', { id: plan })).ok) await planning.show(plan);
    if (pastPlan) await history.open(pastPlan);
  }
}

export const [useWorkspace, provideWorkspace] = createContext<Workspace>();
