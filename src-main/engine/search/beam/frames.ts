import { area } from '../../../domain/measures/geometry.ts';
import type { Rules } from '../../layouts/slabs/rules.ts';
import type { Direction } from '../../layouts/slabs/tree.ts';
import type { Bin } from '../../model/problem.ts';
import type { Flaw } from '../../model/flaws.ts';
import type { Random } from '../../model/random.ts';

/** A bin as its strips see it: they run `along` it, and follow each other `across` it. */
export interface Frame {
  bin: Bin;
  /** Of stage 1. With 1 the strips run along the bin's length; with 0 its sides, and its flaws', change places. */
  first: Direction;
  along: number;
  across: number;
  /** What is usually wasted at the end of a strip, and beyond the last strip. */
  usualEnd: number;
  usualEdge: number;
  flaws: Flaw[];
  /** The price of one unit of its area. */
  rate: number;
  hash: number;
}

const USUAL_END = 0.045;
const USUAL_EDGE = 0.03;

const transposed = ({ left, right, top, bottom, slopes }: Flaw): Flaw => ({
  left: top,
  right: bottom,
  top: left,
  bottom: right,
  slopes: slopes && slopes.map(({ a, b, c }) => ({ a: b, b: a, c })),
  defect: null,
});

export function framesOf(bin: Bin, rules: Rules, price: number, random: Random): Frame[] {
  const firsts: Direction[] = rules.first === null ? [0, 1] : [rules.first];
  return firsts.map((first) => {
    const [along, across] = first === 1 ? [bin.length, bin.width] : [bin.width, bin.length];
    return {
      bin,
      first,
      along,
      across,
      usualEnd: Math.round(USUAL_END * along),
      usualEdge: Math.round(USUAL_EDGE * across),
      flaws: first === 1 ? bin.flaws : bin.flaws.map(transposed),
      rate: price / area(bin),
      hash: random.below(2 ** 29),
    };
  });
}
