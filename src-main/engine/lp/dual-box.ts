import { area } from '../../domain/measures/geometry.ts';
import { sum } from '../../domain/lists.ts';
import type { Problem } from '../model/problem.ts';
import type { Master } from './master.ts';

const FIRST_WIDTH = 0.025;
const PULL = 0.4;
const WIDEST = 4;

/**
 * Keeps the duals near a centre that follows them (the boxstep method). Left free they swing wildly, and most columns
 * made for them are useless. An item is at first taken to be worth its area.
 */
export class DualBox {
  private readonly byArea: number[];
  private centre: number[];
  private width = FIRST_WIDTH;

  /** `cost` is a guess at the LP's value. */
  constructor({ items }: Problem, cost: number) {
    const rate = cost / sum(items, (item) => item.demand * area(item));
    this.byArea = this.centre = items.map((item) => rate * area(item));
  }

  get isOpen(): boolean {
    return this.width > WIDEST;
  }

  restart(centre = this.centre): void {
    this.centre = centre;
    this.width = FIRST_WIDTH;
  }

  confine(master: Master): void {
    const edge = (side: number): number[] =>
      this.centre.map((value, item) => value + side * this.width * this.byArea[item]);
    master.confine(this.isOpen ? null : { least: edge(-1), most: edge(1) });
  }

  /** Moves towards the last duals; all the way, and wider, if only the box held them back. */
  follow(values: number[], wasHeldBack: boolean): void {
    this.centre = this.centre.map((value, item) => value + (wasHeldBack ? 1 : PULL) * (values[item] - value));
    if (wasHeldBack) this.width *= 2;
  }
}
