import { badInput } from '../../domain/faults/input-error.ts';
import { narrowedTo, optionOf } from '../../domain/job/choices.ts';
import type { Job, Option } from '../../domain/job/job.ts';
import { conflictsWith, figuresOf, forcedIn, forcedOptions, withChange } from '../../domain/plan/chosen-seams.ts';
import type { Forced, Insight, SeamChange } from '../../domain/plan/insight.ts';
import { causesIn, makePlan } from '../../domain/plan/make-plan.ts';
import type { Plan } from '../../domain/plan/plan.ts';
import { parsePlan } from '../../domain/plan/plan-file.ts';
import type { SavedPlan } from '../api.ts';
import type { Solve } from '../solver/types.ts';
import { solveRestated } from './restated.ts';
import { leavingOut, waitingIn } from './waiting.ts';

/** A solver that cuts these options or none of their choices. What it proves holds for them alone, so it states no bound. */
function holdingTo(solve: Solve, held: Option[]): Solve {
  return (job, options) => {
    // The job may be a changed copy, with options of its own.
    const own = held.flatMap(({ pieces }) => optionOf(job, pieces[0])?.option ?? []);
    const narrowed = narrowedTo(job, own);
    if (narrowed.pieces.length === job.pieces.length) return solve(job, options);
    return solveRestated(solve, narrowed, options, (plan) => makePlan(job, plan.layouts, 0, causesIn(plan, 'no-room')));
  };
}

/** A solver that keeps what is settled in a draft: the orders that wait, and these options. */
export const asSettled = (solve: Solve, plan: Plan, held: Option[]): Solve =>
  leavingOut(holdingTo(solve, held), waitingIn(plan));

/** The options that a person has forced in a draft, and that still stand. */
export const heldIn = (job: Job, { layouts }: Plan, forced?: Forced): Option[] =>
  forcedOptions(job, forcedIn(job, layouts, forced));

/** What planning a draft again starts from: its plan, unpinned where the change rules a layout out, and what is forced. */
export function afterChange(
  job: Job,
  saved: SavedPlan,
  change?: SeamChange,
): { plan: Plan } & Pick<Insight, 'forced' | 'before'> {
  const plan = parsePlan(saved.plan);
  const forced = forcedIn(job, plan.layouts, saved.forced);
  if (!change) return { plan, forced };
  const options = job.choices.at(change.choice)?.options.length ?? 0;
  if ((change.option ?? 0) >= options) throw badInput('seams', 'the job has no such choice or option');
  const layouts = plan.layouts.map((own) => (conflictsWith(job, own, change) ? { ...own, pinned: false } : own));
  return {
    plan: { ...plan, layouts },
    forced: withChange(forced, change),
    before: { ...change, planId: saved.id, ...figuresOf(job, plan.layouts) },
  };
}
