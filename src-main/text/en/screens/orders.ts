import type { Kind } from '../../../domain/job/job.ts';
import type { OrderFigures } from '../../../domain/records/progress.ts';
import { figure } from '../count.ts';
import { common } from '../common.ts';

const stages = { waiting: 'Waiting', planned: 'Planned', cutting: 'Cutting', done: 'Done' };
const cutOf = ({ cut, pieces }: OrderFigures): string => `${figure(cut)} of ${figure(pieces)} cut`;

export const orders = {
  add: 'New order',
  unnamed: common.names.unnamedOrder,
  number: 'Order number',
  customer: 'Customer',
  due: 'Due date',
  dueOn: (day: string): string => `due ${day}`,
  overdue: (day: string): string => `was due ${day}`,
  pieces: 'Pieces',
  noPieces: 'Type the first piece in the row below.',
  label: 'Label',
  followVein: 'Follow vein',
  veinHint: 'A piece that follows the vein is never turned: its length runs along the slab’s.',
  cutSize: 'Cut size',
  edges: {
    title: 'Edges',
    names: { top: 'Top edge', right: 'Right edge', bottom: 'Bottom edge', left: 'Left edge' },
    keys: { top: 't', right: 'r', bottom: 'b', left: 'l' },
    hint: (allowance: string): string =>
      `Each finished edge adds ${allowance} to the cut size. Click a side, or press T, R, B or L. Space finishes all four. Top and bottom run along the length.`,
  },
  misfit: {
    noStock: (material: string): string => `${material} has no stock, and no standard size to buy.`,
    fitsNone: (kind: Kind, size: string, material: string): string => `${size} fits no ${kind} of ${material}.`,
    ofSet: (misfit: string): string => `Its set cannot be cut in one block, so the vein will break. ${misfit}`,
    causes: {
      size: (nearest: string): string => `The nearest is ${nearest}.`,
      trim: (nearest: string): string => `The nearest, ${nearest}, is too small once it is trimmed.`,
      allowance: (): string => 'It would fit but for the allowance on its finished edges.',
      vein: (): string => 'It would fit turned, but it follows the vein.',
      outline: (): string => 'All that are large enough lack a corner or an edge that it needs.',
      defects: (): string => 'Defects are in the way on all that are large enough.',
    },
  },
  notes: 'Notes',
  oneLot: 'Keep within one lot',
  oneLotHelp: 'So that colours match.',
  progress: 'Progress',
  stages,
  cutOf,
  lineProgress(figures: OrderFigures): string {
    const { progress, pieces, unplanned } = figures;
    if (progress === 'cutting') return cutOf(figures);
    const isPart = progress === 'planned' && unplanned > 0;
    return isPart ? `${figure(pieces - unplanned)} of ${figure(pieces)} planned` : stages[progress];
  },
  orderProgress: (figures: OrderFigures): string =>
    cutOf(figures) + (figures.unplanned > 0 ? ` · ${figure(figures.unplanned)} still to plan` : ''),
  locked: {
    planned:
      'A released plan holds these pieces. Cancel it to change their size, material, vein, edges or set, or to delete the row.',
    cut: 'Pieces of this row are cut, so it stays, with its size, material, vein, edges and set. Add a new row for another size.',
  },
  search: 'Search orders',
  searchHelp: 'Looks in numbers, customers, notes and labels',
  filters: { all: 'All', open: 'Not done' },
  noneFound: 'No order matches.',
  showAll: 'Show all orders',
  duplicate: 'Duplicate',
  duplicated: (original: string, number: string): string => `Copied ${original} as order ${number}.`,
  notDuplicated: 'The order cannot be copied until its latest changes are saved.',
  plan: 'Plan this order',
  empty: { title: 'No orders yet', advice: 'Add an order and type its pieces. It is saved as you type.' },
  noMaterials: {
    title: 'There are no materials yet',
    advice: 'Each piece needs one before it can be planned.',
    action: 'Go to Stock',
  },
};
