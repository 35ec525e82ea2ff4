import type { Figure } from '../../src-main/domain/drawing/projection.ts';
import {
  cornersOf,
  insetOutline,
  lengthOf,
  pointOn,
  shorterSide,
  type Rect,
} from '../../src-main/domain/drawing/rect.ts';
import type { Role } from '../../src-main/domain/drawing/scene.ts';
import type { Point } from '../../src-main/domain/measures/geometry.ts';

/** One filled or stroked path, which Konva and SVG paint alike. Colours are CSS. */
export interface Path {
  /** For finding it again. */
  name?: string;
  points: Point[];
  closed?: boolean;
  fill?: string;
  stroke?: string;
  strokeWidth?: number;
  dash?: number[];
  opacity?: number;
}

export const COLOURS = {
  muted: 'var(--muted)',
  trim: 'var(--stone-trim)',
  waste: 'var(--stone-waste)',
  remnant: 'var(--stone-remnant)',
  ink: 'var(--on-stone)',
  /** Not a colour, but the canvas's pattern. */
  hatch: 'hatch',
  // Stone is light in both themes, so these marks on it are the same in both.
  chosen: '#1747c9',
  halo: '#ffffff',
  defect: '#b3261e',
  defectFill: '#f6c9c4',
  sawable: '#1b6e3c',
  sawableFill: '#c9ecd5',
};

/** Over a photo, a stack's colour is a rim this wide, so that the stone shows as it is. */
const RIM = 4;
/** A defect that is larger than this may hold a label, which its cross must not hide. */
const LEAST_LABELLED = 12;

export const barThickness = (piece: Rect): number => Math.min(3, shorterSide(piece) / 10);

/** Its paths from the bottom up. They run along the figure unless they have points of their own. */
type Style = (figure: Figure, overPhoto: boolean) => Partial<Path>[];

const STYLES: Record<Role, Style> = {
  stock: (_, overPhoto) => [{ fill: overPhoto ? undefined : COLOURS.trim, stroke: COLOURS.muted }],
  usable: (_, overPhoto) => (overPhoto ? [] : [{ fill: COLOURS.waste }]),
  waste: (_, overPhoto) => [...(overPhoto ? [{ fill: COLOURS.waste, opacity: 0.3 }] : []), { fill: COLOURS.hatch }],
  remnant: ({ points, rect }, overPhoto) => [
    { fill: COLOURS.remnant, stroke: COLOURS.ink, strokeWidth: 0.5, opacity: overPhoto ? 0.3 : 1 },
    {
      points: insetOutline(points, Math.min(3, shorterSide(rect) / 4)),
      stroke: COLOURS.ink,
      dash: [4, 3],
      opacity: overPhoto ? 0.8 : 0.35,
    },
  ],
  piece({ points, rect, colour }, overPhoto) {
    const outline = { stroke: COLOURS.ink, strokeWidth: 0.5 };
    if (!overPhoto) return [{ ...outline, fill: colour }];
    const rim = Math.min(RIM, shorterSide(rect) / 2);
    return [outline, { points: insetOutline(points, rim / 2), stroke: colour, strokeWidth: rim }];
  },
  // A bar just inside the edge, clear of it so that it is not taken for a cut.
  edge({ points, rect }, overPhoto) {
    const thickness = barThickness(rect);
    const ends = [thickness, lengthOf(points) - thickness].map((along) => pointOn(points, along, 1.5 * thickness));
    const bar = { points: ends, stroke: COLOURS.ink, strokeWidth: thickness };
    return overPhoto ? [{ ...bar, stroke: COLOURS.halo, strokeWidth: thickness + 1.5 }, bar] : [bar];
  },
  defect({ rect, caption }, overPhoto) {
    const [a, b, c, d] = cornersOf(rect);
    const cross = {
      closed: false,
      stroke: COLOURS.defect,
      opacity: caption && shorterSide(rect) > LEAST_LABELLED ? 0.25 : 1,
    };
    const fill = COLOURS.defectFill + (overPhoto ? '8c' : '');
    return [
      { fill, stroke: COLOURS.defect },
      { ...cross, points: [a, c] },
      { ...cross, points: [b, d] },
    ];
  },
  cut: ({ thickness = 0 }) => [{ stroke: COLOURS.ink, strokeWidth: Math.max(1, thickness) }],
};

/** How a figure looks on every screen. */
export function pathsOf(figure: Figure, overPhoto = false): Path[] {
  const { points, closed, role } = figure;
  return STYLES[role](figure, overPhoto).map((look) => ({ points, closed, ...look }));
}

/** A line with a head at its end, as one stroke. */
export function arrow(from: Point, to: Point, head: number): Point[] {
  return [from, to, pointOn([to, from], head, head / 2), to, pointOn([to, from], head, -head / 2)];
}

/** The way of the vein: an arrow with a head at both ends. */
export function veinArrow(from: Point, length: number, stroke: string): Path {
  const to = { x: from.x + length, y: from.y };
  return { name: 'vein', points: [...arrow(to, from, 4).toReversed(), ...arrow(from, to, 4)], stroke };
}
