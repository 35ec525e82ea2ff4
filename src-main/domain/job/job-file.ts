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
import { JOB_FORMAT, jobSchema, type JobFile } from './job-schema.ts';
import {
  converted,
  readChoice,
  readEdges,
  readMatch,
  readShape,
  writeEdges,
  writeMatch,
  writeShape,
} from './top-fields.ts';
import { fromMm, toMm } from '../measures/length.ts';

export { JOB_FORMAT, jobSchema, type JobFile };

/** How a file writes the new lot, since no typed name is blank. */
const NEW_LOT_IN_FILE = ' ';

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
    ...readEdges(stock),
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
    finished: piece.finished ? converted(piece.finished, fromMm) : null,
    ...readShape(piece),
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
    matches: file.matches?.map(readMatch) ?? [],
    veinBreaks: file.veinBreaks?.map(readMatch) ?? [],
    choices: file.choices?.map(readChoice) ?? [],
    tops: file.tops?.map(({ id, label }) => ({ id, label: label || id })) ?? [],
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
    ...writeEdges(kind, stock),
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
    ...(finished && { finished: converted(finished, toMm) }),
    ...writeShape(piece),
  };
}

/** A job's file form. Throws what `parseJob` would for that file, so nothing is stored that cannot be read again. */
export function toJobFile(job: Job): JobFile {
  const { name, kind, matches, stacks, orders, stations, setupCost, wasteCost, overproduce, minRemnant } = job;
  const { veinBreaks, choices, tops } = job;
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
    ...(matches.length > 0 && { matches: matches.map(writeMatch) }),
    ...(veinBreaks.length > 0 && { veinBreaks: veinBreaks.map(writeMatch) }),
    ...(choices.length > 0 && { choices }),
    ...(tops.length > 0 && { tops }),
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
