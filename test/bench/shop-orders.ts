import { Random } from '../../src-main/engine/model/random.ts';
import { slabJob } from '../support/jobs.ts';

/** What a room takes, as [label, length, width, quantity], given a way to draw a size in whole centimetres. */
const ROOMS = [
  (cm, run = cm(120, 250)) => [
    ['Worktop', run, cm(58, 65), 1],
    ['Upstand', run, cm(6, 15), 1],
    ['Hob top', cm(90, 190), 600, 1],
  ],
  (cm, width = cm(85, 110)) => [
    ['Island', cm(140, 230), width, 1],
    ['Island leg', 880, width, 2],
  ],
  (cm, run = cm(70, 160)) => [
    ['Vanity', run, cm(45, 56), 1],
    ['Apron', run, cm(4, 20), 1],
    ['Shelf', cm(35, 65), 120, 2],
  ],
  (cm, run = cm(80, 130), steps = cm(3, 14) / 10) => [
    ['Tread', run, cm(27, 32), steps],
    ['Riser', run, cm(15, 18), steps],
  ],
  (cm) => [
    ['Sill', cm(60, 200), cm(14, 25), 3],
    ['Threshold', cm(70, 95), cm(12, 18), 2],
  ],
];

function piecesOf(count, random) {
  const cm = (low, high) => 10 * Math.round(random.between(low, high));
  const pieces = [];
  for (let left = count, room = 0; left > 0; room++) {
    for (const [label, length, width, wanted] of random.pick(ROOMS)(cm)) {
      const quantity = Math.min(left, wanted);
      if (quantity > 0)
        pieces.push({ label, length, width, quantity, rotate: false, stack: `order ${Math.floor(room / 3)}` });
      left -= quantity;
    }
  }
  return pieces;
}

/** Measured slabs, a third of them with a defect, and remnants at half price. */
export function yardOf(slabs, random) {
  const priced = (length, width, rate) => ({
    length,
    width,
    quantity: 1,
    cost: Math.round((rate * length * width) / 1e6),
  });
  const mm = (low, high) => 10 * Math.round(random.between(low, high) / 10);
  const flaw = () => ({ x: mm(0, 2600), y: mm(0, 1600), length: mm(30, 180), width: mm(30, 180) });
  return [
    ...Array.from({ length: slabs }, () => ({
      ...priced(mm(2850, 3050), mm(1750, 1900), 300),
      defects: random.chance(1 / 3) ? [flaw()] : [],
    })),
    ...Array.from({ length: Math.ceil(slabs / 3) }, () => ({ ...priced(mm(700, 2000), mm(350, 800), 150), trim: 0 })),
  ];
}

/** Made-up orders of a stone shop: so many pieces, from one standard slab or from a yard, in so many equal flats. */
export function shopJob({ pieces, seed = 1, yard = false, flats = 1 }) {
  const random = new Random(seed);
  const wanted = piecesOf(pieces, random).map((piece) => ({ ...piece, quantity: piece.quantity * flats }));
  const area = wanted.reduce((total, { length, width, quantity }) => total + length * width * quantity, 0);
  const stock = yard ? yardOf(Math.ceil(area / 3e6) + 2, random) : [{ length: 2900, width: 1800, cost: 1500 }];
  return slabJob(stock, wanted, { saw: { kerf: 5, trim: 15, stages: 3 }, minRemnant: { length: 600, width: 200 } });
}
