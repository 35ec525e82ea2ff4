import { groupBy, leastBy } from '../lists.ts';
import { endOf, overlaps, slice, type Box, type Point, type Size } from '../measures/geometry.ts';
import type { CutStep } from '../plan/cut-steps.ts';
import { placedEdges, type Edge } from '../records/edges.ts';
import type { DrawnLayout, LyingPiece, PlacedPiece } from './drawn-layout.ts';
import { cornersOf } from './rect.ts';

/** In the order of painting. Each painter has a table with a style for every one. */
const ROLES = ['stock', 'usable', 'waste', 'piece', 'remnant', 'edge', 'defect', 'cut'] as const;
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
  caption?: Caption;
  /** Where the caption may stand, if not on all of `box`. */
  clear?: Box;
  /** The sides of `box` that have a mark along them, which the caption keeps off. */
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
/** In the order of an outline's sides. */
const SIDES: Edge[] = ['bottom', 'right', 'top', 'left'];

export const wholeOf = ({ length, width }: Size): Box => ({ x: 0, y: 0, length, width });

export function plateShape(role: Role, box: Box): Shape {
  return { role, points: cornersOf({ x: box.x, y: box.y, width: box.length, height: box.width }), closed: true, box };
}

/** A piece's outline, and then what is marked on it. */
export function pieceShapes({ piece, box, rotated }: LyingPiece): Shape[] {
  const [outline, marked] = [plateShape('piece', box), placedEdges(piece.finished?.edges ?? [], rotated)];
  const edges = marked.map((edge): Shape => {
    const side = SIDES.indexOf(edge);
    return { role: 'edge', points: [outline.points[side], outline.points[(side + 1) % 4]], closed: false, box };
  });
  return [{ ...outline, marked }, ...edges];
}

/** Stock or a remnant by itself, with the defects that lie in it. */
export const stockShapes = (size: Size, defects: Box[]): Shape[] => [
  plateShape('stock', wholeOf(size)),
  ...defects.map((defect) => plateShape('defect', defect)),
];

/** The middle of the blade's path, from left to right or from top to bottom. */
export function cutShape({ number, cut: { axis, at, from, to }, plate }: CutStep, kerf: number): Shape {
  const middle = at + kerf / 2;
  const points = [from, to].map((along) => (axis === 'x' ? { x: middle, y: along } : { x: along, y: middle }));
  return { role: 'cut', points, closed: false, box: plate, cut: number - 1, thickness: kerf };
}

/** The largest part of a plate that lies to one side of each obstacle. */
function clearPart(plate: Box, obstacles: Box[]): Box {
  return obstacles.reduce((box, obstacle) => {
    if (!overlaps(box, obstacle)) return box;
    const sides = (['x', 'y'] as const).flatMap((axis) => [
      slice(box, axis, box[axis], obstacle[axis]),
      slice(box, axis, endOf(obstacle, axis), endOf(box, axis)),
    ]);
    return leastBy(sides, ({ length, width }) => -Math.max(0, length) * Math.max(0, width)) ?? box;
  }, plate);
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
  const shapes = [
    ...stockShapes(stock, stock.defects).map((shape) =>
      shape.role === 'defect' && words?.defect
        ? { ...shape, caption: { ...NO_CAPTION, name: words.defect, size: words.size(shape.box) } }
        : shape,
    ),
    plateShape('usable', usable),
    ...remnants.map((box, index) => ({
      ...plateShape('remnant', box),
      remnant: index,
      caption: words && remnantCaption(box, index, words),
      clear: clearPart(box, stock.defects),
    })),
    ...pieces.flatMap((placed, index) => {
      const [outline, ...marks] = pieceShapes(placed);
      const captioned = { ...outline, colour: placed.stay.colour, caption: words && pieceCaption(placed, words) };
      return [captioned, ...marks].map((shape) => ({ ...shape, piece: index }));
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
