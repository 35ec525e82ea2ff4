import type { Job } from '../../domain/job/job.ts';
import { checkLayout } from '../../domain/plan/check-layout.ts';
import { withBound, type Layout, type Plan } from '../../domain/plan/plan.ts';
import { maxOpenStacks, stacksFedBy } from '../../domain/plan/stack-timeline.ts';
import { Refusal } from '../failure.ts';
import type { RunErrand } from '../solver/errands.ts';
import type { Solve } from '../solver/types.ts';
import { solveRestated } from './restated.ts';

/** A plan's pinned layouts, in an order that is within the stations. Refused if there is none, or one cannot be sawn. */
export async function pinsOf(job: Job, { layouts }: Plan, runErrand: RunErrand): Promise<Layout[]> {
  const faulty = layouts.findIndex((layout) => layout.pinned && checkLayout(job, layout));
  if (faulty >= 0) throw new Refusal('bad-pins', { layout: faulty + 1 });
  const pins = layouts.filter((layout) => layout.pinned);
  const feeds = pins.map((layout) => stacksFedBy(job, layout));
  if (maxOpenStacks(feeds) <= job.stations) return pins;
  const best = await runErrand('sequencePins', feeds);
  if (best.maxOpenStacks > job.stations) throw new Refusal('bad-pins', { layout: null });
  return best.order.map((index) => pins[index]);
}

/** A solver that keeps a plan's pins and its bound, and starts the rest from where the plan has them. */
export function keepingPins(solve: Solve, from: Plan, pins: Layout[]): Solve {
  const bounded = (plan: Plan): Plan => withBound(plan, from.summary.lowerBound ?? 0);
  return (job, options) =>
    solveRestated(solve, job, { ...options, pins, precedents: [{ job, layouts: from.layouts }] }, bounded);
}
