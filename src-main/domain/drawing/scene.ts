import type { Cutout, WorkedSide } from '../job/job.ts';
import { groupBy } from '../lists.ts';
import type { Box, Point, Size } from '../measures/geometry.ts';
import { wedgesOutside, type Outline } from '../measures/outline.ts';
import type { CutStep } from '../plan/cut-steps.ts';
import { EDGES, type Edge } from '../records/edges.ts';
import { lyingCutouts, lyingSides, type DrawnLayout, type LyingPiece, type PlacedPiece } from './drawn-layout.ts';
import { boxCorners, clearPart, liesAlong, notchedOutline, roundedOutline } from './outlines.ts';

/** In the order of painting. Each painter has a table with a style for every one. */
const ROLES = [
  'stock',
  'usable',
  'waste',
  'piece',
  // Not a notch, which is no part of its piece's outline.
  'cutout',
  'remnant',
  // What lies beyond the slab's outline, in parts that adjoin: fill them, and draw no line round them.
  'outside',
  'outline',
  // Polished, or with a profile.
  'edge',
  'mitre',
  'seam',
  'defect',
  'cut',
  // A cut into a notch, which is finished by hand.
  'stopped',
] as const;
export type Role = (typeof ROLES)[number];

/** All that there is to say of a shape. A painter shows as much as fits, and what a shape lacks is empty. */
export interface Caption {
  number: string;
  name: string;
  size: string;
  finished: string;
  note: string;
}

/** One thing on a layout, in the stone's lengths. */
export interface Shape {
  role: Role;
  /** A closed outline, or the two ends of a line. The inside of an outline, or of a line's piece, lies to the left. */
  points: Point[];
  closed: boolean;
  /** The plate that it is, or that it lies on. */
  box: Box;
  /** Indexes of what it is, or is a part of, in the layout. */
  piece?: number;
  remnant?: number;
  cut?: number;
  /** Of its stack. */
  colour?: string;
  /** Of the blade. */
  thickness?: number;
  /** Of a cut-out's corners, which its points follow. */
  radius?: number;
  /** The name of an edge's profile. */
  profile?: string;
  caption?: Caption;
  /** Where the caption may stand, if not on all of `box`. */
  clear?: Box;
  /** The sides of the caption's room that have a mark along them, which it keeps off. */
  marked?: Edge[];
}

/** The work of the saw on one layout. */
export interface SawWork {
  kerf: number;
  steps: CutStep[];
  /** The loose plates that are thrown away. */
  waste: Box[];
}

/** A scene has no words of its own. What has none here gets no caption, or no such part of one. */
export interface SceneWords {
  size(size: Size): string;
  number(piece: number): string;
  finished?(size: string): string;
  pieceNote(placed: PlacedPiece): string;
  remnant: string;
  remnantNote?(index: number): string;
  defect?: string;
}

export const NO_CAPTION: Caption = { number: '', name: '', size: '', finished: '', note: '' };
const ROLE_OF: Record<WorkedSide['work'], Role> = { polished: 'edge', profile: 'edge', mitred: 'mitre', seam: 'seam' };

export const wholeOf = ({ length, width }: Size): Box => ({ x: 0, y: 0, length, width });

export const plateShape = (role: Role, box: Box): Shape => ({ role, points: boxCorners(box), closed: true, box });

function cutoutShape({ x, y, length, width, radius, label }: Cutout, words?: Pick<SceneWords, 'size'>): Shape {
  const box = { x, y, length, width };
  const caption = words && label ? { ...NO_CAPTION, name: label, size: words.size(box) } : undefined;
  // Text may reach as far into a rounded corner as the middle of its arc.
  const corner = Math.round(radius * (1 - Math.SQRT1_2));
  const clear = { x: x + corner, y: y + corner, length: length - 2 * corner, width: width - 2 * corner };
  return { role: 'cutout', points: roundedOutline(box, radius), closed: true, box, radius, caption, clear };
}

/** A piece's outline, and then its cut-outs and what is marked on it. With words, a cut-out that has a label says it. */
export function pieceShapes(lying: LyingPiece, words?: Pick<SceneWords, 'size'>): Shape[] {
  const [{ box }, cutouts] = [lying, lyingCutouts(lying)];
  const marks = lyingSides(lying).map(({ from, to, work, name }): Shape => ({
    role: ROLE_OF[work],
    points: [from, to],
    closed: false,
    box,
    profile: name,
  }));
  const [notch, clear] = [cutouts.find(({ reuse }) => reuse), clearPart(box, cutouts)];
  const marked = EDGES.filter((edge) => marks.some(({ points }) => liesAlong(points, clear, edge)));
  return [
    { role: 'piece', points: notch ? notchedOutline(box, notch) : boxCorners(box), closed: true, box, clear, marked },
    ...cutouts.flatMap((cutout) => (cutout === notch ? [] : cutoutShape(cutout, words))),
    ...marks,
  ];
}

function outlineShapes(box: Box, outline: Outline): Shape[] {
  const outside = wedgesOutside(outline, box).map((wedge): Shape => ({
    role: 'outside',
    points: wedge.points,
    closed: true,
    box: wedge.box,
  }));
  return [...outside, { role: 'outline', points: outline, closed: true, box }];
}

/** Stock or a remnant by itself, with its outline and the defects that lie in it, both from its own corner. */
export const stockShapes = (size: Size, defects: Box[], outline?: Outline | null): Shape[] => [
  plateShape('stock', wholeOf(size)),
  ...(outline ? outlineShapes(wholeOf(size), outline) : []),
  ...defects.map((defect) => plateShape('defect', defect)),
];

/** The middle of the blade's path, from left to right or from top to bottom. */
export function cutShape({ number, cut: { axis, at, from, to }, plate, stopped }: CutStep, kerf: number): Shape {
  const middle = at + kerf / 2;
  const points = [from, to].map((along) => (axis === 'x' ? { x: middle, y: along } : { x: along, y: middle }));
  return { role: stopped ? 'stopped' : 'cut', points, closed: false, box: plate, cut: number - 1, thickness: kerf };
}

export function pieceCaption(placed: PlacedPiece, words: SceneWords): Caption {
  const { label, finished } = placed.piece;
  return {
    number: words.number(placed.number),
    name: label,
    size: words.size(placed.piece),
    finished: (finished && words.finished?.(words.size(finished))) ?? '',
    note: words.pieceNote(placed),
  };
}

export function remnantCaption(box: Box, index: number, words: SceneWords): Caption {
  return { ...NO_CAPTION, name: words.remnant, size: words.size(box), note: words.remnantNote?.(index) ?? '' };
}

/** All that is drawn of a layout, in the order of painting. Without the saw's work it has no cuts and no waste. */
export function sceneOf({ stock, usable, pieces, remnants }: DrawnLayout, words?: SceneWords, work?: SawWork): Shape[] {
  const stone = stockShapes(stock, stock.defects, stock.outline);
  const flawed = stone.flatMap(({ role, box }) => (role === 'defect' || role === 'outside' ? box : []));
  const shapes = [
    ...stone.map((shape) =>
      shape.role === 'defect' && words?.defect
        ? { ...shape, caption: { ...NO_CAPTION, name: words.defect, size: words.size(shape.box) } }
        : shape,
    ),
    plateShape('usable', usable),
    ...remnants.map((box, index) => ({
      ...plateShape('remnant', box),
      remnant: index,
      caption: words && remnantCaption(box, index, words),
      clear: clearPart(box, flawed),
    })),
    ...pieces.flatMap((placed, index) => {
      const [outline, ...marks] = pieceShapes(placed, words);
      const captioned = { ...outline, colour: placed.stay.colour, caption: words && pieceCaption(placed, words) };
      const inSight = marks.map((mark) => (mark.clear ? { ...mark, clear: clearPart(mark.clear, flawed) } : mark));
      return [captioned, ...inSight].map((shape) => ({ ...shape, piece: index }));
    }),
    ...(work?.waste.map((box) => plateShape('waste', box)) ?? []),
    ...(work?.steps.map((step) => cutShape(step, work.kerf)) ?? []),
  ];
  const byRole = groupBy<Shape, Role>(shapes, ({ role }) => role);
  return ROLES.flatMap((role) => byRole.get(role) ?? []);
}

/** A shape for each named role that a scene has, in the order of the names. */
export const legendOf = (scene: Shape[], names: Partial<Record<Role, string>>): { name: string; shape: Shape }[] =>
  Object.entries(names).flatMap(([role, name]) => {
    const shape = scene.find((own) => own.role === role);
    return shape && name ? { name, shape } : [];
  });
