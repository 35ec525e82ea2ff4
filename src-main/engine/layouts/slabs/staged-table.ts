import { distinct, range } from '../../../domain/lists.ts';
import type { Size } from '../../../domain/measures/geometry.ts';
import type { Pose } from '../../model/problem.ts';
import type { Spot } from '../../model/solution.ts';
import { Raster } from './raster.ts';
import { turn, type Direction } from './tree.ts';

/** A part that a row can be made of: a shape, or a row of the stage below up to a point. */
interface Block {
  along: number;
  value: number;
  shape: Pose | null;
  row: Row | null;
  point: number;
}

/** For plates of one breadth, the best value at each point along, and how many of its stage's blocks it may use. */
interface Row {
  values: Float64Array;
  blocks: number;
  /** As a point of the raster across. */
  breadth: number;
}

/** The most valuable pattern of one bin. */
export interface Best {
  value: number;
  spots(): Spot[];
}

const GAIN = 1 + 1e-12;

/** An unbounded knapsack along one direction for each breadth. A broader plate starts from the row of the narrower. */
class Stage {
  /** By rising breadth. A breadth that gains nothing has none. */
  readonly rows: Row[] = [];
  readonly direction: Direction;
  readonly raster: Raster;
  private readonly blocks: Block[] = [];
  private readonly spare: Float64Array[];
  private values: Float64Array;

  /** `spare` has the memory of rows that are done with. Getting fresh memory would take longer than filling it. */
  constructor(direction: Direction, raster: Raster, spare: Float64Array[]) {
    this.spare = spare;
    this.direction = direction;
    this.raster = raster;
    this.values = new Float64Array(raster.points.length);
  }

  /** False for a block that those before it can match. */
  gainsBy(along: number, value: number): boolean {
    return value > this.values[this.raster.within[along]] * GAIN;
  }

  /** Lets a block into the rows from a breadth on, and says how many steps that took. */
  admit(block: Block, breadth: number): number {
    const { points, within } = this.raster;
    const { along, value } = block;
    if (this.rows.at(-1)?.breadth !== breadth) {
      const copy = this.spare.pop() ?? new Float64Array(points.length);
      copy.set(this.values);
      this.rows.push({ values: (this.values = copy), blocks: 0, breadth });
    }
    this.rows[this.rows.length - 1].blocks = this.blocks.push(block);
    const { values } = this;
    const start = within[along - 1] + 1;
    for (let point = start; point < points.length; point++) {
      const total = value + values[within[points[point] - along]];
      if (total > values[point]) values[point] = total;
    }
    return points.length - start;
  }

  rowAt(breadth: number): Row | undefined {
    return this.rows.findLast((row) => row.breadth <= breadth);
  }

  /** The blocks of a row's best plate up to a point. */
  *partsOf({ values, blocks: count }: Row, end: number): Generator<Block> {
    const { points, within } = this.raster;
    for (let point = end; values[point] > 0;) {
      const room = points[point];
      let [best, most] = [this.blocks[0], 0];
      for (let index = 0; index < count; index++) {
        const block = this.blocks[index];
        const worth = block.along > room ? 0 : block.value + values[within[room - block.along]];
        if (worth > most) [best, most] = [block, worth];
      }
      yield best;
      point = within[room - best.along];
    }
  }
}

/**
 * The most valuable guillotine patterns of a given number of stages when items are unlimited: Gilmore and Gomory's
 * dynamic program, one stage at a time from the last to the first. One table serves bins of many sizes.
 */
export class StagedTable {
  /** Roughly the steps taken so far. */
  work = 0;
  private readonly bins: Size[];
  private readonly rasters: [Raster, Raster];
  private readonly shapes: Pose[];
  /** By the direction of stage 1, the last table; and by a row's direction, memory to use again. */
  private readonly tables: Stage[][] = [[], []];
  private readonly spare: Float64Array[][] = [[], []];

  /** Each shape fits one of the bins. */
  constructor(bins: Size[], shapes: Pose[]) {
    const rasterOf = (side: keyof Size, direction: Direction): Raster =>
      new Raster(
        bins.map((bin) => bin[side]),
        shapes.map(({ sides }) => sides[direction]),
      );
    this.bins = bins;
    this.shapes = shapes;
    this.rasters = [rasterOf('length', 0), rasterOf('width', 1)];
  }

  get cells(): number {
    return this.rasters[0].points.length * this.rasters[1].points.length;
  }

  /**
   * Null if `giveUp` says so first. The answer holds until the next call with the same `first`. The last stage may trim
   * its pieces, so for an exact saw this is a relaxation.
   */
  solve(
    values: ArrayLike<number>,
    stages: number,
    first: Direction,
    giveUp: () => boolean,
  ): ((bin: Size) => Best) | null {
    for (const { direction, rows } of this.tables[first])
      for (const row of rows) this.spare[direction].push(row.values);
    const table = (this.tables[first] = [this.stageOfShapes(values, stages % 2 === 1 ? first : turn(first))]);
    while (
      table.length < stages &&
      !(table.length > 2 && gainsNothing(table[table.length - 1], table[table.length - 3]))
    ) {
      const stage = this.stageOver(table[table.length - 1], table.length === stages - 1, giveUp);
      if (!stage) return null;
      table.push(stage);
    }
    const top = table[table.length - 1];
    return (bin) => {
      const [row, point] = [top.rowAt(this.pointOf(bin, turn(top.direction))), this.pointOf(bin, top.direction)];
      return { value: row?.values[point] ?? 0, spots: () => (row ? trace(table, row, point, [0, 0]) : []) };
    };
  }

  /** Frees the memory of its rows, and with it the last answers. */
  release(): void {
    for (const list of [...this.tables, ...this.spare]) list.length = 0;
  }

  private newStage(direction: Direction): Stage {
    return new Stage(direction, this.rasters[direction], this.spare[direction]);
  }

  private pointOf(bin: Size, direction: Direction): number {
    return this.rasters[direction].within[direction === 0 ? bin.length : bin.width];
  }

  private stageOfShapes(values: ArrayLike<number>, direction: Direction): Stage {
    const stage = this.newStage(direction);
    const { within } = this.rasters[turn(direction)];
    const blocks = this.shapes
      .map((shape) => ({
        block: { along: shape.sides[direction], value: values[shape.item.index], shape, row: null, point: 0 },
        breadth: within[shape.sides[turn(direction)] - 1] + 1,
      }))
      .sort((a, b) => a.breadth - b.breadth || a.block.along - b.block.along || b.block.value - a.block.value);
    for (const { block, breadth } of blocks)
      if (stage.gainsBy(block.along, block.value)) this.work += stage.admit(block, breadth);
    return stage;
  }

  /** Stage 1 is wanted only at the bins' own breadths. */
  private stageOver({ rows, direction: across, raster }: Stage, isFirst: boolean, giveUp: () => boolean): Stage | null {
    const stage = this.newStage(turn(across));
    const { points } = stage.raster;
    const breadths = isFirst
      ? distinct(this.bins.map((bin) => this.pointOf(bin, across)))
      : range(raster.points.length);
    for (const point of breadths.sort((a, b) => a - b)) {
      for (let index = 0; index < rows.length; index++) {
        const row = rows[index];
        const along = points[row.breadth];
        const value = row.values[point];
        if (stage.gainsBy(along, value)) this.work += stage.admit({ along, value, shape: null, row, point }, point);
      }
      this.work += 2 * rows.length;
      if (point % 32 === 31 && giveUp()) return null;
    }
    return stage;
  }
}

const gainsNothing = (stage: Stage, earlier: Stage): boolean =>
  stage.rows.every(({ values, breadth }) => {
    const before = earlier.rowAt(breadth)?.values;
    return values.every((value, point) => value <= (before?.[point] ?? 0) * GAIN);
  });

function trace(table: Stage[], row: Row, end: number, corner: [number, number]): Spot[] {
  const stage = table[table.length - 1];
  const at: [number, number] = [...corner];
  return [...stage.partsOf(row, end)].flatMap(({ along, shape, row: below, point }) => {
    const own = shape ? [{ item: shape.item.index, x: at[0], y: at[1], turned: shape.turned }] : [];
    const spots = below ? trace(table.slice(0, -1), below, point, at) : own;
    at[stage.direction] += along;
    return spots;
  });
}
