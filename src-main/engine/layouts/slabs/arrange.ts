import type { Box } from '../../../domain/measures/geometry.ts';
import { flawUnder, type Bin, type Flaw } from '../../model/problem.ts';
import type { Spot } from '../../model/solution.ts';
import type { Cluster } from './cluster.ts';
import { alongOf, type Node } from './tree.ts';

/** Lays a tree out from a corner with nothing between its kids. The kids on the way to `last` go last. */
export function layPlainly(node: Node, x: number, y: number, spots: Spot[], last = -1): void {
  if (node.cluster) {
    for (const own of node.cluster.lodgers)
      spots.push({ item: own.item.index, x: x + own.x, y: y + own.y, turned: own.turned });
    return;
  }
  if (node.item) return void spots.push({ item: node.item.index, x, y, turned: node.turned });
  let number = 1;
  const kids = node.kids.map((kid) => ({ kid, last: last - (number += kid.nodes) + kid.nodes }));
  const leads = ({ kid, last }: { kid: Node; last: number }): number => Number(last >= 0 && last < kid.nodes);
  const kind = ({ kid }: { kid: Node }): number => kid.item?.index ?? -1;
  const breadth = ({ kid }: { kid: Node }): number => (node.direction === 0 ? kid.width : kid.length);
  // Equal pieces come side by side, so that the saw is set once for them.
  kids.sort((a, b) => leads(a) - leads(b) || breadth(b) - breadth(a) || kind(a) - kind(b));
  for (const entry of kids) {
    layPlainly(entry.kid, x, y, spots, leads(entry) ? entry.last : -1);
    if (node.direction === 0) x += entry.kid.length;
    else y += entry.kid.width;
  }
}

/** Finds positions at which a tree's items miss a bin's flaws, by reordering kids and leaving waste between them. */
export class Arranger {
  private readonly aligned: boolean;
  private readonly mostSteps: number;
  private flaws: Flaw[] = [];
  private spots: Spot[] | null = null;
  private steps = 0;
  /** The kids still to place at each level of the search, as one stack. */
  private readonly queue: Node[] = [];

  /** `aligned` keeps the items of a strip in line with each other, which the stage count may rely on. */
  constructor(aligned: boolean, mostSteps: number) {
    this.mostSteps = mostSteps;
    this.aligned = aligned;
  }

  /** It gives up after `mostSteps` failures, so the answer for a tree is always the same. */
  arrange(root: Node, bin: Bin, spots: Spot[] | null = null): boolean {
    this.flaws = bin.flaws;
    this.spots = spots;
    this.steps = 0;
    return this.place(root, 0, 0, bin.length, bin.width, 0);
  }

  private place(node: Node, x: number, y: number, right: number, bottom: number, top: number): boolean {
    const { flaws, queue } = this;
    if (node.cluster) return this.placeCluster(node, node.cluster, x, y, right, bottom);
    if (node.item || !flawUnder(flaws, x, y, node.length, node.width)) {
      for (let across = -1; across < flaws.length; across++) {
        const atX = across < 0 ? x : flaws[across].right;
        if (atX < x || atX + node.length > right) continue;
        for (let down = -1; down < flaws.length; down++) {
          const atY = down < 0 ? y : flaws[down].bottom;
          if (atY < y || atY + node.width > bottom) continue;
          if (flawUnder(flaws, atX, atY, node.length, node.width)) continue;
          if (this.spots) layPlainly(node, atX, atY, this.spots);
          return true;
        }
      }
      return false;
    }
    for (let index = 0; index < node.kids.length; index++) queue[top + index] = node.kids[index];
    const slack = node.direction === 0 ? right - x - node.length : bottom - y - node.width;
    return this.placeKids(node, top, top + node.kids.length, x, y, right, bottom, slack);
  }

  /** A flaw may lie in a cluster's corner, or in the kerf between its pieces. */
  private placeCluster(leaf: Node, { solids }: Cluster, x: number, y: number, right: number, bottom: number): boolean {
    const { flaws } = this;
    const isClearAt = (atX: number, atY: number): boolean =>
      solids.every((own) => !flawUnder(flaws, atX + own.x, atY + own.y, own.length, own.width));
    const starts = (from: number, to: number, past: (flaw: Flaw, solid: Box) => number): number[] =>
      from === to
        ? [from]
        : [from, ...flaws.flatMap((flaw) => solids.map((solid) => past(flaw, solid)))].filter(
            (at) => at >= from && at <= to,
          );
    const [lastX, lastY] = [right - leaf.length, bottom - leaf.width];
    const isAtHome = x <= lastX && y <= lastY && isClearAt(x, y);
    const downs = isAtHome ? [y] : starts(y, lastY, (flaw, solid) => flaw.bottom - solid.y);
    for (const atX of isAtHome ? [x] : starts(x, lastX, (flaw, solid) => flaw.right - solid.x)) {
      const atY = downs.find((down) => isClearAt(atX, down));
      if (atY === undefined) continue;
      if (this.spots) layPlainly(leaf, atX, atY, this.spots);
      return true;
    }
    return false;
  }

  /** Tries each waiting kid as the next one: first where the last one ended, then just past each flaw. */
  private placeKids(
    parent: Node,
    first: number,
    top: number,
    x: number,
    y: number,
    right: number,
    bottom: number,
    slack: number,
  ): boolean {
    if (first === top) return true;
    const { flaws, queue, spots } = this;
    const { direction } = parent;
    const start = direction === 0 ? x : y;
    const spotsBefore = spots?.length ?? 0;
    for (let past = -1; past < flaws.length; past++) {
      const shift = past < 0 ? 0 : (direction === 0 ? flaws[past].right : flaws[past].bottom) - start;
      if (past >= 0 && (shift <= 0 || shift > slack)) continue;
      for (let index = first; index < top; index++) {
        const kid = queue[index];
        if (index > first && kid === queue[index - 1]) continue;
        const end = start + shift + alongOf(kid, direction);
        const from = this.aligned ? start + shift : start;
        queue[index] = queue[first];
        queue[first] = kid;
        const done =
          direction === 0
            ? this.place(kid, from, y, end, bottom, top) &&
              this.placeKids(parent, first + 1, top, end, y, right, bottom, slack - shift)
            : this.place(kid, x, from, right, end, top) &&
              this.placeKids(parent, first + 1, top, x, end, right, bottom, slack - shift);
        if (done) return true;
        queue[first] = queue[index];
        queue[index] = kid;
        if (spots) spots.length = spotsBefore;
        if (++this.steps > this.mostSteps) return false;
      }
    }
    return false;
  }
}
