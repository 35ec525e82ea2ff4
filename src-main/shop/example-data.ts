import type { Kind } from '../domain/job.ts';

/** Millimetres and whole money. Null is a roll's width, or the quantity of a size that can always be bought. */
type ExampleStock = [code: string, length: number, width: number | null, quantity: number | null, cost: number];
type ExampleLine = [label: string, length: number, width: number | null, quantity: number, material: string];

interface ExampleMaterial {
  name: string;
  kind: Kind;
  veined: boolean;
  whole: ExampleStock[];
  remnants: ExampleStock[];
}

interface ExampleOrder {
  customer: string;
  dueInDays: number;
  lines: ExampleLine[];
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
    whole: [
      ['CM-11', 2900, 1800, 4, 1250],
      ['CM-12', 3050, 1900, 2, 1420],
    ],
    remnants: [
      ['R-4', 1300, 700, 1, 110],
      ['R-7', 1650, 620, 1, 120],
    ],
  },
  {
    name: GRANITE,
    kind: 'slab',
    veined: false,
    whole: [['BG-21', 2900, 1800, 6, 780]],
    remnants: [['R-9', 1500, 850, 1, 95]],
  },
  {
    name: TRAVERTINE,
    kind: 'slab',
    veined: true,
    whole: [['TR-31', 2700, 1600, 4, 690]],
    remnants: [['R-12', 1250, 560, 1, 55]],
  },
  {
    name: SKIRTING,
    kind: 'roll',
    veined: false,
    whole: [
      ['SK-2900', 2900, null, null, 38],
      ['SK-2400', 2400, null, 8, 30],
    ],
    remnants: [['R-15', 1100, null, 1, 7]],
  },
];

export const EXAMPLE_ORDERS: readonly ExampleOrder[] = [
  {
    customer: 'Example Kitchens',
    dueInDays: 3,
    lines: [
      ['Sink top', 2400, 620, 1, MARBLE],
      ['Hob top', 1600, 620, 1, MARBLE],
      ['Island', 2000, 950, 1, MARBLE],
      ['Sink splash', 2400, 120, 1, MARBLE],
      ['Hob splash', 1600, 120, 1, MARBLE],
      ['Island leg', 880, 950, 1, MARBLE],
    ],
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
      ['Counter', 2600, 650, 1, GRANITE],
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
      ['Bath surround', 1750, 560, 1, TRAVERTINE],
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
];
