import type { FloorPlan } from '../../src-main/domain/floor.ts';
import type { Services } from '../app/services.ts';
import { Cutting } from './cutting.svelte.ts';

const PLAN_ON_SHOW = 'slabline.floor';

/** The released plans, and the one that this window is cutting. */
export class Floor {
  /** Null until they are first read. */
  plans = $state.raw<FloorPlan[] | null>(null);
  cutting = $state.raw<Cutting | null>(null);
  #reads = 0;
  readonly #services: Services;

  constructor(services: Services) {
    this.#services = services;
  }

  /** Opens the plan that was on show when the window closed, if it still has slabs to cut. */
  async reopen(): Promise<boolean> {
    const id = Number(localStorage.getItem(PLAN_ON_SHOW));
    if (id) await this.#list();
    if (this.plans?.some((plan) => plan.id === id)) await this.open(id);
    return this.cutting !== null;
  }

  remember(id: number | undefined): void {
    if (id === undefined) localStorage.removeItem(PLAN_ON_SHOW);
    else localStorage.setItem(PLAN_ON_SHOW, String(id));
  }

  /** Catches up on coming to the screen. A plan that has ended makes way for those that wait. */
  async enter(): Promise<void> {
    await Promise.all([this.#list(), this.cutting?.resume()]);
    if (!this.cutting?.work && this.plans?.length) this.cutting = null;
  }

  async refresh(): Promise<void> {
    await Promise.all([this.#list(), this.cutting?.refresh()]);
  }

  async open(id: number): Promise<void> {
    const saved = await this.#services.backend.ask('plans.get', { id });
    const cutting = saved && new Cutting(this.#services, saved);
    if (cutting && (await cutting.resume())) this.cutting = cutting;
  }

  async #list(): Promise<void> {
    const read = ++this.#reads;
    const plans = await this.#services.backend.ask('floor.plans', null);
    if (plans && read === this.#reads) this.plans = plans;
  }
}
