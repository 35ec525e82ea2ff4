import { parseJob } from '../../src-main/domain/job/job-file.ts';
import type { SeamChange } from '../../src-main/domain/plan/insight.ts';
import { isSameValue } from '../../src-main/domain/records/clash.ts';
import type {
  Failure,
  Input,
  PlanFileKind,
  PlanSummary,
  Result,
  Run,
  RunEnd,
  SavedPlan,
} from '../../src-main/shop/api.ts';
import type { Services } from '../app/services.ts';
import { Live } from '../backend/live.svelte.ts';
import { t } from '../text/index.ts';
import { Editor } from './editing/editor.svelte.ts';
import { Paged } from './lists/paged.svelte.ts';
import { Advanced } from './start/advanced.svelte.ts';
import { WatchedRun } from './watched-run.svelte.ts';

const PAGE_SIZE = 25;

/** The search under way, the plan on show, and the plans that are stored. */
export class Planning {
  /** The orders ticked for the next plan. */
  chosen = $state.raw<number[]>([]);
  /** Drafts, and released plans with slabs left. */
  readonly list: Paged<PlanSummary>;
  /** A draft's layouts may be older than those of `editor`. */
  opened = $state.raw<SavedPlan | null>(null);
  /** Of the draft that was last opened. It outlasts a look at the list, so that its steps can still be undone. */
  editor = $state.raw<Editor | null>(null);
  showsPhotos = $state(true);
  failure = $state.raw<Failure | null>(null);
  /** A finished plan waits in the shop's memory, because the disk has refused it. */
  isUnstored = $state(false);
  starting = $state(false);
  releasing = $state(false);
  readonly advanced = new Advanced();
  private openId = $state<number>();
  private readonly plan: Live<SavedPlan | null, number>;
  private readonly watched: WatchedRun;
  private readonly services: Services;

  constructor(services: Services) {
    const { backend } = services;
    const isOnShow = (): boolean => services.screen === 'plan';
    this.services = services;
    this.watched = new WatchedRun(backend, (end) => this.end(end));
    this.list = new Paged(backend, PAGE_SIZE, {
      topics: ['plans'],
      while: isOnShow,
      search: () => null,
      read: (shop, _, page) => shop.get('plans.search', { states: ['draft', 'released'], ...page }),
    });
    this.plan = new Live(backend, {
      // A draft follows corrected names, and its tops' parts are named in the shop's language.
      topics: ['plans', 'orders', 'stock', 'settings'],
      while: isOnShow,
      of: () => this.openId,
      read: (shop, id) => shop.find('plans.get', { id }),
      take: (saved, id) => {
        if (saved) return this.take(saved);
        services.notices.inform(t.saving.deletedElsewhere(t.planning.number(id)));
        this.close();
      },
    });
  }

  get run(): Run | null {
    return this.watched.run;
  }

  /** A new window shows the run under way. One that was reloaded does so only if it did `before`. */
  async load(before?: { runId?: string }): Promise<boolean> {
    if (!before || before.runId) await this.showRun(before?.runId);
    await this.catchUp();
    return this.list.live.settled();
  }

  /** For what the shop holds in memory, which no write tells of. */
  async catchUp(): Promise<void> {
    await this.watched.catchUp();
    if (await this.services.backend.ask('planning.unstored', null)) this.storeWhenPossible();
  }

  /** Shows the run under way, whichever window has started it. With a `runId`, no other. */
  async showRun(runId?: string): Promise<void> {
    const ask = async (): Promise<Result<Run | null>> => {
      const result = await this.services.backend.call('planning.current', null);
      return result.ok && runId && result.value?.runId !== runId ? { ok: true, value: null } : result;
    };
    this.failure = null;
    await this.watched.watch(ask, () => this.close());
  }

  start(request: Input<'planning.start'>): Promise<void> {
    const { backend } = this.services;
    return this.begin(() => backend.call('planning.start', { ...request, ...this.advanced.request(request.kind) }));
  }

  /** Plans the open draft again around its pins, and with a change to its seams if one is given. */
  async replan(seams?: SeamChange): Promise<void> {
    const id = this.opened?.id;
    if (id) await this.begin(() => this.services.backend.call('planning.replan', { id, seams }));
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
    this.failure = null;
    await this.services.saves.flush();
    this.openId = id;
    await this.plan.refresh();
  }

  async findLimitCost(id: number): Promise<void> {
    await this.services.backend.ask('plans.findLimitCost', { id });
    await this.plan.refresh();
  }

  close(): void {
    [this.openId, this.opened, this.failure] = [undefined, null, null];
  }

  async print({ id }: { id: number }, what: PlanFileKind): Promise<void> {
    const { backend, saves, notices } = this.services;
    // Paper is made from what is stored, which must be the order on screen.
    if (!(await saves.flush())) notices.warn(t.planning.unsavedPrint);
    else if (await backend.save('plans.file', { id, what })) notices.inform(t.planning.files[what].saved);
  }

  async release({ id }: PlanSummary): Promise<void> {
    const { backend, saves, notices } = this.services;
    const { editor } = this;
    if (this.releasing || editor?.id !== id) return;
    this.releasing = true;
    if (await saves.flush()) await backend.ask('plans.release', { id, stamp: editor.stamp });
    else notices.warn(t.planning.unsavedRelease);
    // Also after a refusal, whose cause the plan then shows.
    await this.plan.refresh();
    this.releasing = false;
  }

  async cancel({ id }: PlanSummary): Promise<void> {
    await this.services.backend.ask('plans.cancel', { id });
  }

  async remove({ id, name }: PlanSummary): Promise<void> {
    const { backend, notices } = this.services;
    if ((await backend.ask('plans.delete', { id })) === undefined) return;
    await this.list.live.settled();
    notices.offerUndo(t.app.deleted(t.planning.planFor(name)), () => backend.ask('plans.restore', { id }));
  }

  private async begin(ask: () => Promise<Result<Run>>): Promise<void> {
    const { saves, notices } = this.services;
    if (this.starting) return;
    this.starting = true;
    this.failure = null;
    const edited = this.opened?.id === this.editor?.id && this.editor?.draft.edited ? this.editor.id : undefined;
    if (await saves.flush()) {
      const refusal = await this.watched.watch(ask, () => this.close());
      if (refusal) this.failure = refusal;
      else if (edited) notices.inform(t.editing.kept(edited));
    } else notices.warn(t.planning.unsaved);
    this.starting = false;
  }

  /** The editor carries on unless another window has changed the draft, since it may be ahead of what is stored. */
  private take(saved: SavedPlan): void {
    const { editor, opened } = this;
    if (!editor?.continues(saved)) this.editor = saved.state === 'draft' ? new Editor(this.services, saved) : null;
    else if (!isSameValue(saved.job, opened?.job)) editor.job = parseJob(saved.job);
    this.editor?.takeBound(saved);
    [this.openId, this.opened] = [saved.id, saved];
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
      if (end && !this.opened && !this.run) this.end({ ...end, unstored: undefined });
      return result;
    });
  }

  private end({ saved, failure, unstored }: RunEnd): void {
    // A plan that was opened in front of the run stays there.
    if (saved && this.openId === undefined) this.take(saved);
    this.failure = unstored ? null : failure;
    if (unstored) this.storeWhenPossible();
    this.list.turnTo(0);
  }
}
