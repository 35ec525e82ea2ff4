// The numbers that pace `auto` on slabs. Each trades one step's time against another's; none decides what is valid.

/** A share of the time that is left, and the most seconds that it may come to. */
export type Allowance = readonly [share: number, mostSeconds?: number];

export type Approach = 'one slab' | 'bulk' | 'guided' | 'sweeps' | 'trees';

export const TIME = {
  /** Leaves a little for the remnant and the cuts, which matter only between plans of one cost. */
  cost: [0.95],
  /** Where setups cost too, they and the stock get half each. */
  costBesideSetups: [0.475],
  /** First fit is easily bettered, and a better plan tells which approach suits the job. */
  warmUp: [0.04, 0.2],
  /** Narrow sweeps, which correct the items' values. */
  learning: [0.12, 4],
  /** One wide sweep does better than many narrow ones in the same time. */
  sweepOfOneSize: 0.88,
  /** A plan from a yard gains from other stock at its end. */
  sweepOfYard: 0.7,
  /** The tree search sees all of a day's plan at once, and places the rest where a sweep sticks for want of stock. */
  shortSweep: 0.3,
  /** Large quantities round well, so the LP is most of the answer. */
  bulkLp: [0.5],
  /** Single pieces round badly: the LP only has to give prices, and stops after one dive's time. */
  guidingLp: 0.25,
  /** Of each later dive's turn, to bring the prices up to the layouts found since. */
  repricing: [0.1],
  /** Setups that cost take the rest, but for the polish. */
  costlySetups: [0.95],
  /** Free setups only break ties, so nobody should wait long for them. */
  freeSetups: [0.4, 0.6],
  /** Once the cost is proven least, the user is waiting for the polish alone. */
  settledPolish: [1, 0.6],
} as const satisfies Record<string, Allowance | number>;

/** The time of the worker that proves, for its bounds. */
export const PROVING = {
  /** The bounds that need no LP often prove a job of few pieces at once. */
  alone: [0.1, 0.5],
  /** On a larger job the LP's bound is usually the stronger. */
  beforeMore: [0.02, 0.5],
  /** The LP that the staged table prices. It mostly ends within a second for a day's orders, and three for a week's. */
  table: [0.2, 3],
  /** Sweeps gain little from a second worker. */
  tableBesideSweeps: [0.3, 4],
  /** One order is soon planned as well as it can be, and the exhaustive search needs nine times as long for two more pieces. */
  oneOrder: [0.8, 6],
} as const satisfies Record<string, Allowance>;

export const ONE_ORDER = { items: 20, pieces: 50 };

/** How many slabs the tree search has in play at a time. */
export const SLABS_IN_PLAY = {
  /** A day's work at once, since a single piece may fit anywhere. */
  everyday: 60,
  /** The LP has placed the bulk, and only the ragged end is worth repacking. */
  bulk: 16,
};

/** Rounds of ruin and recreate in an attempt that must fit a short turn. */
export const SHORT_ROUNDS = 24;

/** Dives, the tree search and recombination take turns, so that each builds on what the others find. */
export const BULK_TURNS = {
  /** At least this many fit the time. */
  fewest: 20,
  longestSeconds: 0.5,
  /** Recombination needs fresh layouts, so it has one turn in so many. */
  recombineEvery: 3,
  /** It solves a MIP, and gets this many turns' time. */
  recombineLength: 2,
};

/** After the wide sweep, sweeps of the plan's end take turns with the tree search, which is better at changing stock. */
export const SWEEP_TURNS = {
  /** A day's plan, whole, in attempts that are long enough to save a slab. */
  small: { mostSlabs: 18, endingSeconds: 0.2, treeSeconds: 1.2, slabsInPlay: [24], rounds: 1000 },
  /** By turns a day's work, and a few neighbours. */
  large: { endingSeconds: 0.4, treeSeconds: 0.4, slabsInPlay: [24, 8], rounds: 200 },
};

export const GUIDED_DIVES = {
  /** What a dive needs to be worth making. */
  secondsAPiece: 0.012,
  /** With less than this part of a dive's time, the tree search does better. */
  leastPart: 0.5,
  /** On fewer slabs, the tree search sees the whole job anyway. */
  fewestSlabs: 4,
  /** With more pieces a slab, they are small enough to fill any gap, and prices tell little. */
  mostPiecesASlab: 25,
  /** Quick dives come first, and each later one is this much longer. */
  growth: 1.1,
  /** Exact pricing is slow, and a proof that has not come in so many turns seldom does. */
  provingTurns: 3,
};

/** Filling a lone slab, by many short annealing runs. */
export const ONE_SLAB = {
  /** Most runs start empty, to find other first cuts; this share goes on from the best layout. */
  fromBest: 0.3,
  steps: 800,
  /** Each run draws its temperature below this, since no one value suits every job. */
  mostHeat: 0.02,
  /** More than the rounding in a sum of areas. */
  leastGain: 1e-11,
};
