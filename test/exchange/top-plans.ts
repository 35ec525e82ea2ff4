import { planOf, type Planned } from './plans.ts';

const side = (work: string, from: number[], to: number[]) => ({ work, from, to });
const strip = (x: number, y: number, length: number) => ['skirting', x, y, false, { length }];
const material = 'Carrara';
const of = { material, stack: 'a' };

const SINK = { label: 'Sink', x: 1100, y: 110, length: 700, width: 400, radius: 60 };
const TAP = { label: 'Tap', x: 1432, y: 40, length: 36, width: 36, radius: 18 };
const PIECES = [
  {
    ...{ ...of, id: 'whole', label: 'Top A+B', length: 2400, width: 1500 },
    cutouts: [SINK, TAP, { x: 620, y: 620, length: 1780, width: 880, reuse: true }],
    sides: [side('mitred', [620, 620], [2400, 620]), side('polished', [620, 1500], [620, 620])],
  },
  { ...of, id: 'long', label: 'Top A', length: 2400, width: 620 },
  { ...of, id: 'short', label: 'Top B', length: 880, width: 620 },
  { ...of, id: 'vanity', label: 'Vanity', length: 1000, width: 500, sides: [side('seam', [0, 0], [0, 500])] },
  {
    ...{ ...of, id: 'leg', label: 'Leg', length: 900, width: 603 },
    finished: { length: 900, width: 600, edges: ['top'] },
    sides: [side('mitred', [900, 0], [0, 0])],
  },
  { ...of, id: 'skirting', label: 'Skirting', length: 9000, width: 70, lengths: { least: 600, most: 1200 } },
];

/**
 * An L in one piece, with a defect in its sink and a vanity in its notch; a leg, end for end, on a slab with a broken
 * corner; and skirting from both slabs and from two like remnants.
 */
export function fittedKitchen(): Planned {
  const corner = [0, 0, 2000, 0, 2000, 700, 1600, 1200, 0, 1200];
  const outline = corner.flatMap((x, at) => (at % 2 === 0 ? [[x, corner[at + 1]]] : []));
  const defects = [{ x: 1300, y: 200, length: 80, width: 60 }];
  const options = [
    { label: 'Seam at the corner', pieces: ['long', 'short'], cost: 80 },
    { label: 'In one piece', pieces: ['whole'], cost: 25 },
  ];
  return planOf(
    {
      ...{ name: 'Silva', kind: 'slab', pieces: PIECES },
      stock: [
        { id: 'S-1', material, length: 3000, width: 1900, trim: 20, defects },
        { id: 'S-2', material, length: 2000, width: 1200, trim: 0, trims: { top: 10, left: 30 }, outline },
        { id: 'R-3', material, length: 1100, width: 150, trim: 0, remnant: true },
      ],
      choices: [{ id: 'kitchen', options }],
      tops: [{ id: 'kitchen', label: 'Kitchen' }],
      veinBreaks: ['whole', 'long'].map((id) => ({ pieces: [id, 'leg'], along: 'length' })),
      stacks: [{ id: 'a', label: '1042 · Silva' }],
      saw: { kerf: 4, firstCut: 'length' },
      minRemnant: { length: 600, width: 400 },
    },
    [
      {
        stock: 'S-1',
        at: [
          ['whole', 20, 20],
          ['vanity', 644, 644],
          ...[strip(20, 1524, 1100), strip(1124, 1524, 1100), strip(2228, 1524, 700)],
        ],
      },
      { stock: 'S-2', at: [['leg', 30, 84, false, { halfTurn: true }], strip(30, 10, 1100), strip(1134, 10, 866)] },
      { stock: 'R-3', repeat: 2, at: [strip(0, 0, 1100), strip(0, 74, 1100)] },
    ],
  );
}

/** A U in one piece, whose notch has a cut with both ends inside the stone. */
export const wholeU = (): Planned =>
  planOf(
    {
      kind: 'slab',
      stock: [{ id: 'S', length: 2900, width: 1800 }],
      pieces: [
        { id: 'U', length: 2800, width: 1500, cutouts: [{ x: 600, y: 620, length: 1600, width: 880, reuse: true }] },
      ],
      saw: { kerf: 4 },
    },
    [{ stock: 'S', at: [['U', 0, 0, false, { halfTurn: true }]] }],
  );
