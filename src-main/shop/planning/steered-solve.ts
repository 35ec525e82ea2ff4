import type { Job } from '../../domain/job/job.ts';
import { withBound, type Plan } from '../../domain/plan/plan.ts';
import { measure } from '../../domain/plan/plan-figures.ts';
import { boundOnCost, weighted, withSetsOnPhotos, type Steering } from '../../domain/plan/steering.ts';
import { meetsBound } from '../../domain/plan/tolerance.ts';
import { boundAtOnce } from '../../engine/index.ts';
import { SolverFault } from '../solver/fault.ts';
import type { Solve, SolveOptions } from '../solver/types.ts';
import { solveRestated } from './restated.ts';

/** Of a run's time, for the bound on the true cost. */
const BOUNDING_SHARE = 0.15;
/** What it gets at least when the first search has ended early. */
const BOUNDING_SECONDS = 1.5;
/** In less, the solver would barely have started. */
const SHORTEST_SECONDS = 0.25;

/** Restates the plans of a steered search in the job's true costs. */
function restater(job: Job, steered: Job, steering: Steering): (plan: Plan) => Plan {
  let atOnce: number | undefined;
  return (plan) => {
    const layouts = withSetsOnPhotos(job, plan.layouts, steering);
    if (steered === job) return { ...plan, layouts };
    const restated = { ...plan, layouts, summary: { ...plan.summary, cost: measure(job, layouts).cost } };
    if (plan.status === 'partial') return restated;
    atOnce ??= boundAtOnce(job);
    return withBound(restated, Math.max(atOnce, boundOnCost(job, steered, plan.summary.lowerBound ?? 0)));
  };
}

/**
 * A solver that searches by the weights and answers in true costs. "Optimal" and the bound are then those of the true
 * cost, so a plan that takes a dear slab from the yard before buying a cheap one is not called the cheapest.
 */
export function steered(solve: Solve, steering: Steering = {}): Solve {
  return async (job, options) => {
    const asWeighed = weighted(job, steering);
    if (asWeighed === job && !steering.photographed) return solve(job, options);
    return solveRestated(solve, asWeighed, options, restater(job, asWeighed, steering));
  };
}

/** Searches the job at its true costs for the sake of the bound alone, until that proves the plan or cannot. */
async function searchBound(solve: Solve, job: Job, plan: Plan, options: SolveOptions): Promise<number> {
  const proven = new AbortController();
  const rival = await solve(job, {
    ...{ seconds: options.seconds, threads: options.threads, precedents: [{ job, layouts: plan.layouts }] },
    signal: AbortSignal.any([proven.signal, ...(options.signal ? [options.signal] : [])]),
    onPlan({ status, summary }) {
      if (status === 'optimal' || meetsBound(plan.summary.cost, summary.lowerBound ?? 0)) proven.abort();
    },
  });
  return rival.summary.lowerBound ?? 0;
}

/** As `steered`, and spends the last of its time on the bound, since what is proven of weights says little of costs. */
export function steeredAndBounded(solve: Solve, steering: Steering = {}): Solve {
  return async (job, options) => {
    const search = steered(solve, steering);
    if (weighted(job, steering) === job) return search(job, options);
    const [start, share] = [performance.now(), options.seconds * BOUNDING_SHARE];
    const plan = await search(job, { ...options, seconds: options.seconds - (share < SHORTEST_SECONDS ? 0 : share) });
    const left = options.seconds - (performance.now() - start) / 1000;
    const seconds = Math.min(left, Math.max(share, BOUNDING_SECONDS));
    if (plan.status !== 'feasible' || seconds < SHORTEST_SECONDS || options.signal?.aborted) return plan;
    options.onPlan?.(plan);
    const bound = await searchBound(solve, job, plan, { ...options, seconds }).catch((error: unknown) => {
      throw error instanceof SolverFault ? Object.assign(error, { plan }) : error;
    });
    return withBound(plan, Math.max(bound, plan.summary.lowerBound ?? 0));
  };
}
