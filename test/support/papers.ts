import { rollJob, slabJob } from './jobs.ts';

export const cuttingStock = (lengths, demands, rest = {}) =>
  rollJob(
    [{ length: 1000, cost: 1 }],
    lengths.map((length, index) => ({ length, quantity: demands[index] })),
    rest,
  );

/** Poldi and Arenales, table 1. */
export const POLDI_EXAMPLE = cuttingStock(
  [10, 62, 115, 132, 140, 158, 161, 172, 176, 178],
  [6, 18, 7, 6, 3, 11, 12, 18, 8, 11],
);

export const MNLPC_COSTS = { setupCost: 100, wasteCost: 10, overproduce: true };

/** The MNLPC dissertation, section 3.2.1. */
export const MNLPC_EXAMPLE = cuttingStock(
  [794, 761, 651, 466, 376, 304, 281, 149, 91],
  [220, 22, 237, 8, 95, 53, 114, 187, 64],
  MNLPC_COSTS,
);

const LENGTH_RANGES = [
  [0.01, 0.2],
  [0.01, 0.8],
  [0.2, 0.8],
];

/** Gau and Wäscher's CUTGEN1: the first `count` jobs for a range of lengths, `size` lengths and a mean demand. */
export function cutgen([low, high], size, meanDemand, count, rest = {}) {
  let state = 1994;
  const draw = () => (state = (16807 * state) % 2147483647) / 2147483647;
  const draws = () => Array.from({ length: size }, draw);
  return Array.from({ length: count }, () => {
    const lengths = draws()
      .map((u) => Math.floor((low + (high - low) * u) * 1000 + u))
      .sort((a, b) => b - a);
    const shares = draws();
    const total = shares.reduce((a, b) => a + b);
    const demands = shares.slice(0, -1).map((u) => Math.max(1, Math.floor((size * meanDemand * u) / total + 0.5)));
    demands.push(Math.max(1, size * meanDemand - demands.reduce((a, b) => a + b, 0)));
    const merged = new Map();
    lengths.forEach((length, index) => merged.set(length, (merged.get(length) ?? 0) + demands[index]));
    return cuttingStock([...merged.keys()], [...merged.values()], rest);
  });
}

/** One of the 18 classes, numbered from 1, that the three roll papers share. */
export function cutgenClass(number, count, rest = {}) {
  const index = number - 1;
  return cutgen(
    LENGTH_RANGES[Math.floor(index / 6)],
    [10, 20, 40][Math.floor(index / 2) % 3],
    [10, 100][index % 2],
    count,
    rest,
  );
}

const velasco = (length, width, pieces) => (quantity) =>
  slabJob(
    [{ length, width, cost: 1, quantity }],
    pieces.map(([length, width, quantity]) => ({ length, width, quantity })),
  );

/** Three small examples of Velasco, with the yield that GRASP-2D reaches on one slab there (table 6.2). */
export const VELASCO_EXAMPLES = {
  L1: {
    published: 1,
    job: velasco(15, 10, [
      [8, 4, 2],
      [3, 7, 1],
      [8, 2, 3],
      [3, 4, 5],
      [3, 3, 2],
      [3, 2, 2],
      [2, 1, 1],
    ]),
  },
  L2: {
    published: 1,
    job: velasco(60, 108, [
      [28, 30, 9],
      [20, 24, 9],
      [16, 20, 9],
      [14, 21, 9],
      [12, 18, 9],
    ]),
  },
  L3: {
    published: 0.9732,
    job: velasco(40, 70, [
      [29, 5, 1],
      [9, 39, 4],
      [55, 9, 1],
      [31, 15, 1],
      [11, 16, 2],
      [23, 21, 3],
      [29, 14, 4],
      [16, 19, 3],
      [9, 36, 2],
      [22, 4, 2],
    ]),
  },
};
