import { stopBars, type Figure } from '../../src-main/domain/drawing/projection.ts';
import { cornersOf, insetOutline, lengthOf, pointOn, shorterSide } from '../../src-main/domain/drawing/rect.ts';
import type { Role } from '../../src-main/domain/drawing/scene.ts';
import { range } from '../../src-main/domain/lists.ts';
import type { Point } from '../../src-main/domain/measures/geometry.ts';
import { COLOURS, type Item, type Path } from './items.ts';
import { barThickness, labelItems, type ScreenLabel } from './labels.ts';

/** Over a photo, a stack's colour is a rim this wide, so that the stone shows as it is. */
const RIM = 4;
/** A defect that is larger than this may hold a label, which its cross must not hide. */
const LEAST_LABELLED = 12;
const MOST_TEETH = 400;
const HAIRLINE = { stroke: COLOURS.ink, strokeWidth: 0.5 };

/** Paths from the bottom up. They run along the figure unless they have points of their own. */
type Style = (figure: Figure, overPhoto: boolean) => Partial<Path>[];

/** A mark on stone, which over a photo needs a light edge to be seen. */
function inked(looks: Partial<Path>[], overPhoto: boolean): Partial<Path>[] {
  const marks = looks.map((look) => ({ stroke: COLOURS.ink, ...look }));
  const halo = ({ points, strokeWidth = 1 }: Partial<Path>): Partial<Path> => ({
    ...(points && { points }),
    stroke: COLOURS.halo,
    strokeWidth: strokeWidth + 1.5,
  });
  return overPhoto ? [...marks.map(halo), ...marks] : marks;
}

/** Just inside a side, and clear of it so that it is not taken for a cut. */
const barAlong = (side: Point[], thickness: number): Point[] =>
  [thickness, lengthOf(side) - thickness].map((along) => pointOn(side, along, 1.5 * thickness));

/** Slopes of 45° along a side, as deep as a bar reaches. */
function zigzag(side: Point[], thickness: number): Point[] {
  const [length, depth] = [lengthOf(side), 2 * thickness];
  const count = 2 * Math.max(1, Math.min(MOST_TEETH, Math.round(length / Math.max(4, 2 * depth))));
  return range(count + 1).map((index) => pointOn(side, (index * length) / count, (index % 2) * depth));
}

const STYLES: Record<Role, Style> = {
  stock: (_, overPhoto) => [{ name: 'stock', fill: overPhoto ? undefined : COLOURS.trim, stroke: COLOURS.muted }],
  usable: (_, overPhoto) => (overPhoto ? [] : [{ fill: COLOURS.waste }]),
  waste: (_, overPhoto) => [{ fill: COLOURS.waste, opacity: overPhoto ? 0.3 : 1 }, { fill: COLOURS.hatch }],
  piece({ points, rect, colour }, overPhoto) {
    if (!overPhoto) return [{ ...HAIRLINE, fill: colour }];
    const rim = Math.min(RIM, shorterSide(rect) / 2);
    return [HAIRLINE, { points: insetOutline(points, rim / 2), stroke: colour, strokeWidth: rim }];
  },
  remnant({ points, rect }, overPhoto) {
    const inner = insetOutline(points, Math.min(3, shorterSide(rect) / 4));
    return [
      { name: 'remnant', ...HAIRLINE, fill: COLOURS.remnant, opacity: overPhoto ? 0.3 : 1 },
      { points: inner, stroke: COLOURS.ink, dash: [4, 3], opacity: overPhoto ? 0.8 : 0.35 },
    ];
  },
  cutout({ rect }, overPhoto) {
    const ground = { name: 'cutout', fill: COLOURS.waste, opacity: overPhoto ? 0.3 : 1 };
    return [ground, ...inked([{ dash: shorterSide(rect) > LEAST_LABELLED ? [5, 3] : undefined }], overPhoto)];
  },
  outside: (_, overPhoto) => [{ name: 'outside', fill: COLOURS.outside, opacity: overPhoto ? 0.6 : 1 }],
  outline: (_, overPhoto) => inked([{ name: 'outline', strokeWidth: 1.25 }], overPhoto),
  edge({ points, rect }, overPhoto) {
    const strokeWidth = barThickness(rect);
    return inked([{ name: 'edge', points: barAlong(points, strokeWidth), strokeWidth }], overPhoto);
  },
  mitre: ({ points, rect }, overPhoto) =>
    inked([{ name: 'mitre', points: zigzag(points, barThickness(rect)), strokeWidth: 1.25 }], overPhoto),
  seam({ points, rect }, overPhoto) {
    const strokeWidth = barThickness(rect);
    const dash = [strokeWidth, Math.max(2, strokeWidth)];
    return inked([{ name: 'seam', points: barAlong(points, strokeWidth), strokeWidth, dash }], overPhoto);
  },
  defect({ rect, caption }, overPhoto) {
    const [corners, opacity] = [cornersOf(rect), caption && shorterSide(rect) > LEAST_LABELLED ? 0.25 : 1];
    const cross = [0, 1].map((at) => ({ points: [corners[at], corners[at + 2]], stroke: COLOURS.defect, opacity }));
    return [{ fill: COLOURS.defectFill + (overPhoto ? '8c' : ''), stroke: COLOURS.defect }, ...cross];
  },
  cut: ({ thickness = 0 }) => [{ stroke: COLOURS.ink, strokeWidth: Math.max(1, thickness) }],
  stopped(figure) {
    const strokeWidth = Math.max(2, figure.thickness ?? 0);
    const bars = stopBars(figure, 3 + strokeWidth).map((points) => ({ points, stroke: COLOURS.ink, strokeWidth: 2 }));
    return [
      { stroke: COLOURS.halo, strokeWidth },
      { name: 'stopped', stroke: COLOURS.ink, strokeWidth, dash: [9, 4] },
      ...bars,
    ];
  },
};

/** How a figure looks on every screen. */
export function itemsOf(figure: Figure, overPhoto = false, label: ScreenLabel | null = null): Item[] {
  const { points, closed, role } = figure;
  const paths = STYLES[role](figure, overPhoto).map((look) => ({ points, closed, ...look }));
  return label ? [...paths, ...labelItems(label, role === 'defect' ? COLOURS.defect : COLOURS.ink, overPhoto)] : paths;
}
