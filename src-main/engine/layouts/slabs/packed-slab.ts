import { groupBy } from '../../../domain/lists.ts';
import { cutTo, partOf } from '../../model/leeway.ts';
import { suits, type Bin, type Item, type Run } from '../../model/problem.ts';
import type { Pattern, Spot } from '../../model/solution.ts';
import { layPlainly } from './arrange.ts';
import { FIELDS, FROM, Gaps, HOLLOW, LENGTH, TARGET, TO, WIDTH } from './gaps.ts';
import { collectItems, EMPTY, insert, join, nodeAt, numberOf, substitute, turn, type Node } from './tree.ts';
import { lengthFor } from './run-lengths.ts';
import { sawingOf } from './tree-sawing.ts';
import type { TreeContext } from './tree-context.ts';

/** Dearer than any real place. */
const OVERLOOKED = 1e300;
/** From this many of an item on, putting them in one by one is slow. */
const LONG_ROW = 12;

/** The best place found so far for an item, over any number of slabs. */
export class Opening {
  cost = Infinity;
  slab: PackedSlab | null = null;
  row = 0;
  turned = false;
  /** For a run, the length of it that suits the place. */
  length = 0;
  /** The tree with the item in it, if it was already built to verify the place. */
  root: Node | null = null;

  reset(): void {
    this.cost = Infinity;
    this.slab = this.root = null;
  }
}

interface Snapshot {
  root: Node;
  proof: Node | Pattern;
}

/** One slab being filled. `save` and `restore` undo any number of edits. */
export class PackedSlab {
  bin: Bin;
  root: Node;
  gaps: Gaps;
  /** For the packing that holds it: its place in the row, and the last change that touched it. */
  step = 0;
  change = -1;
  /** On a flawed bin: a tree or pattern with known positions, of which the present items are a part. */
  private proof: Node | Pattern;
  private readonly context: TreeContext;
  private readonly saved: Snapshot & { bin: Bin; gaps: Gaps };
  /** By item, the tree that last had room for it by size but could not take it. */
  private readonly refusedBy = new Map<Item, Node>();

  constructor(context: TreeContext, bin: Bin, pattern?: Pattern) {
    this.context = context;
    this.bin = bin;
    this.root = pattern ? context.treeOf(pattern) : EMPTY[context.rules.first ?? 1];
    this.proof = pattern ?? this.root;
    this.gaps = new Gaps(context.rules);
    this.saved = { bin, root: this.root, gaps: new Gaps(context.rules), proof: this.proof };
    this.survey();
  }

  /** The gaps are stale after this and after `shrinkTo`, until `survey`. */
  save(): void {
    const { saved } = this;
    saved.bin = this.bin;
    saved.root = this.root;
    saved.proof = this.proof;
    this.swapGaps();
  }

  restore(): void {
    const { saved } = this;
    this.bin = saved.bin;
    this.root = saved.root;
    this.proof = saved.proof;
    this.swapGaps();
  }

  snapshot(): Snapshot {
    return { root: this.root, proof: this.proof };
  }

  revert({ root, proof }: Snapshot): this {
    this.become(this.bin, root);
    this.proof = proof;
    return this;
  }

  /** The gaps as they were when it was saved. */
  get gapsBefore(): Gaps {
    return this.saved.gaps;
  }

  /** How much the work of sawing it has grown since it was saved. */
  get sawingAdded(): number {
    const { kerf } = this.context.rules;
    return sawingOf(this.root, this.bin, kerf) - sawingOf(this.saved.root, this.saved.bin, kerf);
  }

  survey(): void {
    this.gaps.survey(this.root, this.bin);
  }

  /** Takes a tree that is the present one with items removed. */
  shrinkTo(tree: Node): void {
    this.root = this.context.rules.asRoot(tree, this.root.direction);
  }

  /** Takes a tree that is known to fit the bin. */
  become(bin: Bin, root: Node): void {
    if (bin !== this.bin) this.refusedBy.clear();
    this.bin = bin;
    this.root = this.proof = root;
    this.survey();
  }

  /** Improves on an opening if it can. Each gap is overlooked with the chance `blink`, unless there is no other. */
  lookFor(item: Item, best: Opening, blink: number): void {
    const { gaps, bin } = this;
    const { rules, random } = this.context;
    const size = item.length * item.width;
    if (size > gaps.largest || !suits(item, bin)) return;
    if (this.root.pieces + item.members.length > rules.maxPieces) return;
    const doubtful = rules.subtle || bin.flaws.length > 0;
    if (doubtful && this.refusedBy.get(item) === this.root) return;
    let refused = doubtful;
    const { rows, end } = gaps;
    for (let turned = 0; turned < (item.turns ? 2 : 1); turned++) {
      const length = turned ? item.width : item.length;
      const width = turned ? item.length : item.width;
      if (length > gaps.longest || width > gaps.widest) continue;
      for (let row = 0; row < end; row += FIELDS) {
        const spareLength = rows[row + LENGTH] - length;
        const spareWidth = rows[row + WIDTH] - width;
        if (spareLength < 0 || spareWidth < 0) continue;
        let cost = lossOfValue(length, width, spareLength, spareWidth);
        if (cost < best.cost && blink > 0 && random.next() < blink) cost = OVERLOOKED;
        if (cost >= best.cost) {
          refused = false;
          continue;
        }
        const root = doubtful ? this.verified(rules.leaf(item, turned === 1), row) : null;
        if (doubtful && !root) continue;
        refused = false;
        best.cost = cost;
        best.slab = this;
        best.row = row;
        best.turned = turned === 1;
        best.root = root;
      }
    }
    if (refused) this.refusedBy.set(item, this.root);
  }

  /** As `lookFor`, for the next length of a run. A place is judged by what it loses for the length that it gives. */
  lookForLength(item: Item, run: Run, missing: number, best: Opening, blink: number): void {
    const { gaps, bin } = this;
    const { rules, random } = this.context;
    if (!suits(item, bin) || this.root.pieces >= rules.maxPieces) return;
    const doubtful = rules.subtle || bin.flaws.length > 0;
    if (doubtful && this.refusedBy.get(item) === this.root) return;
    let refused = doubtful;
    const { rows, end } = gaps;
    for (let turned = 0; turned < (item.turns ? 2 : 1); turned++) {
      for (let row = 0; row < end; row += FIELDS) {
        const room = rows[row + (turned ? WIDTH : LENGTH)];
        const spare = rows[row + (turned ? LENGTH : WIDTH)] - item.width;
        if (room < run.least || spare < 0) continue;
        let length = lengthFor(run, room, missing);
        let cost = lossOfValue(length, item.width, room - length, spare) / length;
        if (cost < best.cost && blink > 0 && random.next() < blink) cost = OVERLOOKED;
        if (cost >= best.cost) {
          refused = false;
          continue;
        }
        const verify = (): Node | null => this.verified(rules.leaf(cutTo(item, length), turned === 1), row);
        let root = doubtful ? verify() : null;
        if (doubtful && !root && length > run.least) {
          // A flaw may take any part of the gap.
          length = run.least + run.step * Math.floor((random.next() ** 2 * (length - run.least)) / run.step);
          root = verify();
        }
        if (doubtful && !root) continue;
        refused = false;
        Object.assign(best, { cost, slab: this, row, turned: turned === 1, root, length });
      }
    }
    if (refused) this.refusedBy.set(item, this.root);
  }

  rootWith(item: Item, opening: Opening): Node {
    return opening.root ?? this.grown(this.context.rules.leaf(item, opening.turned), opening.row);
  }

  put(item: Item, opening: Opening): void {
    this.become(this.bin, this.rootWith(item, opening));
  }

  /** Puts in a row of up to `most` of an item, where one step can, and says how many. */
  putRow(item: Item, opening: Opening, most: number): number {
    const { rules } = this.context;
    const { rows } = this.gaps;
    const leaf = rules.leaf(item, opening.turned);
    for (const direction of most >= LONG_ROW ? ([0, 1] as const) : []) {
      const room = direction === 0 ? rows[opening.row + LENGTH] / leaf.length : rows[opening.row + WIDTH] / leaf.width;
      const count = Math.min(most, Math.floor(room), rules.maxPieces - this.root.pieces);
      const root = count >= LONG_ROW && this.verified(join(direction, Array<Node>(count).fill(leaf)), opening.row);
      if (!root) continue;
      this.become(this.bin, root);
      return count;
    }
    this.put(item, opening);
    return 1;
  }

  /** The slab as a pattern, with its free space pushed together around `last`, or else around its largest gap. */
  toPattern(last?: Item): Pattern {
    const { bin, root, proof, context } = this;
    const spots: Spot[] = [];
    const number = last ? numberOf(root, last) : -1;
    if (bin.flaws.length === 0) layPlainly(root, 0, 0, spots, number >= 0 ? number : this.gaps.nodeOfLargest(root));
    else if (!context.arranger.arrange(root, bin, spots)) {
      const keyOf = ({ index, length }: Item): string => `${index} ${length}`;
      const left = groupBy(collectItems(root), keyOf);
      spots.length = 0;
      if (!('spots' in proof)) context.arranger.arrange(proof, bin, spots);
      const known = 'spots' in proof ? proof : { bin: bin.index, spots };
      return partOf(context.problem, known, (item) => !!left.get(keyOf(item))?.pop());
    }
    const pattern = { bin: bin.index, spots };
    context.trees.set(pattern, root);
    return pattern;
  }

  private swapGaps(): void {
    const { gaps } = this;
    this.gaps = this.saved.gaps;
    this.saved.gaps = gaps;
  }

  private grown(part: Node, row: number): Node {
    const { rows } = this.gaps;
    const tree = insert(this.root, rows[row + TARGET], rows[row + FROM], rows[row + TO], part);
    return this.context.rules.asRoot(tree, this.root.direction);
  }

  private verified(part: Node, row: number): Node | null {
    const { context, bin } = this;
    if (this.gaps.rows[row + FROM] === HOLLOW) return this.withInHollow(part, row);
    const root = this.grown(part, row);
    if (context.fits(root, bin)) return root;
    // A first item may need stage 1 to run the other way.
    const other = this.root.pieces === 0 && part.item && context.rules.asRoot(part, turn(root.direction));
    return other && context.fits(other, bin) ? other : null;
  }

  private withInHollow(part: Node, row: number): Node | null {
    const { context, root, gaps } = this;
    const target = gaps.rows[row + TARGET];
    const leaf = context.rules.nested(nodeAt(root, target), gaps.rows[row + TO], part);
    const tree = leaf && context.rules.asRoot(substitute(root, target, leaf), root.direction);
    return tree && context.fits(tree, this.bin) ? tree : null;
  }
}

/** What a gap loses when an item takes its corner, if a plate is worth its area squared (Gardeyn and Wauters). */
function lossOfValue(length: number, width: number, spareLength: number, spareWidth: number): number {
  const corner = spareLength * spareWidth;
  const beside = spareLength * width;
  const below = spareWidth * length;
  const whole = length * width + beside + below + corner;
  return whole * whole - beside * beside - below * below - corner * (corner + 2 * (beside > below ? beside : below));
}
