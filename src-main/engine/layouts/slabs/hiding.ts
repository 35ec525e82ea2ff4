import { turningBy, cutoutsAt, spoils } from '../../../domain/job/cutouts.ts';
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
      const at = { x, y, ...turningBy(pose) };
      const box = at.rotated ? { x, y, length: width, width: length } : { x, y, length, width };
      return { box, cutouts: cutoutsAt(piece, at) };
    }),
  ),
);

const piecesOf = ({ item, turned, halfTurn }: Lodger): Holed[] =>
  posesOf(item.members)[Number(turned) + (halfTurn ? 2 : 0)];

function liesOn(flaw: Flaw, { item, turned }: Lodger, x: number, y: number): boolean {
  if (item.solids) return item.solids.some((own) => isUnder(flaw, x + own.x, y + own.y, own.length, own.width));
  return isUnder(flaw, x, y, turned ? item.width : item.length, turned ? item.length : item.width);
}

/** Whether each flaw under a lodger, which is moved by `x` and `y`, is a defect that falls in one of its cut-outs. */
export function isClear(flaws: Flaw[], unit: number, lodger: Lodger, x: number, y: number): boolean {
  x += lodger.x;
  y += lodger.y;
  for (const flaw of flaws) {
    if (!liesOn(flaw, lodger, x, y)) continue;
    if (!flaw.defect || !lodger.item.isHoled) return false;
    const { length, width } = flaw.defect;
    const defect = { x: flaw.defect.x - x * unit, y: flaw.defect.y - y * unit, length, width };
    for (const { box, cutouts } of piecesOf(lodger)) if (spoils(defect, box, cutouts)) return false;
  }
  return true;
}

/** The least moves along an axis that bring each cut-out of the lodger over a defect. */
export function hidingMoves(defect: Box, unit: number, lodger: Lodger, axis: Axis): number[] {
  const moves: number[] = [];
  for (const { cutouts } of piecesOf(lodger)) {
    for (const hole of cutouts)
      moves.push(Math.ceil((endOf(defect, axis) - endOf(hole, axis) + ROUNDING * hole.radius) / unit) - lodger[axis]);
  }
  return moves;
}
