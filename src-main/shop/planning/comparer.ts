import { assertPlan, checkPlan } from '../../domain/plan/check-plan.ts';
import { forcedIn } from '../../domain/plan/chosen-seams.ts';
import {
  chooseAmong,
  placeMost,
  type Comparison,
  type Restriction,
  type Setback,
} from '../../domain/plan/comparison.ts';
import type { Job } from '../../domain/job/job.ts';
import { parseJob } from '../../domain/job/job-file.ts';
import { costWithoutSearch } from '../../domain/plan/limit-cost.ts';
import { distinct, greatest } from '../../domain/lists.ts';
import { countLeftOut } from '../../domain/plan/left-out.ts';
import { causesIn, makePlan } from '../../domain/plan/make-plan.ts';
import type { Plan } from '../../domain/plan/plan.ts';
import { parsePlan, toPlanFile } from '../../domain/plan/plan-file.ts';
import type { SavedPlan } from '../api.ts';
import { found } from '../failure.ts';
import { SolverFault } from '../solver/fault.ts';
import type { RunContext } from './dependencies.ts';
import { asSettled, heldIn } from './forced-options.ts';
import { steered } from './steered-solve.ts';
import { raiseBound } from './stored-plans.ts';

const SHARE_OF_PLANNING_TIME = 0.4;
const [LEAST_SECONDS, MOST_SECONDS] = [1, 60];

interface Variant {
  job: Job;
  restriction?: Restriction;
}

/** The job under other prices or stricter rules, so that a plan for any of them is a plan for the job. */
function variantsOf(job: Job, { summary }: Plan): Variant[] {
  const plain = { ...job, setupCost: 0 };
  const open = Math.min(summary.maxOpenStacks, job.stations);
  const fewerStations = distinct([open - 1, 1]).filter((stations) => stations > 0 && stations < open);
  const setupCost = Math.max(
    summary.cost / Math.max(1, summary.layouts),
    greatest(job.stock, (stock) => stock.cost),
  );
  const { stages, exact } = job.saw;
  const simpler = stages > 2 ? { stages: 2, exact } : { stages, exact: true };
  const canSimplify = job.kind === 'slab' && (stages > 2 || !exact);
  return [
    { job: plain },
    ...(summary.layouts > 1 ? [{ job: { ...job, setupCost } }] : []),
    ...fewerStations.map((stations) => ({ job: { ...plain, stations }, restriction: { stations } })),
    ...(canSimplify ? [{ job: { ...plain, saw: { ...job.saw, ...simpler } }, restriction: simpler }] : []),
  ];
}

interface Study {
  saved: SavedPlan;
  job: Job;
  /** The plan itself, null if it cannot be cut, and then what each search found. */
  plans: (Plan | null)[];
  variants: Variant[];
  running: boolean;
}

function setbacksOf({ job, plans, variants }: Study): Setback[] {
  const isRival = placeMost(job, plans);
  return variants.flatMap(({ restriction }, index) => {
    const plan = plans.at(index + 1);
    if (!restriction || !plan || isRival[index + 1]) return [];
    return { restriction, unplaced: countLeftOut(job, plan.unplaced) };
  });
}

function comparisonOf(study: Study): Comparison {
  const { saved, job, plans, variants, running } = study;
  const progress = { done: plans.length - 1, total: variants.length, running };
  return { planId: saved.id, ...progress, choices: chooseAmong(job, plans), setbacks: setbacksOf(study) };
}

/** Plans a stored plan's job again for other goals, one after another. It keeps the last comparison, in memory only. */
export class Comparer {
  private readonly context: RunContext;
  private study: Study | null = null;

  constructor(context: RunContext) {
    this.context = context;
  }

  current(): Comparison | null {
    return this.study && comparisonOf(this.study);
  }

  /** What has been found stays, however it ends. */
  start(saved: SavedPlan): Comparison {
    const [job, plan] = [parseJob(saved.job), parsePlan(saved.plan)];
    const plans = [checkPlan(job, plan).length === 0 ? plan : null];
    const study = { saved, job, plans, variants: variantsOf(job, plan), running: true };
    this.context.queue.add({
      kind: 'comparing',
      work: (signal) => this.search(study, plan, signal),
      onEnd: () => this.tell(Object.assign(study, { running: false })),
    });
    this.study = study;
    return comparisonOf(study);
  }

  /** Stores a choice as a new draft, and leaves the plan that was compared as it is. */
  adopt(planId: number, index: number): SavedPlan {
    const { saved, job, plans } = found('plan', this.study?.saved.id === planId && this.study);
    const plan = toPlanFile(job.kind, found('plan', plans.at(index) ?? undefined));
    const forced = forcedIn(job, parsePlan(saved.plan).layouts, saved.forced);
    return this.context.store.plans.add({
      ...saved,
      plan,
      forced,
      before: undefined,
      limitCost: costWithoutSearch(job),
    });
  }

  private async search(study: Study, from: Plan, signal: AbortSignal): Promise<void> {
    const { store, solve, onFault } = this.context;
    const { saved, job, plans, variants } = study;
    const { weights, photographed, weighsSeams } = saved.steering ?? {};
    const wanted = store.settings.get().seconds * SHARE_OF_PLANNING_TIME;
    const seconds = Math.min(MOST_SECONDS, Math.max(LEAST_SECONDS, wanted));
    let bound = from.summary.lowerBound ?? 0;
    for (const variant of variants) {
      const precedents = plans.flatMap((plan) => (plan ? { job, layouts: plan.layouts } : []));
      // Only the first variant allows every plan of the job, and at no higher cost.
      const isBounding = variant === variants[0];
      // That one seeks the least stone, so it goes by true costs.
      const steering = isBounding ? { photographed } : { photographed, weights, weighsSeams };
      const search = asSettled(steered(solve, steering), from, heldIn(job, from, saved.forced));
      const rival = await search(variant.job, { seconds, precedents, signal }).catch((error: unknown) => {
        if (!(error instanceof SolverFault) || !error.plan) throw error;
        onFault(error);
        return error.plan;
      });
      if (signal.aborted) return;
      if (isBounding) {
        bound = Math.max(bound, rival.summary.lowerBound ?? 0);
        raiseBound(store, saved.id, bound);
      }
      const plan = makePlan(job, rival.layouts, bound, causesIn(rival, 'no-room'));
      assertPlan(job, plan);
      if (plans.push(plan) <= variants.length) this.tell(study);
    }
  }

  private tell(study: Study): void {
    this.context.push({ type: 'plans.comparison', comparison: comparisonOf(study) });
  }
}
