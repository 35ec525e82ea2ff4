import type { Job } from '../job/job.ts';
import type { Plan } from './plan.ts';
import { maxOpenStacks, stacksFedBy } from './stack-timeline.ts';

/** A cutting order, as each layout's place in the best order, from 0. Null is the best order itself. */
export type LayoutOrder = number[] | null;

export const toLayoutOrder = (places: number[]): LayoutOrder =>
  places.every((place, index) => place === index) ? null : places;

/** Undoes an order. */
export function inBestOrder<L>(layouts: L[], order: LayoutOrder): L[] {
  const best = [...layouts];
  order?.forEach((place, index) => (best[place] = layouts[index]));
  return best;
}

/** A plan that stands in one order, put into another. It may then break the station limit. */
export function reorderPlan(job: Job, plan: Plan, from: LayoutOrder, to: LayoutOrder): Plan {
  const best = inBestOrder(plan.layouts, from);
  const layouts = to ? to.map((place) => best[place]) : best;
  const open = maxOpenStacks(layouts.map((layout) => stacksFedBy(job, layout)));
  return { ...plan, layouts, summary: { ...plan.summary, maxOpenStacks: open } };
}
