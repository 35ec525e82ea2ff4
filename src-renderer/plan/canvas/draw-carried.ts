import Konva from 'konva';
import { boxesAt } from '../../../src-main/domain/editing/hand.ts';
import type { Box } from '../../../src-main/domain/measures/geometry.ts';
import { pieceOf } from '../../../src-main/domain/job/job.ts';
import { placedBox } from '../../../src-main/domain/plan/plan.ts';
import { format } from '../../text/index.ts';
import type { Aim } from '../editing/desk.svelte.ts';
import { fitLabel, type Measure } from './fit-label.ts';
import { MARKS, type Paint } from './paint.ts';
import type { Scene } from './scene.ts';
import { labelNodes } from './shapes.ts';
import type { Rect } from './viewport.ts';

export interface Carried {
  /** Indexes of the placements that have been lifted off this layout. */
  lifted: number[];
  /** Null while it is over something else. */
  aim: Aim | null;
}

interface Dependencies {
  project: (box: Box) => Rect;
  paint: Paint;
  measure: Measure;
  /** The stone's photo is on show, and must be seen through what is carried. */
  isSheer: boolean;
}

export const blameNode = (rect: Rect): Konva.Rect =>
  new Konva.Rect({ name: 'blamed', ...rect, fill: `${MARKS.defect}40`, stroke: MARKS.defect, strokeWidth: 2 });

function guideLines({ stock }: Scene, { guides: { x, y } }: Aim, { project }: Dependencies): Konva.Line[] {
  const at = project({ x: x ?? 0, y: y ?? 0, length: 0, width: 0 });
  return [
    ...(x === undefined ? [] : [[at.x, stock.y - 8, at.x, stock.y + stock.height + 8]]),
    ...(y === undefined ? [] : [[stock.x - 8, at.y, stock.x + stock.width + 8, at.y]]),
  ].map((points) => new Konva.Line({ name: 'guide', points, stroke: MARKS.chosen, strokeWidth: 1, dash: [5, 3] }));
}

function carriedPieces(
  { landing, at, obstacle }: Aim,
  { project, paint, measure, isSheer }: Dependencies,
): Konva.Group[] {
  const { job, hand } = landing;
  const look = obstacle
    ? { fill: MARKS.defectFill, stroke: MARKS.defect, dash: [8, 4] }
    : { fill: MARKS.sawableFill, stroke: MARKS.sawable };
  return boxesAt(job, hand, at).map((box, index) => {
    const [rect, piece] = [project(box), pieceOf(job, hand.members[index].piece)];
    const label = fitLabel(
      { number: '', name: piece.label, size: format.size(job.kind, piece), note: '' },
      rect,
      measure,
    );
    return new Konva.Group({ name: 'carried' }).add(
      new Konva.Rect({ ...rect, ...look, fill: look.fill + (isSheer ? '30' : 'd9'), strokeWidth: 2.5 }),
      ...labelNodes(label, paint.onStone, isSheer),
    );
  });
}

function blamed({ landing, at, obstacle }: Aim, { project }: Dependencies): Konva.Rect[] {
  const placements = landing.placementsAt(at);
  const own = landing.indexes;
  const others = obstacle?.pieces.filter((index) => !own.includes(index)) ?? [];
  return others.map((index) => blameNode(project(placedBox(landing.job, placements[index]))));
}

/** Paints a move under way. It has a layer to itself and few shapes, since it is all that a drag repaints. */
export function drawCarried(
  layer: Konva.Layer,
  scene: Scene,
  carried: Carried | null,
  dependencies: Dependencies,
): void {
  if (!carried && !layer.hasChildren()) return;
  layer.destroyChildren();
  if (!carried) return;
  const { lifted, aim } = carried;
  const gap = {
    fill: dependencies.paint.waste,
    opacity: 0.85,
    stroke: dependencies.paint.muted,
    strokeWidth: 1,
    dash: [3, 3],
  };
  const nodes = [
    ...lifted.map((index) => new Konva.Rect({ ...scene.pieces[index]?.rect, ...gap })),
    ...(aim
      ? [...blamed(aim, dependencies), ...guideLines(scene, aim, dependencies), ...carriedPieces(aim, dependencies)]
      : []),
  ];
  for (const node of nodes) layer.add(node);
}
