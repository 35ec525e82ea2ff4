import type { Axis, Box, Size } from '../measures/geometry.ts';
import { pieceOf, type Job, type Piece } from '../job/job.ts';
import { meetsBound } from './tolerance.ts';

export interface Placement {
  piece: string;
  x: number;
  y: number;
  rotated: boolean;
  /** Turned by 180°, before `rotated` turns it clockwise. */
  halfTurn?: boolean;
  /** Of this length of a piece by the metre. */
  length?: number;
  /** Of the plate in its notch. */
  cuts?: Cut[];
}

/** Removes [at, at + kerf) on its axis, and runs between `from` and `to` on the other. */
export interface Cut {
  axis: Axis;
  at: number;
  from: number;
  to: number;
}

export interface Layout {
  stock: string;
  repeat: number;
  placements: Placement[];
  /** Empty for a roll, whose cuts follow from its placements. */
  cuts: Cut[];
  remnants: Box[];
  /** The layout in its method's own notation, such as GRASP-2D's "H2P3M1R5 V2R2". */
  notation?: string;
  /** A person has marked it to be kept when the rest is planned again. */
  pinned?: boolean;
}

export const UNPLACED_CODES = [
  'no-material',
  'no-stock',
  'too-long',
  'too-wide',
  'too-large',
  'knives',
  'stations',
  'defects',
  'stages',
  'no-room',
  'set-aside',
  'other-part',
] as const;
export const UNUSED_STOCK = ['suitable', 'other-lot'] as const;
export type UnplacedCode = (typeof UNPLACED_CODES)[number];

/** With the job, enough to word the reason in any language and unit. */
export interface UnplacedCause {
  code: UnplacedCode;
  /** Of the piece, or of its matched set if that is what does not fit. */
  size: Size;
  set?: { pieces: number; stacks: number };
  /** The knives or the stations that stand in the way. */
  limit?: number;
  /** These two are for a piece that is too long, wide or large. */
  afterTrim?: boolean;
  fitsTurned?: boolean;
  /** For want of room or stock: stock that the plan leaves unused would give it, though perhaps only of another lot. */
  unused?: (typeof UNUSED_STOCK)[number];
  /** For want of room: its whole order is left out, since no way was found to finish it beside the more urgent ones. */
  waits?: boolean;
}

export interface Unplaced {
  piece: string;
  quantity: number;
  /** In English and millimetres. */
  reason: string;
  cause?: UnplacedCause;
}

export interface Summary {
  cost: number;
  lowerBound?: number;
  stockUsed: number;
  layouts: number;
  maxOpenStacks: number;
  yield: number;
}

/** A plan, with lengths as integers (see length.ts). */
export interface Plan {
  status: 'optimal' | 'feasible' | 'partial';
  layouts: Layout[];
  unplaced: Unplaced[];
  summary: Summary;
}

/** The piece as it is cut here: for one by the metre, this length of it. */
export function placedPiece(job: Job, { piece: id, length }: Pick<Placement, 'piece' | 'length'>): Piece {
  const piece = pieceOf(job, id);
  if (!piece.lengths || length === undefined) return piece;
  return { ...piece, length, finished: piece.finished && { ...piece.finished, length } };
}

export function placedBox(job: Job, placement: Placement): Box {
  const [{ x, y, rotated }, { length, width }] = [placement, placedPiece(job, placement)];
  return rotated ? { x, y, length: width, width: length } : { x, y, length, width };
}

/** The share of a plan's cost that a better plan could save at most; null when no bound is known. */
export function possibleSaving({ status, summary: { cost, lowerBound } }: Plan): number | null {
  if (status === 'partial' || lowerBound === undefined) return null;
  return status === 'optimal' || cost === 0 ? 0 : 1 - lowerBound / cost;
}

/** States a proven bound in a plan, and calls the plan optimal if its cost meets it. */
export function withBound(plan: Plan, bound: number): Plan {
  if (plan.status === 'partial') return plan;
  const { cost } = plan.summary;
  const optimal = meetsBound(cost, bound);
  return {
    ...plan,
    status: optimal ? 'optimal' : 'feasible',
    summary: { ...plan.summary, lowerBound: optimal ? cost : bound },
  };
}
