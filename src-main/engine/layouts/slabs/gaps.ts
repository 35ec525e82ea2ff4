import type { Bin, Item } from '../../model/problem.ts';
import type { Cluster } from './cluster.ts';
import type { Rules } from './rules.ts';
import { alongOf, breadthOf, nodeAt, type Direction, type Node } from './tree.ts';

/** A gap is a row of these fields. TARGET, FROM and TO are what `insert` takes, or a cluster's leaf and its hollow. */
export const LENGTH = 0;
export const WIDTH = 1;
export const TARGET = 2;
export const FROM = 3;
export const TO = 4;
export const FIELDS = 5;
/** In FROM: the gap is the hollow numbered TO. */
export const HOLLOW = -1;

/** Every rectangle in which a tree could take an item, each as large as the tree's free space lets it be. */
export class Gaps {
  rows = new Float64Array(16 * FIELDS);
  end = 0;
  longest = 0;
  widest = 0;
  largest = 0;
  /** The sum of the squared areas of the leftover plates: high when the free space lies in few pieces. */
  gathering = 0;
  private readonly rules: Rules;

  constructor(rules: Rules) {
    this.rules = rules;
  }

  survey(root: Node, bin: Bin): void {
    this.end = this.longest = this.widest = this.largest = this.gathering = 0;
    this.visitPlate(root, 0, bin.length, bin.width);
    this.gathering /= bin.length * bin.width;
  }

  /** A quick test that no item passes unless it is as small as the gaps' extremes. */
  mayTake({ length, width, turns }: Item): boolean {
    if (length * width > this.largest) return false;
    return (
      (length <= this.longest && width <= this.widest) || (turns && width <= this.longest && length <= this.widest)
    );
  }

  /** The preorder number of the node at whose end the largest gap lies. */
  nodeOfLargest(root: Node): number {
    const { rows } = this;
    for (let row = 0; row < this.end; row += FIELDS) {
      if (rows[row + LENGTH] * rows[row + WIDTH] < this.largest) continue;
      const target = rows[row + TARGET];
      if (rows[row + FROM] === HOLLOW || rows[row + TO] - rows[row + FROM] !== 1) return target;
      const before = nodeAt(root, target).kids.slice(0, rows[row + FROM]);
      return before.reduce((number, kid) => number + kid.nodes, target + 1);
    }
    return -1;
  }

  /** The bin, or the plate in a notch. */
  private visitPlate(root: Node, target: number, length: number, width: number): void {
    const spareLength = length - root.length;
    const spareWidth = width - root.width;
    this.gathering += Math.max(
      (spareLength * width) ** 2 + (spareWidth * root.length) ** 2,
      (spareWidth * length) ** 2 + (spareLength * root.width) ** 2,
    );
    if (root.direction === 0) this.visit(root, target, 1, length, width);
    else this.visit(root, target, 1, width, length);
  }

  private visitNotch({ item, turned, kids }: Node, target: number): void {
    const { length = 0, width = 0 } = item?.notch ?? {};
    this.visitPlate(kids[0], target + 1, turned ? width : length, turned ? length : width);
  }

  private visit(node: Node, target: number, depth: number, room: number, breadth: number): void {
    const { kids, direction } = node;
    const { stages, first } = this.rules;
    const slack = room - alongOf(node, direction);
    if (slack > 0) this.add(direction, slack, breadth, target, 0, 0);

    // Kids are sorted, so those from any index on are the short ones, and one item can lie across all their ends.
    const full = breadthOf(node, direction);
    let run = 0;
    let deepest = 0;
    let number = target + node.nodes;
    for (let index = kids.length - 1; index >= 0; index--) {
      const kid = kids[index];
      const along = alongOf(kid, direction);
      const own = breadthOf(kid, direction);
      number -= kid.nodes;
      run += along;
      if (kid.stages > deepest) deepest = kid.stages;
      if (own < full) this.gathering += (along * (full - own)) ** 2;
      if (kid.item !== null && kid.kids.length > 0) this.visitNotch(kid, number);
      if (kid.cluster && kid.nodes <= 2) this.addHollows(kid.cluster, number, direction, slack + along, breadth);
      // An item across all of the root's kids makes a new stage 1, when its direction is free, as in a notch.
      const base = depth === 1 && index === 0 && (first === null || target > 0) ? 0 : depth;
      const last = index === kids.length - 1;
      if (kid.item === null) this.visit(kid, number, depth + 1, breadth, slack + along);
      else if (own < breadth && (last || kids[index + 1] !== kid) && (last ? base : depth) < stages) {
        this.add(direction, slack + along, breadth - own, target, index, index + 1);
      }
      const startsRun = index === 0 ? depth === 1 : breadthOf(kids[index - 1], direction) > own;
      if (!last && startsRun && own < breadth && base + 2 + deepest <= stages) {
        this.add(direction, slack + run, breadth - own, target, index, kids.length);
      }
    }
  }

  /** A cluster can grow as far as any kid, so an item may stick out of its corner. That is an awkward place. */
  private addHollows(cluster: Cluster, target: number, direction: Direction, room: number, breadth: number): void {
    const { hollows } = cluster;
    const roomLength = !this.rules.hasFewPieces ? cluster.length : direction === 0 ? room : breadth;
    const roomWidth = !this.rules.hasFewPieces ? cluster.width : direction === 0 ? breadth : room;
    for (let index = 0; index < hollows.length; index++) {
      const { x, y, length, width } = hollows[index];
      this.add(0, Math.min(length, roomLength - x), Math.min(width, roomWidth - y), target, HOLLOW, index);
    }
  }

  private add(direction: Direction, along: number, breadth: number, target: number, from: number, to: number): void {
    const length = direction === 0 ? along : breadth;
    const width = direction === 0 ? breadth : along;
    if (length < this.rules.shortest || width < this.rules.narrowest) return;
    if (this.end === this.rows.length) {
      const rows = new Float64Array(2 * this.end);
      rows.set(this.rows);
      this.rows = rows;
    }
    const { rows, end } = this;
    rows[end + LENGTH] = length;
    rows[end + WIDTH] = width;
    rows[end + TARGET] = target;
    rows[end + FROM] = from;
    rows[end + TO] = to;
    this.end += FIELDS;
    if (length > this.longest) this.longest = length;
    if (width > this.widest) this.widest = width;
    if (length * width > this.largest) this.largest = length * width;
  }
}
