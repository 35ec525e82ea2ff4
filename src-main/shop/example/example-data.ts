import { EDGES, type Edge } from '../../domain/records/edges.ts';
import type { OrderLine } from '../../domain/records/order.ts';
import type { Box } from '../../domain/measures/geometry.ts';
import type { Kind } from '../../domain/job/job.ts';
import type { ExampleWords } from '../../text/pt/example.ts';
import { kitchenTop, skirtingByTheMetre, type Manner } from './example-kitchen.ts';

/** Millimetres and whole money. Null is a roll's width, or the quantity of a size that can always be bought. */
type Sides = [length: number, width: number | null];
export type ExampleStock = [
  code: string,
  ...Sides,
  quantity: number | null,
  cost: number,
  lot: string,
  location: ExampleWords,
];
type ExampleLine = [label: ExampleWords, ...Sides, quantity: number, material: ExampleWords, edges?: Edge[]];

interface ExampleMaterial {
  name: ExampleWords;
  kind: Kind;
  veined: boolean;
  thickness: number;
  price: number;
  standard?: Sides;
  whole: ExampleStock[];
  remnants: ExampleStock[];
}

interface ExampleOrder {
  customer: ExampleWords;
  dueInDays: number;
  notes?: ExampleWords;
  lines: ExampleLine[];
  /** By label: the line whose vein it continues, and the side of that one on which it lies. */
  continues?: Partial<Record<ExampleWords, [from: ExampleWords, side: Edge]>>;
  /** By label: what makes a line a top, or one by the metre. */
  shaped?: Partial<Record<ExampleWords, (manner: Manner) => Pick<OrderLine, 'top' | 'amount'>>>;
}

const MARBLE = 'Carrara marble';
const GRANITE = 'Black granite';
const TRAVERTINE = 'Travertine';
const SKIRTING = 'Granite skirting 100';

export const EXAMPLE_MATERIALS: readonly ExampleMaterial[] = [
  {
    name: MARBLE,
    kind: 'slab',
    veined: true,
    thickness: 20,
    price: 240,
    standard: [2900, 1800],
    whole: [
      ['CM-101', 2900, 1800, 1, 1250, 'C-41', 'Rack 1'],
      ['CM-102', 2900, 1800, 1, 1250, 'C-41', 'Rack 1'],
      ['CM-103', 2910, 1795, 1, 1250, 'C-41', 'Rack 1'],
      ['CM-104', 2895, 1805, 1, 1250, 'C-41', 'Rack 1'],
      ['CM-105', 3050, 1900, 1, 1420, 'C-58', 'Rack 2'],
      ['CM-106', 3045, 1900, 1, 1420, 'C-58', 'Rack 2'],
    ],
    remnants: [
      ['R-4', 1300, 700, 1, 110, 'C-41', 'Bin A'],
      ['R-7', 1650, 620, 1, 120, 'C-41', 'Bin A'],
    ],
  },
  {
    name: GRANITE,
    kind: 'slab',
    veined: false,
    thickness: 30,
    price: 150,
    standard: [2900, 1800],
    whole: [['BG-21', 2900, 1800, 6, 780, 'G-7', 'Rack 3']],
    remnants: [['R-9', 1500, 850, 1, 95, 'G-7', 'Bin B']],
  },
  {
    name: TRAVERTINE,
    kind: 'slab',
    veined: true,
    thickness: 20,
    price: 160,
    whole: [
      ['TR-31', 2700, 1600, 1, 690, 'T-12', 'Rack 4'],
      ['TR-32', 2700, 1600, 1, 690, 'T-12', 'Rack 4'],
      ['TR-33', 2705, 1600, 1, 690, 'T-12', 'Rack 4'],
      ['TR-34', 2690, 1610, 1, 690, 'T-12', 'Rack 4'],
    ],
    remnants: [['R-12', 1250, 560, 1, 55, 'T-12', 'Bin B']],
  },
  {
    name: SKIRTING,
    kind: 'roll',
    veined: false,
    thickness: 20,
    price: 13,
    whole: [
      ['SK-2900', 2900, null, null, 38, '', 'Shelf 1'],
      ['SK-2400', 2400, null, 8, 30, '', 'Shelf 1'],
    ],
    remnants: [['R-15', 1100, null, 1, 7, '', 'Shelf 2']],
  },
];

/** By stock code. */
export const EXAMPLE_DEFECTS: Partial<Record<string, Box[]>> = {
  'CM-102': [{ x: 2720, y: 1620, length: 180, width: 180 }],
  'TR-33': [
    { x: 2480, y: 240, length: 120, width: 80 },
    { x: 0, y: 1480, length: 260, width: 120 },
  ],
};

/** By stock code: how much of the top and of the right side went with the corner between them. */
export const EXAMPLE_CORNERS: Partial<Record<string, [top: number, right: number]>> = { 'CM-104': [420, 300] };

export const EXAMPLE_ORDERS: readonly ExampleOrder[] = [
  {
    customer: 'Example Kitchens',
    dueInDays: 3,
    notes: 'The sink and hob openings are cut on site.',
    lines: [
      ['Sink top', 2400, 620, 1, MARBLE, ['bottom', 'left']],
      ['Hob top', 1600, 620, 1, MARBLE, ['bottom']],
      ['Island', 2000, 950, 1, MARBLE, [...EDGES]],
      ['Sink splash', 2400, 120, 1, MARBLE],
      ['Hob splash', 1600, 120, 1, MARBLE],
      ['Island leg', 880, 950, 1, MARBLE],
    ],
    continues: { 'Sink splash': ['Sink top', 'top'] },
  },
  {
    customer: 'Example Hotel',
    dueInDays: 5,
    lines: [
      ['Vanity top', 1200, 550, 4, MARBLE],
      ['Vanity splash', 1200, 100, 4, MARBLE],
      ['Apron', 1200, 150, 4, MARBLE],
      ['Shower shelf', 450, 140, 4, MARBLE],
    ],
  },
  {
    customer: 'Example Builders',
    dueInDays: 7,
    lines: [
      ['Tread', 1100, 300, 12, GRANITE],
      ['Riser', 1100, 160, 13, GRANITE],
      ['Landing', 1100, 1100, 1, GRANITE],
      ['Hall skirting', 1850, null, 4, SKIRTING],
      ['Landing skirting', 1050, null, 3, SKIRTING],
      ['Step skirting', 420, null, 12, SKIRTING],
    ],
  },
  {
    customer: 'Example Café',
    dueInDays: 8,
    lines: [
      ['Counter', 2600, 650, 1, GRANITE, ['right', 'bottom', 'left']],
      ['Back bar', 1900, 450, 1, GRANITE],
      ['Table top', 600, 600, 4, GRANITE],
      ['Counter skirting', 2600, null, 1, SKIRTING],
      ['Wall skirting', 1400, null, 5, SKIRTING],
    ],
  },
  {
    customer: 'Example Show Flat',
    dueInDays: 10,
    lines: [
      ['Bath surround', 1750, 560, 1, TRAVERTINE, ['bottom']],
      ['Vanity top', 1400, 520, 1, TRAVERTINE],
      ['Window sill', 1200, 220, 4, TRAVERTINE],
      ['Threshold', 820, 150, 3, GRANITE],
    ],
  },
  {
    customer: 'Example Spa',
    dueInDays: 14,
    lines: [
      ['Bench', 1800, 450, 2, TRAVERTINE],
      ['Wall panel', 850, 600, 4, TRAVERTINE],
      ['Niche shelf', 600, 180, 4, TRAVERTINE],
      ['Reception top', 1500, 500, 1, MARBLE],
    ],
  },
  {
    customer: 'Example House',
    dueInDays: 16,
    lines: [
      ['Kitchen', 2600, 650, 1, MARBLE],
      ['Skirting', 1200, 70, 1, MARBLE, ['top']],
    ],
    shaped: { Kitchen: kitchenTop, Skirting: skirtingByTheMetre },
  },
];
