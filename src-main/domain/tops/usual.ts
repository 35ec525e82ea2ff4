// The sizes that a new top starts with, round in millimetres or in inches.
import { fromMm } from '../measures/length.ts';
import { LENGTH_OF, type Unit } from '../measures/units.ts';
import type { CutoutModel } from './top.ts';

type Pair = readonly [millimetres: number, inches: number];

const SIZES = {
  length: [2400, 96],
  returnLength: [1800, 72],
  depth: [620, 25.5],
  splash: [100, 4],
  apron: [40, 1.5],
  waterfall: [900, 36],
  sinkSetback: [100, 4],
  /** As wide as a dishwasher. */
  stretch: [600, 24],
  shortestLength: [600, 24],
  longestLength: [1200, 48],
  skirting: [70, 3],
  tile: [600, 24],
} as const satisfies Record<string, Pair>;

const MODELS = {
  sink: { kind: 'sink', length: [700, 30], width: [400, 16], radius: [60, 2] },
  smallSink: { kind: 'sink', length: [400, 16], width: [340, 14], radius: [60, 2] },
  hob: { kind: 'hob', length: [560, 28.5], width: [480, 19.5], radius: [10, 0.5] },
  tap: { kind: 'tap', length: [35, 1.375], width: [35, 1.375], radius: [17.5, 0.6875] },
} as const;

export type UsualModel = keyof typeof MODELS;

const roundIn = (unit: Unit, [millimetres, inches]: Pair): number =>
  unit === 'in' ? inches * LENGTH_OF.in : fromMm(millimetres);

export const usualSize = (name: keyof typeof SIZES, unit: Unit): number => roundIn(unit, SIZES[name]);

/** Generic ones, for a shop that has listed none of its own. */
export const usualModels = (names: Record<UsualModel, string>, unit: Unit): CutoutModel[] =>
  (Object.keys(MODELS) as UsualModel[]).map((key) => {
    const [length, width, radius] = (['length', 'width', 'radius'] as const).map((own) =>
      roundIn(unit, MODELS[key][own]),
    );
    return { name: names[key], kind: MODELS[key].kind, length, width, radius };
  });
