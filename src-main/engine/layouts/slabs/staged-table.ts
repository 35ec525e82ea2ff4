import { distinct } from '../../../domain/lists.ts';
import type { Bin, Pose } from '../../model/problem.ts';
import type { Spot } from '../../model/solution.ts';
import { turn, type Direction } from './tree.ts';

/** The positions on one side of a bin at which a cut can be of use: the raster points of Scheithauer and Terno. */
export class Raster {
  readonly points: Int32Array;
  /** For each distance, the index of the last point within it. */
  readonly within: Int32Array;

  constructor(extent: number, sides: number[]) {
    const reachable = new Uint8Array(extent + 1);
    reachable[0] = 1;
    for (const side of distinct(sides).sort((a, b) => a - b)) {
      if (!reachable[side]) for (let at = side; at <= extent; at++) reachable[at] |= reachable[at - side];
    }
    const lastReachable = new Int32Array(extent + 1);
    for (let at = 1; at <= extent; at++) lastReachable[at] = reachable[at] ? at : lastReachable[at - 1];
    const isPoint = new Uint8Array(extent + 1);
    isPoint[0] = 1;
    for (let at = 0; at <= extent; at++) if (reachable[at]) isPoint[lastReachable[extent - at]] = 1;
    const points: number[] = [];
    this.within = new Int32Array(extent + 1);
    for (let at = 0; at <= extent; at++) {
      if (isPoint[at]) points.push(at);
      this.within[at] = points.length - 1;
    }
    this.points = Int32Array.from(points);
  }
}

/** A part that a row can be made of: a shape, or the plate of the stage below at a point of the raster. */
interface Block {
  along: number;
  value: number;
  shape?: Pose;
  point?: number;
}

/** For plates of one breadth, the best value at each point along, and the blocks that it is made of. */
interface Row {
  values: Float64Array;
  blocks: Block[];
  /** The point of the breadth at which this row was first reached. */
  breadth: number;
}

interface Stage {
  direction: Direction;
  /** By point of breadth. Breadths that gain nothing share the row before them. */
  rows: Row[];
}

const GAIN = 1 + 1e-12;

/**
 * The most valuable guillotine pattern of a given number of stages when items are unlimited: Gilmore and Gomory's
 * dynamic program, one stage at a time from the last to the first.
 */
export class StagedTable {
  /** Roughly the steps taken so far. */
  work = 0;
  private readonly rasters: [Raster, Raster];
  private readonly shapes: Pose[];

  constructor(bin: Pick<Bin, 'length' | 'width'>, shapes: Pose[]) {
    this.shapes = shapes;
    const sidesAlong = (direction: Direction): number[] => shapes.map(({ sides }) => sides[direction]);
    this.rasters = [new Raster(bin.length, sidesAlong(0)), new Raster(bin.width, sidesAlong(1))];
  }

  get cells(): number {
    return this.rasters[0].points.length * this.rasters[1].points.length;
  }

  /** Null if `giveUp` says so first. The last stage may trim its pieces, so for an exact saw this is a relaxation. */
  solve(
    values: ArrayLike<number>,
    stages: number,
    first: Direction,
    giveUp: () => boolean,
  ): { value: number; spots: Spot[] } | null {
    const lowest = stages % 2 === 1 ? first : turn(first);
    const table = [this.stageOfShapes(values, lowest)];
    while (table.length < stages) {
      const stage = this.stageOver(table[table.length - 1], table.length === stages - 1, giveUp);
      if (!stage) return null;
      table.push(stage);
      if (table.length > 2 && this.gainsNothing(stage, table[table.length - 3])) break;
    }
    const { rows } = table[table.length - 1];
    const top = rows[rows.length - 1];
    const spots: Spot[] = [];
    this.trace(table, table.length - 1, top, top.values.length - 1, [0, 0], spots);
    return { value: top.values[top.values.length - 1], spots };
  }

  /** An unbounded knapsack along one row. Blocks come shortest first; those that others can match are dropped. */
  private rowOf(blocks: Block[], direction: Direction, breadth: number): Row {
    const { points, within } = this.rasters[direction];
    const values = new Float64Array(points.length);
    const kept: Block[] = [];
    for (const block of blocks) {
      const { along, value } = block;
      const below = within[along];
      const start = points[below] === along ? below : below + 1;
      if (start === points.length || value <= values[below] * GAIN) continue;
      kept.push(block);
      for (let point = start; point < points.length; point++) {
        const total = value + values[within[points[point] - along]];
        if (total > values[point]) values[point] = total;
      }
      this.work += points.length - start;
    }
    return { values, blocks: kept, breadth };
  }

  /** Makes a new row only at a breadth where some block beats the row before. */
  private stageOf(
    direction: Direction,
    from: number,
    blocksAt: (breadth: number) => Block[],
    giveUp: () => boolean,
  ): Stage | null {
    const { within } = this.rasters[direction];
    const rows: Row[] = [];
    let row = this.rowOf([], direction, 0);
    for (let breadth = 0; breadth < this.rasters[turn(direction)].points.length; breadth++) {
      const blocks = breadth < from ? [] : blocksAt(breadth);
      const { values } = row;
      if (blocks.some(({ along, value }) => value > values[within[along]] * GAIN))
        row = this.rowOf(blocks, direction, breadth);
      rows.push(row);
      this.work += 4 * blocks.length;
      if (breadth % 32 === 31 && giveUp()) return null;
    }
    return { direction, rows };
  }

  private stageOfShapes(values: ArrayLike<number>, direction: Direction): Stage {
    const blocks = this.shapes
      .map((shape) => ({ along: shape.sides[direction], value: values[shape.item.index], shape }))
      .filter((block) => block.value > 0)
      .sort((a, b) => a.along - b.along || b.value - a.value);
    const { points } = this.rasters[turn(direction)];
    let count = 0;
    const blocksAt = (breadth: number): Block[] => {
      const fitting = blocks.filter(({ shape }) => shape.sides[turn(direction)] <= points[breadth]);
      return fitting.length > count && (count = fitting.length) ? fitting : [];
    };
    return this.stageOf(direction, 0, blocksAt, () => false) ?? { direction, rows: [] };
  }

  private stageOver(below: Stage, isFirst: boolean, giveUp: () => boolean): Stage | null {
    const direction = turn(below.direction);
    const { points } = this.rasters[direction];
    const plates = distinct(below.rows);
    const blocksAt = (breadth: number): Block[] => {
      const blocks: Block[] = [];
      let best = 0;
      for (const { values, breadth: point } of plates) {
        if (values[breadth] > best) blocks.push({ along: points[point], value: (best = values[breadth]), point });
      }
      this.work += plates.length;
      return blocks;
    };
    return this.stageOf(direction, isFirst ? plates[0].values.length - 1 : 0, blocksAt, giveUp);
  }

  private gainsNothing(stage: Stage, earlier: Stage): boolean {
    return stage.rows.every((row, breadth) => {
      const before = earlier.rows[breadth].values;
      return row.breadth !== breadth || row.values.every((value, point) => value <= before[point] * GAIN);
    });
  }

  private trace(table: Stage[], level: number, row: Row, point: number, corner: [number, number], spots: Spot[]): void {
    const { direction } = table[level];
    const { points, within } = this.rasters[direction];
    const at: [number, number] = [...corner];
    while (row.values[point] > 0) {
      const room = points[point];
      const worth = (block: Block): number =>
        block.along > room ? 0 : block.value + row.values[within[room - block.along]];
      const block = row.blocks.reduce((best, next) => (worth(next) > worth(best) ? next : best));
      if (block.shape) spots.push({ item: block.shape.item.index, x: at[0], y: at[1], turned: block.shape.turned });
      else this.trace(table, level - 1, table[level - 1].rows[block.point ?? 0], row.breadth, at, spots);
      at[direction] += block.along;
      point = within[room - block.along];
    }
  }
}
