import { z } from 'zod';
import { validate } from '../faults/input-error.ts';
import { readBox, readSize, writeBox, writeSize, type Kind } from '../job/job.ts';
import { fromMm, toMm } from '../measures/length.ts';
import {
  UNPLACED_CODES,
  UNUSED_STOCK,
  type Cut,
  type Layout,
  type Placement,
  type Plan,
  type Unplaced,
} from './plan.ts';

export const PLAN_FORMAT = 'slabline-plan/1';

const mm = z.number();

const cutsSchema = z.array(z.object({ axis: z.enum(['x', 'y']), at: mm, from: mm, to: mm }));

export const placementSchema = z.object({
  piece: z.string(),
  x: mm,
  y: mm.optional(),
  rotated: z.boolean().optional(),
  halfTurn: z.boolean().optional(),
  length: mm.optional(),
  cuts: cutsSchema.optional(),
});

const layoutSchema = z.object({
  stock: z.string(),
  repeat: z.number(),
  placements: z.array(placementSchema),
  cuts: cutsSchema.optional(),
  remnants: z.array(z.object({ x: mm, y: mm.optional(), length: mm, width: mm.optional() })).optional(),
  notation: z.string().optional(),
  pinned: z.boolean().optional(),
});

const causeSchema = z.object({
  code: z.enum(UNPLACED_CODES),
  size: z.object({ length: mm, width: mm.optional() }),
  set: z.object({ pieces: z.number(), stacks: z.number() }).optional(),
  limit: z.number().optional(),
  afterTrim: z.boolean().optional(),
  fitsTurned: z.boolean().optional(),
  unused: z.enum(UNUSED_STOCK).optional(),
  waits: z.boolean().optional(),
});

const unplacedSchema = z.object({
  piece: z.string(),
  quantity: z.number().int().min(0),
  reason: z.string().default(''),
  // A cause from another program or a later version is passed over, since `reason` says the same.
  cause: causeSchema.optional().catch(undefined),
});

const planSchema = z.object({
  format: z.literal(PLAN_FORMAT),
  status: z.enum(['optimal', 'feasible', 'partial']),
  layouts: z.array(layoutSchema),
  unplaced: z.array(unplacedSchema).default([]),
  summary: z.object({
    cost: z.number(),
    lowerBound: z.number().optional(),
    stockUsed: z.number(),
    layouts: z.number(),
    maxOpenStacks: z.number(),
    yield: z.number(),
  }),
});

/** A plan as it stands in a file, in millimetres. */
export type PlanFile = z.infer<typeof planSchema>;
type LayoutFile = PlanFile['layouts'][number];
type UnplacedFile = PlanFile['unplaced'][number];

function convertCut({ axis, at, from, to }: Cut, convert: (length: number) => number): Cut {
  return { axis, at: convert(at), from: convert(from), to: convert(to) };
}

function convertPlacement(placement: LayoutFile['placements'][number], convert: (length: number) => number): Placement {
  const { piece, x, y = 0, rotated = false, halfTurn, length, cuts } = placement;
  const plain: Placement = { piece, x: convert(x), y: convert(y), rotated };
  if (halfTurn) plain.halfTurn = true;
  if (length !== undefined) plain.length = convert(length);
  if (cuts?.length) plain.cuts = cuts.map((cut) => convertCut(cut, convert));
  return plain;
}

function readLayout(layout: LayoutFile): Layout {
  return {
    ...layout,
    placements: layout.placements.map((placement) => convertPlacement(placement, fromMm)),
    cuts: (layout.cuts ?? []).map((cut) => convertCut(cut, fromMm)),
    remnants: (layout.remnants ?? []).map(readBox),
  };
}

function writeLayout(kind: Kind, layout: Layout): LayoutFile {
  const { placements, cuts, stock, repeat, pinned } = layout;
  const remnants = layout.remnants.map((remnant) => writeBox(kind, remnant));
  if (kind === 'roll') {
    const along = placements.map(({ piece, x, length }) => ({
      piece,
      x: toMm(x),
      ...(length && { length: toMm(length) }),
    }));
    return { stock, repeat, placements: along, remnants, ...(pinned && { pinned }) };
  }
  return {
    ...layout,
    placements: placements.map((placement) => convertPlacement(placement, toMm)),
    cuts: cuts.map((cut) => convertCut(cut, toMm)),
    remnants,
  };
}

const readUnplaced = ({ cause, ...entry }: UnplacedFile): Unplaced =>
  cause ? { ...entry, cause: { ...cause, size: readSize(cause.size) } } : entry;

const writeUnplaced = (kind: Kind, { cause, ...entry }: Unplaced): UnplacedFile =>
  cause ? { ...entry, cause: { ...cause, size: writeSize(kind, cause.size) } } : entry;

/** Reads a plan file's JSON. It checks the shape only: checkPlan says whether the plan can be cut. */
export function parsePlan(data: unknown): Plan {
  const { status, layouts, unplaced, summary } = validate(planSchema, data);
  return { status, layouts: layouts.map(readLayout), unplaced: unplaced.map(readUnplaced), summary };
}

export function toPlanFile(kind: Kind, { status, layouts, unplaced, summary }: Plan): PlanFile {
  return {
    format: PLAN_FORMAT,
    status,
    layouts: layouts.map((layout) => writeLayout(kind, layout)),
    unplaced: unplaced.map((entry) => writeUnplaced(kind, entry)),
    summary,
  };
}
