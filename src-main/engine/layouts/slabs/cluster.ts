import { boxAt } from '../../model/leeway.ts';
import type { Axis, Box } from '../../../domain/measures/geometry.ts';
import type { Saw } from '../../../domain/job/job.ts';
import { emptySpaces } from '../../../domain/plan/lay-out.ts';
import { extentOf, type Item } from '../../model/problem.ts';
import { stageNeeds, type StageNeeds } from '../../model/stage-needs.ts';

/** Further than any bin reaches. */
const FAR = 2 ** 50;

export interface Lodger {
  item: Item;
  x: number;
  y: number;
  turned: boolean;
  halfTurn?: boolean;
}

function solidsOf(lodger: Lodger): Box[] {
  const { item, x, y } = lodger;
  return item.solids?.map((solid) => ({ ...solid, x: x + solid.x, y: y + solid.y })) ?? [boxAt(item, lodger)];
}

/** What one leaf holds when that is no plain rectangle: a matched set, and any items in the corners that it leaves. */
export class Cluster {
  readonly length: number;
  readonly width: number;
  readonly lodgers: Lodger[];
  /** One for each piece. Only these must miss the flaws. */
  readonly solids: Box[];
  readonly stages: StageNeeds;
  private spaces: Box[] | null = null;

  /** The lodgers keep their distances, and move to the corner. */
  constructor(saw: Saw, given: Lodger[]) {
    const least = (axis: Axis): number => given.reduce((min, lodger) => Math.min(min, lodger[axis]), Infinity);
    const [left, top] = [least('x'), least('y')];
    this.lodgers = given.map(({ item, x, y, turned, halfTurn }) => ({
      item,
      x: x - left,
      y: y - top,
      turned,
      halfTurn,
    }));
    this.solids = this.lodgers.flatMap(solidsOf);
    ({ length: this.length, width: this.width } = extentOf(this.solids));
    this.stages = stageNeeds({ ...saw, kerf: 0 }, this.solids, this);
  }

  /** The free rectangles that begin within it. One that is open to the right or below reaches far out. */
  get hollows(): Box[] {
    this.spaces ??= emptySpaces({ x: 0, y: 0, length: FAR, width: FAR }, this.solids, 0, {
      length: 1,
      width: 1,
    }).filter(({ x, y }) => x < this.length && y < this.width);
    return this.spaces;
  }
}
