import { across, SIDE, type Axis } from '../../../domain/geometry.ts';
import { firstAxes, type Job } from '../../../domain/job.ts';
import { distinct, groupBy } from '../../../domain/lists.ts';
import { mayFit, type Bin, type Item, type Problem } from '../../problem.ts';
import type { Pattern, Spot } from '../../solution.ts';
import { TooLarge } from './formulation.ts';

/** Dominated layouts count too, since they are listed on the way. */
const MOST_LISTED = 200_000;
const MOST_STEPS = 20_000_000;

/** Pieces side by side in a strip, or strips side by side on a slab. */
interface Load {
  /** The counts as the digits of one number, so that the keys of two loads add up to the key of both. */
  key: bigint;
  stacks: number[];
  pieces: number;
  /** The room that it takes. */
  span: number;
  /** It is one part laid after the rest. A strip's part is a piece, and a slab's is a strip. */
  part?: Load;
  rest?: Load;
  piece?: Pick<Spot, 'item' | 'turned'>;
}

const EMPTY: Load = { key: 0n, stacks: [], pieces: 0, span: 0 };

function partsOf(load: Load): [start: number, part: Load][] {
  const parts: [number, Load][] = [];
  for (let at = load; at.rest && at.part; at = at.rest) parts.push([at.rest.span, at.part]);
  return parts.reverse();
}

const spotsOf = (slab: Load, axis: Axis): Spot[] =>
  partsOf(slab).flatMap(([over, strip]) =>
    partsOf(strip).flatMap(([along, { piece }]) =>
      piece ? [{ ...piece, ...(axis === 'y' ? { x: along, y: over } : { x: over, y: along }) }] : [],
    ),
  );

/** Whether one-dimensional or exact two-stage layouts are all that the job's saw can cut. */
export const listsEveryLayout = ({ kind, saw }: Job): boolean => kind === 'roll' || (saw.stages === 2 && saw.exact);

class Lister {
  private readonly problem: Problem;
  private readonly bin: Bin;
  /** By item, the key of one piece. */
  private readonly ones = new Map<Item, bigint>();
  /** Added to a key, `headroom` carries into a bit of `overflow` for each item that is over its demand. */
  private headroom = 0n;
  private overflow = 0n;
  private steps = 0;

  constructor(problem: Problem, bin: Bin) {
    this.problem = problem;
    this.bin = bin;
    let one = 1n;
    for (const item of problem.items.filter((item) => mayFit(item, bin))) {
      const top = 1n << BigInt(item.demand.toString(2).length);
      this.ones.set(item, one);
      this.headroom += one * (top - 1n - BigInt(item.demand));
      this.overflow += one * top;
      one *= 2n * top;
    }
  }

  /** A layout is dominated if it has room for one more piece of a stack that it already feeds (property 1). */
  dominant(): Pattern[] {
    const { job } = this.problem;
    const axes = job.kind === 'roll' ? (['y'] as const) : firstAxes(job.saw);
    const loads = new Map<bigint, [Load, Axis]>();
    for (const axis of axes) for (const load of this.twoStage(axis)) loads.set(load.key, [load, axis]);
    const byStack = groupBy(this.ones, ([item]) => item.stacks[0]);
    const canGrow = ({ key, stacks }: Load): boolean =>
      stacks.some((stack) => byStack.get(stack)?.some(([, one]) => loads.has(key + one)));
    return [...loads.values()]
      .filter(([load]) => !canGrow(load))
      .map(([load, axis]) => ({ bin: this.bin.index, spots: spotsOf(load, axis) }));
  }

  /** Stage 1 cuts strips on the axis, and each strip holds pieces of just its thickness. A roll is a single strip. */
  private twoStage(axis: Axis): Load[] {
    const [long, thick] = [SIDE[across(axis)], SIDE[axis]];
    const poses = [...this.ones].flatMap(([item, key]) =>
      (item.turns && this.problem.job.kind === 'slab' ? [false, true] : [false]).map((turned) => ({
        key,
        stacks: item.stacks,
        pieces: 1,
        span: item[turned ? thick : long],
        thickness: item[turned ? long : thick],
        piece: { item: item.index, turned },
      })),
    );
    const strips = [...groupBy(poses, (pose) => pose.thickness)]
      .filter(([thickness]) => thickness <= this.bin[thick])
      .flatMap(([span, own]) => this.combine(own, this.bin[long]).map((strip) => ({ ...strip, span })));
    if (this.problem.job.kind === 'roll') return strips.map((strip) => ({ ...strip, rest: EMPTY, part: strip }));
    return this.combine(strips, this.bin[thick]);
  }

  /** Every set of parts that fits the room, the demand, the knives and the stations, each in its least span. */
  private combine(parts: Load[], room: number): Load[] {
    const { stations, job } = this.problem;
    const loads = new Map([[EMPTY.key, EMPTY]]);
    for (const part of parts) {
      // The loop also meets the loads that it adds, and so repeats the part.
      for (const load of loads.values()) {
        const listed = loads.size - 1;
        if (++this.steps > MOST_STEPS || listed >= MOST_LISTED) throw new TooLarge(`${listed} layouts or more`);
        const [span, pieces] = [load.span + part.span, load.pieces + part.pieces];
        if (span > room || pieces > job.saw.maxPieces) continue;
        let fed = load.stacks.length;
        for (const stack of part.stacks) if (!load.stacks.includes(stack)) fed++;
        if (fed > stations) continue;
        const key = load.key + part.key;
        if ((loads.get(key)?.span ?? Infinity) <= span || (key + this.headroom) & this.overflow) continue;
        loads.delete(key);
        const stacks = fed === load.stacks.length ? load.stacks : distinct([...load.stacks, ...part.stacks]);
        loads.set(key, { key, stacks, pieces, span, rest: load, part });
      }
    }
    return [...loads.values()].slice(1);
  }
}

/** The layouts that an optimal plan may need: none feeds too many stacks, and none is dominated (section 6.5). */
export const listLayouts = (problem: Problem): Pattern[] =>
  problem.bins.flatMap((bin) => new Lister(problem, bin).dominant());
