import type { Edge } from '../records/edges.ts';
import type { Axis, Box, Point, Size } from '../measures/geometry.ts';
import type { Outline } from '../measures/outline.ts';
import { formatLength, fromMm, toMm } from '../measures/length.ts';

export type Kind = 'slab' | 'roll';

/** Everything on a roll is a box this wide at y = 0, so that one geometry serves both kinds. */
export const ROLL_WIDTH = 1;

/** What is bought for a plan comes in one delivery: a lot that has no name yet. */
export const NEW_LOT = true;

/** Stock of one lot matches in colour. Stock with no lot counts as one, whose name is empty. */
export type Lot = string | typeof NEW_LOT;

export type Trims = Record<Edge, number>;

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
  /** Each replaces `trim` on its side. Read them with `trimsOf`. */
  trims?: Partial<Trims>;
  /** Round the usable stone, if that is not the whole rectangle. */
  outline?: Outline;
  /** The smallest remnant to keep of it, in place of the job's. */
  minRemnant?: Size;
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

/** A hole or a notch in the unturned piece. It is made once the piece's rectangle is free. */
export interface Cutout extends Box {
  label: string;
  radius: number;
  /** It touches the piece's edge, and its stone is a plate that can give pieces and remnants. */
  reuse: boolean;
}

/** What one length of a piece by the metre may measure. */
export interface Lengths {
  least: number;
  most: number;
}

export const SIDE_WORK = ['polished', 'profile', 'mitred', 'seam'] as const;

/** A stretch of the unturned piece's edge that is worked. It runs anticlockwise, so the stone lies to its left. */
export interface WorkedSide {
  from: Point;
  to: Point;
  work: (typeof SIDE_WORK)[number];
  /** Of a profile. */
  name?: string;
}

/**
 * Where a part lies in the plan of its top, with splashes, aprons and legs folded flat. The point is the top-left
 * corner of its finished rectangle, once that is turned as a placement would be.
 */
export interface Installed extends Point {
  /** An id in the job's `tops`. */
  top: string;
  rotated: boolean;
  halfTurn: boolean;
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
  /** Its size once some edges are ground; its own sides are the size to cut. Without `x` and `y` they lose equally. */
  finished: (Size & Partial<Point> & { edges: Edge[] }) | null;
  cutouts?: Cutout[];
  /** Makes it a piece by the metre, whose `length` is the total wanted. */
  lengths?: Lengths;
  /** For a part of a top. They say in full what `finished.edges` sums up. */
  sides?: WorkedSide[];
  installed?: Installed;
}

export interface Option {
  label: string;
  pieces: string[];
  cost: number;
  seams: number;
}

/** Ways to make one thing, of which exactly one is cut. The choice of a top's seams has the top's id. */
export interface Choice {
  id: string;
  options: Option[];
}

/** One countertop, of which some pieces are the parts. */
export interface JobTop {
  id: string;
  label: string;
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
  /** For each piece, how far its starting edge lies from the line that they share. */
  offsets?: number[];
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
  /** Matches that were wanted, but that no stock is large enough for. They bind nothing, and are printed. */
  veinBreaks: Match[];
  choices: Choice[];
  tops: JobTop[];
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

export const trimsOf = ({ trim, trims }: Pick<Stock, 'trim' | 'trims'>): Trims => ({
  top: trims?.top ?? trim,
  right: trims?.right ?? trim,
  bottom: trims?.bottom ?? trim,
  left: trims?.left ?? trim,
});

/** What is left of the stock after trim. A side is zero or less when trim takes it all. */
export function usableBox({ kind }: Pick<Job, 'kind'>, stock: Size & Pick<Stock, 'trim' | 'trims'>): Box {
  const [{ top, right, bottom, left }, { length, width }] = [trimsOf(stock), stock];
  return kind === 'roll'
    ? { x: left, y: 0, length: length - left - right, width }
    : { x: left, y: top, length: length - left - right, width: width - top - bottom };
}

/** Null where none is kept. */
export const minRemnantOf = (job: Job, stock: Stock): Size | null => stock.minRemnant ?? job.minRemnant;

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
