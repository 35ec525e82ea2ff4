import type { Edge } from '../../../domain/records/edges.ts';

export const csv = {
  flag: (isSo: boolean): string => (isSo ? 'yes' : 'no'),
  edges: { top: 'top', right: 'right', bottom: 'bottom', left: 'left' } satisfies Record<Edge, string>,
  notch: 'Notch',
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
    set: 'Matched set',
    halfTurn: 'Half turn',
    cutouts: 'Cut-outs',
    warning: 'Warning',
  },
};

export const dxf = {
  repeat: (times: number): string => (times === 1 ? 'cut once' : `cut ${times} times`),
};

export const fileNames = {
  plan: 'plan',
  slab: 'slab',
  pickList: 'pick-list',
  labels: 'labels',
  shopDrawing: 'shop-drawing',
  stockLabels: 'stock-labels',
};
