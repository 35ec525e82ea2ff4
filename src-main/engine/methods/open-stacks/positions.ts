import { range } from '../../../domain/lists.ts';
import type { Stacks } from './formulation.ts';
import { minus, plus, times, type Mip, type Values, type Variable } from './mip.ts';

/** Tang and Denardo's sequence, in which each of some things takes a numbered position. */
export class Positions {
  /** w: by thing and position, whether it is cut there. */
  readonly places: Variable[][];
  /** y: by position and stack, whether the stack has a station. */
  readonly open: Variable[][];

  static size(count: number, { stackCount }: Stacks): number {
    return count * (count + 3 * stackCount + 3);
  }

  /** Position 1 loads C stacks for nothing, so M − C more loads leave no stack a second one (4.8, 4.14, 4.15). */
  constructor(mip: Mip, count: number, { stackCount, stations }: Stacks) {
    this.places = range(count).map(() => mip.binaries(count));
    this.open = range(count).map(() => mip.binaries(stackCount));
    for (const stacks of this.open) mip.atMost(stations, times(1, stacks));
    const loads = this.open.slice(1).flatMap((stacks, before) =>
      stacks.map((y, stack) => {
        const z = mip.binary();
        mip.atMost(0, plus(y), minus(this.open[before][stack], z));
        return z;
      }),
    );
    mip.atMost(stackCount - stations, times(1, loads));
  }

  /** The w of every thing at one position. */
  at(position: number): Variable[] {
    return this.places.map((own) => own[position]);
  }

  /** Every thing has one position, and every position one thing (4.11, 4.12). */
  permute(mip: Mip): void {
    for (const [index, own] of this.places.entries()) {
      mip.exactly(1, times(1, own));
      mip.exactly(1, times(1, this.at(index)));
    }
  }

  /** A thing keeps a stack open at its position, if it has no condition or its condition is 1 (4.13). */
  feed(mip: Mip, thing: number, stack: number, ...condition: [] | [Variable]): void {
    for (const [position, w] of this.places[thing].entries())
      mip.atMost(condition.length, plus(w, ...condition), minus(this.open[position][stack]));
  }

  order(values: Values): number[] {
    return range(this.places.length)
      .map((position) => this.at(position).findIndex(values))
      .filter((thing) => thing >= 0);
  }
}
