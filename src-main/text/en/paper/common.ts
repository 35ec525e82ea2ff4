import type { Kind } from '../../../domain/job/job.ts';
import type { Unit } from '../../../domain/measures/units.ts';
import { span, stockNamers } from '../../paper-figures.ts';
import { units } from '../units.ts';

const stock: Record<Kind, string> = { slab: 'Slab', roll: 'Roll' };
const stocks: Record<Kind, string> = { slab: 'Slabs', roll: 'Rolls' };

/** What more than one printout says. */
export const common = {
  title: 'Cut plan',
  plan: (id: number, draft: boolean): string => `Plan ${id}${draft ? ' (draft)' : ''}`,
  warnings: { outdated: 'Out of date: do not cut', cancelled: 'Cancelled' },
  cutBeforeCancelling: 'Already cut (plan cancelled)',
  page: (page: number, pages: number): string => `Page ${page} of ${pages}`,
  continued: (title: string): string => `${title}, continued`,
  units: units.symbols,
  sizesIn: (unit: Unit): string => `All sizes in ${{ mm: 'mm', cm: 'cm', m: 'metres', in: 'inches' }[unit]}`,
  rounded: 'A size marked ~ is rounded to the nearest 1/64 inch.',
  /** Stands for letters that the font lacks. */
  unprintable: '[unprintable]',
  stock,
  ...stockNamers(stock, { slab: 'New slab', roll: 'New roll' }, 'Remnant'),
  /** Places in the cutting order: "Slab 3 of 7", "Slabs 4–6 of 7". */
  turns: (kind: Kind, first: number, last: number, all: number): string =>
    `${(first === last ? stock : stocks)[kind]} ${span(first, last)} of ${all}`,
  /** Empty for a lot with no name, such as that of what is bought. */
  lot: (lot: string): string => lot.trim() && `Lot ${lot.trim()}`,
  location: (location: string): string => location.trim() && `Location: ${location.trim()}`,
  /** Empty where the thickness is. */
  thick: (thickness: string): string => thickness && `${thickness} thick`,
  toBuy: 'To buy',
  codes: (first: string, last: string): string => (first === last ? first : `${first} to ${last}`),
  station: (station: number): string => `St ${station}`,

  columns: {
    layout: 'Layout',
    material: 'Material',
    size: 'Size',
    thickness: 'Thickness',
    order: 'Order',
    due: 'Due',
    notes: 'Notes',
    code: 'Code',
    lot: 'Lot',
    location: 'Location',
    quantity: 'Quantity',
    times: 'Times',
    pieces: 'Pieces',
    piece: 'Piece',
    yield: 'Yield',
    station: 'Station',
    stack: 'Stack',
    setUp: 'Set up before',
    carryAway: 'Carry away after',
    span: 'First to last layout',
    reason: 'Reason',
    from: 'From',
    cut: 'Cut',
    direction: 'Direction',
    position: 'Total so far',
    plate: { slab: 'Plate', roll: 'Length in hand' } satisfies Record<Kind, string>,
    distance: 'Distance',
    frees: 'Frees',
    top: 'Top',
    choice: 'Choice',
    way: 'Cut as',
    cost: 'Extra cost',
    between: 'Between',
    lengths: 'Lengths',
    wanted: 'Wanted',
    made: 'Cut',
  },
};
