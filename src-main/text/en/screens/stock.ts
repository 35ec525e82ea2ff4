import type { Kind } from '../../../domain/job/job.ts';
import type { StockTotals } from '../../../domain/records/stock-search.ts';
import type { Unit } from '../../../domain/measures/units.ts';
import { count, figure } from '../count.ts';
import { units } from '../units.ts';
import { firstFew } from './plan.ts';

export const stock = {
  title: 'Materials',
  add: 'New material',
  unnamed: 'Unnamed material',
  name: 'Material name',
  nameProblems: { missing: 'Give the material a name.', repeated: 'Another material has this name.' },
  kind: 'Comes as',
  veined: 'Veined',
  veinedHelp: 'New pieces follow the vein.',
  thickness: 'Thickness',
  price: (measure: string): string => `Price per ${measure}`,
  badPrice: 'Type a plain amount, such as 240 or 240.50.',
  standard: { length: 'Standard length', width: 'Standard width' },
  standardHelp: 'A standard size is what a plan says to buy when stock runs short.',
  own: {
    show: 'Trim and remnants…',
    trim: 'Trim',
    remnantLength: 'Smallest remnant length',
    remnantWidth: 'Smallest remnant width',
    help: 'Left empty, they are as in Settings.',
  },
  inUnit: (name: string, unit: string): string => `${name}, ${unit}`,
  lot: 'Lot',
  location: 'Location',
  status: 'Status',
  reserved: (reserved: number, quantity: number): string =>
    quantity === 1 ? 'Reserved' : `${figure(reserved)} reserved`,
  from: (parent: string): string => `From ${parent}`,
  locked:
    'A released plan reserves this stock. Finish or cancel that plan to change its size, quantity, defects, outline, trim or remnant mark, or to delete it.',
  overruled: (code: string): string =>
    `A released plan has just reserved ${code || 'a row that you changed'}, so it stays as it was planned.`,
  repeatedCode: (code: string): string => `Another row has the code ${code} too, so a scan cannot tell them apart.`,
  hints: {
    quantity:
      'Left empty, a row with a code is one and a row without is unlimited. Type “unlimited” for a size that you can always buy.',
    cost: 'Leave the cost empty to use the material’s price. With neither, plans use the least material.',
    remnant: 'A remnant’s edges are already sawn, so it loses no trim.',
    lot: 'Stock of one lot matches in colour.',
    defects: {
      slab: 'Defects, broken corners, the outline, and trim for each side.',
      roll: 'Defects, and trim for each end.',
    },
  },
  labels: 'Labels',
  bundle: {
    add: 'Add bundle',
    count: { slab: 'Slabs in the bundle', roll: 'Rolls in the bundle' },
    firstCode: 'First code',
    badCount: (most: number): string => `Type a number from 1 to ${most}.`,
    advice: 'Each gets a row of its own, where you can correct its size and mark its defects.',
    codes: (first: string, last: string): string => (first === last ? `Code ${first}.` : `Codes ${first} to ${last}.`),
    taken: (codes: string[]): string => `Already in use: ${firstFew(codes)}.`,
    confirm: (kind: Kind, amount: number | null): string => (amount ? `Add ${count(amount, kind)}` : 'Add'),
  },
  cancel: 'Cancel',
  defects: {
    title: 'Defects',
    add: 'Add',
    none: 'None',
    open: 'Open',
    count: (amount: number): string => count(amount, 'defect'),
    of: (code: string, size: string): string => `Defects and edges of ${code || 'this row'} · ${size}`,
    drawing: 'The stock to scale, with its defects, outline and trim',
    advice: 'Drag to mark a defect, drag one to move it, or a corner to resize it. Or type it below.',
    summary: 'No piece is laid on a defect.',
    x: 'From left',
    y: 'From top',
    vein: 'the vein runs this way',
    outside: (column: string, side: string): string => `${column} must be less than ${side}.`,
    overruns: (side: string): string => `It reaches past the edge, at ${side}.`,
    notOn: (kind: Kind, number: number): string =>
      `Defect ${number} lies partly or wholly outside the ${kind}. Check the size and the defect.`,
    tooMany: (most: number): string => `A row holds up to ${most} defects.`,
    shared: (quantity: number): string =>
      `Defects count for ${quantity === Infinity ? 'every one' : `all ${figure(quantity)}`} of this row.`,
    split: (quantity: number): string => `Split it into ${quantity} rows, with these defects on the first only`,
    save: 'Save defects',
    close: 'Close',
  },
  edges: {
    tool: 'What to mark',
    tools: { defects: 'Defects', corners: 'Broken corners', outline: 'Outline', trim: 'Trim' },
    advice: {
      corners: 'Measure from where the corner would be, along each of its two sides.',
      outline: 'Click round the good stone, point by point. Drag a point to move it, or click a side to add one there.',
      trim: 'A side that is left empty has the usual trim, which is shown in grey.',
    },
    corners: { topLeft: 'Top left', topRight: 'Top right', bottomRight: 'Bottom right', bottomLeft: 'Bottom left' },
    along: { length: 'Along the length', width: 'Along the width' },
    tooMuch: (side: string): string => `It can be ${side} at most.`,
    notCorners: 'This outline is more than broken corners. Change it under Outline, or remove it to start again.',
    points: 'Points',
    summary: 'Pieces are laid only inside the outline.',
    removePoint: 'Remove point',
    remove: 'Remove outline',
    atMost: (column: string, side: string): string => `${column} must be ${side} or less.`,
    tooFew: 'An outline needs at least three points.',
    tooMany: (most: number): string => `An outline has up to ${most} points.`,
    empty: 'The outline holds no stone.',
    crossed: (code: string, first: number, second: number): string =>
      `The outline${code && ` of ${code}`} crosses itself: the sides from points ${first} and ${second} meet.`,
    outside: 'The outline reaches past the slab’s size. Check the size, or open Defects to fit the outline to it.',
    short: 'The outline was made for a smaller size, and no piece is laid beyond it. Open Defects to fit it.',
    otherSize: 'The outline was made for another size.',
    refit: 'Fit it to this size',
    changedElsewhere: 'Another window has changed this outline. Saving replaces it with the one shown.',
    trims: { top: 'Top trim', right: 'Right trim', bottom: 'Bottom trim', left: 'Left trim' },
    left: (size: string): string => `After trim: ${size}.`,
    nothingLeft: 'The trim leaves nothing to cut.',
    ownTrim: 'Own trim',
    shared: (quantity: number): string =>
      `The outline and defects count for ${quantity === Infinity ? 'every one' : `all ${figure(quantity)}`} of this row.`,
    split: (quantity: number): string => `Split it into ${quantity} rows, with these on the first only`,
    save: 'Save',
  },
  finders: {
    search: { title: 'All stock', detail: 'Search, value on hand and labels' },
    fit: { title: 'Which remnant fits?', detail: 'The smallest stock for a piece' },
  },
  find: {
    text: 'Search',
    textHint: 'Code, lot, location…',
    any: 'Any',
    form: 'Type',
    forms: { whole: 'Slabs and rolls', remnant: 'Remnants' },
    state: 'State',
    states: { free: 'Free', reserved: 'Reserved' },
    piece: { length: 'Piece length', width: 'Piece width' },
    vein: 'Vein',
    veins: { material: 'Follow it if veined', follow: 'Never turn', turn: 'May turn' },
    fitHelp: 'Type the size to cut. Leave the width empty for rolls.',
    found: 'On hand',
    fits: 'Smallest first',
    fitCount: (rows: number): string =>
      `The piece fits ${count(rows, 'row')} of free stock, clear of trim, defects and broken edges.`,
    size: 'Size',
    value: 'Value each',
    turned: 'Fits turned',
    uncoded: 'No code',
    tick: 'Select',
    untick: 'Clear selection',
    print: (rows: number, areTicked: boolean): string =>
      `Print labels for ${areTicked ? `${figure(rows)} selected` : count(rows, 'row')}`,
    amounts: ({ whole, remnants }: StockTotals): string =>
      [
        whole.slab && count(whole.slab, 'slab'),
        whole.roll && count(whole.roll, 'roll'),
        remnants && count(remnants, 'remnant'),
      ]
        .filter(Boolean)
        .join(' + '),
    worth: (money: string): string => `worth ${money}`,
    unpriced: (amount: number): string => `${figure(amount)} without a price`,
    unlimited: (rows: number): string => `${count(rows, 'unlimited size')} not counted`,
    noPiece: (unit: Unit): { title: string; advice: string } => ({
      title: 'How large is the piece?',
      advice: `Type its length and width, or both at once, such as ${units.sizes[unit]}.`,
    }),
    noFit: { title: 'Nothing fits', advice: 'No free stock that passes these filters has room for the piece.' },
    noMatch: { title: 'No stock matches', advice: 'Try fewer words or filters.' },
    clear: 'Look in all stock',
    notPrinted: 'Labels cannot be printed until your latest changes are saved.',
  },
  code: 'Code',
  remnant: 'Remnant',
  unlimited: 'unlimited',
  badQuantity: 'Quantity must be a whole number from 0 to a million, or “unlimited”.',
  unlimitedRemnant: 'A remnant cannot be unlimited. Type how many there are.',
  assumed: {
    row: 'It has a code, but plans may cut it any number of times. Type how many there are, or “unlimited”.',
    title: (rows: number): string => `${count(rows, 'row')} with a code and no quantity`,
    advice: 'Plans count such a row as unlimited until you say.',
    one: 'Each is one',
    unlimited: 'Keep unlimited',
    said: (rows: number): string => `Set the quantity of ${count(rows, 'row')}.`,
  },
  onHand: (kind: Kind, whole: number, remnants: number): string =>
    [
      whole === Infinity ? `Unlimited ${kind}s` : whole > 0 && count(whole, kind),
      remnants > 0 && count(remnants, 'remnant'),
    ]
      .filter(Boolean)
      .join(' + ') || 'Nothing in stock',
  advice: {
    slab: 'Type a row for each slab size or remnant. The vein runs along the length.',
    roll: 'Type a row for each length of roll, bar or strip.',
  },
  empty: { title: 'No materials yet', advice: 'Add a material, such as Carrara 20 mm, and list its slabs or rolls.' },
};
