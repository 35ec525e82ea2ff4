import { placeOnTargets } from '../../../src-main/domain/drawing/markers.ts';
import { Projection, type Figure } from '../../../src-main/domain/drawing/projection.ts';
import { cropLine, type Rect } from '../../../src-main/domain/drawing/rect.ts';
import { wholeOf, type Shape } from '../../../src-main/domain/drawing/scene.ts';
import { endOf, type Box, type Point } from '../../../src-main/domain/measures/geometry.ts';
import { BADGE_HEIGHT, labelOf, type Measure, type ScreenLabel } from '../../drawing/labels.ts';
import type { LayoutView } from '../plan-view.ts';
import { sightOf, stockRect, type Camera, type Frame } from './viewport.ts';

export type Labelled = Figure & { label: ScreenLabel | null };

/** A layout's scene as the camera sees it, in pixels: all that is left to do is to paint it. */
export interface Picture {
  layout: LayoutView;
  /** The stone's photo is on show, and must be seen through what lies on it. */
  overPhoto: boolean;
  stock: Rect;
  projection: Projection;
  labelled(shape: Shape): Labelled;
  figures: Labelled[];
  /** The outlines alone, in the layout's order. */
  pieces: Labelled[];
  /** `spot` is that of its number. A crowded cut has none. */
  cuts: (Figure & { number: number; spot: Rect | undefined })[];
}

export const badgeWidth = (number: number): number => Math.max(BADGE_HEIGHT, 6 + 6.5 * String(number).length);

/** Where a cut comes out of the usable stone: the points beside the stock that are in line with it. */
function outsideOf({ box, points }: Figure, usable: Box, stock: Rect): Point[] {
  const [axis, side] = points[0].y === points[1].y ? (['x', 'width'] as const) : (['y', 'height'] as const);
  const gap = BADGE_HEIGHT / 2 + 4;
  return [
    ...(box[axis] === usable[axis] ? [stock[axis] - gap] : []),
    ...(endOf(box, axis) === endOf(usable, axis) ? [stock[axis] + stock[side] + gap] : []),
  ].map((at) => ({ ...points[0], [axis]: at }));
}

export function pictureOf(
  layout: LayoutView,
  scene: Shape[],
  frame: Frame,
  camera: Camera,
  measure: Measure,
  overPhoto = false,
): Picture {
  const [stock, sight] = [stockRect(frame, camera), sightOf(frame)];
  const projection = new Projection(wholeOf(layout.stock), stock);
  const labelled = (shape: Shape): Labelled => {
    const figure = projection.figure(shape);
    return Object.assign(figure, { label: labelOf(figure, sight, measure) });
  };
  const figures = scene.map(labelled);
  const cuts = figures.filter(({ cut }) => cut !== undefined).sort((a, b) => (a.cut ?? 0) - (b.cut ?? 0));
  const markers = cuts.map((cut, index) => ({
    width: badgeWidth(index + 1),
    height: BADGE_HEIGHT,
    // Zoomed in, most of a cut is out of sight, and need not be tried.
    target: cropLine(cut.points, sight),
    // A number beside the slab would say that the cut runs out there.
    outside: cut.role === 'stopped' ? [] : outsideOf(cut, layout.usable, stock),
  }));
  const labels = figures.flatMap(({ label }) => label?.bounds ?? []);
  const spots = placeOnTargets(markers, sight, labels);
  return {
    ...{ layout, overPhoto, stock, projection, labelled, figures },
    pieces: figures.filter(({ role }) => role === 'piece'),
    cuts: cuts.map((cut, index) => ({ ...cut, number: index + 1, spot: spots[index]?.rect })),
  };
}
