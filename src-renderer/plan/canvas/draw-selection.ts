import { middleOf } from '../../../src-main/domain/drawing/markers.ts';
import { cornersOf, rectAround } from '../../../src-main/domain/drawing/rect.ts';
import { COLOURS, type Item } from '../../drawing/items.ts';
import { BADGE_HEIGHT } from '../../drawing/labels.ts';
import type { Selection } from '../selection.ts';
import { BLAMED } from './draw-carried.ts';
import { badge, badges } from './draw-layout.ts';
import type { Group } from './konva-painter.ts';
import { badgeWidth, type Picture } from './picture.ts';

function chosenPieces(picture: Picture, { stack, piece }: Selection): (Item | Group)[] {
  const { layout, pieces, overPhoto } = picture;
  const outline = (number: number): Item => ({ points: pieces[number - 1].points, closed: true });
  // Dimming would change the look of the stone in a photo.
  const others = overPhoto ? [] : layout.pieces.filter(({ stay }) => stay.stack !== stack);
  const chosen = layout.pieces.filter(({ stay, number }) => stay.stack === stack && (piece ?? number) === number);
  const look = { name: 'chosen-piece', stroke: COLOURS.chosen, strokeWidth: 3 };
  return [
    ...others.map(({ number }) => ({ ...outline(number), name: 'dimmed', fill: COLOURS.halo, opacity: 0.42 })),
    ...chosen.map(({ number }) => ({ ...outline(number), stroke: COLOURS.halo, strokeWidth: 5 })),
    ...chosen.map(({ number }) => ({ ...outline(number), ...look, number })),
    ...badges(picture).flatMap(({ items }) => items),
  ];
}

function chosenCut({ number, points, thickness = 0, rect, spot }: Picture['cuts'][number]): Group {
  const [plate, strokeWidth] = [{ points: cornersOf(rect), closed: true, strokeWidth: 2 }, Math.max(3.5, thickness)];
  const items = [
    { ...plate, stroke: COLOURS.halo },
    { ...plate, stroke: COLOURS.chosen, dash: [6, 4] },
    { points, stroke: COLOURS.halo, strokeWidth: strokeWidth + 3 },
    { points, stroke: COLOURS.chosen, strokeWidth },
    ...badge(number, spot ?? rectAround(middleOf(points), badgeWidth(number), BADGE_HEIGHT), COLOURS.chosen),
  ];
  return { name: 'chosen-cut', number, items };
}

/** The selection lies over a layout on a layer of its own, so that hovering does not repaint the stone. */
export function drawSelection(picture: Picture, selection: Selection): (Item | Group)[] {
  const blamed = picture.layout.obstacle?.pieces ?? [];
  return [
    ...(selection.stack === undefined ? [] : chosenPieces(picture, selection)),
    ...blamed.map((index) => ({ ...BLAMED, points: picture.pieces[index].points })),
    ...picture.cuts.filter(({ number }) => number === selection.cut).map(chosenCut),
  ];
}
