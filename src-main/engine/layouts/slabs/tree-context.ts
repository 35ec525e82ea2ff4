import { bandsOf } from '../../../domain/plan/find-cuts.ts';
import type { Box } from '../../../domain/measures/geometry.ts';
import { sum } from '../../../domain/lists.ts';
import type { Bin, Problem } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import type { Pattern } from '../../model/solution.ts';
import { Arranger } from './arrange.ts';
import { Rules } from './rules.ts';
import { EMPTY, join, turn, type Direction, type Node } from './tree.ts';

interface PlacedLeaf extends Box {
  leaf: Node;
}

function divide(boxes: PlacedLeaf[], direction: Direction): Node {
  if (boxes.length <= 1) return boxes[0]?.leaf ?? EMPTY[direction];
  const parts = bandsOf(boxes, direction === 0 ? 'x' : 'y', 0).map((band) => divide(band.boxes, turn(direction)));
  return join(direction, parts);
}

/** What the slabs of one search share. */
export class TreeContext {
  readonly problem: Problem;
  readonly rules: Rules;
  readonly arranger: Arranger;
  readonly random: Random;
  readonly trees = new WeakMap<Pattern, Node>();

  constructor(problem: Problem, random: Random) {
    this.problem = problem;
    this.random = random;
    this.rules = new Rules(problem);
    // With many pieces to choose from, trying another is quicker than insisting on one.
    this.arranger = new Arranger(this.rules.subtle, sum(problem.items, (item) => item.demand) > 60 ? 10 : 60);
  }

  fits(root: Node, bin: Bin): boolean {
    return this.rules.allows(root, bin) && (bin.flaws.length === 0 || this.arranger.arrange(root, bin));
  }

  /** The cut tree of a guillotine pattern, within the stages if it has such a tree. */
  treeOf(pattern: Pattern): Node {
    const { problem, rules, trees } = this;
    const known = trees.get(pattern);
    if (known) return known;
    const boxes = pattern.spots.map(({ item, x, y, turned }) => {
      const leaf = rules.leaf(problem.items[item], turned);
      return { x, y, length: leaf.length, width: leaf.width, leaf };
    });
    const directions: Direction[] = rules.first === null ? [0, 1] : [rules.first];
    const roots = directions.map((direction) => rules.asRoot(divide(boxes, direction), direction));
    const root = roots.find((candidate) => rules.allows(candidate, problem.bins[pattern.bin])) ?? roots[0];
    trees.set(pattern, root);
    return root;
  }
}
