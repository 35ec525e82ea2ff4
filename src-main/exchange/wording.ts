import type { Axis } from '../domain/geometry.ts';
import type { Kind, Saw } from '../domain/job.ts';

const LOCALE = 'en-GB';
const whole = new Intl.NumberFormat(LOCALE, { useGrouping: false });
const money = new Intl.NumberFormat(LOCALE, { minimumFractionDigits: 2, maximumFractionDigits: 2 });
const tenths = new Intl.NumberFormat(LOCALE, { maximumFractionDigits: 1 });
const day = new Intl.DateTimeFormat(LOCALE, { dateStyle: 'long' });

const plural = (count: number, noun: string): string => `${whole.format(count)} ${noun}${count === 1 ? '' : 's'}`;
const percent = (share: number): string => `${tenths.format(100 * share)} %`;
const stock: Record<Kind, string> = { slab: 'Slab', roll: 'Roll' };

/** Every word that is printed. Lengths arrive as text, formatted by the domain. */
export const wording = {
  count: (count: number): string => whole.format(count),
  money: (amount: number): string => money.format(amount),
  date: (date: Date): string => day.format(date),
  percent,
  units: 'All sizes in mm',
  title: 'Cut plan',
  page: (page: number, pages: number): string => `Page ${page} of ${pages}`,
  continued: (title: string): string => `${title}, continued`,
  stock,
  stockName: (kind: Kind, label: string): string =>
    label.toLowerCase().startsWith(stock[kind].toLowerCase()) ? label : `${stock[kind]} ${label}`,
  pieceNumber: (number: number): string => `#${number}`,
  station: (station: number): string => `St ${station}`,

  columns: {
    layout: 'Layout',
    material: 'Material',
    size: 'Size',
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

  summary: {
    title: 'Summary',
    stockUsed: { slab: 'Slabs', roll: 'Rolls' } satisfies Record<Kind, string>,
    layouts: 'Layouts',
    stations: 'Stations',
    cost: 'Cost',
    outOf: (count: number, most: number): string => `${whole.format(count)} of ${whole.format(most)}`,
    bestPossible: 'Best possible: no plan costs less.',
    nearBest: (saving: number): string => `The best possible plan costs at most ${percent(saving)} less.`,
    incomplete: (pieces: number): string => `Incomplete plan: ${plural(pieces, 'piece')} not placed.`,
    nothingToCut: 'There is nothing to cut.',
    surplus: (pieces: number): string => `The plan cuts ${plural(pieces, 'piece')} more than ordered.`,
    unplaced: 'Pieces not placed',
    fetch: 'Stock to fetch',
    sequence: 'Cutting order',
    stacks: 'Stacks and stations',
    remnants: 'Remnants to keep',
  },

  saw: {
    settings: (settings: string[]): string => `Saw: ${settings.join(' · ')}`,
    kerf: (kerf: string): string => `kerf ${kerf}`,
    trim: (least: string, most: string): string => (least === most ? `trim ${most}` : `trim ${least} to ${most}`),
    stages: (stages: number, exact: boolean): string =>
      stages === Infinity
        ? 'any number of stages'
        : `at most ${plural(stages, 'stage')}${exact ? '' : ', and one more to free a piece from waste'}`,
    firstCut: {
      length: 'first cuts along the length',
      width: 'first cuts across',
      any: 'first cuts either way',
    } satisfies Record<Saw['firstCut'], string>,
    maxPieces: (pieces: number): string => `at most ${plural(pieces, 'piece')} a layout`,
  },

  layout: {
    name: (number: number): string => `Layout ${number}`,
    title: (number: number, layouts: number): string => `Layout ${number} of ${layouts}`,
    repeat: (times: number): string => (times === 1 ? 'CUT ONCE' : `CUT ${whole.format(times)} TIMES`),
    tally: { slab: 'Slabs done', roll: 'Rolls done' } satisfies Record<Kind, string>,
    setUp: 'Set up first',
    carryAway: 'Then carry away',
    carryNothing: 'Carry nothing away: every stack stays at its station.',
    trim: (kind: Kind, trim: string, left: string): string =>
      `Trim ${trim} off ${kind === 'roll' ? 'both ends' : 'all four edges'}, blade included. That leaves ${left}.`,
    noTrim: 'No trim: measure from the edges as they are.',
    cutsGoOn: (next: number): string => `Not finished: cut ${next} is on the next page.`,
  },

  cut: {
    direction: { y: 'along', x: 'across' } satisfies Record<Axis, string>,
    from: { y: 'from top', x: 'from left' } satisfies Record<Axis, string>,
    shave: (amount: string): string => `shave ${amount}`,
    shaveFrom: { y: 'off top', x: 'off left' } satisfies Record<Axis, string>,
    wholePlate: { slab: 'whole slab', roll: 'whole roll' } satisfies Record<Kind, string>,
    plateBefore: (axis: Axis, cut: number): string => `${axis === 'y' ? 'above' : 'left of'} cut ${cut}`,
    plateAfter: (axis: Axis, cut: number): string => `${axis === 'y' ? 'below' : 'right of'} cut ${cut}`,
    none: 'No cut is needed',
    measure: 'Measure from the plate’s edge to the near side of the blade',
  },

  drawing: {
    vein: 'Vein',
    closeUp: 'The framed part, enlarged',
    remnant: 'Remnant',
    keep: 'Keep',
    waste: 'Waste',
    defect: 'Defect',
    trim: 'Trim',
  },
};

/** The shape that each language's catalogue has. */
export type Wording = typeof wording;
