import type { Axis } from '../../../domain/measures/geometry.ts';
import { flawUnder, type Flaw } from '../../model/flaws.ts';
import { plateAt } from '../../model/leeway.ts';
import type { Bin, Problem } from '../../model/problem.ts';
import type { Spot } from '../../model/solution.ts';
import type { Lodger } from './cluster.ts';
import { hidingMoves, isClear } from './hiding.ts';
import { alongOf, type Node } from './tree.ts';

const ORIGIN = { x: 0, y: 0 };

function spotOf({ item, turned, halfTurn, ...at }: Lodger, x: number, y: number): Spot {
  const spot: Spot = { item: item.index, x: x + at.x, y: y + at.y, turned };
  if (halfTurn) spot.halfTurn = true;
  if (item.run) spot.length = item.length;
  return spot;
}

const lodgersOf = ({ cluster, item, turned }: Node, halfTurn = false): Lodger[] =>
  cluster?.lodgers ?? (item ? [{ item, x: 0, y: 0, turned, halfTurn }] : []);

/** Lays a tree out from a corner with nothing between its kids. The kids on the way to `last` go last. */
export function layPlainly(node: Node, x: number, y: number, spots: Spot[], last = -1): void {
  if (node.item) {
    for (const lodger of lodgersOf(node)) spots.push(spotOf(lodger, x, y));
    const plate = node.kids.length > 0 && plateAt(node.item, { x, y, turned: node.turned });
    if (plate) layPlainly(node.kids[0], plate.x, plate.y, spots, last - 1);
    return;
  }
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
  private readonly unit: number;
  private readonly mayHide: boolean;
  private flaws: Flaw[] = [];
  private isSlanted = false;
  private spots: Spot[] | null = null;
  private steps = 0;
  /** The kids still to place at each level of the search, as one stack. */
  private readonly queue: Node[] = [];

  /** `aligned` keeps the items of a strip in line with each other, which the stage count may rely on. */
  constructor({ unit, items }: Problem, aligned: boolean, mostSteps: number) {
    this.unit = unit;
    this.mayHide = items.some(({ isHoled }) => isHoled);
    this.mostSteps = mostSteps;
    this.aligned = aligned;
  }

  /** It gives up after `mostSteps` failures, so the answer for a tree is always the same. */
  arrange(root: Node, bin: Bin, spots: Spot[] | null = null): boolean {
    this.flaws = bin.flaws;
    this.isSlanted = bin.stock.outline !== undefined;
    this.spots = spots;
    this.steps = 0;
    return this.place(root, 0, 0, bin.length, bin.width, 0);
  }

  private place(node: Node, x: number, y: number, right: number, bottom: number, top: number): boolean {
    const { flaws, queue } = this;
    const { item } = node;
    if (item && (node.cluster || item.isHoled || this.isSlanted) && flawUnder(flaws, x, y, node.length, node.width)) {
      if (this.placeLeaf(node, lodgersOf(node), x, y, right, bottom, top)) return true;
      return !node.cluster && !!item.flips && this.placeLeaf(node, lodgersOf(node, true), x, y, right, bottom, top);
    }
    if (item || !flawUnder(flaws, x, y, node.length, node.width)) {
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

  /** A flaw may lie in a cluster's corner, in the kerf between its pieces, in a cut-out, or in a notch beside its tree. */
  private placeLeaf(
    leaf: Node,
    lodgers: Lodger[],
    x: number,
    y: number,
    right: number,
    bottom: number,
    top: number,
  ): boolean {
    const lastX = right - leaf.length;
    const lastY = bottom - leaf.width;
    if (x > lastX || y > lastY) return false;
    if (this.placeAt(leaf, lodgers, x, y, top)) return true;
    const downs = this.starts(lodgers, 'y', y, lastY);
    for (const atX of this.starts(lodgers, 'x', x, lastX)) {
      for (const atY of downs) if ((atX > x || atY > y) && this.placeAt(leaf, lodgers, atX, atY, top)) return true;
    }
    return false;
  }

  private placeAt(leaf: Node, lodgers: Lodger[], x: number, y: number, top: number): boolean {
    const { flaws, unit, spots } = this;
    for (const lodger of lodgers) if (!isClear(flaws, unit, lodger, x, y)) return false;
    const before = spots?.length ?? 0;
    spots?.push(...lodgers.map((lodger) => spotOf(lodger, x, y)));
    const plate = leaf.nodes > 2 && plateAt(lodgers[0].item, { ...lodgers[0], x, y });
    if (!plate || this.place(leaf.kids[0], plate.x, plate.y, plate.x + plate.length, plate.y + plate.width, top))
      return true;
    if (spots) spots.length = before;
    return false;
  }

  /** Where on one axis a leaf might lie: at the start, with a piece just past a flaw or a cut-out over one, or at the end. */
  private starts(lodgers: Lodger[], axis: Axis, from: number, to: number): number[] {
    const starts = [from];
    const add = (at: number): unknown => at > from && at <= to && starts.push(at);
    for (const flaw of from < to ? this.flaws : []) {
      const end = axis === 'x' ? flaw.right : flaw.bottom;
      for (const lodger of lodgers) {
        for (const solid of lodger.item.solids ?? [ORIGIN]) add(end - lodger[axis] - solid[axis]);
        if (lodger.item.isHoled && flaw.defect) hidingMoves(flaw.defect, this.unit, lodger, axis).forEach(add);
      }
    }
    if (this.isSlanted) add(to);
    return starts;
  }

  /** Tries each waiting kid as the next one: first where the last one ended, then just past each flaw, then as far on as it can. */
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
    // Part of the way past a flaw can do only beside a slanting edge, or over a cut-out.
    const tries = flaws.length + (this.isSlanted || this.mayHide ? 1 : 0);
    for (let past = -1; past < tries; past++) {
      const shift =
        past < 0
          ? 0
          : past === flaws.length
            ? slack
            : (direction === 0 ? flaws[past].right : flaws[past].bottom) - start;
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
