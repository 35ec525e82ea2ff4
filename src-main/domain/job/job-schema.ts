import { z } from 'zod';
import { MAX_LENGTH_MM } from '../measures/length.ts';
import { EDGES } from '../records/edges.ts';
import { SIDE_WORK } from './job.ts';

export const JOB_FORMAT = 'slabline-job/1';
export const MOST_OUTLINE_POINTS = 200;

const id = z.string().min(1);
const distance = z.number().min(0).max(MAX_LENGTH_MM);
const side = z.number().min(0.001).max(MAX_LENGTH_MM);
const count = z.number().int().min(1).max(1e9);
const day = z.iso.date('must be a date such as 2030-01-31');
const money = z.number().min(0).max(1e12);
const offset = z.number().min(-MAX_LENGTH_MM).max(MAX_LENGTH_MM);
const point = z.tuple([distance, distance]);
const minRemnant = z.object({ length: distance, width: distance.optional() });

const cutoutSchema = z.object({
  label: z.string().optional(),
  x: offset,
  y: offset,
  length: side,
  width: side,
  radius: distance.optional(),
  reuse: z.boolean().optional(),
});

const matchSchema = z.object({
  pieces: z.array(id).min(1),
  along: z.enum(['length', 'width']),
  offsets: z.array(offset).optional(),
});

const optionSchema = z.object({
  label: z.string().optional(),
  pieces: z.array(id).min(1),
  cost: money.optional(),
  seams: z.number().int().min(0).max(1e6).optional(),
});

const stockSchema = z.object({
  id,
  label: z.string().optional(),
  material: z.string().optional(),
  thickness: side.optional(),
  length: side,
  width: side.optional(),
  quantity: z.number().int().min(0).max(1e9).optional(),
  cost: money.optional(),
  trim: distance.optional(),
  trims: z.object({ top: distance, right: distance, bottom: distance, left: distance }).partial().optional(),
  outline: z.array(point).min(3).max(MOST_OUTLINE_POINTS).optional(),
  minRemnant: minRemnant.optional(),
  defects: z.array(z.object({ x: distance, y: distance.optional(), length: side, width: side.optional() })).optional(),
  lot: z.string().optional(),
  location: z.string().optional(),
  remnant: z.boolean().optional(),
  buy: z.boolean().optional(),
});

const pieceSchema = z.object({
  id,
  label: z.string().optional(),
  material: z.string().optional(),
  length: side,
  width: side.optional(),
  quantity: count.optional(),
  rotate: z.boolean().optional(),
  stack: z.string().optional(),
  lot: z.string().optional(),
  finished: z
    .object({
      x: distance.optional(),
      y: distance.optional(),
      length: side,
      width: side,
      edges: z.array(z.enum(EDGES)),
    })
    .optional(),
  cutouts: z.array(cutoutSchema).optional(),
  lengths: z.object({ least: side, most: side }).optional(),
  sides: z.array(z.object({ from: point, to: point, work: z.enum(SIDE_WORK), name: z.string().optional() })).optional(),
  installed: z
    .object({ top: id, x: offset, y: offset, rotated: z.boolean().optional(), halfTurn: z.boolean().optional() })
    .optional(),
});

export const jobSchema = z.object({
  format: z.literal(JOB_FORMAT).optional(),
  name: z.string().optional(),
  kind: z.enum(['slab', 'roll']),
  stock: z.array(stockSchema),
  pieces: z.array(pieceSchema).min(1),
  matches: z.array(matchSchema).optional(),
  veinBreaks: z.array(matchSchema).optional(),
  choices: z.array(z.object({ id, options: z.array(optionSchema).min(1) })).optional(),
  tops: z.array(z.object({ id, label: z.string().optional() })).optional(),
  stacks: z.array(z.object({ id, label: z.string().optional(), due: day.optional(), order: id.optional() })).optional(),
  orders: z
    .array(z.object({ id, label: z.string().optional(), due: day.optional(), notes: z.string().optional() }))
    .optional(),
  saw: z
    .object({
      kerf: distance.optional(),
      trim: distance.optional(),
      stages: count.optional(),
      exact: z.boolean().optional(),
      firstCut: z.enum(['length', 'width', 'any']).optional(),
      maxPieces: count.optional(),
    })
    .optional(),
  stations: count.optional(),
  setupCost: money.optional(),
  wasteCost: money.optional(),
  overproduce: z.boolean().optional(),
  minRemnant: minRemnant.optional(),
});

/** A job as it stands in a file: millimetres, and defaults left out. */
export type JobFile = z.infer<typeof jobSchema>;
