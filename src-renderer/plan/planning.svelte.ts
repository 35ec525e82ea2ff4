import type { LayoutOrder } from '../../src-main/domain/layout-order.ts';
import type { LimitCost } from '../../src-main/domain/limit-cost.ts';
import type { Failure, Input, PlanSummary, Run, RunEnd, SavedPlan, ShopEvent } from '../../src-main/shop/api.ts';
import type { Services } from '../app/services.ts';
import { t } from '../text/index.ts';
import { Advanced } from './start/advanced.svelte.ts';

/** The search under way, the plan on show, and the plans that are stored. */
export class Planning {
  /** The orders ticked for the next plan. */
  chosen = $state.raw<number[]>([]);
  stored = $state.raw<PlanSummary[]>([]);
  run = $state.raw<Run | null>(null);
  /** As it was when it was opened. `layoutOrder` and `limitCost` say what has changed since. */
  opened = $state.raw<SavedPlan | null>(null);
  layoutOrder = $state.raw<LayoutOrder>(null);
  limitCost = $state.raw<LimitCost | null>(null);
  failure = $state.raw<Failure | null>(null);
  starting = $state(false);
  readonly advanced = new Advanced();
  #lastEndedRun: string | undefined;
  /** The end of a search may overtake the answer that says it is under way. */
  #lastLimitCost: { id: number; limitCost: LimitCost | null } | undefined;
  readonly #services: Services;

  constructor(services: Services) {
    this.#services = services;
    services.backend.subscribe((event) => this.#hear(event));
  }

  /** Also catches up after a break in the connection, in which a run may have ended unheard. */
  async load(): Promise<boolean> {
    const watched = this.run;
    const run = await this.#services.backend.ask('planning.current', null);
    if (run === undefined || !(await this.#list())) return false;
    if (run) this.#watch(run);
    else if (watched && watched.runId === this.run?.runId) {
      const result = this.stored.findLast(({ createdAt }) => createdAt >= watched.startedAt);
      if (result) await this.open(result.id);
      this.run = null;
    } else if (this.opened && this.limitCost?.outcome === 'searching') await this.open(this.opened.id);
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

  async stop(): Promise<void> {
    await this.#services.backend.ask('planning.stop', null);
  }

  async open(id: number): Promise<void> {
    const { backend, saves } = this.#services;
    this.failure = null;
    await saves.flush();
    this.#lastLimitCost = undefined;
    this.#show((await backend.ask('plans.get', { id })) ?? null);
  }

  reorder(id: number, order: LayoutOrder): void {
    const { backend, saves } = this.#services;
    if (id === this.opened?.id) this.layoutOrder = order;
    saves.save(`plan ${id}`, async () => {
      const result = await backend.call('plans.reorder', { id, order });
      if (result.ok) this.stored = this.stored.map((plan) => (plan.id === id ? result.value : plan));
      return result;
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

  async print({ id }: PlanSummary): Promise<void> {
    const { backend, saves, notices } = this.#services;
    // Paper is made from what is stored, which must be the order on screen.
    if (!(await saves.flush())) notices.warn(t.planning.unsavedPrint);
    else if (await backend.save('plans.pdf', { id: id })) notices.inform(t.planning.printed);
  }

  /** Opens any stored plan. */
  show(id: number): Promise<void> {
    return this.open(id);
  }

  async release({ id }: PlanSummary): Promise<void> {
    const { backend, saves, notices } = this.#services;
    if (!(await saves.flush())) notices.warn(t.planning.unsavedRelease);
    else if ((await backend.ask('plans.release', { id })) !== undefined) await this.open(id);
  }

  async remove({ id, name }: PlanSummary): Promise<void> {
    const { backend, notices } = this.#services;
    if ((await backend.ask('plans.delete', { id })) === undefined) return;
    await this.#list();
    notices.offerUndo(t.app.deleted(t.planning.planFor(name)), async () => {
      await backend.ask('plans.restore', { id });
      await this.#list();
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

  async #list(): Promise<boolean> {
    const stored = await this.#services.backend.ask('plans.list', null);
    if (stored) this.stored = stored;
    return stored !== undefined;
  }

  /** A run's events may overtake the answer that tells of it, and are then the newer. */
  #watch(run: Run): void {
    const isStale = run.runId === this.#lastEndedRun || (run.runId === this.run?.runId && !run.plan);
    if (!isStale) this.run = run;
  }

  #hear(event: ShopEvent): void {
    if (event.type === 'planning.progress') this.#watch(event.run);
    else if (event.type === 'planning.ended') this.#end(event);
    else if (event.type === 'floor.changed') void this.#list();
    else {
      this.#lastLimitCost = event;
      this.#showLimitCost(event.id, event.limitCost);
    }
  }

  #end({ runId, saved, failure }: RunEnd): void {
    this.#lastEndedRun = runId;
    this.run = null;
    this.#show(saved);
    this.failure = failure;
    void this.#list();
  }
}
