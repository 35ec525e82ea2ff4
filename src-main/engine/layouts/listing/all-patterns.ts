import { area } from '../../../domain/measures/geometry.ts';
import { sum } from '../../../domain/lists.ts';
import type { Budget } from '../../model/budget.ts';
import { posesIn, type Bin, type Problem } from '../../model/problem.ts';
import { Rules } from '../slabs/rules.ts';
import { turn, type Direction } from '../slabs/tree.ts';
import type { Pattern } from '../../model/solution.ts';
import { blockOf, join, spotsOf, stacksOfBoth, Tally, type Block } from './blocks.ts';

/** Dominated loads count too, since they are listed on the way. */
const MOST_LISTED = 200_000;
const MOST_STAGES = 400;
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
  /** How many loads the last stage worked on has come to. */
  listed = 0;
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
    this.singles = posesIn(problem, bin).map((pose) => blockOf(pose, this.tally));
  }

  /** The loads that can take no further item of the stacks that they feed. */
  fullLoads(): Block[] | null {
    const { first, stages } = this.rules;
    const isRoll = this.problem.job.kind === 'roll';
    const loads = new Map<bigint, Block>();
    for (const direction of stages === Infinity ? ([0] as const) : first === null ? ([0, 1] as const) : [first]) {
      const layouts = this.layouts(direction, isRoll ? 1 : Math.min(stages, MOST_STAGES));
      if (!layouts) return null;
      for (const layout of layouts) loads.set(layout.load, layout);
    }
    return [...loads.values()].filter(
      ({ load, stacks }) =>
        !this.singles.some((single) => stacks.includes(single.stacks[0]) && loads.has(load + single.load)),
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
      this.listed = rows.push(row);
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
        if (row.sides[direction] > room || stacksOfBoth(row, part) > stations) continue;
        if ((isEven && row.sides[across] !== part.sides[across]) || row.pieces + part.pieces > knives) continue;
        const load = row.load + part.load;
        if (!tally.allows(load) || beaten.has(row)) continue;
        if (rows.length >= MOST_LISTED) return null;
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
 * the same stacks. Some plan of least stock cost uses only these. When they are too many, it says how far it came.
 * It lists none for flawed stock or matched sets.
 */
export function allPatterns(problem: Problem, budget: Budget, mostSpots = Infinity): Pattern[] | { listed: number } {
  const { items, bins } = problem;
  if (items.some((item) => item.members.length > 1) || bins.some((bin) => bin.flaws.length > 0)) return { listed: 0 };
  const patterns: Pattern[] = [];
  for (const bin of bins) {
    const builder = new Builder(problem, bin, budget);
    const loads = builder.fullLoads();
    if (!loads || (mostSpots -= sum(loads, (load) => load.pieces)) < 0) return { listed: builder.listed };
    for (const load of loads) patterns.push({ bin: bin.index, spots: spotsOf(load) });
  }
  return patterns;
}
