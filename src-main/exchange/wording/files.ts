import type { Edge } from '../../domain/edges.ts';
import { formatLength } from '../../domain/length.ts';
import { count } from './figures.ts';

const EDGE_NAMES: Record<Edge, string> = { top: 'top', right: 'right', bottom: 'bottom', left: 'left' };

export const csv = {
  delimiter: ',',
  /** A number, so that a spreadsheet can add it up. */
  length: (length: number): number => Number(formatLength(length)),
  flag: (isSo: boolean): string => (isSo ? 'yes' : 'no'),
  edges: (edges: readonly Edge[]): string => edges.map((edge) => EDGE_NAMES[edge]).join(' '),
  columns: {
    code: 'Code',
    slab: 'Slab',
    layout: 'Layout',
    stock: 'Stock',
    material: 'Material',
    lot: 'Lot',
    number: 'Number',
    piece: 'Piece',
    label: 'Label',
    order: 'Order',
    station: 'Station',
    length: 'Length',
    width: 'Width',
    finishedLength: 'Finished length',
    finishedWidth: 'Finished width',
    edges: 'Finished edges',
    x: 'X',
    y: 'Y',
    rotated: 'Rotated',
  },
};

export const dxf = {
  repeat: (times: number): string => (times === 1 ? 'cut once' : `cut ${count(times)} times`),
};
