import { bandsOf } from '../../../domain/plan/find-cuts.ts';
import type { Box } from '../../../domain/measures/geometry.ts';
import type { Bin, Problem } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import type { Pattern } from '../../model/solution.ts';
import { Arranger } from './arrange.ts';
import type { Lodger } from './cluster.ts';
import { Rules } from './rules.ts';
import { EMPTY, join, turn, type Direction, type Node } from './tree.ts';

interface PlacedLeaf extends Box, Lodger {
  leaf: Node;
}

/** Items that no cut parts in either direction lie in each other's corners, and share a leaf. */
function divide(rules: Rules, boxes: PlacedLeaf[], direction: Direction, wasParted = true): Node {
  if (boxes.length <= 1) return boxes[0]?.leaf ?? EMPTY[direction];
  const bands = bandsOf(boxes, direction === 0 ? 'x' : 'y', 0);
  if (bands.length === 1 && !wasParted) return rules.leafFor(boxes);
  return join(
    direction,
    bands.map((band) => divide(rules, band.boxes, turn(direction), bands.length > 1)),
  );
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
    this.arranger = new Arranger(this.rules.subtle, this.rules.hasFewPieces ? 60 : 10);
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
      return { x, y, length: leaf.length, width: leaf.width, leaf, item: problem.items[item], turned };
    });
    const directions: Direction[] = rules.first === null ? [0, 1] : [rules.first];
    const rootsOf = (tree: (direction: Direction) => Node): Node[] =>
      directions.map((direction) => rules.asRoot(tree(direction), direction));
    const isAllowed = (root: Node): boolean => rules.allows(root, problem.bins[pattern.bin]);
    const roots = rootsOf((direction) => divide(rules, boxes, direction));
    // A stage may cut through a set and its neighbours at once, which only one leaf of them all can count.
    const asOne = boxes.some(({ leaf }) => leaf.cluster) && !roots.some(isAllowed) ? rules.leafFor(boxes) : null;
    const root = (asOne ? rootsOf(() => asOne) : roots).find(isAllowed) ?? roots[0];
    trees.set(pattern, root);
    return root;
  }
}
