import type { Saw } from '../../../domain/job/job.ts';
import { onceEach, sum } from '../../../domain/lists.ts';
import type { Size } from '../../../domain/measures/geometry.ts';
import { plateAt } from '../../model/leeway.ts';
import type { Item, Problem } from '../../model/problem.ts';
import { Cluster, type Lodger } from './cluster.ts';
import { clusterLeaf, leafOf, Node, stagesOf, type Direction } from './tree.ts';

/** A matched set and the items in its corners. Finding a cluster's stages takes ever longer as it grows. */
const MOST_LODGERS = 8;
const FEW_PIECES = 60;
const MOST_KEPT_LEAVES = 20_000;

/** A search makes its rules many times over, and a cluster takes a while to make. */
const setLeaves = onceEach((saw: Saw) =>
  onceEach((item: Item) => clusterLeaf(new Cluster(saw, [{ item, x: 0, y: 0, turned: false }]))),
);

/** What the saw allows of a cut tree. */
export class Rules {
  readonly stages: number;
  readonly exact: boolean;
  readonly maxPieces: number;
  /** The direction of stage 1, or null when it is free. */
  readonly first: Direction | null;
  /** Whether a tree's depth alone does not tell its stages, so that every insertion must be verified. */
  readonly subtle: boolean;
  /** With many pieces to choose from, trying another does better than insisting on an awkward place for one. */
  readonly hasFewPieces: boolean;
  /** No item fits a gap under these. */
  readonly shortest: number;
  readonly narrowest: number;
  /** A cut that takes off less than this only shaves the piece, and the blade may wander. */
  readonly kerf: number;
  private readonly saw: Saw;
  private readonly hasNotches: boolean;
  private readonly leaves: Node[];
  /** The leaves that `nested` has made, by the leaf that they came from. */
  private readonly nests = new Map<Node, Map<number, Node>>();
  private nestCount = 0;

  constructor({ job: { saw, kind }, items, unit }: Problem) {
    this.saw = saw;
    this.hasNotches = items.some(({ notch }) => notch);
    this.hasFewPieces = sum(items, (item) => item.demand) <= FEW_PIECES;
    this.kerf = saw.kerf / unit;
    this.stages = kind === 'roll' ? Infinity : saw.stages;
    this.exact = saw.exact && this.stages < Infinity;
    this.maxPieces = saw.maxPieces;
    this.first = saw.firstCut === 'any' || this.stages === Infinity ? null : saw.firstCut === 'length' ? 1 : 0;
    this.subtle = this.exact || items.some((item) => item.members.length > 1);
    const least = (side: 'length' | 'width'): number =>
      items.reduce((min, item) => Math.min(min, item.turns ? Math.min(item.length, item.width) : item[side]), Infinity);
    this.shortest = least('length');
    this.narrowest = least('width');
    this.leaves = items.flatMap((item) => [
      item.solids ? setLeaves(saw)(item) : leafOf(item, false),
      leafOf(item, true),
    ]);
  }

  leaf(item: Item, turned: boolean): Node {
    return item.run ? leafOf(item, turned) : this.leaves[2 * item.index + (turned ? 1 : 0)];
  }

  leafFor(lodgers: Lodger[]): Node {
    return clusterLeaf(new Cluster(this.saw, lodgers));
  }

  /** A cluster's leaf with an item's own leaf in the corner of one of its hollows. Null if it takes no more. */
  nested(host: Node, hollow: number, { item, turned }: Node): Node | null {
    const { cluster } = host;
    if (!cluster || !item || cluster.lodgers.length >= MOST_LODGERS) return null;
    const { x, y } = cluster.hollows[hollow];
    if (item.run) return this.leafFor([...cluster.lodgers, { item, x, y, turned }]);
    if (this.nestCount >= MOST_KEPT_LEAVES) {
      this.nests.clear();
      this.nestCount = 0;
    }
    const made = this.nests.get(host) ?? new Map<number, Node>();
    const key = hollow * this.leaves.length + 2 * item.index + (turned ? 1 : 0);
    let leaf = made.get(key);
    if (!leaf) {
      leaf = this.leafFor([...cluster.lodgers, { item, x, y, turned }]);
      this.nests.set(host, made.set(key, leaf));
      this.nestCount++;
    }
    return leaf;
  }

  /** A root is never a leaf, and runs the way of stage 1. `direction` serves where the tree leaves that open. */
  asRoot(tree: Node, direction: Direction): Node {
    const wanted = this.first ?? (tree.item ? direction : tree.direction);
    if (!tree.item && tree.direction === wanted) return tree;
    return new Node(wanted, tree.pieces === 0 ? [] : [tree]);
  }

  /** Whether a root is within the plate, the stages and the knives. Flaws are not considered. */
  allows(root: Node, plate: Size): boolean {
    if (root.length > plate.length || root.width > plate.width || root.pieces > this.maxPieces) return false;
    const stages = stagesOf(root.kids, root.direction, root.direction === 0 ? plate.width : plate.length);
    return stages <= this.stages && stages < Infinity && (!this.hasNotches || this.allowsNotches(root));
  }

  private allowsNotches({ kids }: Node): boolean {
    for (let index = 0; index < kids.length; index++) {
      const kid = kids[index];
      if (kid.nodes <= 2) continue;
      const plate = kid.item && plateAt(kid.item, { x: 0, y: 0, turned: kid.turned });
      if (!(plate ? this.allows(kid.kids[0], plate) : this.allowsNotches(kid))) return false;
    }
    return true;
  }
}
