import { parseJob, type JobFile } from '../../src-main/domain/job/job-file.ts';
import type { Job } from '../../src-main/domain/job/job.ts';
import { layOut } from '../../src-main/domain/plan/lay-out.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { range } from '../../src-main/domain/lists.ts';
import { measure } from '../../src-main/domain/plan/plan-figures.ts';
import type { Plan, Unplaced } from '../../src-main/domain/plan/plan.ts';

export interface Planned {
  job: Job;
  plan: Plan;
}

/** A piece's id and its corner, in millimetres. */
type At = [piece: string, x: number, y?: number, rotated?: boolean, more?: { halfTurn?: true; length?: number }];

interface Arrangement {
  stock: string;
  repeat?: number;
  at: At[];
}

export function planOf(file: JobFile, arrangements: Arrangement[], unplaced: Unplaced[] = []): Planned {
  const job = parseJob(file);
  const layouts = arrangements.map(({ stock, repeat = 1, at }) => {
    const placements = at.map(([piece, x, y = 0, rotated = false, { length, ...more } = {}]) => ({
      ...{ piece, x: fromMm(x), y: fromMm(y), rotated, ...more },
      ...(length && { length: fromMm(length) }),
    }));
    const layout = layOut(job, stock, placements);
    if (!layout) throw new Error(`The pieces on ${stock} cannot be sawn free`);
    return { ...layout, repeat };
  });
  const figures = measure(job, layouts);
  const summary = { ...figures, lowerBound: figures.cost };
  return { job, plan: { status: unplaced.length > 0 ? 'partial' : 'optimal', layouts, unplaced, summary } };
}

const SAW = { kerf: 4, trim: 20, firstCut: 'length' } as const;
const SLAB = { id: 'S', length: 3000, width: 1900 };

/** Three orders on two stations: 1043 is carried away after the first slab, and 1047 takes its place. */
export function kitchen(): Planned {
  const material = 'Carrara';
  const defects = [{ x: 2500, y: 300, length: 120, width: 80 }];
  return planOf(
    {
      name: 'Kitchens, week 12',
      kind: 'slab',
      stock: [
        { ...SLAB, id: 'S-17', material, quantity: 1, cost: 1450, defects },
        { id: 'R-4', material, length: 1300, width: 700, cost: 120, trim: 0 },
      ],
      pieces: [
        { id: 'top', label: 'Sink top', material, length: 2200, width: 600, stack: 'a' },
        { id: 'splash', label: 'Splashback', material, length: 2200, width: 100, stack: 'a' },
        { id: 'vanity', label: 'Vanity', material, length: 1200.5, width: 550, stack: 'b' },
        { id: 'shelf', label: 'Shelf', material, length: 550, width: 300, stack: 'b' },
        { id: 'step', label: 'Step', material, length: 1100, width: 320, quantity: 3, stack: 'a' },
        { id: 'sill', label: 'Sill', material, length: 1300, width: 180, quantity: 3, stack: 'c' },
      ],
      stacks: [
        { id: 'a', label: 'Order 1042' },
        { id: 'b', label: 'Order 1043' },
        { id: 'c', label: 'Order 1047' },
      ],
      saw: { ...SAW, stages: 3 },
      stations: 2,
      minRemnant: { length: 800, width: 400 },
    },
    [
      {
        stock: 'S-17',
        at: [
          ['top', 20, 20],
          ['splash', 20, 624],
          ['vanity', 20, 728],
          ['shelf', 1224.5, 728, true],
        ],
      },
      {
        stock: 'R-4',
        repeat: 3,
        at: [
          ['sill', 0, 0],
          ['step', 0, 184],
        ],
      },
    ],
  );
}

/** One slab with rows and columns of one piece. */
export function grid(length: number, width: number, columns: number, rows: number, label = 'Strip'): Planned {
  const at = range(rows * columns).map((index): At => {
    return ['p', 20 + (index % columns) * (length + 4), 20 + Math.floor(index / columns) * (width + 4)];
  });
  const pieces = [{ id: 'p', label, length, width, quantity: at.length }];
  return planOf({ kind: 'slab', stock: [SLAB], pieces, saw: SAW }, [{ stock: 'S', at }]);
}

/** A 6000 bar cut into the given lengths, twelve times over. */
export function bars(lengths: number[]): Planned {
  const pieces = lengths.map((length, index) => ({
    id: `p${index}`,
    label: 'Skirting',
    length,
    quantity: 12,
    stack: 'a',
  }));
  let end = 10;
  const at = pieces.map(({ id, length }): At => [id, (end += length + 3) - length - 3]);
  const stock = [{ id: 'B-6', length: 6000 }];
  return planOf({ kind: 'roll', stock, pieces, saw: { kerf: 3, trim: 10 }, minRemnant: { length: 500 } }, [
    { stock: 'B-6', repeat: 12, at },
  ]);
}

/** A slab for each of many pieces. */
export function manySlabs(count: number): Planned {
  const pieces = range(count).map((index) => ({ id: `Top ${index + 1}`, length: 2000 + index, width: 1500 }));
  const arrangements = pieces.map(({ id }): Arrangement => ({ stock: 'S', at: [[id, 20, 20]] }));
  return planOf({ kind: 'slab', stock: [SLAB], pieces, saw: SAW }, arrangements);
}

/** Stock from two racks and some to buy. The shelf is turned, so its finished top edge lies on the right. */
export function yardDay(): Planned {
  const material = 'Carrara';
  const defects = [{ x: 2500, y: 1500, length: 120, width: 80 }];
  const small = { material, length: 1300, width: 700, trim: 0 };
  return planOf(
    {
      name: 'Orders 1042, 1043',
      kind: 'slab',
      stock: [
        { ...SLAB, id: 'S-17', material, quantity: 1, lot: 'B7', location: 'Rack 10', defects },
        { ...small, id: 'R-4', quantity: 3, location: 'Rack 2', remnant: true },
        { ...small, id: material, lot: ' ', buy: true },
      ],
      pieces: [
        {
          ...{ id: 'top', label: 'Sink top', material, length: 2202, width: 602, stack: 'a' },
          finished: { length: 2200, width: 600, edges: ['bottom', 'left'] },
        },
        {
          ...{ id: 'shelf', label: 'Shelf', material, length: 550.5, width: 302, stack: 'b' },
          finished: { length: 550.5, width: 300, edges: ['top'] },
        },
        { id: 'step', label: 'Step', material, length: 1300, width: 250, quantity: 5, stack: 'a' },
      ],
      stacks: [
        { id: 'a', label: '1042 · Example Kitchens' },
        { id: 'b', label: '1043 · Example Hotel' },
      ],
      saw: SAW,
      minRemnant: { length: 800, width: 400 },
    },
    [
      {
        stock: 'S-17',
        at: [
          ['top', 20, 20],
          ['shelf', 2226, 20, true],
        ],
      },
      { stock: 'R-4', repeat: 2, at: [['step', 0, 0]] },
      { stock: material, repeat: 2, at: [['step', 0, 0]] },
      { stock: 'R-4', at: [['step', 0, 0]] },
    ],
  );
}

/** A bar for each of very many pieces, in one layout. */
export const repeated = (quantity: number): Planned =>
  planOf({ kind: 'roll', stock: [{ id: 'B', length: 1000 }], pieces: [{ id: 'p', length: 900, quantity }] }, [
    { stock: 'B', repeat: quantity, at: [['p', 0]] },
  ]);
