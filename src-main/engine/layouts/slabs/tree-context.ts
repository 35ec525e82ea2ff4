import { leastBy } from '../../../domain/lists.ts';
import { bandsOf } from '../../../domain/plan/find-cuts.ts';
import { area, contains, type Box } from '../../../domain/measures/geometry.ts';
import { boxAt, itemAt, plateAt } from '../../model/leeway.ts';
import type { Bin, Problem } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import type { Pattern } from '../../model/solution.ts';
import { Arranger } from './arrange.ts';
import type { Lodger } from './cluster.ts';
import { Rules } from './rules.ts';
import { EMPTY, join, Node, turn, withInner, type Direction } from './tree.ts';

interface PlacedLeaf extends Box {
  leaf: Node;
  /** Itself, and all that lies in its notch. */
  lodgers: Lodger[];
}

const oneLeafFor = (rules: Rules, boxes: PlacedLeaf[]): Node => rules.leafFor(boxes.flatMap(({ lodgers }) => lodgers));

/** Items that no cut parts in either direction lie in each other's corners, and share a leaf. */
function divide(rules: Rules, boxes: PlacedLeaf[], direction: Direction, wasParted = true): Node {
  if (boxes.length <= 1) return boxes[0]?.leaf ?? EMPTY[direction];
  const bands = bandsOf(boxes, direction === 0 ? 'x' : 'y', 0);
  if (bands.length === 1 && !wasParted) return oneLeafFor(rules, boxes);
  return join(
    direction,
    bands.map((band) => divide(rules, band.boxes, turn(direction), bands.length > 1)),
  );
}

/** The leaves that one plate's cuts free, each with the tree of what lies in its notch. */
function leavesOf(rules: Rules, lodgers: Lodger[]): PlacedLeaf[] {
  const placed = (own: Lodger, leaf: Node, inside: Lodger[]): PlacedLeaf => ({
    ...{ x: own.x, y: own.y, length: leaf.length, width: leaf.width },
    ...{ leaf, lodgers: [own, ...inside] },
  });
  const host = leastBy(lodgers, ({ item }) => (item.notch ? -area(item) : 0));
  const plate = host && plateAt(host.item, host);
  if (!plate) return lodgers.map((own) => placed(own, rules.leaf(own.item, own.turned), []));
  const inside = lodgers.filter((own) => own !== host && contains(plate, boxAt(own.item, own)));
  const [leaf, boxes] = [rules.leaf(host.item, host.turned), leavesOf(rules, inside)];
  const roots = ([0, 1] as const).map((direction) => {
    const tree = divide(rules, boxes, direction);
    return tree.item ? new Node(direction, [tree]) : tree;
  });
  const root = roots.find((own) => rules.allows(own, plate)) ?? roots[0];
  const others = lodgers.filter((own) => own !== host && !inside.includes(own));
  return [placed(host, withInner(leaf, root), inside), ...leavesOf(rules, others)];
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
    this.arranger = new Arranger(problem, this.rules.subtle, this.rules.hasFewPieces ? 60 : 10);
  }

  fits(root: Node, bin: Bin): boolean {
    return this.rules.allows(root, bin) && (bin.flaws.length === 0 || this.arranger.arrange(root, bin));
  }

  /** The cut tree of a guillotine pattern, within the stages if it has such a tree. */
  treeOf(pattern: Pattern): Node {
    const { problem, rules, trees } = this;
    const known = trees.get(pattern);
    if (known) return known;
    const boxes = leavesOf(
      rules,
      pattern.spots.map((spot) => ({ ...spot, item: itemAt(problem, spot) })),
    );
    const directions: Direction[] = rules.first === null ? [0, 1] : [rules.first];
    const rootsOf = (tree: (direction: Direction) => Node): Node[] =>
      directions.map((direction) => rules.asRoot(tree(direction), direction));
    const isAllowed = (root: Node): boolean => rules.allows(root, problem.bins[pattern.bin]);
    const roots = rootsOf((direction) => divide(rules, boxes, direction));
    // A stage may cut through a set and its neighbours at once, which only one leaf of them all can count.
    const asOne = boxes.some(({ leaf }) => leaf.cluster) && !roots.some(isAllowed) ? oneLeafFor(rules, boxes) : null;
    const root = (asOne ? rootsOf(() => asOne) : roots).find(isAllowed) ?? roots[0];
    trees.set(pattern, root);
    return root;
  }
}
