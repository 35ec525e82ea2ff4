import type Konva from 'konva';
import { middleOf } from '../../../src-main/domain/drawing/markers.ts';
import { cornersOf, rectAround } from '../../../src-main/domain/drawing/rect.ts';
import { BADGE_HEIGHT } from '../../drawing/labels.ts';
import { COLOURS } from '../../drawing/styles.ts';
import type { Selection } from '../selection.ts';
import { BLAMED } from './draw-carried.ts';
import type { Painter } from './painter.ts';
import { badgeWidth, type Picture } from './picture.ts';

function chosenPieces(painter: Painter, { layout, pieces, cuts }: Picture, { stack, piece }: Selection): Konva.Shape[] {
  const outlines = layout.pieces.map(({ number, stay }, index) => ({
    isMember: stay.stack === stack,
    outline: { number, points: pieces[index].points, closed: true },
  }));
  // Dimming would change the look of the stone in a photo.
  const others = painter.overPhoto ? [] : outlines.filter(({ isMember }) => !isMember);
  const chosen = outlines.filter(({ isMember, outline }) => isMember && (piece ?? outline.number) === outline.number);
  const paths = [
    ...others.map(({ outline }) => ({ ...outline, name: 'dimmed', fill: COLOURS.halo, opacity: 0.42 })),
    ...chosen.map(({ outline }) => ({ ...outline, stroke: COLOURS.halo, strokeWidth: 5 })),
    ...chosen.map(({ outline }) => ({ ...outline, name: 'chosen-piece', stroke: COLOURS.chosen, strokeWidth: 3 })),
  ];
  return [
    ...paths.map((path) => painter.path(path)),
    ...cuts.flatMap(({ number, badge }) => (badge ? painter.badge(number, badge) : [])),
  ];
}

function chosenCut(
  painter: Painter,
  { number, points, thickness = 0, rect, badge }: Picture['cuts'][number],
): Konva.Shape[] {
  const plate = { points: cornersOf(rect), closed: true, strokeWidth: 2 };
  const strokeWidth = Math.max(3.5, thickness);
  return [
    painter.path({ ...plate, stroke: COLOURS.halo }),
    painter.path({ ...plate, stroke: COLOURS.chosen, dash: [6, 4] }),
    painter.path({ points, stroke: COLOURS.halo, strokeWidth: strokeWidth + 3 }),
    painter.path({ name: 'chosen-cut', number, points, stroke: COLOURS.chosen, strokeWidth }),
    ...painter.badge(number, badge ?? rectAround(middleOf(points), badgeWidth(number), BADGE_HEIGHT), COLOURS.chosen),
  ];
}

/** The selection lies over a layout on a layer of its own, so that hovering does not repaint the stone. */
export function selectionNodes(painter: Painter, picture: Picture, selection: Selection): Konva.Shape[] {
  const cut = picture.cuts.find(({ number }) => number === selection.cut);
  const blamed = picture.layout.obstacle?.pieces ?? [];
  return [
    ...(selection.stack === undefined ? [] : chosenPieces(painter, picture, selection)),
    ...blamed.map((index) => painter.path({ ...BLAMED, points: picture.pieces[index].points })),
    ...(cut ? chosenCut(painter, cut) : []),
  ];
}
