import type { Item } from '../../model/problem.ts';
import type { Cluster } from './cluster.ts';

/** 0 lays a node's kids side by side along x; 1 along y. */
export type Direction = 0 | 1;
export const turn = (direction: Direction): Direction => (1 - direction) as Direction;

/**
 * A cut tree. A node is only as large as its contents, so free space belongs to no one and any strip can grow into
 * it. Nodes never change: an edit copies one path, and undoing it is keeping the old root.
 */
export class Node {
  // Declared, not defined: a field that starts out undefined is never stored as a plain integer.
  declare readonly direction: Direction;
  /** The greatest extent across the direction comes first. A leaf has none, or the root of the tree in its item's notch. */
  declare readonly kids: readonly Node[];
  /** Of a leaf with a cluster, the first. */
  declare readonly item: Item | null;
  declare readonly turned: boolean;
  declare readonly cluster: Cluster | null;
  declare readonly length: number;
  declare readonly width: number;
  /** In this subtree, itself included. */
  declare readonly nodes: number;
  declare readonly pieces: number;
  /** Stages that it takes to cut this subtree from a plate of exactly its breadth. */
  declare readonly stages: number;

  constructor(
    direction: Direction,
    kids: readonly Node[],
    item: Item | null = null,
    turned = false,
    cluster: Cluster | null = null,
  ) {
    let along = 0;
    let nodes = 1;
    let pieces = 0;
    for (let index = 0; index < kids.length; index++) {
      const kid = kids[index];
      along += direction === 0 ? kid.length : kid.width;
      nodes += kid.nodes;
      pieces += kid.pieces;
    }
    const breadth = kids.length === 0 ? 0 : breadthOf(kids[0], direction);
    this.direction = direction;
    this.kids = kids;
    this.item = item;
    this.turned = turned;
    this.cluster = cluster;
    this.length = cluster
      ? cluster.length
      : item
        ? turned
          ? item.width
          : item.length
        : direction === 0
          ? along
          : breadth;
    this.width = cluster
      ? cluster.width
      : item
        ? turned
          ? item.length
          : item.width
        : direction === 0
          ? breadth
          : along;
    this.nodes = nodes;
    this.pieces = pieces + (cluster ? cluster.solids.length : item ? item.members.length : 0);
    this.stages = item ? 0 : stagesOf(kids, direction, breadth);
  }
}

export const alongOf = (node: Node, direction: Direction): number => (direction === 0 ? node.length : node.width);
export const breadthOf = (node: Node, direction: Direction): number => (direction === 0 ? node.width : node.length);

/** The stages that it takes to free these kids from a plate of the given breadth. */
export function stagesOf(kids: readonly Node[], direction: Direction, breadth: number): number {
  let stages = 0;
  for (let index = 0; index < kids.length; index++) {
    const kid = kids[index];
    const needs = (kid.cluster ?? kid.item)?.stages;
    const own = needs ? (breadthOf(kid, direction) === breadth ? needs.flush : needs.loose)[direction] : kid.stages + 1;
    if (own > stages) stages = own;
  }
  return stages;
}

const NO_KIDS: readonly Node[] = [];
export const EMPTY: readonly Node[] = [new Node(0, NO_KIDS), new Node(1, NO_KIDS)];
const kidsOf = ({ notch }: Item): readonly Node[] => (notch ? [EMPTY[1]] : NO_KIDS);
export const leafOf = (item: Item, turned: boolean): Node => new Node(0, kidsOf(item), item, turned);

/** Only an item that has its leaf to itself keeps the use of its notch. */
export function clusterLeaf(cluster: Cluster): Node {
  const [{ item }, ...others] = cluster.lodgers;
  return new Node(0, others.length === 0 ? kidsOf(item) : NO_KIDS, item, false, cluster);
}

/** A leaf with another tree in its notch. */
export const withInner = ({ kids, item, turned, cluster }: Node, tree: Node): Node =>
  new Node(0, [tree.item ? new Node(kids[0].direction, [tree]) : tree], item, turned, cluster);

/** How many kids a part brings to a node of this direction: its own, if it runs the same way. */
const kidsIn = (part: Node, direction: Direction): number =>
  part.item === null && (part.direction === direction || part.nodes === 1) ? part.kids.length : 1;

function sortIn(kids: Node[], filled: number, kid: Node, direction: Direction): void {
  const breadth = breadthOf(kid, direction);
  let place = filled;
  for (; place > 0 && breadthOf(kids[place - 1], direction) < breadth; place--) kids[place] = kids[place - 1];
  kids[place] = kid;
}

/** A node of the sorted `kids`, less those `from` up to `to`, and with a part added. */
function rebuild(direction: Direction, kids: readonly Node[], from: number, to: number, part: Node): Node {
  const added = kidsIn(part, direction);
  const count = kids.length - (to - from) + added;
  if (count === 0) return EMPTY[direction];
  if (count === 1)
    return added === 0 ? kids[from > 0 ? 0 : to] : part.item === null && part.kids.length === 1 ? part.kids[0] : part;
  const rebuilt = new Array<Node>(count);
  let filled = 0;
  for (let index = 0; index < from; index++) rebuilt[filled++] = kids[index];
  for (let index = to; index < kids.length; index++) rebuilt[filled++] = kids[index];
  if (part.item !== null || (added === 1 && part.direction !== direction)) sortIn(rebuilt, filled, part, direction);
  else for (let index = 0; index < added; index++) sortIn(rebuilt, filled++, part.kids[index], direction);
  return new Node(direction, rebuilt);
}

const replace = (node: Node, from: number, to: number, part: Node): Node =>
  node.item ? withInner(node, part) : rebuild(node.direction, node.kids, from, to, part);

/** Lays parts side by side. */
export function join(direction: Direction, parts: readonly Node[]): Node {
  const kids = parts
    .flatMap((part) => (part.item === null && (part.direction === direction || part.nodes === 1) ? part.kids : part))
    .sort((a, b) => breadthOf(b, direction) - breadthOf(a, direction));
  return rebuild(direction, kids, 0, 0, EMPTY[direction]);
}

/**
 * Adds a part to the node numbered `target` in preorder: across the ends of its kids `from` up to `to`, or, if that
 * range is empty, as a further kid.
 */
export function insert(node: Node, target: number, from: number, to: number, part: Node): Node {
  const { kids, direction } = node;
  if (target === 0) {
    if (from === to) return replace(node, 0, 0, part);
    const covered = to - from === 1 ? kids[from] : new Node(direction, kids.slice(from, to));
    return replace(node, from, to, rebuild(turn(direction), [covered], 0, 0, part));
  }
  let index = 0;
  for (target--; target >= kids[index].nodes; index++) target -= kids[index].nodes;
  return replace(node, index, index + 1, insert(kids[index], target, from, to, part));
}

/** Puts a part in place of the subtree numbered `target` in preorder, which is not the root. */
export function substitute(node: Node, target: number, part: Node): Node {
  if (target === 0) return part;
  let index = 0;
  for (target--; target >= node.kids[index].nodes; index++) target -= node.kids[index].nodes;
  return replace(node, index, index + 1, substitute(node.kids[index], target, part));
}

export function nodeAt(node: Node, target: number): Node {
  if (target === 0) return node;
  let index = 0;
  for (target--; target >= node.kids[index].nodes; index++) target -= node.kids[index].nodes;
  return nodeAt(node.kids[index], target);
}

/** The preorder number of an item's first leaf, or -1. */
export function numberOf(node: Node, item: Item): number {
  if (node.item === item) return 0;
  let number = 1;
  for (const kid of node.kids) {
    const within = numberOf(kid, item);
    if (within >= 0) return number + within;
    number += kid.nodes;
  }
  return -1;
}

export function collectItems(node: Node, into: Item[] = []): Item[] {
  if (node.cluster) for (const { item } of node.cluster.lodgers) into.push(item);
  else if (node.item) into.push(node.item);
  for (let index = 0; index < node.kids.length; index++) collectItems(node.kids[index], into);
  return into;
}

/** Takes out the subtree numbered `target` in preorder, and lists its items. */
export function remove(node: Node, target: number, removed: Item[]): Node {
  if (target === 0) {
    collectItems(node, removed);
    return EMPTY[node.direction];
  }
  let index = 0;
  for (target--; target >= node.kids[index].nodes; index++) target -= node.kids[index].nodes;
  return replace(node, index, index + 1, remove(node.kids[index], target, removed));
}

/** Takes out every item that meets a condition, with any that share its leaf, and lists them. */
export function removeWhere(node: Node, condition: (item: Item) => boolean, removed: Item[]): Node {
  if (node.cluster ? node.cluster.lodgers.some(({ item }) => condition(item)) : node.item && condition(node.item))
    return remove(node, 0, removed);
  const before = removed.length;
  const kids = node.kids.map((kid) => removeWhere(kid, condition, removed));
  if (removed.length === before) return node;
  return node.item ? withInner(node, kids[0]) : join(node.direction, kids);
}

/** Puts other leaves of the same size in the place of some plain ones. */
export function relabel(node: Node, leafFor: (item: Item, turned: boolean) => Node | undefined): Node {
  if (node.item && node.kids.length === 0) return (!node.cluster && leafFor(node.item, node.turned)) || node;
  const kids = node.kids.map((kid) => relabel(kid, leafFor));
  const isSame = kids.every((kid, index) => kid === node.kids[index]);
  return isSame ? node : new Node(node.direction, kids, node.item, node.turned, node.cluster);
}
