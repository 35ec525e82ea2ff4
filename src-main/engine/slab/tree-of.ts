import { bandsOf } from '../../domain/find-cuts.ts';
import type { Box } from '../../domain/geometry.ts';
import type { Problem } from '../problem.ts';
import type { Pattern } from '../solution.ts';
import type { Rules } from './rules.ts';
import { EMPTY, join, turn, type Direction, type Node } from './tree.ts';

interface PlacedLeaf extends Box {
  leaf: Node;
}

function divide(boxes: PlacedLeaf[], direction: Direction): Node {
  if (boxes.length <= 1) return boxes[0]?.leaf ?? EMPTY[direction];
  const bands = bandsOf(boxes, direction === 0 ? 'x' : 'y', 0);
  return join(
    direction,
    bands.map((band) => divide(band.boxes, turn(direction))),
  );
}

/** The cut tree of a pattern that the saw can cut. */
export function treeOf(problem: Problem, rules: Rules, pattern: Pattern): Node {
  const boxes = pattern.spots.map(({ item, x, y, turned }) => {
    const leaf = rules.leaf(problem.items[item], turned);
    return { x, y, length: leaf.length, width: leaf.width, leaf };
  });
  const directions: Direction[] = rules.first === null ? [0, 1] : [rules.first];
  const roots = directions.map((direction) => rules.asRoot(divide(boxes, direction), direction));
  return roots.find((root) => rules.allows(root, problem.bins[pattern.bin])) ?? roots[0];
}
