import type { Edge } from '../../../domain/records/edges.ts';
import type { SlabCorner } from '../../../domain/records/broken-corners.ts';
import type { SlabTally } from '../../../domain/floor/slab-tally.ts';
import type { Kind } from '../../../domain/job/job.ts';
import { count } from '../count.ts';

const MOST_NAMED = 3;

/** "a, b, c and 4 more". */
export const firstFew = (names: string[]): string =>
  names.slice(0, MOST_NAMED).join(', ') + (names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '');

const CORNERS = { topLeft: 'top left', topRight: 'top right', bottomLeft: 'bottom left', bottomRight: 'bottom right' };
export const cornerNames = (corners: SlabCorner[]): string => corners.map((corner) => CORNERS[corner]).join(' and ');

export const plan = {
  figures: 'Figures',
  stockUsed: 'Stock used',
  cost: { priced: 'Cost', estimated: 'Estimated cost', size: 'Material used' },
  estimatedHelp: 'Stock with no cost is valued by size, at the rate of the stock that has one.',
  withSetups: (cost: string): string => `${cost} with setups`,
  weighted: (amount: string): string => `${amount} (weighted)`,
  weightedHelp:
    'An earlier version made this plan, and counted stone to buy as dearer and remnants as smaller than they are. Plan again for the true figure.',
  yield: 'Yield',
  yieldHelp: 'The share of the stock used that becomes pieces.',
  yieldOf: (percent: string): string => `${percent} yield`,
  stations: 'Stations',
  stationsUsed: (used: number, limit: number): string => (limit === Infinity ? String(used) : `${used} of ${limit}`),
  result: 'Result',
  best: 'Best possible',
  bestHelp: 'No plan for these pieces and this stock can cost less.',
  within: (percent: string): string => `Within ${percent} of best`,
  withinHelp: (percent: string): string => `No plan can save more than ${percent}. This one may already be the best.`,
  yardFirst: 'Remnants and the slabs in the yard are used first, even where other stock would come to less.',
  complete: 'All pieces placed',
  incomplete: 'Incomplete',
  unplaced: (pieces: number): string => `${count(pieces, 'piece')} could not be placed`,
  allUnplaced: 'Show them all',
  times: (amount: number): string => `× ${amount}`,
  nothingPlaced: { title: 'Nothing could be placed', advice: 'The reasons stand above. Mend them, then plan again.' },
  shortfall: (extent: string, material: string): string => `${extent} of ${material}`,
  shortfalls: (parts: string[]): string => `Still missing, before waste: ${parts.join(', ')}.`,
  purchase: (kind: Kind, amount: number, material: string, size: string): string =>
    `${count(amount, kind)} of ${material}, ${size}`,
  purchases: (parts: string[]): string => `To buy: ${parts.join('; ')}`,
  toBuy: 'To buy',
  lot: (name: string): string => `Lot ${name}`,
  lots: {
    title: 'Kept within one lot',
    bound: (stacks: string, material: string, lot: string): string => `${material} for ${stacks} from ${lot}`,
    few: firstFew,
    showAll: 'Show lots',
    named: (name: string): string => `lot ${name}`,
    none: 'the stock with no lot',
    bought: 'one new delivery',
    result: 'Result for these lots',
    verdict: (verdict: string): string => `${verdict} for its lots`,
    caveat: '“Best” means best for this choice of lots.',
  },
  slabsCut({ all, cut, broken, cancelled }: SlabTally): string {
    if (cut === all) return all === 1 ? 'Cut' : `All ${all} cut`;
    if (broken > 0) return all === 1 ? 'Broken' : `${cut} cut, ${broken} broken`;
    if (cut > 0) return `${cut} of ${all} cut`;
    return cancelled > 0 ? 'Not cut' : 'Waiting';
  },

  layouts: 'Layouts in cutting order',
  layout: (number: number): string => `Layout ${number}`,
  repeat: (kind: Kind, times: number): string => `Cut ${count(times, kind)} like this`,
  remnant: 'Remnant',
  defect: 'Defect',
  waste: 'Waste',
  trim: 'Trim',
  vein: 'Vein',
  finishedEdge: 'Finished edge',
  finished: (size: string, edges: Edge[]): string =>
    `Finished ${size}${edges.length === 0 ? '' : ` (${edges.length === 4 ? 'all edges' : edges.join(', ')})`}`,
  worked: (work: string, sides: (Edge | 'inner')[]): string =>
    `${work}: ${sides.map((side) => (side === 'inner' ? 'inside the notch' : side)).join(', ')}`,
  cutout: 'Cut-out',
  notch: 'Notch',
  inNotch: (piece: number): string => `In the notch of piece ${piece}`,
  hiddenDefect: (names: string[]): string =>
    `A defect must fall inside the cut-out${names.length > 0 ? `: ${names.join(', ')}` : ''}`,
  brokenOff: 'Broken off',
  outline: (corners: SlabCorner[]): string =>
    corners.length === 1 || corners.length === 2 ? `Broken off: ${cornerNames(corners)}` : 'Its outline is uneven',
  share: (made: string, wanted: string): string => `${made} of ${wanted}`,
  turned: 'turned',
  halfTurned: 'end for end',
  zoomIn: 'Zoom in (+)',
  zoomOut: 'Zoom out (−)',
  fit: 'Fit (0)',
  drawing: (number: number): string => `Drawing of layout ${number}`,
  drawingKeys:
    'Arrow keys go from piece to piece, and with Shift they move the drawing. Plus and minus zoom, 0 fits, Page Up and Page Down change the layout, and Escape clears the selection.',
  drawingHint: 'Scroll to zoom in on small pieces and cuts, drag to move',
  contents: 'What the drawing shows',
  piece: (number: number): string => `Piece ${number}`,
  position: (x: string, y?: string): string => `${x} from the left${y ? `, ${y} from the top` : ''}`,

  details: 'Cuts or pieces',
  cuts: 'Cuts',
  pieces: 'Pieces',
  cut: 'Cut',
  cutNumber: (number: number): string => `Cut ${number}`,
  onPlate: (size: string): string => `of the ${size} plate`,
  onPiece: (piece: number): string => `of piece ${piece}`,
  onNotchPlate: (piece: number, size: string): string => `of the ${size} plate from the notch of piece ${piece}`,
  stopped: 'Stopped cut',
  stoppedIn: (piece: number): string => `Stopped cut in piece ${piece}`,
  stopAfter: (length: string, entry: Edge): string => `Saw ${length} in from the ${entry}, stop, and finish by hand.`,
  plunge: (start: string, end: string, edge: string): string =>
    `Saw only between ${start} and ${end} ${edge}, and finish both ends by hand.`,
  direction: { x: 'Across', y: 'Along' },
  fromEdge: { x: 'from the left', y: 'from the top' },
  shave: 'Shave',
  offEdge: { x: 'off the left', y: 'off the top' },
  noCuts: 'No cut is needed: the piece takes the whole of the stock.',

  stationPanel: 'Stacks at the stations',
  layoutRow: 'Layout',
  station: (number: number): string => `Station ${number}`,
  free: 'Not needed',
  opens: 'stack opens',
  added: 'pieces added',
  carriedAway: 'carried away',
  stay: (station: number, opens: number, closes: number): string =>
    `station ${station}, opens at layout ${opens}, carried away after layout ${closes}`,
};
