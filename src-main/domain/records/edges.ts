import type { Size } from '../measures/geometry.ts';
import type { Amount } from './amount.ts';

/** Of an unturned piece. Top and bottom run along its length, left and right along its width. */
export const EDGES = ['top', 'right', 'bottom', 'left'] as const;
export type Edge = (typeof EDGES)[number];

/** The top and the bottom. */
export const LONG_EDGES: readonly Edge[] = ['top', 'bottom'];

/** A line by the metre is cut wherever it suits, so it has no ends to finish. */
export const finishedEdges = ({ edges, amount }: { edges: Edge[]; amount?: Amount | null }): Edge[] =>
  amount?.by === 'length' ? edges.filter((edge) => LONG_EDGES.includes(edge)) : edges;

/** The size to cut, so that grinding the allowance off each finished edge leaves the size that was ordered. */
export function cutSize({ length, width }: Size, edges: readonly Edge[], allowance: number): Size {
  const extra = (...sides: Edge[]): number => allowance * sides.filter((side) => edges.includes(side)).length;
  return { length: length + extra('left', 'right'), width: width + extra('top', 'bottom') };
}

/** Where a piece's edges lie on the slab. A turned piece is turned clockwise. */
export const placedEdges = (edges: readonly Edge[], rotated: boolean): Edge[] =>
  edges.map((edge) => EDGES[(EDGES.indexOf(edge) + Number(rotated)) % EDGES.length]);
