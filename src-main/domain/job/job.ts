import type { Edge } from '../records/edges.ts';
import type { Axis, Box, Size } from '../measures/geometry.ts';
import { formatLength, fromMm, toMm } from '../measures/length.ts';

export type Kind = 'slab' | 'roll';

/** Everything on a roll is a box this wide at y = 0, so that one geometry serves both kinds. */
export const ROLL_WIDTH = 1;

/** What is bought for a plan comes in one delivery: a lot that has no name yet. */
export const NEW_LOT = true;

/** Stock of one lot matches in colour. Stock with no lot counts as one, whose name is empty. */
export type Lot = string | typeof NEW_LOT;

export interface Stock extends Size {
  id: string;
  label: string;
  material: string;
  /** Null where it is not known. It is printed, and decides nothing. */
  thickness: number | null;
  quantity: number;
  cost: number;
  /** False where its cost is only its size. */
  priced: boolean;
  trim: number;
  defects: Box[];
  /** The name of its lot; empty if it has none, as in the new lot. */
  lot: string;
  inNewLot: boolean;
  /** Where it stands in the yard. */
  location: string;
  remnant: boolean;
  /** It is not in the yard yet. */
  buy: boolean;
}

export interface Piece extends Size {
  id: string;
  label: string;
  material: string;
  quantity: number;
  rotate: boolean;
  stack: string;
  /** The one lot that it may come from; null for any. */
  lot: Lot | null;
  /** Its size once some edges are ground; its own sides are the size to cut. */
  finished: (Size & { edges: Edge[] }) | null;
}

export interface Stack {
  id: string;
  label?: string;
  /** YYYY-MM-DD. */
  due?: string;
  /** The id of the order that its pieces are for. */
  order?: string;
}

/** What the cut sheets say of an order. */
export interface JobOrder {
  id: string;
  label?: string;
  /** YYYY-MM-DD. */
  due?: string;
  notes?: string;
}

export interface Match {
  pieces: string[];
  along: 'length' | 'width';
}

export interface Saw {
  kerf: number;
  /** The usual one. Each stock has its own. */
  trim: number;
  stages: number;
  exact: boolean;
  firstCut: 'length' | 'width' | 'any';
  maxPieces: number;
}

/** A validated job: lengths are integers (see length.ts), defaults are filled in, and "unlimited" is Infinity. */
export interface Job {
  name: string;
  kind: Kind;
  stock: Stock[];
  pieces: Piece[];
  matches: Match[];
  stacks: Stack[];
  orders: JobOrder[];
  saw: Saw;
  stations: number;
  setupCost: number;
  wasteCost: number;
  overproduce: boolean;
  minRemnant: Size | null;
}

const indexes = new WeakMap<object, Map<string, unknown>>();

/** Looks an id up in one of a job's lists, which never change once made. */
export function findById<T extends { id: string }>(list: readonly T[], id: string): T | undefined {
  let index = indexes.get(list);
  if (!index) indexes.set(list, (index = new Map(list.map((entry) => [entry.id, entry]))));
  return index.get(id) as T | undefined;
}

function mustFind<T extends { id: string }>(list: readonly T[], id: string): T {
  const found = findById(list, id);
  if (!found) throw new Error(`The job has nothing with the id "${id}"`);
  return found;
}

export const pieceOf = (job: Job, id: string): Piece => mustFind(job.pieces, id);
export const stockOf = (job: Job, id: string): Stock => mustFind(job.stock, id);
export const stackLabel = (job: Job, id: string): string =>
  findById(job.stacks, id)?.label ?? findById(job.pieces, id)?.label ?? id;

export const lotOf = ({ lot, inNewLot }: Stock): Lot => (inNewLot ? NEW_LOT : lot);

/** The job with some of its pieces, by id, bound to lots. */
export const withLots = (job: Job, lots: ReadonlyMap<string, Lot>): Job => ({
  ...job,
  pieces: job.pieces.map((piece) => ({ ...piece, lot: lots.get(piece.id) ?? piece.lot })),
});

/** Whether a piece may come from this stock, sizes aside. */
export const mayComeFrom = (piece: Piece, stock: Stock): boolean =>
  piece.material === stock.material && (piece.lot === null || piece.lot === lotOf(stock));

/** What is left of the stock after trim. A side is zero or less when trim takes it all. */
export function usableBox(job: Job, { length, width, trim }: Stock): Box {
  return job.kind === 'roll'
    ? { x: trim, y: 0, length: length - 2 * trim, width }
    : { x: trim, y: trim, length: length - 2 * trim, width: width - 2 * trim };
}

/** An area in m², or for a roll a length in m. */
export const sizeInMetres = (kind: Kind, { length, width }: Size): number =>
  (toMm(length) / 1e3) * (kind === 'slab' ? toMm(width) / 1e3 : 1);

/** The axes that stage 1 may use. A cut along the length lies at a constant y. */
export function firstAxes(saw: Saw): Axis[] {
  return saw.firstCut === 'any' ? ['y', 'x'] : [saw.firstCut === 'length' ? 'y' : 'x'];
}

/** "2200 × 600" for a slab job, "2200" for a roll job. */
export function formatSize(kind: Kind, size: Size): string {
  return kind === 'roll' ? formatLength(size.length) : `${formatLength(size.length)} × ${formatLength(size.width)}`;
}

/** Sizes and boxes as files have them: in millimetres, and for a roll with nothing across it. */
export type SizeInMm = { length: number; width?: number };
type BoxInMm = SizeInMm & { x: number; y?: number };

export const readSize = ({ length, width }: SizeInMm): Size => ({
  length: fromMm(length),
  width: width === undefined ? ROLL_WIDTH : fromMm(width),
});
export const readBox = (box: BoxInMm): Box => ({ x: fromMm(box.x), y: fromMm(box.y ?? 0), ...readSize(box) });

export const writeSize = (kind: Kind, { length, width }: Size): SizeInMm =>
  kind === 'slab' ? { length: toMm(length), width: toMm(width) } : { length: toMm(length) };
export const writeBox = (kind: Kind, box: Box): BoxInMm => ({
  x: toMm(box.x),
  ...(kind === 'slab' && { y: toMm(box.y) }),
  ...writeSize(kind, box),
});
