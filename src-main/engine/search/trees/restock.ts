import { area } from '../../../domain/measures/geometry.ts';
import { groupBy, leastBy, sum } from '../../../domain/lists.ts';
import { isOfLot, mayFit, type Bin, type Item } from '../../model/problem.ts';
import type { Packing } from './packing.ts';
import type { PackedSlab } from '../../layouts/slabs/packed-slab.ts';
import type { TreeContext } from '../../layouts/slabs/tree-context.ts';
import { alongOf, breadthOf, collectItems, join, remove, removeWhere, type Node } from '../../layouts/slabs/tree.ts';

/** The most that is guessed to be lost along two edges of any stock, in short sides of an item, and to each flaw. */
const MARGIN = 0.5;
const FLAW = 0.04;
const MOST_ADDED = 8;
const MOST_CLIMBS = 120;
/** Other stock unsettles the slabs, so it must promise this share more room. */
const LEAST_GAIN = 0.002;

/** Takes out what sticks out of a plate. */
function trimTo(node: Node, length: number, width: number, removed: Item[]): Node {
  if (node.length <= length && node.width <= width) return node;
  if (node.item) return remove(node, 0, removed);
  const { direction } = node;
  const [room, breadth] = direction === 0 ? [length, width] : [width, length];
  const kids = node.kids.map((kid) => {
    if (breadthOf(kid, direction) <= breadth) return kid;
    return direction === 0 ? trimTo(kid, kid.length, width, removed) : trimTo(kid, length, kid.width, removed);
  });
  for (let excess = sum(kids, (kid) => alongOf(kid, direction)) - room; excess > 0;) {
    const loss = (kid: Node): number => (alongOf(kid, direction) >= excess ? area(kid) : Number.MAX_VALUE);
    const [kid] = kids.splice(kids.indexOf(leastBy(kids, loss) ?? kids[0]), 1);
    collectItems(kid, removed);
    excess -= alongOf(kid, direction);
  }
  return join(direction, kids);
}

const contentOf = ({ root }: PackedSlab): number => sum(collectItems(root), area);

/** Chooses which stock a packing uses. Remnants and measured slabs make that a search of its own. */
export class Restocker {
  private readonly context: TreeContext;
  private readonly supply: number[];
  private readonly binsOf: Map<number, Bin[]>;
  /** By bin, a guess at the area of it that can be used. */
  private worth: number[] = [];

  constructor(context: TreeContext, supply: number[]) {
    const { bins, items } = context.problem;
    this.context = context;
    this.supply = supply;
    const useful = bins.filter((bin) => supply[bin.index] > 0 && items.some((item) => mayFit(item, bin)));
    this.binsOf = groupBy(useful, (bin) => bin.material);
    this.guessWorth();
  }

  hasChoice(material: number): boolean {
    return (this.binsOf.get(material)?.length ?? 0) > 1;
  }

  /** Small and flawed stock is harder to fill, but by how much depends on the pieces, so each attempt guesses anew. */
  guessWorth(): void {
    const { problem, random } = this.context;
    const { length, width } = random.pick(problem.items);
    const margin = Math.min(length, width) * MARGIN * random.next();
    const flawLoss = FLAW * random.next();
    this.worth = problem.bins.map(
      (bin) =>
        Math.max(bin.length - margin, bin.length / 2) *
        Math.max(bin.width - margin, bin.width / 2) *
        (1 - flawLoss) ** bin.flaws.length,
    );
  }

  binsIn(packing: Packing, material: number): Bin[] {
    return packing.slabs.filter(({ bin }) => bin.material === material).map(({ bin }) => bin);
  }

  worthOf(bins: Bin[]): number {
    return sum(bins, (bin) => this.worth[bin.index]);
  }

  /** Changes one bin at random, then others until the set is as large as `limit` pays for. */
  vary(bins: Bin[], material: number, limit: number): Bin[] {
    const { random } = this.context;
    const choices = this.binsOf.get(material) ?? [];
    const spare = [...this.supply];
    for (const bin of bins) spare[bin.index]--;
    const set = [...bins];
    let cost = sum(set, (bin) => bin.cost);
    const take = (bin: Bin): void => {
      set.push(bin);
      spare[bin.index]--;
      cost += bin.cost;
    };
    const giveBack = (): Bin => {
      const [bin] = set.splice(random.below(set.length), 1);
      spare[bin.index]++;
      cost -= bin.cost;
      return bin;
    };
    const shunned = set.length > 0 && random.chance(0.8) ? giveBack() : null;
    const wanted = random.pick(choices);
    if (wanted !== shunned && spare[wanted.index] > 0 && wanted.cost <= limit && random.chance(0.8)) take(wanted);
    while (cost > limit && set.length > 0) giveBack();
    for (let added = 0; added < MOST_ADDED; added++) {
      const affordable = choices.filter((bin) => spare[bin.index] > 0 && cost + bin.cost <= limit);
      if (affordable.length === 0) break;
      const thrift = random.next();
      take(leastBy(affordable, (bin) => -this.worth[bin.index] / (bin.cost + 1e-9) ** thrift) ?? affordable[0]);
    }
    return set;
  }

  /** Moves a packing to the roomiest stock within the limit that a short climb finds, unless its own is better. */
  refit(packing: Packing, material: number, limit: number): void {
    const { random } = this.context;
    const present = this.binsIn(packing, material);
    // Some climbs start from nothing, since a few remnants may do in place of a slab.
    const start = present.length <= 4 && random.chance(0.3) ? [] : present;
    let best = this.vary(start, material, limit);
    for (let step = this.hasChoice(material) ? Math.floor(MOST_CLIMBS * random.next() ** 2) : 0; step > 0; step--) {
      const other = this.vary(step % 2 ? best : start, material, limit);
      if (this.worthOf(other) > this.worthOf(best)) best = other;
    }
    if (sum(present, (bin) => bin.cost) <= limit && this.worthOf(best) <= this.worthOf(present) * (1 + LEAST_GAIN))
      return;
    packing.begin();
    this.apply(packing, material, best);
    packing.survey();
  }

  /** More stock for items that found no place: up to `count` further units of each bin that could take one. */
  enlarge(packing: Packing, material: number, count: number): Bin[] {
    const bins = this.binsIn(packing, material);
    const added = (this.binsOf.get(material) ?? []).flatMap((bin) => {
      const spare = this.supply[bin.index] - bins.filter((used) => used === bin).length;
      return Array<Bin>(Math.min(spare, count)).fill(bin);
    });
    return [...bins, ...added];
  }

  /** Moves the packing's slabs of one material onto these bins. What no longer fits becomes absent. */
  apply(packing: Packing, material: number, bins: Bin[]): boolean {
    const { random, problem } = this.context;
    const vacant = [...bins];
    const own = packing.slabs.filter(({ bin }) => bin.material === material);
    const ranks = new Map(
      own.map((slab) => [slab, contentOf(slab) * random.between(problem.stations < Infinity ? 0.5 : 0.9, 1)]),
    );
    const fullestFirst = own.sort((a, b) => (ranks.get(b) ?? 0) - (ranks.get(a) ?? 0));
    const homeless = fullestFirst.filter(({ bin }) => !vacant.includes(bin) || !vacant.splice(vacant.indexOf(bin), 1));
    vacant.sort((a, b) => area(b) - area(a));
    const dropped = homeless.slice(vacant.length);
    homeless.slice(0, vacant.length).forEach((slab, index) => this.move(packing, slab, vacant[index]));
    for (const slab of dropped) packing.takeFrom(slab, (root, absent) => remove(root, 0, absent));
    if (homeless.length === vacant.length) return true;
    const slabs = packing.slabs.filter((slab) => !dropped.includes(slab));
    for (const bin of vacant.slice(homeless.length))
      slabs.splice(random.below(slabs.length + 1), 0, packing.newSlab(bin));
    return packing.reorder(slabs);
  }

  /** Puts a slab on another bin, keeping what still fits. */
  move(packing: Packing, slab: PackedSlab, bin: Bin): void {
    const { context } = this;
    if (bin.lot !== slab.bin.lot)
      packing.takeFrom(slab, (root, absent) => removeWhere(root, (item) => !isOfLot(item, bin), absent));
    packing.takeFrom(slab, (root, absent) => trimTo(root, bin.length, bin.width, absent));
    while (!context.fits(slab.root, bin)) {
      packing.takeFrom(slab, (root, absent) => remove(root, 1 + context.random.below(root.nodes - 1), absent));
    }
    slab.become(bin, slab.root);
  }
}
