import { area } from '../../domain/geometry.ts';
import type { Budget } from '../budget.ts';
import { mayFit, type Bin, type Problem } from '../problem.ts';
import { Rules } from '../slab/rules.ts';
import { turn, type Direction } from '../slab/tree.ts';
import type { Pattern } from '../solution.ts';
import { bitCount, MOST_BITS } from './bits.ts';
import { blocksOf, join, spotsOf, Tally, type Block } from './blocks.ts';

const MOST_ITEMS = 48;
const MOST_BLOCKS = 120_000;
const MOST_PATTERNS = 30_000;
const MOST_PIECES = 400;
const TRIES_A_MICROSECOND = 40;

/** How one stage lays its parts side by side. */
interface Stage {
  direction: Direction;
  /** An exact saw's last stage cannot trim, so the parts of a row are equally broad. */
  isEven: boolean;
  /** Stage 1 makes the whole layout, whose breadth no longer matters. */
  isFirst: boolean;
}

/** Builds every load of one bin from the last stage up to the first, keeping each in its least rectangles. */
class Builder {
  private readonly problem: Problem;
  private readonly rules: Rules;
  private readonly budget: Budget;
  private readonly room: [number, number];
  private readonly tally: Tally;
  private readonly singles: Block[];

  constructor(problem: Problem, bin: Bin, budget: Budget) {
    this.problem = problem;
    this.rules = new Rules(problem);
    this.budget = budget;
    this.room = [bin.length, bin.width];
    this.tally = new Tally(problem.items.map((item) => Math.min(item.demand, Math.floor(area(bin) / area(item)))));
    this.singles = problem.items
      .filter((item) => mayFit(item, bin))
      .flatMap((item) => blocksOf(item, this.tally))
      .filter(({ sides }) => sides[0] <= bin.length && sides[1] <= bin.width);
  }

  /** The loads that can take no further item of the stacks that they feed. */
  fullLoads(): Block[] | null {
    const { first, stages } = this.rules;
    const isRoll = this.problem.job.kind === 'roll';
    const loads = new Map<bigint, Block>();
    for (const direction of stages === Infinity ? ([0] as const) : first === null ? ([0, 1] as const) : [first]) {
      const layouts = this.layouts(direction, isRoll ? 1 : Math.min(stages, MOST_PIECES));
      if (!layouts) return null;
      for (const layout of layouts) loads.set(layout.load, layout);
    }
    return [...loads.values()].filter(
      ({ load, stacks }) => !this.singles.some((single) => stacks & single.stacks && loads.has(load + single.load)),
    );
  }

  private layouts(first: Direction, stages: number): Block[] | null {
    const { exact } = this.rules;
    const across = turn(first);
    let parts: Block[] | null = this.singles.filter(
      ({ sides }) => !exact || stages > 1 || sides[across] === this.room[across],
    );
    for (let stage = stages, idle = 0; parts && stage > 0 && idle < 2; stage--) {
      const before: Set<Block> = new Set(parts);
      const direction = stage % 2 === 1 ? first : across;
      parts = this.rows(parts, { direction, isEven: exact && stage === stages, isFirst: stage === 1 });
      idle = stage < stages && parts?.every((row) => before.has(row)) ? idle + 1 : 0;
    }
    return parts;
  }

  /** Every row that the parts can make. Null if there are too many. */
  private rows(parts: Block[], { direction, isEven, isFirst }: Stage): Block[] | null {
    const { tally, budget } = this;
    const across = turn(direction);
    const byLoad = new Map<bigint, Block[]>();
    const rows: Block[] = [];
    const beaten = new Set<Block>();
    const beats = ({ sides: own }: Block, { sides: other }: Block): boolean =>
      own[direction] <= other[direction] &&
      (isFirst || (isEven ? own[across] === other[across] : own[across] <= other[across]));
    const keep = (row: Block): boolean => {
      const rivals = byLoad.get(row.load) ?? [];
      budget.spend(0.5);
      if (rivals.some((rival) => beats(rival, row))) return false;
      for (const rival of rivals) if (beats(row, rival)) beaten.add(rival);
      byLoad.set(row.load, [...rivals.filter((rival) => !beaten.has(rival)), row]);
      rows.push(row);
      return true;
    };

    const { stations } = this.problem;
    const knives = this.rules.maxPieces;
    for (const part of parts.toSorted((a, b) => a.pieces - b.pieces)) {
      // What a row of smaller parts matches adds nothing new.
      if (!keep(part)) continue;
      const room = this.room[direction] - part.sides[direction];
      for (let index = 0; index < rows.length; index++) {
        const row = rows[index];
        if (row.sides[direction] > room || bitCount(row.stacks | part.stacks) > stations) continue;
        if ((isEven && row.sides[across] !== part.sides[across]) || row.pieces + part.pieces > knives) continue;
        const load = row.load + part.load;
        if (!tally.allows(load) || beaten.has(row)) continue;
        if (rows.length > MOST_BLOCKS || row.pieces > MOST_PIECES) return null;
        keep(join(row, part, direction, load));
      }
      budget.spend(rows.length / TRIES_A_MICROSECOND);
      if (budget.isOver()) return null;
    }
    return rows.filter((row) => !beaten.has(row));
  }
}

/**
 * Every pattern that feeds no more stacks than there are stations, less those that another beats by cutting more for
 * the same stacks. Some plan of least stock cost uses only these. Null when they are too many to list, and for flawed
 * stock or matched sets.
 */
export function allPatterns(problem: Problem, budget: Budget): Pattern[] | null {
  const { items, bins, stackCount } = problem;
  const isPlain = items.every((item) => item.members.length === 1) && bins.every((bin) => bin.flaws.length === 0);
  if (!isPlain || items.length > MOST_ITEMS || stackCount > MOST_BITS) return null;
  const patterns: Pattern[] = [];
  for (const bin of bins) {
    const loads = new Builder(problem, bin, budget).fullLoads();
    if (!loads || patterns.length + loads.length > MOST_PATTERNS) return null;
    for (const load of loads) patterns.push({ bin: bin.index, spots: spotsOf(load) });
  }
  return patterns;
}
