import { area } from '../../../domain/measures/geometry.ts';
import { sum } from '../../../domain/lists.ts';
import type { PatternGenerator } from '../../model/pattern-generator.ts';
import type { Bin, Problem } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import { countItems, sizeOf, type Pattern } from '../../model/solution.ts';
import { worthOfCopies, type Claim, type Composer, type Contents } from './setup.ts';

const MOST_NODES = 600;

/** For any bin: leaves the geometry to a generator's first fit. */
export class FillingComposer implements Composer {
  protected readonly problem: Problem;
  protected readonly generator: PatternGenerator;
  private readonly random: Random;
  private readonly limits: Float64Array;

  constructor(problem: Problem, generator: PatternGenerator, random: Random) {
    this.problem = problem;
    this.generator = generator;
    this.random = random;
    this.limits = new Float64Array(problem.items.length);
  }

  compose(...[bin, claims]: Parameters<Composer['compose']>): Pick<Contents, 'counts' | 'pattern'> {
    const items = claims.map((claim) => claim.item);
    const counts = claims.map((claim) => Math.max(claim.whole, claim.completing));
    const pattern = this.fill({ bin, items, counts }, this.random.chance(0.5));
    const held = countItems(pattern);
    return { counts: items.map((item) => held.get(item.index) ?? 0), pattern };
  }

  hold(contents: Contents): Contents | null {
    const { bin, items, counts } = contents;
    if (sum(items.keys(), (index) => counts[index] * area(items[index])) > area(bin)) return null;
    const pattern = this.fill(contents, true);
    return pattern.spots.length === sum(counts, (count) => count) ? { ...contents, pattern } : null;
  }

  filledSize(_: Contents, size: number): number {
    return size;
  }

  fill({ bin, items, counts }: Contents, largestFirst: boolean): Pattern {
    items.forEach((item, index) => (this.limits[item.index] = counts[index]));
    return this.generator.fill(bin, largestFirst ? items.toSorted((a, b) => area(b) - area(a)) : items, this.limits);
  }
}

/** On a flawless roll only lengths add up, which allows a search in place of first fit. */
export class RollComposer extends FillingComposer {
  /** By the length left on a roll, the size of the pieces that fill it best. */
  private readonly fillers = new Map<number, number>();

  override compose(bin: Bin, claims: Claim[], spareArea: number): Pick<Contents, 'counts' | 'pattern'> {
    if (bin.flaws.length > 0) return super.compose(bin, claims, spareArea);
    const density = claims.map(
      (claim) => Math.max(claim.value, claim.completingValue / (claim.completing || 1)) / claim.item.length,
    );
    const taken = claims.map(() => 0);
    let counts = [...taken];
    let best = 0;
    let nodes = 0;
    const branch = (from: number, room: number, knives: number, value: number): void => {
      if (value > best && room <= spareArea) {
        best = value;
        counts = [...taken];
      }
      for (
        let index = from;
        index < claims.length && nodes < MOST_NODES && value + room * density[index] > best;
        index++
      ) {
        const claim = claims[index];
        const { length, members } = claim.item;
        if (length > room) continue;
        const most = Math.min(
          Math.max(claim.whole, claim.completing),
          Math.floor(room / length),
          Math.floor(knives / members.length),
        );
        for (let copies = most; copies > 0 && nodes++ < MOST_NODES; copies--) {
          taken[index] = copies;
          branch(
            index + 1,
            room - copies * length,
            knives - copies * members.length,
            value + worthOfCopies(claim, copies),
          );
        }
        taken[index] = 0;
      }
    };
    branch(0, bin.length, this.problem.job.saw.maxPieces, 0);
    return { counts };
  }

  override hold(contents: Contents): Contents | null {
    const { bin, items, counts } = contents;
    if (bin.flaws.length > 0) return super.hold(contents);
    const knives = sum(items.keys(), (index) => counts[index] * items[index].members.length);
    return roomLeft(contents) >= 0 && knives <= this.problem.job.saw.maxPieces ? contents : null;
  }

  override filledSize(contents: Contents, size: number): number {
    const { problem } = this;
    if (contents.bin.flaws.length > 0 || problem.job.saw.maxPieces < Infinity || problem.stations < Infinity)
      return size;
    const room = roomLeft(contents);
    let filler = this.fillers.get(room);
    if (filler === undefined) {
      const empty = { bin: contents.bin.index, spots: [] };
      filler = sizeOf(problem, this.generator.topUp({ ...contents.bin, length: room }, empty, problem.items));
      this.fillers.set(room, filler);
    }
    return size + filler;
  }
}

function roomLeft({ bin, items, counts }: Contents): number {
  let room = bin.length;
  for (let index = 0; index < items.length; index++) room -= counts[index] * items[index].length;
  return room;
}
