import type { Bin, Item, Problem } from '../../model/problem.ts';
import { leafOf, Node, stagesOf, type Direction } from './tree.ts';

/** What the saw allows of a cut tree. */
export class Rules {
  readonly stages: number;
  readonly exact: boolean;
  readonly maxPieces: number;
  /** The direction of stage 1, or null when it is free. */
  readonly first: Direction | null;
  /** Whether a tree's depth alone does not tell its stages, so that every insertion must be verified. */
  readonly subtle: boolean;
  /** No item fits a gap under these. */
  readonly shortest: number;
  readonly narrowest: number;
  private readonly leaves: Node[];

  constructor({ job: { saw, kind }, items }: Problem) {
    this.stages = kind === 'roll' ? Infinity : saw.stages;
    this.exact = saw.exact && this.stages < Infinity;
    this.maxPieces = saw.maxPieces;
    this.first = saw.firstCut === 'any' || this.stages === Infinity ? null : saw.firstCut === 'length' ? 1 : 0;
    this.subtle = this.exact || items.some((item) => item.members.length > 1);
    const least = (side: 'length' | 'width'): number =>
      items.reduce((min, item) => Math.min(min, item.turns ? Math.min(item.length, item.width) : item[side]), Infinity);
    this.shortest = least('length');
    this.narrowest = least('width');
    this.leaves = items.flatMap((item) => [leafOf(item, false), leafOf(item, true)]);
  }

  leaf(item: Item, turned: boolean): Node {
    return this.leaves[2 * item.index + (turned ? 1 : 0)];
  }

  /** A root is never a leaf, and runs the way of stage 1. `direction` serves where the tree leaves that open. */
  asRoot(tree: Node, direction: Direction): Node {
    const wanted = this.first ?? (tree.item ? direction : tree.direction);
    if (!tree.item && tree.direction === wanted) return tree;
    return new Node(wanted, tree.pieces === 0 ? [] : [tree]);
  }

  /** Whether a root is within the bin, the stages and the knives. Flaws are not considered. */
  allows(root: Node, bin: Bin): boolean {
    if (root.length > bin.length || root.width > bin.width || root.pieces > this.maxPieces) return false;
    const stages = stagesOf(root.kids, root.direction, root.direction === 0 ? bin.width : bin.length);
    return stages <= this.stages && stages < Infinity;
  }
}
