import { greatest } from '../../../domain/lists.ts';
import type { Box, Size } from '../../../domain/measures/geometry.ts';
import type { Saw } from '../../../domain/job/job.ts';
import { emptySpaces } from '../../../domain/plan/lay-out.ts';
import { extentOf, type Item } from '../../model/problem.ts';
import { stageNeeds, type StageNeeds } from '../../model/stage-needs.ts';

/** Further than any bin reaches. */
const FAR = 2 ** 40;

export interface Lodger {
  item: Item;
  x: number;
  y: number;
  turned: boolean;
}

/** What one leaf holds when that is no plain rectangle: a matched set, and any items in the corners that it leaves. */
export interface Cluster extends Size {
  lodgers: Lodger[];
  /** One for each piece. Only these must miss the flaws. */
  solids: Box[];
  /** The free rectangles that begin within it. One that is open to the right or below reaches far out. */
  hollows: Box[];
  stages: StageNeeds;
}

function solidsOf({ item, x, y, turned }: Lodger): Box[] {
  const [length, width] = turned ? [item.width, item.length] : [item.length, item.width];
  return item.solids?.map((solid) => ({ ...solid, x: x + solid.x, y: y + solid.y })) ?? [{ x, y, length, width }];
}

/** The lodgers keep their distances, and move to the corner. */
export function clusterOf(saw: Saw, given: Lodger[]): Cluster {
  const least = (axis: 'x' | 'y'): number => FAR - greatest(given, (lodger) => FAR - lodger[axis]);
  const [left, top] = [least('x'), least('y')];
  const lodgers = given.map(({ item, x, y, turned }) => ({ item, x: x - left, y: y - top, turned }));
  const solids = lodgers.flatMap(solidsOf);
  const { length, width } = extentOf(solids);
  const spaces = emptySpaces({ x: 0, y: 0, length: FAR, width: FAR }, solids, 0, { length: 1, width: 1 });
  const hollows = spaces.filter(({ x, y }) => x < length && y < width);
  return {
    length,
    width,
    lodgers,
    solids,
    hollows,
    stages: stageNeeds({ ...saw, kerf: 0 }, solids, { length, width }),
  };
}
