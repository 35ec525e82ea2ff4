import { lyingPiece } from '../../../src-main/domain/drawing/drawn-layout.ts';
import { NO_CAPTION, pieceShapes } from '../../../src-main/domain/drawing/scene.ts';
import { COLOURS, type Item, type Path } from '../../drawing/items.ts';
import { labelItems } from '../../drawing/labels.ts';
import { itemsOf } from '../../drawing/styles.ts';
import { format } from '../../text/index.ts';
import type { Aim } from '../editing/desk.svelte.ts';
import type { Group } from './konva-painter.ts';
import type { Picture } from './picture.ts';

export interface Carried {
  /** Indexes of the placements that have been lifted off this layout. */
  lifted: number[];
  /** Null while it is over something else. */
  aim: Aim | null;
}

export const BLAMED = { closed: true, fill: `${COLOURS.defect}40`, stroke: COLOURS.defect, strokeWidth: 2 };
const GAP = { closed: true, fill: COLOURS.waste, opacity: 0.85, stroke: COLOURS.muted, dash: [3, 3] };

function guideLines({ stock, projection }: Picture, { guides: { x, y } }: Aim): Path[] {
  const at = projection.point({ x: x ?? 0, y: y ?? 0 });
  return [
    ...(x === undefined ? [] : [[stock.y - 8, stock.y + stock.height + 8].map((end) => ({ ...at, y: end }))]),
    ...(y === undefined ? [] : [[stock.x - 8, stock.x + stock.width + 8].map((end) => ({ ...at, x: end }))]),
  ].map((points) => ({ points, stroke: COLOURS.chosen, dash: [5, 3] }));
}

function drawAim(picture: Picture, aim: Aim): (Item | Group)[] {
  const [{ landing, at, obstacle }, { projection, overPhoto }] = [aim, picture];
  const [{ job, indexes }, placements] = [landing, landing.placementsAt(at)];
  const blamed = (obstacle?.pieces ?? [])
    .filter((index) => !indexes.includes(index))
    .map((index) => projection.figure(pieceShapes(lyingPiece(job, placements[index]))[0]))
    .map(({ points }) => ({ ...BLAMED, points }));
  const look = obstacle
    ? { fill: COLOURS.defectFill, stroke: COLOURS.defect, dash: [8, 4] }
    : { fill: COLOURS.sawableFill, stroke: COLOURS.sawable };
  const fill = look.fill + (overPhoto ? '30' : 'd9');
  const carried = indexes.map((index) => {
    const lying = lyingPiece(job, placements[index]);
    const [outline, ...marks] = pieceShapes(lying);
    const caption = { ...NO_CAPTION, name: lying.piece.label, size: format.size(job.kind, lying.piece) };
    const { points, label } = picture.labelled({ ...outline, caption });
    const items = [
      { points, closed: true, ...look, fill, strokeWidth: 2.5 },
      ...projection.figures(marks).flatMap((mark) => itemsOf(mark, overPhoto)),
      ...(label ? labelItems(label, COLOURS.ink, overPhoto) : []),
    ];
    return { name: 'carried', items };
  });
  // A defect that is to fall inside a cut-out must be seen through the piece.
  const isHiding = indexes.some((index) => lyingPiece(job, placements[index]).piece.cutouts);
  const defects = isHiding ? picture.figures.filter(({ role }) => role === 'defect') : [];
  return [...blamed, ...guideLines(picture, aim), ...carried, ...defects.flatMap((own) => itemsOf(own, overPhoto))];
}

/** A move under way. It has a layer to itself and few items, since it is all that a drag repaints. */
export function drawCarried(picture: Picture, { lifted, aim }: Carried): (Item | Group)[] {
  const gaps = lifted.flatMap((index) => picture.pieces[index] ?? []).map(({ points }) => ({ ...GAP, points }));
  return aim ? [...gaps, ...drawAim(picture, aim)] : gaps;
}
