import type { Kind } from '../job/job.ts';
import type { JobFile } from '../job/job-file.ts';
import type { Insight } from '../plan/insight.ts';
import type { LayoutOrder } from '../plan/layout-order.ts';
import type { LimitCost } from '../plan/limit-cost.ts';
import type { PlanFile } from '../plan/plan-file.ts';
import type { Steering } from '../plan/steering.ts';
import type { PartName } from '../tops/parts.ts';
import type { SizedTop, TopRules } from '../tops/top.ts';
import type { Room } from '../tops/ways.ts';
import type { GivenPart } from './floor.ts';

/**
 * What a plan's cost is made of. `priced`: every stock row has a cost. `estimated`: money too, but rows without a
 * cost were valued by size at the rate of those with one. `size`: there are no prices, so it is m² (rolls: m).
 */
export type CostBasis = 'priced' | 'estimated' | 'size';

/** A draft takes nothing. Any other plan has been released, and never changes again. */
export const PLAN_STATES = ['draft', 'released', 'done', 'cancelled'] as const;
export type PlanState = (typeof PLAN_STATES)[number];

export type PartSource = GivenPart & { name: PartName };

/** A line's top as it was planned, with the room that its ways were found for. */
export interface TopSource {
  orderId: number;
  lineId: string;
  top: SizedTop;
  room: Room;
}

/** Where a job's stock and pieces came from, in the job's own order. */
export interface Sources {
  /** `rowId` is null for a size to buy. */
  stock: { materialId: number; rowId: string | null }[];
  /** Plans of version 0.1.0 have no `materialId`. */
  pieces: { orderId: number; lineId: string; materialId?: number; part?: PartSource }[];
  /** One for each line that is a top, however many copies it has. */
  tops?: TopSource[];
  /** With tops: the settings that shaped them. */
  rules?: Omit<TopRules, 'thinRail'> & { seamCost: number };
  /** The orders that were kept within one lot. */
  oneLot: number[];
  /** The orders that were asked for too, but had no piece of the plan's kind left. */
  passedOver?: number[];
}

/**
 * How a draft is out of date. `name` is an order's title or a stock code. `takenBy` has the plans, released since the
 * draft was made, that hold those pieces or that stock.
 */
export type PlanChange =
  { what: 'order' | 'stock'; name: string; takenBy?: number[] } | { what: 'settings' | 'rules' | 'unlinked' };

/** Names a save: the editor that sent it, and how many steps that editor had taken. */
export interface Stamp {
  editor: string;
  step: number;
}

/** What a person has made of a draft. `edited` and `sequenced` are as in a `Draft`. */
export interface ByHand {
  edited: boolean;
  sequenced: boolean;
  /** How many layouts cannot be sawn. */
  unsawable: number;
  stamp: Stamp;
}

/** What edits would wipe out, kept from before the first. */
export interface AsPlanned {
  /** In the order that gives them their colours. */
  stacks: string[];
  unplaced: PlanFile['unplaced'];
  /** For each of the job's choices, the index of the option that was cut. */
  options?: number[];
}

export interface PlanSummary {
  id: number;
  /** Such as "Orders 1042, 1043", in the shop's present language. */
  name: string;
  kind: Kind;
  /** ISO 8601. */
  createdAt: string;
  status: PlanFile['status'];
  summary: PlanFile['summary'];
  costBasis: CostBasis;
  /** Its job is from version 0.1.0, and holds the search's weights in place of some costs. So do its figures. */
  weighted?: true;
  /** The job's limit, or null. `summary.maxOpenStacks` can be over it once a person has reordered the layouts. */
  stations: number | null;
  state: PlanState;
  /** ISO 8601. */
  releasedAt: string | null;
  /** Once a person has changed it. */
  byHand?: ByHand;
}

/** A plan with the job as it stood then, but for a draft's names, which follow corrections. Read them with parseJob and parsePlan. */
export interface SavedPlan extends PlanSummary, Insight {
  orderIds: number[];
  job: JobFile;
  /** As it stands, with its layouts in the order in which they are to be cut. */
  plan: PlanFile;
  layoutOrder: LayoutOrder;
  /** Null when the job has no limit, or no search has run to its end. */
  limitCost: LimitCost | null;
  /** Null for a plan from before they were kept, which cannot be released. */
  sources: Sources | null;
  steering?: Steering;
  asPlanned?: AsPlanned;
}
