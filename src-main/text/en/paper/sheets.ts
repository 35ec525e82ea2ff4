import type { Axis } from '../../../domain/measures/geometry.ts';
import type { Kind, Saw } from '../../../domain/job/job.ts';
import type { Edge } from '../../../domain/records/edges.ts';
import { plural, span } from '../../paper-figures.ts';

const listed = (words: string[]): string => new Intl.ListFormat('en-GB').format(words);

export const sheets = {
  sheetsTitle: 'Cut sheets',

  summary: {
    title: 'Summary',
    stockUsed: 'Stock used',
    layouts: 'Layouts',
    stations: 'Stations',
    outOf: (some: number, most: number): string => `${some} of ${most}`,
    incomplete: (pieces: number): string => `Incomplete plan: ${plural(pieces, 'piece')} not placed.`,
    nothingToCut: 'There is nothing to cut.',
    surplus: (pieces: number): string => `The plan cuts ${plural(pieces, 'piece')} more than ordered.`,
    unplaced: 'Pieces not placed',
    waiting: 'Orders that wait for stock',
    orders: 'Due dates and notes',
    seams: 'Seams',
    choices: 'Options chosen',
    veinBreaks: 'Where the vein breaks',
    bundles: 'By the metre',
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
    name: (first: number, last = first): string => `Layout${first === last ? '' : 's'} ${span(first, last)}`,
    title: (name: string, layouts: number): string => `${name} of ${layouts}`,
    alike: 'Cut these alike, in this order:',
    due: (day: string): string => `Due ${day}`,
    moreNotes: '(in full on the summary)',
    repeat: (times: number): string => (times === 1 ? 'CUT ONCE' : `CUT ${times} TIMES`),
    tally: { slab: 'Slabs done', roll: 'Rolls done' } satisfies Record<Kind, string>,
    setUp: 'Set up first',
    carryAway: 'Then carry away',
    carryNothing: 'Carry nothing away: every stack stays at its station.',
    trim: (kind: Kind, trim: string, left: string): string =>
      `Trim ${trim} off ${kind === 'roll' ? 'both ends' : 'all four edges'}, blade included. That leaves ${left}.`,
    trimBySide: (trims: { sides: Edge[]; trim: string }[], left: string): string =>
      `Trim ${trims.map(({ sides, trim }) => `${trim} off the ${listed(sides)}`).join(', ')}, blade included. That leaves ${left}.`,
    outline: 'Part of this slab is missing. Lay it as drawn, and measure from the whole rectangle.',
    hiddenDefect: (piece: string, cutout: string): string =>
      `Check on the stone: a defect must fall inside a cut-out${cutout && ` (${cutout})`} of ${piece}.`,
    bundle: (piece: string, lengths: number, here: string, soFar: string, wanted: string): string =>
      `${piece}: ${plural(lengths, 'length')} from this sheet, ${here}. That makes ${soFar} of ${wanted}.`,
    noTrim: 'No trim: measure from the edges as they are.',
    matchedSet: (number: number, pieces: string[]): string =>
      `Vein-matched set ${number}, keep together: ${pieces.join(', ')}`,
    veinBreaks: (pieces: string[]): string => `The vein breaks between ${listed(pieces)}.`,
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
    host: (piece: string): string => `piece ${piece}`,
    notchOf: (piece: string): string => `notch of ${piece}`,
    stopped: (length: string, from: Edge): string => `Stopped cut: ${length} in from the ${from}. Finish it by hand.`,
    stoppedTwice: (start: string, end: string, from: string): string =>
      `Stopped cut: only from ${start} to ${end} ${from}. Finish both ends by hand.`,
    inTurn: (first: number, last: number, distances: string, plates: number): string =>
      `Cuts ${span(first, last)}, in turn${plates > 1 ? ` on each of ${plates} such strips` : ''}: ${distances}`,
    times: (distance: string, times: number): string => (times > 1 ? `${distance} (${times} times)` : distance),
    some: (count: number, size: string): string => `${count} of ${size}`,
    soFar: (made: string, wanted: string): string => `So far ${made} of ${wanted}`,
    soFarOn: (kind: Kind, made: string): string => `So far ${made} from this ${kind}`,
    cutouts: (names: string[]): string => `cut out: ${names.join(', ')}`,
    finished: (size: string): string => `finished ${size}`,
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
    outside: 'Broken off',
    cutout: 'Cut-out',
    stopped: 'Stopped cut, finished by hand',
    finished: 'Finished edge',
    mitre: (how: string): string => `Mitre: ${how}`,
  },
};
