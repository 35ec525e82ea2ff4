import { cutoutsAt, spoils } from '../../../domain/job/cutouts.ts';
import type { Cutout } from '../../../domain/job/job.ts';
import { onceEach } from '../../../domain/lists.ts';
import { endOf, type Axis, type Box } from '../../../domain/measures/geometry.ts';
import { isUnder, type Flaw } from '../../model/flaws.ts';
import type { Item } from '../../model/problem.ts';
import type { Lodger } from './cluster.ts';

/** A piece of an item, from the item's corner and in the job's lengths. */
interface Holed {
  box: Box;
  cutouts: Cutout[];
}

/** A defect's corner lies inside a rounded one if it keeps this share of the radius from both sides. */
const ROUNDING = 0.3;

const posesOf = onceEach((members: Item['members']) =>
  [0, 1, 2, 3].map((pose) =>
    members.map(({ piece, x, y, length, width }): Holed => {
      const at = { x, y, rotated: pose % 2 === 1, halfTurn: pose >= 2 };
      const box = at.rotated ? { x, y, length: width, width: length } : { x, y, length, width };
      return { box, cutouts: cutoutsAt(piece, at) };
    }),
  ),
);

const piecesOf = ({ item, turned, halfTurn }: Lodger): Holed[] =>
  posesOf(item.members)[Number(turned) + (halfTurn ? 2 : 0)];

/** Whether each flaw under a lodger, which is moved by `x` and `y`, is a defect that falls in one of its cut-outs. */
export function isClear(flaws: Flaw[], unit: number, lodger: Lodger, solids: Box[], x: number, y: number): boolean {
  for (const flaw of flaws) {
    if (!solids.some((own) => isUnder(flaw, x + own.x, y + own.y, own.length, own.width))) continue;
    if (!flaw.defect || !lodger.item.isHoled) return false;
    const { length, width } = flaw.defect;
    const defect = {
      x: flaw.defect.x - (x + lodger.x) * unit,
      y: flaw.defect.y - (y + lodger.y) * unit,
      length,
      width,
    };
    if (piecesOf(lodger).some(({ box, cutouts }) => spoils(defect, box, cutouts))) return false;
  }
  return true;
}

/** The least moves along an axis that bring a cut-out of the lodger over a defect. */
export function hidingMoves(flaws: Flaw[], unit: number, lodger: Lodger, axis: Axis): number[] {
  if (!lodger.item.isHoled) return [];
  const holes = piecesOf(lodger).flatMap(({ cutouts }) => cutouts);
  return flaws.flatMap(({ defect }) =>
    holes.flatMap((hole) =>
      defect ? Math.ceil((endOf(defect, axis) - endOf(hole, axis) + ROUNDING * hole.radius) / unit) - lodger[axis] : [],
    ),
  );
}
