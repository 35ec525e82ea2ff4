import { checkLayout, type Fault } from './check-layout.ts';
import { findById, stockOf, type Job } from '../job/job.ts';
import { groupBy, sum } from '../lists.ts';
import type { Plan } from './plan.ts';
import { measure, piecesMade } from './plan-figures.ts';

function* stockFaults(job: Job, plan: Plan): Iterable<Fault> {
  for (const [id, layouts] of groupBy(plan.layouts, (layout) => layout.stock)) {
    const [used, { quantity }] = [sum(layouts, (layout) => layout.repeat), stockOf(job, id)];
    if (used > quantity)
      yield { code: 'stock', message: `"${id}" is used ${used} times, and the stock holds ${quantity}` };
  }
}

function* quantityFaults(job: Job, plan: Plan): Iterable<Fault> {
  const made = piecesMade(plan.layouts);
  const unplaced = groupBy(plan.unplaced, (entry) => entry.piece);
  for (const id of unplaced.keys()) {
    if (!findById(job.pieces, id))
      yield { code: 'unknown-id', message: `the job has no piece "${id}" to leave unplaced` };
  }
  let complete = true;
  for (const { id, quantity } of job.pieces) {
    const [cut, listed] = [made.get(id) ?? 0, sum(unplaced.get(id) ?? [], (entry) => entry.quantity)];
    if ((cut > quantity && !job.overproduce) || listed !== Math.max(0, quantity - cut)) {
      yield { code: 'quantity', message: `"${id}": ${quantity} wanted, ${cut} cut and ${listed} listed as unplaced` };
    }
    complete &&= cut >= quantity;
  }
  if (complete === (plan.status === 'partial')) {
    const truth = complete ? 'every piece is placed' : 'pieces are missing';
    yield { code: 'summary', message: `the status is "${plan.status}", but ${truth}` };
  }
}

function* figureFaults(job: Job, { layouts, summary, status }: Plan): Iterable<Fault> {
  const figures = measure(job, layouts);
  if (figures.maxOpenStacks > job.stations) {
    const message = `${figures.maxOpenStacks} stacks are open at once, and the stations hold ${job.stations}`;
    yield { code: 'stations', message };
  }
  // Another program may have rounded its figures.
  const slack = { cost: 1e-6 * Math.max(1, figures.cost), yield: 0.005, stockUsed: 0, layouts: 0, maxOpenStacks: 0 };
  for (const key of ['cost', 'yield', 'stockUsed', 'layouts', 'maxOpenStacks'] as const) {
    if (!(Math.abs(summary[key] - figures[key]) <= slack[key])) {
      yield { code: 'summary', message: `summary.${key} is ${summary[key]}, but the layouts give ${figures[key]}` };
    }
  }
  if (status === 'partial') return;
  if (summary.lowerBound === undefined || !(summary.lowerBound <= figures.cost + slack.cost)) {
    yield { code: 'summary', message: 'summary.lowerBound is missing or above the cost' };
  } else if (status === 'optimal' && summary.lowerBound < figures.cost - slack.cost) {
    yield { code: 'summary', message: 'the status is "optimal", but summary.lowerBound is under the cost' };
  }
}

/** Every reason why a plan cannot be cut as written or misstates its figures. Empty for a good plan. */
export function checkPlan(job: Job, plan: Plan): Fault[] {
  const faults = plan.layouts.flatMap((layout, index) => {
    const fault = checkLayout(job, layout);
    return fault ? [{ ...fault, layout: index + 1, message: `layout ${index + 1}: ${fault.message}` }] : [];
  });
  if (faults.length > 0) return faults;
  return [...stockFaults(job, plan), ...quantityFaults(job, plan), ...figureFaults(job, plan)];
}

/** Guards the doors through which a plan is shown, stored or printed. */
export function assertPlan(job: Job, plan: Plan): void {
  const [fault] = checkPlan(job, plan);
  if (fault) throw new Error(`The plan failed its check: ${fault.message}`);
}
