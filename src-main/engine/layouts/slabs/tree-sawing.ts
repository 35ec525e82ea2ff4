import { SAWING_WEIGHTS } from '../../../domain/plan/sawing-work.ts';
import type { Bin } from '../../model/problem.ts';
import { alongOf, breadthOf, turn, type Node } from './tree.ts';

const { turn: TURN, shaving: SHAVING, repeat: REPEAT } = SAWING_WEIGHTS;

function workOn({ kids, direction }: Node, breadth: number, kerf: number): number {
  let work = 0;
  for (let index = 0; index < kids.length; index++) {
    const kid = kids[index];
    const offcut = breadth - breadthOf(kid, direction);
    if (kid.item === null) work += 1 + TURN + workOn(kid, alongOf(kid, direction), kerf);
    else work += index > 0 && kids[index - 1] === kid ? REPEAT : kid.pieces - (kid.kids[0]?.pieces ?? 0);
    if (kid.item?.notch && kid.nodes > 2) work += workOn(kid.kids[0], 0, kerf);
    if (offcut > 0) work += (kid.item === null ? 1 : 1 + TURN) + (offcut < kerf ? SHAVING : 0);
  }
  return work;
}

/** Roughly the work of sawing a tree, as a plan counts it. `kerf` is in the problem's lengths. */
export function sawingOf(root: Node, bin: Bin, kerf: number): number {
  const sides = [bin.length, bin.width];
  const offcut = sides[root.direction] - alongOf(root, root.direction);
  return workOn(root, sides[turn(root.direction)], kerf) + (offcut > 0 && offcut < kerf ? SHAVING : 0);
}
