import type { Kind, Stock } from '../../domain/job.ts';
import { count, span } from './figures.ts';

const stock: Record<Kind, string> = { slab: 'Slab', roll: 'Roll' };
const stocks: Record<Kind, string> = { slab: 'Slabs', roll: 'Rolls' };
const bought: Record<Kind, string> = { slab: 'New slab', roll: 'New roll' };

/** A standard size to buy has no code, and a job then names it after its material. */
const isUnnamed = ({ buy, label, material }: Stock): boolean => buy && label === material;

function stockName(kind: Kind, own: Stock): string {
  if (isUnnamed(own)) return bought[kind];
  return own.label.toLowerCase().startsWith(stock[kind].toLowerCase()) ? own.label : `${stock[kind]} ${own.label}`;
}

/** What more than one printout says. */
export const common = {
  title: 'Cut plan',
  plan: (id: number, draft: boolean): string => `Plan ${id}${draft ? ' (draft)' : ''}`,
  page: (page: number, pages: number): string => `Page ${page} of ${pages}`,
  continued: (title: string): string => `${title}, continued`,
  /** Facts side by side, without the empty ones. */
  facts: (...facts: string[]): string => facts.filter(Boolean).join(' · '),
  stock,
  stockCode: (kind: Kind, own: Stock): string => (isUnnamed(own) ? bought[kind] : own.label),
  stockName,
  /** Places in the cutting order: "Slab 3 of 7", "Slabs 4–6 of 7". */
  turns: (kind: Kind, first: number, last: number, all: number): string =>
    `${(first === last ? stock : stocks)[kind]} ${span(first, last)} of ${count(all)}`,
  /** Empty for a lot with no name, such as that of what is bought. */
  lot: (lot: string): string => lot.trim() && `Lot ${lot.trim()}`,
  location: (location: string): string => location.trim() && `Location: ${location.trim()}`,
  toBuy: 'To buy',
  codes: (first: string, last: string): string => (first === last ? first : `${first} to ${last}`),
  pieceNumber: (number: number): string => `#${number}`,
  station: (station: number): string => `St ${station}`,

  columns: {
    layout: 'Layout',
    material: 'Material',
    size: 'Size',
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
    distance: 'Set',
    frees: 'Frees',
  },
};
