import type { CutStep } from '../../../src-main/domain/plan/cut-steps.ts';
import { EDGES, placedEdges, type Edge } from '../../../src-main/domain/records/edges.ts';
import { across, endOf, type Box } from '../../../src-main/domain/measures/geometry.ts';
import { format, t } from '../../text/index.ts';
import type { LayoutView, PieceView, SawingView } from '../plan-view.ts';
import { fitLabel, type Caption, type Label, type Measure } from './fit-label.ts';
import { BADGE_HEIGHT, placeBadges, type CutLine } from './place-badges.ts';
import { projector, stockRect, visiblePart, type Camera, type Frame, type Point, type Rect } from './viewport.ts';

export interface Plate {
  rect: Rect;
  label: Label | null;
}

export interface SceneCut extends CutLine {
  thickness: number;
  plate: Rect;
  badge: Rect | undefined;
}

/** One layout as the camera sees it, in pixels: all that is left to do is to paint it. */
export interface Scene {
  view: LayoutView;
  stock: Rect;
  usable: Rect;
  waste: Rect[];
  /** `edges` are the bars that mark its finished edges. */
  pieces: (Plate & PieceView & { edges: Rect[] })[];
  remnants: Plate[];
  defects: Plate[];
  cuts: SceneCut[];
}

/** The strip that the blade removes. */
export function bladeBox({ cut: { axis, at, from, to } }: CutStep, kerf: number): Box {
  return axis === 'x'
    ? { x: at, y: from, length: kerf, width: to - from }
    : { x: from, y: at, length: to - from, width: kerf };
}

const barThickness = ({ width, height }: Rect): number => Math.min(3, width / 10, height / 10);

/** What the bars along these edges leave of a piece, for its label. */
function insideBars(rect: Rect, edges: Edge[]): Rect {
  const [top, right, bottom, left] = EDGES.map((edge) => (edges.includes(edge) ? 2 * barThickness(rect) : 0));
  return { x: rect.x + left, y: rect.y + top, width: rect.width - left - right, height: rect.height - top - bottom };
}

/** A bar just inside one edge, clear of it so that it is not taken for a cut. */
function edgeBar(rect: Rect, edge: Edge): Rect {
  const [{ x, y, width, height }, thickness] = [rect, barThickness(rect)];
  const inner = { x: x + thickness, y: y + thickness, width: width - 2 * thickness, height: height - 2 * thickness };
  if (edge === 'top') return { ...inner, height: thickness };
  if (edge === 'left') return { ...inner, width: thickness };
  return edge === 'bottom'
    ? { ...inner, y: y + height - 2 * thickness, height: thickness }
    : { ...inner, x: x + width - 2 * thickness, width: thickness };
}

function cutLine(step: CutStep, blade: Rect, stock: Rect, usable: Box): CutLine {
  const { axis, from, to } = step.cut;
  const along = across(axis);
  const point = (position: number): Point =>
    axis === 'x' ? { x: blade.x + blade.width / 2, y: position } : { x: position, y: blade.y + blade.height / 2 };
  const far = (rect: Rect): number => rect[along] + (axis === 'x' ? rect.height : rect.width);
  const gap = BADGE_HEIGHT / 2 + 4;
  return {
    number: step.number,
    start: point(blade[along]),
    end: point(far(blade)),
    outside: [
      ...(from === usable[along] ? [point(stock[along] - gap)] : []),
      ...(to === endOf(usable, along) ? [point(far(stock) + gap)] : []),
    ],
  };
}

export function buildScene(
  view: LayoutView,
  sawing: SawingView,
  frame: Frame,
  camera: Camera,
  measure: Measure,
): Scene {
  const project = projector(frame, camera);
  const stock = stockRect(frame, camera);
  const plate = (box: Box, caption: Partial<Caption>, edges: Edge[] = []): Plate => {
    const rect = project(box);
    const full = { number: '', name: '', note: '', size: format.size(view.kind, box), ...caption };
    return { rect, label: fitLabel(full, visiblePart(frame, insideBars(rect, edges)), measure) };
  };

  const pieces = view.pieces.map((placed) => {
    const { number, piece, box, rotated, stay } = placed;
    const edges = placedEdges(piece.finished?.edges ?? [], rotated);
    const size = format.size(view.kind, piece);
    const caption = { number: String(number), name: piece.label, size, note: t.plan.station(stay.station) };
    return { ...placed, ...plate(box, caption, edges), edges: edges.map((edge) => edgeBar(project(box), edge)) };
  });
  const remnants = view.layout.remnants.map((box) => plate(box, { name: t.plan.remnant }));
  const defects = view.stock.defects.map((box) => plate(box, { name: t.plan.defect }));
  const cuts = sawing.steps.map((step) => {
    const blade = project(bladeBox(step, sawing.kerf));
    const thickness = step.cut.axis === 'x' ? blade.width : blade.height;
    return { ...cutLine(step, blade, stock, view.usable), thickness, plate: project(step.plate) };
  });
  const labels = [...pieces, ...remnants, ...defects].flatMap(({ label }) => label?.bounds ?? []);
  const badges = placeBadges(cuts, labels, { x: 0, y: 0, width: frame.width, height: frame.height });

  return {
    view,
    stock,
    usable: project(view.usable),
    waste: sawing.waste.map(project),
    pieces,
    remnants,
    defects,
    cuts: cuts.map((cut) => ({ ...cut, badge: badges.get(cut.number) })),
  };
}
