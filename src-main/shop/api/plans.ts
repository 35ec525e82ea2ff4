import type { Comparison } from '../../domain/plan/comparison.ts';
import type { Kind } from '../../domain/job/job.ts';
import type { JobFile } from '../../domain/job/job-file.ts';
import type { SeamChange } from '../../domain/plan/insight.ts';
import type { LayoutOrder } from '../../domain/plan/layout-order.ts';
import type { LimitCost } from '../../domain/plan/limit-cost.ts';
import type { MethodRequest } from '../../domain/job/methods.ts';
import type { PlanFile } from '../../domain/plan/plan-file.ts';
import type { Page, PlanQuery } from '../../domain/records/queries.ts';
import type { CostBasis, PlanChange, PlanSummary, SavedPlan } from '../../domain/records/saved-plan.ts';
import type { Failure } from './failures.ts';
import type { ById } from './records.ts';

/** Planning under way. There is one run at a time. */
export interface Run {
  runId: string;
  orderIds: number[];
  /** ISO 8601. */
  startedAt: string;
  seconds: number;
  costBasis: CostBasis;
  /** As in a `PlanSummary`, for a run that plans such a draft's job again. */
  weighted?: true;
  job: JobFile;
  /** The best so far; null until the first is found. */
  plan: PlanFile | null;
}

/** Both are set when the search failed after it had found a plan. */
export interface RunEnd {
  runId: string;
  saved: SavedPlan | null;
  failure: Failure | null;
  /** The disk refused the plan, which now waits for `planning.store`. */
  unstored?: true;
}

export interface PlansApi {
  /** Plans what is left of the orders' lines of one kind. It answers once the job is built, though the run's events may overtake the answer. */
  'planning.start': {
    input: { orderIds: number[]; kind: Kind; method?: MethodRequest; setupCost?: number };
    output: Run;
  };
  /**
   * Plans a draft's job again around its pinned layouts and its forced seams, as a run like any other. The result is a
   * new draft. `seams` forces one more option, or frees one; a pin that holds a part of another option is then dropped.
   */
  'planning.replan': { input: ById & { seams?: SeamChange }; output: Run };
  /** Ends the run, if there is one, and answers after its `planning.ended` is pushed. */
  'planning.stop': { input: null; output: null };
  'planning.current': { input: null; output: Run | null };
  /** How many finished plans wait in memory because the disk refused them. Closing tries them once more. */
  'planning.unstored': { input: null; output: number };
  /** Stores those, and answers how their runs ended. Refused as `storage` while the disk still refuses. */
  'planning.store': { input: null; output: RunEnd[] };

  /** Newest first. */
  'plans.list': { input: null; output: PlanSummary[] };
  'plans.search': { input: PlanQuery; output: Page<PlanSummary> };
  /** How a draft no longer fits its orders, stock or saw. It can be released only while this is empty. */
  'plans.changes': { input: ById; output: PlanChange[] };
  'plans.get': { input: ById; output: SavedPlan };
  /** `editing.save` for the cutting order alone. It is absolute, so sending it twice does no harm. */
  'plans.reorder': { input: ById & { order: LayoutOrder }; output: PlanSummary };
  /** For a plan whose own search was cancelled. It answers at once, and waits its turn behind a comparison; `plans.limitCost` is pushed when a search ends. */
  'plans.findLimitCost': { input: ById; output: LimitCost | null };
  /** Starts searches for other goals than a draft's, ignoring its pins but not its forced seams. `plans.comparison` is pushed as each ends. */
  'plans.compare': { input: ById; output: Comparison };
  /** The last one. It is not stored, and a new run stops it. */
  'plans.comparison': { input: null; output: Comparison | null };
  'plans.stopComparing': { input: null; output: null };
  /** Stores a choice of the last comparison as a new draft. */
  'plans.adopt': { input: ById & { index: number }; output: SavedPlan };
  /** Drafts only. */
  'plans.delete': { input: ById; output: null };
  'plans.restore': { input: ById; output: null };
}
