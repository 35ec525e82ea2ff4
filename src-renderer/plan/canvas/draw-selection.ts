import Konva from 'konva';
import type { Selection } from '../selection.ts';
import { blameNode } from './draw-carried.ts';
import { MARKS, type Paint } from './paint.ts';
import { badgeRect } from './place-badges.ts';
import type { Scene, SceneCut } from './scene.ts';
import { badgeNodes } from './shapes.ts';

function chosenPieces(
  { pieces, cuts }: Scene,
  { stack, piece }: Selection,
  paint: Paint,
  isSheer: boolean,
): Konva.Shape[] {
  // Dimming would change the look of the stone in a photo.
  const others = isSheer ? [] : pieces.filter(({ stay }) => stay.stack !== stack);
  const members = pieces.filter(({ stay }) => stay.stack === stack);
  const outlined = members.filter(({ number }) => piece === undefined || number === piece);
  return [
    ...others.map(({ rect }) => new Konva.Rect({ name: 'dimmed', ...rect, fill: MARKS.halo, opacity: 0.42 })),
    ...outlined.map(({ rect }) => new Konva.Rect({ ...rect, stroke: MARKS.halo, strokeWidth: 5 })),
    ...outlined.map(
      ({ rect, number }) =>
        new Konva.Rect({ name: 'chosen-piece', number, ...rect, stroke: MARKS.chosen, strokeWidth: 3 }),
    ),
    ...cuts.flatMap(({ number, badge }) => (badge ? badgeNodes(number, badge, paint.onStone, MARKS.halo) : [])),
  ];
}

function chosenCut({ number, start, end, thickness, plate, badge }: SceneCut): Konva.Shape[] {
  const points = [start.x, start.y, end.x, end.y];
  const strokeWidth = Math.max(3.5, thickness);
  const spot = badge ?? badgeRect(number, { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 });
  return [
    new Konva.Rect({ ...plate, stroke: MARKS.halo, strokeWidth: 2 }),
    new Konva.Rect({ ...plate, stroke: MARKS.chosen, strokeWidth: 2, dash: [6, 4] }),
    new Konva.Line({ points, stroke: MARKS.halo, strokeWidth: strokeWidth + 3 }),
    new Konva.Line({ name: 'chosen-cut', number, points, stroke: MARKS.chosen, strokeWidth }),
    ...badgeNodes(number, spot, MARKS.chosen, MARKS.halo),
  ];
}

/** Paints the selection over a layout, on a layer of its own so that hovering does not repaint the stone. */
export function drawSelection(
  layer: Konva.Layer,
  scene: Scene,
  selection: Selection,
  paint: Paint,
  isSheer: boolean,
): void {
  const cut = scene.cuts.find(({ number }) => number === selection.cut);
  const blamed = scene.view.obstacle?.pieces ?? [];
  const shapes = [
    ...(selection.stack === undefined ? [] : chosenPieces(scene, selection, paint, isSheer)),
    ...blamed.map((index) => blameNode(scene.pieces[index].rect)),
    ...(cut ? chosenCut(cut) : []),
  ];
  layer.destroyChildren();
  for (const shape of shapes) layer.add(shape);
}
