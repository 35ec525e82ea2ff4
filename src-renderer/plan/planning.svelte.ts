import type { LayoutOrder } from '../../src-main/domain/layout-order.ts';
import type { LimitCost } from '../../src-main/domain/limit-cost.ts';
import type {
  Failure,
  Input,
  PlanFileKind,
  PlanSummary,
  Run,
  RunEnd,
  SavedPlan,
  ShopEvent,
} from '../../src-main/shop/api.ts';
import type { Services } from '../app/services.ts';
import { describeFailure } from '../text/describe-failure.ts';
import { t } from '../text/index.ts';
import { Paged } from './lists/paged.svelte.ts';
import { Advanced } from './start/advanced.svelte.ts';

const PAGE_SIZE = 25;

/** The search under way, the plan on show, and the plans that are stored. */
export class Planning {
  /** The orders ticked for the next plan. */
  chosen = $state.raw<number[]>([]);
  /** Drafts, and released plans with slabs left. */
  readonly list = new Paged(PAGE_SIZE, (page) =>
    this.#services.backend.ask('plans.search', { states: ['draft', 'released'], ...page }),
  );
  run = $state.raw<Run | null>(null);
  /** As it was when it was opened. `layoutOrder` and `limitCost` say what has changed since. */
  opened = $state.raw<SavedPlan | null>(null);
  layoutOrder = $state.raw<LayoutOrder>(null);
  limitCost = $state.raw<LimitCost | null>(null);
  failure = $state.raw<Failure | null>(null);
  starting = $state(false);
  releasing = $state(false);
  /** Goes up whenever orders, stock or plans may have changed behind the screen, for effects to ask again. */
  revision = $state(0);
  readonly advanced = new Advanced();
  #lastEndedRun: string | undefined;
  /** The end of a search may overtake the answer that says it is under way. */
  #lastLimitCost: { id: number; limitCost: LimitCost | null } | undefined;
  readonly #services: Services;

  constructor(services: Services) {
    this.#services = services;
    services.backend.subscribe((event) => this.#hear(event));
  }

  /** The page of `list` that is on show. */
  get stored(): PlanSummary[] {
    return this.list.rows;
  }

  /** Also catches up after a break in the connection, in which a run may have ended unheard. */
  async load(): Promise<boolean> {
    const watched = this.run;
    const run = await this.#services.backend.ask('planning.current', null);
    if (run === undefined || !(await this.list.load(0))) return false;
    if (run) this.#watch(run);
    else if (watched && watched.runId === this.run?.runId) {
      const result = this.stored.findLast(({ createdAt }) => createdAt >= watched.startedAt);
      if (result) await this.show(result.id);
      this.run = null;
    } else if (this.opened && this.limitCost?.outcome === 'searching') await this.show(this.opened.id);
    await this.#catchUp();
    return true;
  }

  async start(request: Input<'planning.start'>): Promise<void> {
    const { backend, saves, notices } = this.#services;
    if (this.starting) return;
    this.starting = true;
    this.failure = null;
    if (await saves.flush()) {
      const result = await backend.call('planning.start', { ...request, ...this.advanced.request(request.kind) });
      if (result.ok) this.#watch(result.value);
      else this.failure = result.error;
    } else notices.warn(t.planning.unsaved);
    this.starting = false;
  }

  /** Plans what is left of a plan's orders. Those that have been deleted since are left out. */
  async again({ orderIds, kind }: SavedPlan): Promise<void> {
    const kept = (await this.#services.backend.ask('orders.search', { ids: orderIds }))?.rows.map(({ id }) => id);
    if (kept) await this.start({ orderIds: kept.length > 0 ? kept : orderIds, kind });
  }

  async stop(): Promise<void> {
    await this.#services.backend.ask('planning.stop', null);
  }

  /** Opens any stored plan on the Plan screen, in front of a run if there is one. */
  async show(id: number): Promise<void> {
    const { backend, saves } = this.#services;
    this.failure = null;
    await saves.flush();
    this.#lastLimitCost = undefined;
    this.#show((await backend.ask('plans.get', { id })) ?? null);
  }

  reorder(id: number, order: LayoutOrder): void {
    const { backend, saves, notices } = this.#services;
    if (id === this.opened?.id) this.layoutOrder = order;
    saves.save(`plan ${id}`, async () => {
      const result = await backend.call('plans.reorder', { id, order });
      if (result.ok) this.list.rows = this.stored.map((plan) => (plan.id === id ? result.value : plan));
      if (result.ok || result.error.code !== 'plan-frozen') return result;
      // It has been released since. Trying again could never succeed, and would hold up planning.
      notices.warn(describeFailure(result.error));
      return { ok: true, value: null };
    });
  }

  restoreBestOrder(id: number): void {
    const own = this.layoutOrder;
    this.reorder(id, null);
    this.#services.notices.offerUndo(t.stations.restored, () => this.reorder(id, own));
  }

  async findLimitCost(id: number): Promise<void> {
    this.#lastLimitCost = undefined;
    const limitCost = await this.#services.backend.ask('plans.findLimitCost', { id });
    if (limitCost !== undefined) this.#showLimitCost(id, limitCost);
  }

  close(): void {
    this.opened = null;
    this.failure = null;
  }

  async print({ id }: PlanSummary, what: PlanFileKind): Promise<void> {
    const { backend, saves, notices } = this.#services;
    // Paper is made from what is stored, which must be the order on screen.
    if (!(await saves.flush())) notices.warn(t.planning.unsavedPrint);
    else if (await backend.save('plans.file', { id, what })) notices.inform(t.planning.files[what].saved);
  }

  async release({ id }: PlanSummary): Promise<void> {
    const { backend, saves, notices } = this.#services;
    if (this.releasing) return;
    this.releasing = true;
    if (await saves.flush()) await backend.ask('plans.release', { id });
    else notices.warn(t.planning.unsavedRelease);
    // Also after a refusal, whose cause the plan then shows.
    await this.#catchUp();
    this.releasing = false;
  }

  async cancel({ id }: PlanSummary): Promise<void> {
    await this.#services.backend.ask('plans.cancel', { id });
    await this.#catchUp();
  }

  async remove({ id, name }: PlanSummary): Promise<void> {
    const { backend, notices } = this.#services;
    if ((await backend.ask('plans.delete', { id })) === undefined) return;
    await this.list.load();
    notices.offerUndo(t.app.deleted(t.planning.planFor(name)), async () => {
      await backend.ask('plans.restore', { id });
      await this.list.load();
    });
  }

  #show(saved: SavedPlan | null): void {
    this.opened = saved;
    this.layoutOrder = saved?.layoutOrder ?? null;
    if (saved) this.#showLimitCost(saved.id, saved.limitCost);
  }

  #showLimitCost(id: number, limitCost: LimitCost | null): void {
    if (id !== this.opened?.id) return;
    this.limitCost = this.#lastLimitCost?.id === id ? this.#lastLimitCost.limitCost : limitCost;
  }

  /** Takes in what the floor, or another window, has done. */
  async #catchUp(): Promise<void> {
    const revision = ++this.revision;
    const { opened } = this;
    const now = opened && (await this.#services.backend.call('plans.get', { id: opened.id }));
    if (!now || opened !== this.opened || revision !== this.revision) return;
    if (now.ok && now.value.state !== opened.state) this.#show(now.value);
    else if (!now.ok && now.error.code === 'not-found') this.close();
  }

  /** A run's events may overtake the answer that tells of it, and are then the newer. */
  #watch(run: Run): void {
    const isStale = run.runId === this.#lastEndedRun || (run.runId === this.run?.runId && !run.plan);
    if (isStale) return;
    if (run.runId !== this.run?.runId) this.opened = null;
    this.run = run;
  }

  #hear(event: ShopEvent): void {
    if (event.type === 'planning.progress') this.#watch(event.run);
    else if (event.type === 'planning.ended') this.#end(event);
    else if (event.type === 'floor.changed') void Promise.all([this.list.load(), this.#catchUp()]);
    else if (event.type === 'plans.limitCost') {
      this.#lastLimitCost = event;
      this.#showLimitCost(event.id, event.limitCost);
    }
  }

  #end({ runId, saved, failure }: RunEnd): void {
    const isBehindAnother = this.run !== null && this.opened !== null;
    this.#lastEndedRun = runId;
    this.run = null;
    if (!isBehindAnother) this.#show(saved);
    this.failure = failure;
    void this.list.load(0);
  }
}
