import type { Figure } from '../../src-main/domain/drawing/projection.ts';
import { cornersOf, insetOutline, lengthOf, pointOn, shorterSide } from '../../src-main/domain/drawing/rect.ts';
import type { Role } from '../../src-main/domain/drawing/scene.ts';
import { COLOURS, type Item, type Path } from './items.ts';
import { barThickness, labelItems, type ScreenLabel } from './labels.ts';

/** Over a photo, a stack's colour is a rim this wide, so that the stone shows as it is. */
const RIM = 4;
/** A defect that is larger than this may hold a label, which its cross must not hide. */
const LEAST_LABELLED = 12;
const HAIRLINE = { stroke: COLOURS.ink, strokeWidth: 0.5 };

/** Paths from the bottom up. They run along the figure unless they have points of their own. */
type Style = (figure: Figure, overPhoto: boolean) => Partial<Path>[];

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
  // A bar just inside the edge, clear of it so that it is not taken for a cut.
  edge({ points, rect }, overPhoto) {
    const thickness = barThickness(rect);
    const ends = [thickness, lengthOf(points) - thickness].map((along) => pointOn(points, along, 1.5 * thickness));
    const bar = { name: 'edge', points: ends, stroke: COLOURS.ink, strokeWidth: thickness };
    return overPhoto ? [{ points: ends, stroke: COLOURS.halo, strokeWidth: thickness + 1.5 }, bar] : [bar];
  },
  defect({ rect, caption }, overPhoto) {
    const [corners, opacity] = [cornersOf(rect), caption && shorterSide(rect) > LEAST_LABELLED ? 0.25 : 1];
    const cross = [0, 1].map((at) => ({ points: [corners[at], corners[at + 2]], stroke: COLOURS.defect, opacity }));
    return [{ fill: COLOURS.defectFill + (overPhoto ? '8c' : ''), stroke: COLOURS.defect }, ...cross];
  },
  cut: ({ thickness = 0 }) => [{ stroke: COLOURS.ink, strokeWidth: Math.max(1, thickness) }],
};

/** How a figure looks on every screen. */
export function itemsOf(figure: Figure, overPhoto = false, label: ScreenLabel | null = null): Item[] {
  const { points, closed, role } = figure;
  const paths = STYLES[role](figure, overPhoto).map((look) => ({ points, closed, ...look }));
  return label ? [...paths, ...labelItems(label, role === 'defect' ? COLOURS.defect : COLOURS.ink, overPhoto)] : paths;
}
