import { checkLayout, type Fault } from './check-layout.ts';
import { begunOptions } from '../job/choices.ts';
import { findById, pieceOf, stockOf, type Job } from '../job/job.ts';
import { formatLength } from '../measures/length.ts';
import { groupBy, sum } from '../lists.ts';
import type { Layout, Plan } from './plan.ts';
import { measure } from './plan-figures.ts';
import { lengthsMade, piecesLeft, piecesMade } from './tally.ts';

function* stockFaults(job: Job, plan: Plan): Iterable<Fault> {
  for (const [id, layouts] of groupBy(plan.layouts, (layout) => layout.stock)) {
    const [used, { quantity }] = [sum(layouts, (layout) => layout.repeat), stockOf(job, id)];
    if (used > quantity)
      yield { code: 'stock', message: `"${id}" is used ${used} times, and the stock holds ${quantity}` };
  }
}

/** A choice or a piece by the metre is cut whole or not at all. `subject` is its id. */
export function* partFaults(job: Job, layouts: readonly Layout[]): Iterable<Fault & { subject: string }> {
  const [made, left] = [piecesMade(layouts), piecesLeft(job, layouts)];
  for (const choice of job.choices) {
    const [begun, subject] = [begunOptions(choice, made), choice.id];
    const missing = begun.at(0)?.pieces.find((id) => left.has(id));
    if (begun.length > 1)
      yield { code: 'choice', subject, message: `pieces of ${begun.length} options of "${subject}" are cut` };
    else if (missing)
      yield { code: 'choice', subject, message: `"${subject}" is cut in part: "${missing}" is missing` };
  }
  for (const [subject, { total, shortest }] of lengthsMade(layouts)) {
    const { length, lengths } = pieceOf(job, subject);
    if (!lengths || (total >= length && total - shortest < length)) continue;
    const message = `"${subject}": ${formatLength(length)} wanted and ${formatLength(total)} cut`;
    yield { code: 'total', subject, message: total < length ? message : `${message}, so a length could be left out` };
  }
}

function* quantityFaults(job: Job, plan: Plan): Iterable<Fault> {
  const [made, left] = [piecesMade(plan.layouts), piecesLeft(job, plan.layouts)];
  const unplaced = groupBy(plan.unplaced, (entry) => entry.piece);
  for (const id of unplaced.keys()) {
    if (!findById(job.pieces, id))
      yield { code: 'unknown-id', message: `the job has no piece "${id}" to leave unplaced` };
  }
  const complete = left.size === 0;
  for (const { id, quantity, lengths } of job.pieces) {
    const [cut, listed] = [made.get(id) ?? 0, sum(unplaced.get(id) ?? [], (entry) => entry.quantity)];
    if ((cut > quantity && !job.overproduce && !lengths) || listed !== (left.get(id) ?? 0)) {
      yield { code: 'quantity', message: `"${id}": ${quantity} wanted, ${cut} cut and ${listed} listed as unplaced` };
    }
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
  return [
    ...stockFaults(job, plan),
    ...partFaults(job, plan.layouts),
    ...quantityFaults(job, plan),
    ...figureFaults(job, plan),
  ];
}

/** Guards the doors through which a plan is shown, stored or printed. */
export function assertPlan(job: Job, plan: Plan): void {
  const [fault] = checkPlan(job, plan);
  if (fault) throw new Error(`The plan failed its check: ${fault.message}`);
}
