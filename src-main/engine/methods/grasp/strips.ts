import { area } from '../../../domain/measures/geometry.ts';
import { greatest, sum } from '../../../domain/lists.ts';
import { posesOf, type Bin, type Item, type Pose, type Problem } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import type { Pattern } from '../../model/solution.ts';
import { turn, type Direction } from '../../layouts/slabs/tree.ts';
import { StripFiller, type Pair, type Rest, type Strip } from './strip-filler.ts';

/** Builds GRASP-2D's patterns, strip by strip. The steps are numbered as in Velasco's section 5.2. */
export class StripBuilder {
  private readonly problem: Problem;
  private readonly alpha: number;
  private readonly random: Random;
  private readonly numbers: Map<string, number>;

  constructor(problem: Problem, alpha: number, random: Random) {
    this.problem = problem;
    this.alpha = alpha;
    this.random = random;
    this.numbers = new Map(problem.job.pieces.map((piece, index) => [piece.id, index + 1]));
  }

  build(bin: Bin, limits: number[]): Pattern {
    const { items, job } = this.problem;
    const { firstCut, maxPieces } = job.saw;
    const cutAcross = firstCut === 'any' ? null : firstCut === 'length' ? 1 : 0;
    const rest: Rest = { corner: [0, 0], stage: 1, cutAcross, knives: maxPieces, limits: [...limits] };
    const strips: Strip[] = [];
    let candidates = items.filter((item) => item.material === bin.material && limits[item.index] > 0);
    while (candidates.length > 0) {
      // Steps 13 to 16: a random piece from the restricted candidate list.
      const beta = greatest(candidates, area);
      const item = this.random.pick(candidates.filter((candidate) => area(candidate) >= this.alpha * beta));
      const strip = this.bestStrip(bin, rest, item, candidates);
      if (strip) {
        strips.push(strip);
        this.cutOff(rest, strip);
      }
      candidates = candidates.filter((candidate) => rest.limits[candidate.index] > 0 && (strip || candidate !== item));
    }
    const notation = strips.map((strip) => strip.notation).join(' ');
    return { bin: bin.index, spots: strips.flatMap((strip) => strip.spots), notation };
  }

  /** Step 40: of the horizontal and the vertical strip, the one with the lower share of loss. Ties fall at random. */
  private bestStrip(bin: Bin, rest: Rest, item: Item, candidates: Item[]): Strip | undefined {
    for (const pose of this.random.shuffle(posesOf(item))) {
      const strips = this.random
        .shuffle<Direction>([0, 1])
        .flatMap((way) => this.strip(bin, rest, way, pose, candidates) ?? []);
      if (strips.length > 0) return strips.sort((a, b) => a.lossShare - b.lossShare)[0];
    }
    return undefined;
  }

  /** Steps 17 to 39 for one strip. It starts at the rest's edge, or past a flaw if its first piece must. */
  private strip(bin: Bin, rest: Rest, way: Direction, first: Pose, candidates: Item[]): Strip | undefined {
    const across = turn(way);
    const extent: Pair = [bin.length, bin.width];
    const thickness = first.sides[across];
    const pastFlaws = bin.flaws.map((flaw) => (across === 0 ? flaw.right : flaw.bottom));
    const offsets = [rest.corner[across], ...pastFlaws.filter((at) => at > rest.corner[across]).sort((a, b) => a - b)];
    const stage = rest.stage + (rest.cutAcross === way ? 1 : 0);
    for (const offset of offsets.filter((at) => at + thickness <= extent[across])) {
      const strip: Strip = { way, offset, thickness, stage, spots: [], notation: '', lossShare: 0 };
      const filler = new StripFiller(this.problem, bin, rest, strip);
      const write = (letter: string, pose: Pose, count: number): void => {
        const number = this.numbers.get(pose.item.members[0].piece.id);
        if (count > 0) strip.notation += `${letter}${count}${pose.turned ? 'R' : 'P'}${number}`;
      };
      write(way === 0 ? 'H' : 'V', first, filler.add(first));
      if (strip.spots.length === 0) continue;
      // The improvement phase: the thickest piece that fits what is left of the strip, as often as it fits.
      const improvers = this.random.shuffle(candidates.flatMap(posesOf).filter((pose) => filler.hasRoomFor(pose)));
      for (const pose of improvers.sort((a, b) => b.sides[across] - a.sides[across]))
        write('M', pose, filler.add(pose));
      const used = sum(strip.spots, (spot) => area(this.problem.items[spot.item]));
      return { ...strip, lossShare: 1 - used / (thickness * (extent[way] - rest.corner[way])) };
    }
    return undefined;
  }

  /** Steps 41 to 44. */
  private cutOff(rest: Rest, { way, offset, thickness, stage, spots }: Strip): void {
    rest.corner[turn(way)] = offset + thickness;
    rest.cutAcross = turn(way);
    rest.stage = stage;
    for (const { item } of spots) {
      rest.limits[item]--;
      rest.knives -= this.problem.items[item].members.length;
    }
  }
}
