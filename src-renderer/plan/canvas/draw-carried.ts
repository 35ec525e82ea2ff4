import Konva from 'konva';
import { lyingPiece } from '../../../src-main/domain/drawing/drawn-layout.ts';
import { NO_CAPTION, pieceShapes } from '../../../src-main/domain/drawing/scene.ts';
import { COLOURS, pathsOf, type Path } from '../../drawing/styles.ts';
import { format } from '../../text/index.ts';
import type { Aim } from '../editing/desk.svelte.ts';
import type { Nodes, Painter } from './painter.ts';
import type { Picture } from './picture.ts';

export interface Carried {
  /** Indexes of the placements that have been lifted off this layout. */
  lifted: number[];
  /** Null while it is over something else. */
  aim: Aim | null;
}

export const BLAMED = {
  name: 'blamed',
  closed: true,
  fill: `${COLOURS.defect}40`,
  stroke: COLOURS.defect,
  strokeWidth: 2,
};
const GAP = { closed: true, fill: COLOURS.waste, opacity: 0.85, stroke: COLOURS.muted, dash: [3, 3] };

function guideLines({ stock, projection }: Picture, { guides: { x, y } }: Aim): Path[] {
  const at = projection.point({ x: x ?? 0, y: y ?? 0 });
  return [
    ...(x === undefined ? [] : [[stock.y - 8, stock.y + stock.height + 8].map((end) => ({ ...at, y: end }))]),
    ...(y === undefined ? [] : [[stock.x - 8, stock.x + stock.width + 8].map((end) => ({ ...at, x: end }))]),
  ].map((points) => ({ name: 'guide', points, stroke: COLOURS.chosen, dash: [5, 3] }));
}

function aimNodes(painter: Painter, picture: Picture, aim: Aim): Nodes {
  const { landing, at, obstacle } = aim;
  const [{ job, indexes }, placements] = [landing, landing.placementsAt(at)];
  const blamed = (obstacle?.pieces ?? [])
    .filter((index) => !indexes.includes(index))
    .map((index) => picture.projection.figure(pieceShapes(lyingPiece(job, placements[index]))[0]))
    .map(({ points }) => ({ ...BLAMED, points }));
  const look = obstacle
    ? { fill: COLOURS.defectFill, stroke: COLOURS.defect, dash: [8, 4] }
    : { fill: COLOURS.sawableFill, stroke: COLOURS.sawable };
  const fill = look.fill + (painter.overPhoto ? '30' : 'd9');
  const carried = indexes.map((index) => {
    const lying = lyingPiece(job, placements[index]);
    const [outline, ...marks] = pieceShapes(lying);
    const caption = { ...NO_CAPTION, name: lying.piece.label, size: format.size(job.kind, lying.piece) };
    const { points, label } = picture.labelled({ ...outline, caption });
    const paths = [
      { points, closed: true, ...look, fill, strokeWidth: 2.5 },
      ...picture.projection.figures(marks).flatMap((mark) => pathsOf(mark, painter.overPhoto)),
    ];
    return new Konva.Group({ name: 'carried' }).add(
      ...paths.map((path) => painter.path(path)),
      ...painter.label(label),
    );
  });
  return [...[...blamed, ...guideLines(picture, aim)].map((path) => painter.path(path)), ...carried];
}

/** A move under way. It has a layer to itself and few nodes, since it is all that a drag repaints. */
export function carriedNodes(painter: Painter, picture: Picture, { lifted, aim }: Carried): Nodes {
  return [
    ...lifted.flatMap((index) => picture.pieces[index] ?? []).map(({ points }) => painter.path({ ...GAP, points })),
    ...(aim ? aimNodes(painter, picture, aim) : []),
  ];
}
