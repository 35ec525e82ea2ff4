import type { Services } from '../app/services.ts';

const PLAN_ON_SHOW = 'slabline.floor';

/** Which plan this window is cutting. It outlives the Floor screen. */
export class Floor {
  planId = $state<number>();
  private readonly services: Services;

  constructor(services: Services) {
    this.services = services;
  }

  open(id: number | undefined): void {
    this.planId = id;
  }

  /** Opens the plan that was on show when the window closed, if it still has slabs to cut. */
  async reopen(): Promise<boolean> {
    const id = Number(localStorage.getItem(PLAN_ON_SHOW));
    const state = id ? await this.services.backend.ask('floor.state', {}) : undefined;
    if (state?.plans.some((plan) => plan.id === id)) this.open(id);
    return this.planId !== undefined;
  }

  remember(id: number | undefined): void {
    if (id === undefined) localStorage.removeItem(PLAN_ON_SHOW);
    else localStorage.setItem(PLAN_ON_SHOW, String(id));
  }
}
