import { range } from '../../../domain/lists.ts';
import { minus, plus, times, type Mip, type Values, type Variable } from './mip.ts';

export interface Arc {
  from: number;
  to: number;
  /** Whether `to` is cut straight after `from`. */
  x: Variable;
}

/** A round trip from the dummy layout through some of the nodes, as in the travelling salesman problem. */
export class Tour {
  /** By node, the x of the arc from the dummy, and of the arc back to it. */
  readonly first: Variable[];
  private readonly last: Variable[];
  /** By node, the arcs to and from the other real nodes. */
  readonly leaving: Arc[][];
  readonly entering: Arc[][];

  static size(count: number): number {
    return count * (2 * count + 4);
  }

  /** `visits` are the v that bound the length of the trip (5.24). Without them the number of nodes does (7.44). */
  constructor(mip: Mip, count: number, visits?: Variable[]) {
    const nodes = range(count);
    [this.first, this.last] = [mip.binaries(count), mip.binaries(count)];
    mip.exactly(1, times(1, this.first));
    mip.exactly(1, times(1, this.last));
    this.leaving = nodes.map((from) => nodes.filter((to) => to !== from).map((to) => ({ from, to, x: mip.binary() })));
    this.entering = nodes.map(() => []);

    // Miller, Tucker and Zemlin's ranks, counted from 0, leave no round that misses the dummy (5.15, 5.16).
    const ranks = nodes.map(() => mip.integer(count - 1));
    if (visits) for (const u of ranks) mip.atMost(-1, plus(u), times(-1, visits));
    for (const arc of this.leaving.flat()) {
      this.entering[arc.to].push(arc);
      mip.atMost(count - 1, plus(ranks[arc.from]), minus(ranks[arc.to]), [[count, arc.x]]);
    }
  }

  /** The x of all the ways out of a node, and of all the ways in. */
  sides(node: number): Variable[][] {
    return [
      [this.last[node], ...this.leaving[node].map(({ x }) => x)],
      [this.first[node], ...this.entering[node].map(({ x }) => x)],
    ];
  }

  order(values: Values): number[] {
    const order: number[] = [];
    for (let node = this.first.findIndex(values); node >= 0 && !order.includes(node);) {
      order.push(node);
      node = this.leaving[node].find(({ x }) => values(x))?.to ?? -1;
    }
    return order;
  }
}

/** A tour through just the layouts that are cut: the "removal of vertices" (5.9 to 5.11). */
export function tourOfUsed(mip: Mip, uses: Variable[]): Tour {
  const tour = new Tour(mip, uses.length, uses);
  for (const [node, v] of uses.entries()) for (const side of tour.sides(node)) mip.exactly(0, times(1, side), minus(v));
  return tour;
}
