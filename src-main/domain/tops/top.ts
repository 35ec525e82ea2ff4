// A countertop as it is ordered. It is seen from above with its back at the top, and all sizes are finished ones.

/** `main` runs along the back. The others come forward from its ends. */
export const LEG_NAMES = ['main', 'left', 'right'] as const;
export type LegName = (typeof LEG_NAMES)[number];
export type ReturnName = Exclude<LegName, 'main'>;

export interface Leg {
  /** Along its back, corner included. */
  length: number;
  depth: number;
}

/** Clockwise. `left` and `right` are the main leg's ends, or the backs of the legs there. */
export const SIDE_NAMES = ['back', 'right', 'rightEnd', 'rightFront', 'front', 'leftFront', 'leftEnd', 'left'] as const;
export type SideName = (typeof SIDE_NAMES)[number];

/** An edge profile that the shop names. */
export interface Profile {
  name: string;
  allowance: number;
}

/** A profile carries its allowance, which counts once the shop no longer lists that name. */
export type Finish = { kind: 'raw' | 'polished' | 'mitred' } | ({ kind: 'profile' } & Profile);

export const ADDITION_KINDS = ['splash', 'apron', 'waterfall'] as const;

/** A strip along one side, and as long as that. An apron or a waterfall leg is mitred to the top. */
export interface Addition {
  kind: (typeof ADDITION_KINDS)[number];
  /** To the long point, if it is mitred. */
  height: number;
  /** It is cut beside the top, so that the vein runs on. */
  matched: boolean;
}

export interface TopSide {
  finish: Finish;
  addition?: Addition;
}

export const CUTOUT_KINDS = ['sink', 'hob', 'tap'] as const;

/** A hole that the shop often cuts. `length` runs along the leg. */
export interface CutoutModel {
  name: string;
  kind: (typeof CUTOUT_KINDS)[number];
  length: number;
  width: number;
  radius: number;
}

export interface TopCutout extends CutoutModel {
  leg: LegName;
  /** Along the leg: from the main one's left end, or from the back corner. */
  centre: number;
  /** From the leg's front edge to the hole. */
  setback: number;
}

/** Which leg runs through a corner, if it is not cut `whole`. */
export const CORNERS = ['whole', 'main', 'return'] as const;
export type Corner = (typeof CORNERS)[number];

/** Straight across a leg. `at` is measured as a cut-out's centre is. */
export interface Seam {
  leg: LegName;
  at: number;
}

/** One way to divide a top. A corner that is not named is whole. */
export interface Way {
  corners: Partial<Record<ReturnName, Corner>>;
  seams: Seam[];
}

/** A part of a leg in which the planner puts no seam, as over a dishwasher. */
export interface Stretch {
  leg: LegName;
  from: number;
  to: number;
}

/** Its main leg is the length and width of its order line. */
export interface Top extends Partial<Record<ReturnName, Leg>> {
  /** A straight top that stands free. */
  island: boolean;
  /** One that is not named is raw. */
  sides: Partial<Record<SideName, TopSide>>;
  cutouts: TopCutout[];
  /** Null leaves the seams to the planner. */
  way: Way | null;
  avoid: Stretch[];
}

export interface SizedTop extends Top {
  main: Leg;
}

/** What the shop allows and adds. */
export interface TopRules {
  /** For a polished edge. */
  edgeAllowance: number;
  mitreAllowance: number;
  profiles: Profile[];
  /** No seam of the planner's leaves a shorter part, or comes nearer to a cut-out than the clearance. */
  shortestPart: number;
  seamClearance: number;
  /** Less stone between a cut-out and an edge gets a warning. */
  thinRail: number;
}

export const TOP_LIMITS = { cutouts: 30, seams: 20, stretches: 20, profiles: 50, models: 100, alike: 500 } as const;

export type TopShape = 'straight' | 'L' | 'U' | 'island';

export const returnsOf = (top: Top): ReturnName[] => (['left', 'right'] as const).filter((name) => top[name]);
export const legsOf = (top: Top): LegName[] => ['main', ...returnsOf(top)];

export const shapeOf = (top: Top): TopShape =>
  ([top.island ? 'island' : 'straight', 'L', 'U'] as const)[returnsOf(top).length];

/** A for the main leg, and then B and C from the left. */
export const letterOf = (top: Top, leg: LegName): string => 'ABC'[legsOf(top).indexOf(leg)] ?? '';

/** As a person is told it: empty on a top that has only the one leg. */
export const legLetter = (top: Top, leg: LegName): string => (returnsOf(top).length > 0 ? letterOf(top, leg) : '');

export const RAW_SIDE: TopSide = { finish: { kind: 'raw' } };
export const sideAt = (top: Top, name: SideName): TopSide => top.sides[name] ?? RAW_SIDE;

export const PLAIN_TOP: Top = { island: false, sides: {}, cutouts: [], way: null, avoid: [] };
export const IN_ONE_PIECE: Way = { corners: {}, seams: [] };

export const cornerOf = ({ corners }: Way, name: ReturnName): Corner => corners[name] ?? 'whole';

export const countSeams = (top: Top, way: Way): number =>
  way.seams.length + returnsOf(top).filter((name) => cornerOf(way, name) !== 'whole').length;
