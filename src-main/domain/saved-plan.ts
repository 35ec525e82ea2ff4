import type { Kind } from './job.ts';
import type { JobFile } from './job-file.ts';
import type { LayoutOrder } from './layout-order.ts';
import type { LimitCost } from './limit-cost.ts';
import type { PlanFile } from './plan-file.ts';

/**
 * What a plan's cost is made of. `priced`: every stock row has a cost. `estimated`: money too, but rows without a
 * cost were valued by size at the rate of those with one. `size`: there are no prices, so it is m² (rolls: m).
 */
export type CostBasis = 'priced' | 'estimated' | 'size';

export interface PlanSummary {
  id: number;
  /** The job's name, such as "Orders 1042, 1043". */
  name: string;
  kind: Kind;
  /** ISO 8601. */
  createdAt: string;
  status: PlanFile['status'];
  summary: PlanFile['summary'];
  costBasis: CostBasis;
  /** The job's limit, or null. `summary.maxOpenStacks` can be over it once a person has reordered the layouts. */
  stations: number | null;
}

/** A plan with the job as it stood then. Read them with parseJob and parsePlan. */
export interface SavedPlan extends PlanSummary {
  orderIds: number[];
  job: JobFile;
  /** As it stands, with its layouts in the order in which they are to be cut. */
  plan: PlanFile;
  layoutOrder: LayoutOrder;
  /** Null when the job has no limit, or no search has run to its end. */
  limitCost: LimitCost | null;
}
