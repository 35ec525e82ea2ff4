import type { Size } from '../measures/geometry.ts';
import type { Saw } from '../job/job.ts';
import type { Language } from '../language.ts';
import { fromMm } from '../measures/length.ts';
import type { Unit } from '../measures/units.ts';
import type { CutoutModel, TopRules } from '../tops/top.ts';

/** The shop's choices. Lengths are integers (see length.ts), and null means "no limit". */
export interface Settings extends TopRules {
  kerf: number;
  trim: number;
  stages: number | null;
  exact: boolean;
  firstCut: Saw['firstCut'];
  /** The knife limit: most pieces in one layout. */
  maxPieces: number | null;
  stations: number | null;
  /** Null keeps no remnants. Rolls use its length alone. */
  minRemnant: Size | null;
  stackBy: 'order' | 'piece';
  /** With too little stock: finish whole orders, the earliest due first, or place as much as possible. */
  whenShort: 'orders' | 'area';
  paper: 'A4' | 'Letter';
  /** How long a plan may take. */
  seconds: number;
  /** In cents. */
  seamCost: number;
  /** Null until the shop changes the usual ones, which are named in its language. */
  cutoutModels: CutoutModel[] | null;
  /** What a remnant with no cost of its own counts as, in per cent of new stock of its size. */
  remnantPercent: number;
  /** One 100 × 50 mm label to a page, or sheets of `paper`. */
  labels: 'roll' | 'sheet';
  /** How lengths are shown, and read when they state no unit. */
  unit: Unit;
  /** Of screens and printouts. Null until the first window has stored the system's. */
  language: Language | null;
}

/** The greatest values accepted. Lengths and per cents start at 0, and the rest are whole numbers from 1. */
export const SETTING_LIMITS = {
  kerf: fromMm(100),
  trim: fromMm(1000),
  stages: 99,
  maxPieces: 100_000,
  stations: 999,
  seconds: 3600,
  edgeAllowance: fromMm(100),
  remnantPercent: 100,
} as const;

export const DEFAULT_SETTINGS: Readonly<Settings> = {
  kerf: fromMm(5),
  trim: fromMm(15),
  stages: 3,
  exact: false,
  firstCut: 'any',
  maxPieces: null,
  stations: 3,
  minRemnant: { length: fromMm(600), width: fromMm(200) },
  stackBy: 'order',
  whenShort: 'orders',
  paper: 'A4',
  seconds: 10,
  edgeAllowance: fromMm(2),
  mitreAllowance: fromMm(3),
  profiles: [],
  shortestPart: fromMm(400),
  seamClearance: fromMm(150),
  thinRail: fromMm(70),
  seamCost: 0,
  cutoutModels: null,
  remnantPercent: 50,
  labels: 'sheet',
  unit: 'mm',
  language: null,
};
