import type { Way } from '../tops/top.ts';
import type { PlanSummary } from './saved-plan.ts';

export type SlabState = 'waiting' | 'cut' | 'broken' | 'cancelled';

/** One slab or roll of a released plan. */
export interface FloorSlab {
  id: number;
  planId: number;
  /** In cutting order over all repeats, from 1. */
  number: number;
  /** An index into the plan's layouts. */
  layout: number;
  state: SlabState;
  /** How many steps the sawyer has confirmed, as version 0.1.0 lists them. */
  step: number;
  /** Indexes of the placements that broke. */
  broken: number[];
  /** Where its stock stands now. */
  location: string;
  /** ISO 8601; null while it waits. */
  endedAt: string | null;
}

/** A step by what it is, whatever list it stands in. `index` is into the layout's cuts, placements or remnants. */
export type Place =
  { type: 'fetch' | 'stations' | 'trim' | 'finish' } | { type: 'cut' | 'piece' | 'remnant'; index: number };

export interface TrackedSlab extends FloorSlab {
  /** Null if it was not begun, or begun in version 0.1.0, which kept only `step`. */
  place: Place | null;
}

/** Something that happened at a saw. A `changeover` says that the stations were made ready for the plan. */
export interface SawMove {
  what: 'stepped' | 'ended' | 'cancelled' | 'changeover';
  planId: number;
}

/** One part of one copy of a top, which is counted from 0. */
export interface GivenPart {
  copy: number;
  way: Way;
  key: string;
  /** How many parts that way has. */
  of: number;
}

/** What a slab gives. Sizes are in m², or m. */
export interface Yield {
  /** `parts` is for a top, and `length` for a line by the metre. `count` is then of those parts or lengths. */
  pieces: { orderId: number; lineId: string; count: number; parts?: GivenPart[]; length?: number }[];
  pieceSize: number;
  keptSize: number;
}

/** The plans that may have left stacks at the stations. Slabs and rolls each have a saw of their own. */
export interface AtSaw {
  /** The id of the plan that last finished or broke a slab. */
  lastCut: number | null;
  /** Those with a slab that is begun, or was when they were cancelled since. */
  begun: number[];
}

export interface FloorPlan extends PlanSummary, AtSaw {
  slabs: number;
  slabsDone: number;
}

/** What was cut of one material in one month. Sizes are areas in m², or for rolls lengths in m. */
export interface MonthlyYield {
  /** YYYY-MM, in local time. */
  month: string;
  materialId: number;
  slabs: number;
  stock: number;
  /** Whole pieces, and remnants that went back into stock. */
  pieces: number;
  remnants: number;
}
