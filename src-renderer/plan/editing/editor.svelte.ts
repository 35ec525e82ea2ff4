import { ACTIONS, type Edits, type Outcome } from '../../../src-main/domain/editing/actions.ts';
import { countUnsawable, planOf, type Draft } from '../../../src-main/domain/editing/draft.ts';
import { asPlannedOf, colourOrder, originOf } from '../../../src-main/domain/editing/stored.ts';
import { trayOf, type TrayEntry } from '../../../src-main/domain/editing/tray.ts';
import type { Job } from '../../../src-main/domain/job/job.ts';
import { parseJob } from '../../../src-main/domain/job/job-file.ts';
import { reorderPlan, type LayoutOrder } from '../../../src-main/domain/plan/layout-order.ts';
import type { Plan } from '../../../src-main/domain/plan/plan.ts';
import { parsePlan } from '../../../src-main/domain/plan/plan-file.ts';
import type { SavedPlan, Stamp } from '../../../src-main/domain/records/saved-plan.ts';
import type { Result } from '../../../src-main/shop/api.ts';
import type { Services } from '../../app/services.ts';
import { describeFailure } from '../../text/describe-failure.ts';
import { t } from '../../text/index.ts';
import { viewPlan, type PlanView } from '../plan-view.ts';
import { DraftSender } from './draft-sender.ts';

const MOST_STEPS = 500;

/** A draft that is open: its present state, the steps that led there, and their saving. */
export class Editor {
  readonly id: number;
  /** Its names follow corrections; nothing that a step depends on changes. */
  job: Job;
  /** Whether a change to a layout that repeats is made to all of it. */
  changesAll = $state(false);
  /** Set only while a layout is being dragged through the list. */
  triedOrder = $state.raw<LayoutOrder>();
  /** Hears where each step took place. */
  onfocus: ((focus: NonNullable<Outcome['focus']>) => void) | undefined;
  private steps = $state.raw<Outcome[]>([]);
  private now = $state(0);
  private origin: Plan;
  private readonly colourOrder: string[];
  private readonly plannedOptions: number[] | undefined;
  private readonly sender: DraftSender;
  private readonly services: Services;

  readonly draft: Draft = $derived(this.steps[this.now].draft);
  readonly canUndo = $derived(this.now > 0);
  readonly canRedo = $derived(this.now < this.steps.length - 1);
  readonly isInBestOrder = $derived(this.draft.order === null && this.draft.sequenced);
  readonly unsawable: number = $derived.by(() => countUnsawable(this.job, this.draft.layouts));
  readonly plan: Plan = $derived.by(() => planOf(this.job, this.draft.layouts, this.origin));
  readonly tray: TrayEntry[] = $derived.by(() => trayOf(this.job, this.plan, this.plannedOptions));
  readonly view: PlanView = $derived.by(() => {
    const { job, plan, draft, triedOrder = draft.order } = this;
    return viewPlan(job, reorderPlan(job, plan, draft.order, null), triedOrder, this.colourOrder, true);
  });

  constructor(services: Services, saved: SavedPlan) {
    const [job, plan] = [parseJob(saved.job), parsePlan(saved.plan)];
    const { edited = false, sequenced = true, stamp = null } = saved.byHand ?? {};
    const draft = { layouts: plan.layouts, order: saved.layoutOrder, edited, sequenced };
    this.id = saved.id;
    this.job = $state.raw(job);
    this.steps = [{ draft }];
    this.origin = $state.raw(originOf(saved));
    this.colourOrder = colourOrder(job, saved, plan);
    this.plannedOptions = asPlannedOf(job, saved, plan).options;
    this.sender = new DraftSender(saved.id, stamp, draft);
    this.services = services;
  }

  get stamp(): Stamp | null {
    return this.sender.stamp;
  }

  /** Whether it can carry on with this plan, and keep its steps. */
  continues(saved: SavedPlan): boolean {
    return saved.id === this.id && saved.state === 'draft' && this.sender.owns(saved.byHand?.stamp);
  }

  /** Takes in the bound of the plan as it is stored, which a later search may have raised. */
  takeBound({ id, summary: { lowerBound = 0 } }: SavedPlan): void {
    const { summary } = this.origin;
    if (id === this.id && lowerBound > (summary.lowerBound ?? Infinity))
      this.origin = { ...this.origin, summary: { ...summary, lowerBound } };
  }

  changeAll(changesAll: boolean): void {
    this.changesAll = changesAll;
  }

  /** One call is one step to undo. */
  apply<Name extends keyof Edits>(name: Name, edit: Edits[Name]): void {
    const outcome = ACTIONS[name](this.job, this.draft, edit);
    if (!outcome) return;
    this.steps = [...this.steps.slice(0, this.now + 1), outcome].slice(-MOST_STEPS);
    this.goTo(this.steps.length - 1, outcome.focus);
  }

  undo(): void {
    const { focus } = this.steps[this.now];
    if (this.canUndo) this.goTo(this.now - 1, focus && { layout: focus.layout });
  }

  redo(): void {
    if (this.canRedo) this.goTo(this.now + 1, this.steps[this.now + 1].focus);
  }

  async restoreBestOrder(): Promise<void> {
    const { draft } = this;
    const { backend, saves, notices } = this.services;
    if (draft.sequenced) this.apply('reorder', { order: null });
    else {
      if (!(await saves.flush())) return notices.warn(t.editing.unsaved);
      const indexes = await backend.ask('editing.bestOrder', { id: this.id });
      if (indexes?.length !== draft.layouts.length || draft !== this.draft) return;
      this.apply('resequence', { indexes });
    }
    notices.inform(this.view.crowded.length > 0 ? t.stations.stillCrowded : t.stations.restored);
  }

  private goTo(step: number, focus: Outcome['focus']): void {
    this.now = step;
    const { draft } = this;
    const last = draft.layouts.length - 1;
    if (focus && last >= 0) this.onfocus?.({ ...focus, layout: Math.min(focus.layout, last) });
    this.services.saves.save(`plan ${this.id}`, () => this.send(draft));
  }

  private async send(draft: Draft): Promise<Result<unknown>> {
    const { backend, notices } = this.services;
    const { message, stored } = this.sender.word(draft);
    const result = await backend.call('editing.save', message);
    if (!result.ok && result.error.code !== 'plan-frozen') return result;
    if (result.ok && !result.value.overtaken) stored();
    // Trying again could never succeed, and would hold up planning.
    else notices.warn(result.ok ? t.editing.overtaken : describeFailure(result.error));
    return { ok: true, value: null };
  }
}
