import { z } from 'zod';
import { EDGES } from '../records/edges.ts';
import type { Size } from '../measures/geometry.ts';
import { InputError, validate } from '../faults/input-error.ts';
import {
  lotOf,
  NEW_LOT,
  readBox,
  readSize,
  writeBox,
  writeSize,
  type Job,
  type Kind,
  type Lot,
  type Piece,
  type SizeInMm,
  type Stock,
} from './job.ts';
import { findJobProblems } from './job-rules.ts';
import { fromMm, MAX_LENGTH_MM, toMm } from '../measures/length.ts';

export const JOB_FORMAT = 'slabline-job/1';
/** How a file writes the new lot, since no typed name is blank. */
const NEW_LOT_IN_FILE = ' ';

const id = z.string().min(1);
const distance = z.number().min(0).max(MAX_LENGTH_MM);
const side = z.number().min(0.001).max(MAX_LENGTH_MM);
const count = z.number().int().min(1).max(1e9);
const day = z.iso.date('must be a date such as 2030-01-31');
const money = z.number().min(0).max(1e12);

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
  finished: z.object({ length: side, width: side, edges: z.array(z.enum(EDGES)) }).optional(),
});

export const jobSchema = z.object({
  format: z.literal(JOB_FORMAT).optional(),
  name: z.string().optional(),
  kind: z.enum(['slab', 'roll']),
  stock: z.array(stockSchema),
  pieces: z.array(pieceSchema).min(1),
  matches: z.array(z.object({ pieces: z.array(id).min(1), along: z.enum(['length', 'width']) })).optional(),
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
  minRemnant: z.object({ length: distance, width: distance.optional() }).optional(),
});

/** A job as it stands in a file: millimetres, and defaults left out. */
export type JobFile = z.infer<typeof jobSchema>;

const costBySize = ({ length, width }: SizeInMm): number =>
  width === undefined ? length / 1e3 : (length * width) / 1e6;

/** What stock with no price costs: its area in m², or a roll's length in m. */
export const unpricedCost = (kind: Kind, size: Size): number => costBySize(writeSize(kind, size));

function readStock(stock: JobFile['stock'][number], file: JobFile): Stock {
  return {
    id: stock.id,
    label: stock.label || stock.id,
    material: stock.material ?? '',
    thickness: stock.thickness === undefined ? null : fromMm(stock.thickness),
    ...readSize(stock),
    quantity: stock.quantity ?? Infinity,
    cost: stock.cost ?? costBySize(stock),
    priced: stock.cost !== undefined,
    trim: fromMm(stock.trim ?? file.saw?.trim ?? 0),
    defects: (stock.defects ?? []).map(readBox),
    lot: stock.lot === NEW_LOT_IN_FILE ? '' : (stock.lot ?? ''),
    inNewLot: stock.lot === NEW_LOT_IN_FILE,
    location: stock.location ?? '',
    remnant: stock.remnant ?? false,
    buy: stock.buy ?? false,
  };
}

function readPiece(piece: JobFile['pieces'][number], file: JobFile): Piece {
  return {
    id: piece.id,
    label: piece.label || piece.id,
    material: piece.material ?? '',
    ...readSize(piece),
    quantity: piece.quantity ?? 1,
    rotate: file.kind === 'slab' && (piece.rotate ?? true),
    stack: piece.stack ?? piece.id,
    lot: piece.lot === NEW_LOT_IN_FILE ? NEW_LOT : (piece.lot ?? null),
    finished: piece.finished ? { ...readSize(piece.finished), edges: piece.finished.edges } : null,
  };
}

/** Reads a job file's JSON. Throws an InputError that names each field at fault. */
export function parseJob(data: unknown): Job {
  const file = validate(jobSchema, data);
  const {
    kerf = 0,
    trim = 0,
    stages = Infinity,
    exact = false,
    firstCut = 'any',
    maxPieces = Infinity,
  } = file.saw ?? {};
  const job: Job = {
    name: file.name ?? '',
    kind: file.kind,
    stock: file.stock.map((stock) => readStock(stock, file)),
    pieces: file.pieces.map((piece) => readPiece(piece, file)),
    matches: file.matches ?? [],
    stacks: file.stacks ?? [],
    orders: file.orders ?? [],
    saw: { kerf: fromMm(kerf), trim: fromMm(trim), stages, exact, firstCut, maxPieces },
    stations: file.stations ?? Infinity,
    setupCost: file.setupCost ?? 0,
    wasteCost: file.wasteCost ?? 0,
    overproduce: file.overproduce ?? false,
    minRemnant: file.minRemnant ? readSize(file.minRemnant) : null,
  };
  refuseProblems(file, job);
  return job;
}

function refuseProblems(file: JobFile, job: Job): void {
  const problems = findJobProblems(file, job);
  if (problems.length > 0) throw new InputError(problems);
}

const writeLot = (lot: Lot): string => (lot === NEW_LOT ? NEW_LOT_IN_FILE : lot);

function writeStock({ kind, saw }: Job, stock: Stock): JobFile['stock'][number] {
  const { id, label, material, thickness, quantity, cost, trim, location, remnant, buy } = stock;
  const defects = stock.defects.map((zone) => writeBox(kind, zone));
  return {
    ...{ id, label, material, ...writeSize(kind, stock) },
    ...(thickness !== null && { thickness: toMm(thickness) }),
    ...(quantity < Infinity && { quantity }),
    ...(stock.priced && { cost }),
    ...((remnant || trim !== saw.trim) && { trim: toMm(trim) }),
    ...(defects.length > 0 && { defects }),
    ...(lotOf(stock) !== '' && { lot: writeLot(lotOf(stock)) }),
    ...(location !== '' && { location }),
    ...(remnant && { remnant }),
    ...(buy && { buy }),
  };
}

function writePiece({ kind }: Job, piece: Piece): JobFile['pieces'][number] {
  const { id, label, material, quantity, rotate, stack, lot, finished } = piece;
  return {
    ...{ id, label, material, ...writeSize(kind, piece), quantity, stack },
    ...(kind === 'slab' && { rotate }),
    ...(lot !== null && { lot: writeLot(lot) }),
    ...(finished && { finished: { ...finished, length: toMm(finished.length), width: toMm(finished.width) } }),
  };
}

/** A job's file form. Throws what `parseJob` would for that file, so nothing is stored that cannot be read again. */
export function toJobFile(job: Job): JobFile {
  const { name, kind, matches, stacks, orders, stations, setupCost, wasteCost, overproduce, minRemnant } = job;
  const { kerf, trim, stages, exact, firstCut, maxPieces } = job.saw;
  const file: JobFile = {
    ...{ format: JOB_FORMAT, name, kind, stacks },
    stock: job.stock.map((stock) => writeStock(job, stock)),
    pieces: job.pieces.map((piece) => writePiece(job, piece)),
    saw: {
      ...{ kerf: toMm(kerf), trim: toMm(trim) },
      ...(kind === 'slab' && { exact, firstCut }),
      ...(stages < Infinity && { stages }),
      ...(maxPieces < Infinity && { maxPieces }),
    },
    ...(matches.length > 0 && { matches }),
    ...(orders.length > 0 && { orders }),
    ...(stations < Infinity && { stations }),
    ...(setupCost > 0 && { setupCost }),
    ...(wasteCost > 0 && { wasteCost }),
    ...(overproduce && { overproduce }),
    ...(minRemnant && { minRemnant: writeSize(kind, minRemnant) }),
  };
  refuseProblems(validate(jobSchema, file), job);
  return file;
}
