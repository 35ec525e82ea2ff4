import { distinct, greatest } from '../../domain/lists.ts';
import type { Bin, Problem, Weighing } from '../model/problem.ts';
import { binsByMaterial, boundByWeight } from './by-weight.ts';
import { plainPieces, type PlainPiece } from './plain-pieces.ts';

/** Superadditive and rising: sides that fit a length together still fit it once all are rescaled. */
type Scale = (side: number) => number;

const WORK = 600_000;
const MOST_THRESHOLDS = 30;

/** Fekete and Schepers' U: a side under the threshold counts for nothing, and one that leaves less for everything. */
const ignoringSmall =
  (whole: number, threshold: number): Scale =>
  (side) =>
    side > whole - threshold ? whole : side < threshold ? 0 : side;

/** Carlier, Clautiaux and Moukrim's function: counts how many thresholds a side takes up. */
const counting =
  (whole: number, threshold: number): Scale =>
  (side) => {
    const total = Math.floor(whole / threshold);
    if (2 * side === whole) return total;
    return 2 * (2 * side > whole ? total - Math.floor((whole - side) / threshold) : Math.floor(side / threshold));
  };

function scalesFor(whole: number, sides: number[], most: number): Scale[] {
  const all = distinct(sides.map((side) => (2 * side > whole ? whole - side + 1 : side)))
    .filter((threshold) => threshold > 0 && 2 * threshold <= whole)
    .sort((a, b) => a - b);
  const thresholds = all.filter((_, index) => index % Math.ceil(all.length / most) === 0);
  const fractions = [2, 3, 4, 5].map((parts) => Math.floor(whole / parts) + 1).filter((part) => 2 * part <= whole);
  return [
    (side) => side,
    ...[...thresholds, ...fractions].flatMap((threshold) => [
      ignoringSmall(whole, threshold),
      counting(whole, threshold),
    ]),
  ];
}

/** Fills in the weights and capacities of one material by the pair of scales that asks for the most stock. */
function weigh(pieces: PlainPiece[], bins: Bin[], weights: number[], capacities: number[]): void {
  const [length, width] = [greatest(bins, (bin) => bin.length), greatest(bins, (bin) => bin.width)];
  const poses = pieces.map((piece) => {
    const turned = { length: piece.width, width: piece.length };
    const fitting = [piece, ...(piece.turns ? [turned] : [])].filter(
      (pose) => pose.length <= length && pose.width <= width,
    );
    return [fitting[0], fitting.at(-1) ?? piece];
  });
  const most = Math.max(1, Math.min(MOST_THRESHOLDS, Math.floor(Math.sqrt(WORK / pieces.length) / 2)));
  const tabulate = (side: 'length' | 'width', whole: number): { scale: Scale; sides: number[] }[] => {
    const sides = poses.flat().map((pose) => pose[side]);
    return scalesFor(whole, sides, most).map((scale) => ({ scale, sides: sides.map(scale) }));
  };
  const acrossWidth = tabulate('width', width);
  let best = -1;
  for (const x of tabulate('length', length)) {
    for (const y of acrossWidth) {
      const weightOf = (index: number): number =>
        Math.min(x.sides[2 * index] * y.sides[2 * index], x.sides[2 * index + 1] * y.sides[2 * index + 1]);
      let total = 0;
      for (let index = 0; index < pieces.length; index++) total += pieces[index].item.demand * weightOf(index);
      const stockNeeded = total / (x.scale(length) * y.scale(width));
      if (stockNeeded <= best) continue;
      best = stockNeeded;
      for (const { item } of pieces) weights[item.index] = 0;
      pieces.forEach(({ item }, index) => (weights[item.index] += weightOf(index)));
      for (const bin of bins) capacities[bin.index] = x.scale(bin.length) * y.scale(bin.width);
    }
  }
}

/** The area bound after each side is rescaled so that space which nothing can use counts as used. */
export function dualFeasibleBound(problem: Problem): number {
  const weighing = { weights: problem.items.map(() => 0), capacities: problem.bins.map(() => 0) } satisfies Weighing;
  for (const bins of binsByMaterial(problem)) {
    weigh(plainPieces(problem.items, bins[0].material), bins, weighing.weights, weighing.capacities);
  }
  return boundByWeight(problem, weighing);
}
