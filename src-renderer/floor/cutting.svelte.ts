import { formatCode } from '../../src-main/domain/plan/codes.ts';
import type { FloorSlab } from '../../src-main/domain/records/floor.ts';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { distinct, range } from '../../src-main/domain/lists.ts';
import type { SavedPlan } from '../../src-main/shop/api.ts';
import type { Services } from '../app/services.ts';
import { viewSaved, viewSawing, type LayoutView, type PlanView, type SawingView } from '../plan/plan-view.ts';
import type { Changeover } from './changeover.ts';
import { PressGate } from './press-gate.svelte.ts';
import { repeatOf, stepsOf, type Step } from './steps.ts';

/** The slab on the saw. */
export interface Work {
  slab: FloorSlab;
  layout: LayoutView;
  sawing: SawingView;
  repeat: number;
  steps: Step[];
}

/** One released plan as it is being cut. */
export class Cutting {
  slabs = $state.raw<FloorSlab[]>([]);
  /** The orders that wait for a piece that broke in this plan. */
  toReplan = $state.raw<number[]>([]);
  /** How many of the repeats "done" finishes. */
  together = $state(1);
  busy = $state(false);
  /** Comes before the next step, until the sawyer says that it is done. */
  changeover = $state.raw<Changeover | null>(null);
  readonly gate = new PressGate();
  readonly saved: SavedPlan;
  readonly view: PlanView;
  private readonly services: Services;
  /** This window's place, which may be newer than an answer that was on its way. */
  private moved = $state.raw<{ id: number; step: number } | null>(null);
  private lastDone = $state.raw<number[]>([]);
  /** Answers may overtake one another, so reads are numbered. */
  private reads = 0;
  private shown = 0;

  /** Null once no slab waits. */
  readonly work = $derived.by((): Work | null => {
    const slab = this.slabs.find(({ state }) => state === 'waiting');
    if (!slab) return null;
    const layout = this.view.layouts[slab.layout];
    const [sawing, repeat] = [viewSawing(this.view.job, layout), repeatOf(this.view, slab)];
    return { slab, layout, sawing, repeat, steps: stepsOf(this.view, layout, sawing.steps, repeat) };
  });

  readonly place = $derived.by(() => {
    if (!this.work) return 0;
    const { slab, steps } = this.work;
    return Math.min(this.moved?.id === slab.id ? this.moved.step : slab.step, steps.length - 1);
  });

  readonly ended = $derived(this.slabs.filter(({ state }) => state === 'cut' || state === 'broken'));

  /** What Undo takes back: the last slab, with those that were finished by the same press. */
  readonly undoable = $derived.by(() => {
    const isLatest = this.lastDone.length > 0 && this.lastDone.at(-1) === this.ended.at(-1)?.id;
    return this.ended.slice(isLatest ? -this.lastDone.length : -1);
  });

  constructor(services: Services, saved: SavedPlan) {
    const job = parseJob(saved.job);
    this.services = services;
    this.saved = saved;
    this.view = viewSaved(job, saved);
  }

  /** Takes up the stored place, which another window may have moved. */
  async resume(): Promise<boolean> {
    if (await this.services.saves.flush()) this.moved = null;
    return this.refresh();
  }

  async refresh(): Promise<boolean> {
    const { backend } = this.services;
    const read = ++this.reads;
    const slabs = await backend.ask('floor.slabs', { id: this.saved.id });
    if (!slabs) return false;
    const ids = distinct(slabs.flatMap((slab) => this.ordersOf(slab, slab.broken)));
    const short = ids.length > 0 ? await backend.ask('orders.search', { ids, unplanned: true }) : undefined;
    if (read < this.shown) return true;
    this.shown = read;
    const before = this.work?.slab.id;
    this.slabs = slabs;
    this.toReplan = short?.rows.map(({ id }) => id) ?? [];
    if (this.work?.slab.id !== before) {
      this.together = 1;
      this.changeover = null;
      this.gate.awaitQuiet();
    }
    return true;
  }

  goTo(step: number): void {
    if (!this.work || step < 0 || step >= this.work.steps.length) return;
    const { backend, saves } = this.services;
    const moved = (this.moved = { id: this.work.slab.id, step });
    saves.save(`slab ${moved.id}`, () => backend.call('floor.step', moved));
    if (step === this.work.steps.length - 1) this.gate.awaitQuiet();
  }

  async finish(): Promise<void> {
    if (!this.work) return;
    const first = this.work.slab.number - 1;
    const ids = this.slabs.slice(first, first + this.together).map(({ id }) => id);
    if (await this.change(() => this.services.backend.ask('floor.done', { ids }))) this.lastDone = ids;
  }

  async undo(): Promise<void> {
    const slabs = this.undoable.toReversed();
    await this.change(async () => {
      for (const { id } of slabs) {
        if ((await this.services.backend.ask('floor.undo', { id })) === undefined) return undefined;
      }
      return null;
    });
    this.lastDone = [];
  }

  async toggleBroken({ id, broken }: FloorSlab, placement: number): Promise<void> {
    const input = { id, placement, broken: !broken.includes(placement) };
    await this.change(() => this.services.backend.ask('floor.breakPiece', input));
  }

  /** Answers with the orders that lose a piece by it, or undefined if it was refused. */
  async breakSlab(slab: FloorSlab, whole: number[]): Promise<number[] | undefined> {
    const short = this.slabs
      .filter(({ state }) => state === 'waiting')
      .flatMap((own) => {
        const all = range(this.view.layouts[own.layout].pieces.length);
        return this.ordersOf(own, own.id === slab.id ? all.filter((index) => !whole.includes(index)) : all);
      });
    const broke = await this.change(() => this.services.backend.ask('floor.breakSlab', { id: slab.id, whole }));
    return broke ? distinct(short) : undefined;
  }

  ordersOf({ layout }: FloorSlab, placements: number[]): number[] {
    const { job, layouts } = this.view;
    const sources = this.saved.sources?.pieces ?? [];
    return placements.flatMap(
      (index) => sources[job.pieces.indexOf(layouts[layout].pieces[index].piece)]?.orderId ?? [],
    );
  }

  codeOf({ planId, number }: FloorSlab, what: 'piece' | 'remnant', index: number): string {
    return formatCode({ what, planId, slab: number, number: index + 1 });
  }

  /** One change at a time, and the screen shows its result before the next is taken. */
  private async change(send: () => Promise<null | undefined>): Promise<boolean> {
    if (this.busy) return false;
    this.busy = true;
    const answer = await send();
    await this.refresh();
    this.busy = false;
    return answer !== undefined;
  }
}
