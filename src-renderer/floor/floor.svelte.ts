import type { FloorPlan } from '../../src-main/domain/records/floor.ts';
import type { Services } from '../app/services.ts';
import { changeoverTo } from './changeover.ts';
import { Cutting } from './cutting.svelte.ts';

const PLAN_ON_SHOW = 'slabline.floor';

/** The released plans, and the one that this window is cutting. */
export class Floor {
  /** Null until they are first read. */
  plans = $state.raw<FloorPlan[] | null>(null);
  cutting = $state.raw<Cutting | null>(null);
  private reads = 0;
  private readonly services: Services;

  constructor(services: Services) {
    this.services = services;
  }

  /** Opens the plan that was on show when the window closed, if it still has slabs to cut. */
  async reopen(): Promise<boolean> {
    const id = Number(localStorage.getItem(PLAN_ON_SHOW));
    if (id) await this.list();
    if (this.plans?.some((plan) => plan.id === id)) await this.open(id, true);
    return this.cutting !== null;
  }

  remember(id: number | undefined): void {
    if (id === undefined) localStorage.removeItem(PLAN_ON_SHOW);
    else localStorage.setItem(PLAN_ON_SHOW, String(id));
  }

  /** Catches up on coming to the screen. A plan that has ended makes way for those that wait. */
  async enter(): Promise<void> {
    await Promise.all([this.list(), this.cutting?.resume()]);
    if (!this.cutting?.work && this.plans?.length) this.cutting = null;
  }

  async refresh(): Promise<void> {
    await Promise.all([this.list(), this.cutting?.refresh()]);
  }

  /** A plan that `wasOnShow` in the middle of a slab has had its changeover. */
  async open(id: number, wasOnShow = false): Promise<void> {
    const { backend } = this.services;
    const saved = await backend.ask('plans.get', { id });
    const cutting = saved && new Cutting(this.services, saved);
    if (!cutting || !(await cutting.resume())) return;
    const listed = (await backend.ask('floor.plans', null))?.find((plan) => plan.id === id);
    if (listed && !(wasOnShow && cutting.place > 0)) cutting.changeover = await changeoverTo(backend, listed, cutting);
    // The press that opened the plan must not also pass over this.
    if (cutting.changeover) cutting.gate.awaitQuiet();
    this.cutting = cutting;
  }

  private async list(): Promise<void> {
    const read = ++this.reads;
    const plans = await this.services.backend.ask('floor.plans', null);
    if (plans && read === this.reads) this.plans = plans;
  }
}
