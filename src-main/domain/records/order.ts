import { optionalCell, requiredCell, type Cell, type CellProblem, type RowProblem } from './cell.ts';
import type { Edge } from './edges.ts';
import type { Kind } from '../job/job.ts';
import type { SizedTop, Top } from '../tops/top.ts';
import { countFor, type Amount } from './amount.ts';

/** A piece lies on this side of another line's piece, and the vein runs on from one into the other. */
export interface Continuation {
  lineId: string;
  side: Edge;
}

export interface OrderLine {
  /** Made by whoever adds the line (a UUID will do), and kept through every edit. */
  id: string;
  label: string;
  length: Cell;
  /** Not read when the material is a roll. */
  width: Cell;
  /** Empty means 1. */
  quantity: Cell;
  materialId: number | null;
  /** The piece keeps its length along the vein, so it is never turned. */
  followVein: boolean;
  /** Each adds the shop's allowance to the size to cut. Not read when the material is a roll. */
  edges: Edge[];
  /** Makes it one of a vein-matched set. A stored line that continues none has no such field. */
  continues?: Continuation | null;
  /** Makes it a countertop, whose main leg is `length` by `width`. Its `edges` are then not read. Stored as `continues` is. */
  top?: Top | null;
  /** Stands in place of `quantity`, which is then not read. A top has none. Stored as `continues` is. */
  amount?: Amount | null;
}

export interface Order {
  id: number;
  number: string;
  customer: string;
  /** YYYY-MM-DD. */
  due: string | null;
  notes: string;
  /** Its pieces of each material come from one lot, so that their colours match. */
  oneLot: boolean;
  lines: OrderLine[];
}

export type LineColumn = 'length' | 'width' | 'quantity' | 'material' | 'set';

/** The materials that a line may name. */
export type MaterialKinds = readonly { id: number; kind: Kind }[];

/** The material and the vein do not count: a new line takes them from the one above. */
export const isBlankLine = ({ label, length, width, quantity, top, amount }: OrderLine): boolean =>
  label.trim() === '' && length === '' && width === '' && quantity === '' && !top && !amount;

export const lineKind = (line: OrderLine, materials: MaterialKinds): Kind | undefined =>
  materials.find(({ id }) => id === line.materialId)?.kind;

/** Null for a line that is no top, or while its main leg has no size. */
export function topOf({ top, length, width }: OrderLine): SizedTop | null {
  return top && typeof length === 'number' && typeof width === 'number'
    ? { ...top, main: { length, depth: width } }
    : null;
}

/**
 * How many pieces a line asks for: none when it is blank or its quantity cannot be read. A top counts as one, whatever
 * its parts, and so does all of a line by the metre.
 */
export function lineQuantity(line: OrderLine): number {
  const { amount, length, width } = line;
  if (amount?.by === 'length') return 1;
  if (amount) return typeof length === 'number' && typeof width === 'number' ? countFor(amount, { length, width }) : 0;
  if (typeof line.quantity === 'number') return line.quantity;
  return line.quantity === '' && !isBlankLine(line) ? 1 : 0;
}

/** What keeps a line from being planned. The grid marks these cells, and the planner refuses them. */
export function lineProblems(line: OrderLine, materials: MaterialKinds): CellProblem<LineColumn>[] {
  if (isBlankLine(line)) return [];
  const kind = lineKind(line, materials);
  return [
    ...requiredCell('length', line.length),
    ...(kind === 'roll' ? [] : requiredCell('width', line.width)),
    ...(line.amount ? [] : optionalCell('quantity', line.quantity)),
    ...(kind ? [] : requiredCell('material', '')),
  ];
}

export function orderProblems({ lines }: Order, materials: MaterialKinds): RowProblem<LineColumn>[] {
  return lines.flatMap((line, index) =>
    lineProblems(line, materials).map((problem) => ({ ...problem, row: index + 1 })),
  );
}

export type NamedOrder = Pick<Order, 'number' | 'customer'>;

/** "1042 · Harbour Hotel". Empty for an order with neither. */
export function orderTitle({ number, customer }: NamedOrder): string {
  return [number.trim(), customer.trim()].filter(Boolean).join(' · ');
}
