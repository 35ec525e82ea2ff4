import type { Bin, Item, Pose, Problem } from '../../model/problem.ts';
import { turn, type Direction } from '../../layouts/slabs/tree.ts';
import type { Spot } from '../../model/solution.ts';

export type Pair = [number, number];

/** The rectangle that is left of a slab, R_F in the paper, with the stage and axis of the cut that made it. */
export interface Rest {
  corner: Pair;
  stage: number;
  cutAcross: Direction | null;
  knives: number;
  limits: number[];
}

export interface Strip {
  /** 0 for a horizontal strip, which runs along x. */
  way: Direction;
  /** Where it starts across its way, and how thick it is. */
  offset: number;
  thickness: number;
  stage: number;
  spots: Spot[];
  notation: string;
  lossShare: number;
}

/** Puts pieces along a strip, within the rules that the paper does not have: stages, knives and flaws. */
export class StripFiller {
  private readonly stages: number;
  private readonly bin: Bin;
  private readonly rest: Rest;
  private readonly strip: Strip;
  private readonly end: number;
  private readonly taken = new Map<Item, number>();
  private at: number;
  private knives: number;

  constructor(problem: Problem, bin: Bin, rest: Rest, strip: Strip) {
    this.stages = Math.min(problem.job.saw.stages, Number.MAX_SAFE_INTEGER);
    this.bin = bin;
    this.rest = rest;
    this.strip = strip;
    this.end = strip.way === 0 ? bin.length : bin.width;
    this.at = rest.corner[strip.way];
    this.knives = rest.knives;
  }

  hasRoomFor({ sides }: Pose): boolean {
    return sides[turn(this.strip.way)] <= this.strip.thickness && this.at + sides[this.strip.way] <= this.end;
  }

  /** Adds as many as fit, and says how many. */
  add(pose: Pose): number {
    const { item, sides, turned } = pose;
    const { way, offset, spots } = this.strip;
    const before = this.taken.get(item) ?? 0;
    let count = 0;
    const shares = this.canShare(pose);
    while (before + count < this.rest.limits[item.index] && item.members.length <= this.knives) {
      if (!shares && !this.canLieAlone(pose)) break;
      const at = this.clearFrom(this.at, sides);
      if (at + sides[way] > this.end) break;
      spots.push({ item: item.index, x: way === 0 ? at : offset, y: way === 0 ? offset : at, turned });
      this.at = shares ? at + sides[way] : this.end;
      this.knives -= item.members.length;
      count++;
    }
    this.taken.set(item, before + count);
    return count;
  }

  private canShare({ item, sides }: Pose): boolean {
    const { way, stage, thickness } = this.strip;
    const { flush, loose } = item.stages;
    return stage + (sides[turn(way)] === thickness ? flush : loose)[way] <= this.stages;
  }

  /** With no stage left to part the strip, it can still hold one piece. */
  private canLieAlone({ item, sides }: Pose): boolean {
    const { way, stage, spots } = this.strip;
    const { flush, loose } = item.stages;
    const spansIt = sides[way] === this.end - this.rest.corner[way];
    return spots.length === 0 && stage - 1 + (spansIt ? flush : loose)[turn(way)] <= this.stages;
  }

  private clearFrom(at: number, [length, width]: Pair): number {
    const { way, offset } = this.strip;
    const [x, y] = way === 0 ? [at, offset] : [offset, at];
    const flaw = this.bin.flaws.find(
      ({ left, right, top, bottom }) => x < right && x + length > left && y < bottom && y + width > top,
    );
    return flaw ? this.clearFrom(way === 0 ? flaw.right : flaw.bottom, [length, width]) : at;
  }
}
