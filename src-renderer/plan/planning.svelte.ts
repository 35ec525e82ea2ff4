import type { EditedPlan, EditedSummary } from '../../src-main/domain/editing/stored.ts';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import type { LimitCost } from '../../src-main/domain/plan/limit-cost.ts';
import type {
  Failure,
  Input,
  PlanFileKind,
  PlanSummary,
  Result,
  Run,
  RunEnd,
  SavedPlan,
  ShopEvent,
} from '../../src-main/shop/api.ts';
import type { Services } from '../app/services.ts';
import { t } from '../text/index.ts';
import { Editor } from './editing/editor.svelte.ts';
import { Paged } from './lists/paged.svelte.ts';
import { Advanced } from './start/advanced.svelte.ts';

const PAGE_SIZE = 25;

/** The search under way, the plan on show, and the plans that are stored. */
export class Planning {
  /** The orders ticked for the next plan. */
  chosen = $state.raw<number[]>([]);
  /** Drafts, and released plans with slabs left. */
  readonly list = new Paged(PAGE_SIZE, (page) =>
    this.services.backend.ask('plans.search', { states: ['draft', 'released'], ...page }),
  );
  run = $state.raw<Run | null>(null);
  /** As it was when it was opened. `editor` and `limitCost` say what has changed since. */
  opened = $state.raw<EditedPlan | null>(null);
  /** Of the draft that was last opened. It outlasts a look at the list, so that its steps can still be undone. */
  editor = $state.raw<Editor | null>(null);
  showsPhotos = $state(true);
  limitCost = $state.raw<LimitCost | null>(null);
  failure = $state.raw<Failure | null>(null);
  /** A finished plan waits in the shop's memory, because the disk has refused it. */
  isUnstored = $state(false);
  starting = $state(false);
  releasing = $state(false);
  /** Goes up whenever orders, stock or plans may have changed behind the screen, for effects to ask again. */
  revision = $state(0);
  readonly advanced = new Advanced();
  private lastEndedRun: string | undefined;
  /** The end of a search may overtake the answer that says it is under way. */
  private lastLimitCost: { id: number; limitCost: LimitCost | null } | undefined;
  private readonly services: Services;

  constructor(services: Services) {
    this.services = services;
    services.backend.subscribe((event) => this.hear(event));
  }

  /** The page of `list` that is on show. */
  get stored(): EditedSummary[] {
    return this.list.rows;
  }

  /** Also catches up after a break in the connection, in which a run may have ended unheard. */
  async load(): Promise<boolean> {
    const watched = this.run;
    const run = await this.services.backend.ask('planning.current', null);
    if (run === undefined || !(await this.list.load(0))) return false;
    if (run) this.watch(run);
    else if (watched && watched.runId === this.run?.runId) {
      const result = this.stored.findLast(({ createdAt }) => createdAt >= watched.startedAt);
      if (result) await this.show(result.id);
      this.run = null;
    } else if (this.opened && this.limitCost?.outcome === 'searching') await this.show(this.opened.id);
    if (await this.services.backend.ask('planning.unstored', null)) this.storeWhenPossible();
    await this.catchUp();
    return true;
  }

  /** Takes in what has been changed on other screens, such as a name that a draft follows. */
  async refresh(): Promise<void> {
    await this.services.saves.flush();
    await Promise.all([this.list.load(), this.catchUp()]);
  }

  start(request: Input<'planning.start'>): Promise<void> {
    const { backend } = this.services;
    return this.begin(() => backend.call('planning.start', { ...request, ...this.advanced.request(request.kind) }));
  }

  /** Plans the open draft again around its pins. */
  async replan(): Promise<void> {
    const id = this.opened?.id;
    if (id) await this.begin(() => this.services.backend.call('planning.replan', { id }));
  }

  /** Plans what is left of a plan's orders. Those that have been deleted since are left out. */
  async again({ orderIds, kind }: SavedPlan): Promise<void> {
    const kept = (await this.services.backend.ask('orders.search', { ids: orderIds }))?.rows.map(({ id }) => id);
    if (kept) await this.start({ orderIds: kept.length > 0 ? kept : orderIds, kind });
  }

  async stop(): Promise<void> {
    await this.services.backend.ask('planning.stop', null);
  }

  /** Opens any stored plan on the Plan screen, in front of a run if there is one. */
  async show(id: number): Promise<void> {
    const { backend, saves } = this.services;
    this.failure = null;
    await saves.flush();
    this.lastLimitCost = undefined;
    this.showNow((await backend.ask('plans.get', { id })) ?? null);
  }

  async findLimitCost(id: number): Promise<void> {
    this.lastLimitCost = undefined;
    const limitCost = await this.services.backend.ask('plans.findLimitCost', { id });
    if (limitCost !== undefined) this.showLimitCost(id, limitCost);
  }

  close(): void {
    this.opened = null;
    this.failure = null;
  }

  async print({ id }: { id: number }, what: PlanFileKind): Promise<void> {
    const { backend, saves, notices } = this.services;
    // Paper is made from what is stored, which must be the order on screen.
    if (!(await saves.flush())) notices.warn(t.planning.unsavedPrint);
    else if (await backend.save('plans.file', { id, what })) notices.inform(t.planning.files[what].saved);
  }

  async release({ id }: PlanSummary): Promise<void> {
    const { backend, saves, notices } = this.services;
    if (this.releasing) return;
    this.releasing = true;
    if (await saves.flush()) await backend.ask('plans.release', { id });
    else notices.warn(t.planning.unsavedRelease);
    // Also after a refusal, whose cause the plan then shows.
    await this.catchUp();
    this.releasing = false;
  }

  async cancel({ id }: PlanSummary): Promise<void> {
    await this.services.backend.ask('plans.cancel', { id });
    await this.catchUp();
  }

  async remove({ id, name }: PlanSummary): Promise<void> {
    const { backend, notices } = this.services;
    if ((await backend.ask('plans.delete', { id })) === undefined) return;
    await this.list.load();
    notices.offerUndo(t.app.deleted(t.planning.planFor(name)), async () => {
      await backend.ask('plans.restore', { id });
      await this.list.load();
    });
  }

  private async begin(ask: () => Promise<Result<Run>>): Promise<void> {
    const { saves, notices } = this.services;
    if (this.starting) return;
    this.starting = true;
    this.failure = null;
    const edited = this.opened?.id === this.editor?.id && this.editor?.draft.edited ? this.editor.id : undefined;
    if (await saves.flush()) {
      const result = await ask();
      if (result.ok) this.watch(result.value);
      else this.failure = result.error;
      if (result.ok && edited) notices.inform(t.editing.kept(edited));
    } else notices.warn(t.planning.unsaved);
    this.starting = false;
  }

  private edit(saved: EditedPlan): Editor {
    const stored = (now: EditedSummary): void => {
      this.list.rows = this.stored.map((plan) => (plan.id === now.id ? now : plan));
      // Whether it is out of date depends on the stock that it cuts.
      if (now.summary.stockUsed !== stockUsed) this.revision++;
      stockUsed = now.summary.stockUsed;
    };
    const overtaken = (): void => {
      if (this.opened?.id === saved.id) void this.show(saved.id);
    };
    let { stockUsed } = saved.summary;
    return new Editor(this.services, { stored, overtaken }, saved);
  }

  private showNow(saved: EditedPlan | null): void {
    this.opened = saved;
    if (!saved) return;
    if (this.editor?.continues(saved)) this.editor.job = parseJob(saved.job);
    else this.editor = saved.state === 'draft' ? this.edit(saved) : null;
    this.editor?.takeBound(saved);
    this.showLimitCost(saved.id, saved.limitCost);
  }

  private showLimitCost(id: number, limitCost: LimitCost | null): void {
    if (id !== this.opened?.id) return;
    const heard = this.lastLimitCost?.id === id ? this.lastLimitCost : undefined;
    this.limitCost = heard ? heard.limitCost : limitCost;
    if (heard?.limitCost) void this.followBound();
  }

  /** A search beside the plan may have proven more of it. */
  private async followBound(): Promise<void> {
    const { opened } = this;
    const now = opened && (await this.services.backend.call('plans.get', { id: opened.id }));
    if (!opened || !now?.ok || opened !== this.opened) return;
    if (opened.state === 'draft') this.editor?.takeBound(now.value);
    else if (now.value.summary.lowerBound !== opened.summary.lowerBound) this.opened = now.value;
  }

  /** Takes in what the floor, or another window, has done. */
  private async catchUp(): Promise<void> {
    const revision = ++this.revision;
    const { opened } = this;
    const now = opened && (await this.services.backend.call('plans.get', { id: opened.id }));
    if (!now || opened !== this.opened || revision !== this.revision) return;
    if (now.ok && now.value.state !== opened.state) this.showNow(now.value);
    else if (now.ok) this.followCorrections(opened, now.value);
    else if (now.error.code === 'not-found') this.close();
  }

  /** Takes the names alone, since the editor may be ahead of the layouts that are stored. */
  private followCorrections(opened: EditedPlan, { name, job }: EditedPlan): void {
    if (JSON.stringify(job) === JSON.stringify(opened.job)) return;
    this.opened = { ...opened, name, job };
    if (this.editor?.id === opened.id) this.editor.job = parseJob(job);
  }

  /** A run's events may overtake the answer that tells of it, and are then the newer. */
  private watch(run: Run): void {
    const isStale = run.runId === this.lastEndedRun || (run.runId === this.run?.runId && !run.plan);
    if (isStale) return;
    if (run.runId !== this.run?.runId) this.opened = null;
    this.run = run;
  }

  private hear(event: ShopEvent): void {
    if (event.type === 'planning.progress') this.watch(event.run);
    else if (event.type === 'planning.ended') this.end(event);
    else if (event.type === 'floor.changed') void Promise.all([this.list.load(), this.catchUp()]);
    else if (event.type === 'plans.comparison') void Promise.all([this.list.load(), this.followBound()]);
    else if (event.type === 'plans.limitCost') {
      if (event.limitCost) void this.list.load();
      this.lastLimitCost = event;
      this.showLimitCost(event.id, event.limitCost);
    }
  }

  /** As a save like any other, so that it is shown as unsaved and tried again. */
  private storeWhenPossible(): void {
    const { backend, saves } = this.services;
    this.isUnstored = true;
    saves.save('finished plan', async () => {
      const result = await backend.call('planning.store', null);
      if (!result.ok) return result;
      this.isUnstored = false;
      // There is none if another window had it stored first.
      const end = result.value.at(-1);
      if (end && !this.opened && !this.run) {
        this.showNow(end.saved);
        this.failure = end.failure;
      }
      void this.list.load(0);
      return result;
    });
  }

  private end({ runId, saved, failure, unstored }: RunEnd): void {
    const isBehindAnother = this.run !== null && this.opened !== null;
    this.lastEndedRun = runId;
    this.run = null;
    if (!isBehindAnother) this.showNow(saved);
    this.failure = unstored ? null : failure;
    if (unstored) this.storeWhenPossible();
    void this.list.load(0);
  }
}
