import Konva from 'konva';
import { format, t } from '../../text/index.ts';
import { MARKS, type Paint } from './paint.ts';
import type { Plate, Scene, SceneCut } from './scene.ts';
import { badgeNodes, centredText, centreOf, labelNodes, veinArrow } from './shapes.ts';
import type { Rect } from './viewport.ts';

const DIMENSION_GAP = 32;
const VEIN_LENGTH = 60;

/** Over a photo, a stack's colour is a rim this wide, so that the stone shows as it is. */
const RIM = 4;

function inset({ x, y, width, height }: Rect, most: number): Rect {
  const by = Math.min(most, width / 4, height / 4);
  return { x: x + by, y: y + by, width: width - 2 * by, height: height - 2 * by };
}

function stone({ stock, usable, waste }: Scene, paint: Paint, photo: HTMLCanvasElement | null): Konva.Group {
  // Konva's types name an image here, but the pattern takes any image source.
  const fillPatternImage = paint.hatch as CanvasImageSource as HTMLImageElement;
  return new Konva.Group({ listening: false }).add(
    new Konva.Rect({ name: 'stock', ...stock, fill: paint.trim, stroke: paint.muted, strokeWidth: 1 }),
    ...(photo
      ? [
          new Konva.Image({ name: 'photo', ...stock, image: photo }),
          ...waste.map((rect) => new Konva.Rect({ ...rect, fill: paint.waste, opacity: 0.3 })),
        ]
      : [new Konva.Rect({ ...usable, fill: paint.waste })]),
    ...waste.map((rect) => new Konva.Rect({ name: 'waste', ...rect, fillPatternImage })),
  );
}

function dimensions({ stock, view }: Scene, paint: Paint): Konva.Group {
  const group = new Konva.Group({ name: 'dimensions', listening: false });
  const style = { fontSize: 12, fill: paint.muted };
  const { x, y } = centreOf(stock);
  group.add(centredText(format.lengthWithUnit(view.stock.length), { x, y: stock.y - DIMENSION_GAP }, style));
  if (view.kind === 'slab') {
    const beside = { x: stock.x - DIMENSION_GAP - 4, y };
    group.add(centredText(format.lengthWithUnit(view.stock.width), beside, { ...style, rotation: -90 }));
  }
  if (view.veined) {
    const start = { x: Math.max(x + 100, stock.x + stock.width - VEIN_LENGTH), y: stock.y - DIMENSION_GAP };
    const word = centredText(t.plan.vein, start, style);
    group.add(word.x(start.x - 10 - word.width() / 2), veinArrow(start, VEIN_LENGTH, paint.muted));
  }
  return group;
}

function piece(placed: Scene['pieces'][number], scene: Scene, paint: Paint, isSheer: boolean): Konva.Group {
  const { number, rect, label, stay, piece, edges } = placed;
  const group = new Konva.Group({ name: 'piece', number, stack: stay.stack });
  group.add(new Konva.Rect({ ...rect, fill: isSheer ? 'transparent' : stay.colour }));
  if (isSheer) {
    const rim = inset(rect, RIM / 2);
    group.add(new Konva.Rect({ ...rim, stroke: stay.colour, strokeWidth: 2 * (rim.x - rect.x) }));
  }
  for (const node of labelNodes(label, paint.onStone, isSheer)) group.add(node);
  const halo = isSheer ? { stroke: MARKS.halo, strokeWidth: 1 } : {};
  for (const bar of edges) group.add(new Konva.Rect({ name: 'edge', number, ...bar, ...halo, fill: paint.onStone }));
  const roomForArrow = label && rect.height > 13 && label.bounds.x + label.bounds.width < rect.x + rect.width - 36;
  if (scene.view.kind === 'slab' && !piece.rotate && roomForArrow) {
    const corner = {
      x: rect.x + rect.width - 28,
      y: rect.y + rect.height - Math.min(edges.length > 0 ? 13 : 10, rect.height / 2),
    };
    if (isSheer) group.add(veinArrow(corner, 18, MARKS.halo).strokeWidth(3));
    group.add(veinArrow(corner, 18, paint.onStone).opacity(isSheer ? 1 : 0.6));
  }
  return group;
}

function remnant({ rect, label }: Plate, paint: Paint, isSheer: boolean): Konva.Group {
  return new Konva.Group({ name: 'remnant', listening: false }).add(
    new Konva.Rect({ ...rect, fill: paint.remnant, opacity: isSheer ? 0.3 : 1 }),
    new Konva.Rect({
      ...inset(rect, 3),
      stroke: paint.onStone,
      strokeWidth: 1,
      dash: [4, 3],
      opacity: isSheer ? 0.8 : 0.35,
    }),
    ...labelNodes(label, paint.onStone, isSheer),
  );
}

function defect({ rect, label }: Plate): Konva.Group {
  const [right, bottom] = [rect.x + rect.width, rect.y + rect.height];
  const line = { stroke: MARKS.defect, strokeWidth: 1 };
  const cross = [
    [rect.x, rect.y, right, bottom],
    [right, rect.y, rect.x, bottom],
  ];
  return new Konva.Group({ name: 'defect', listening: false }).add(
    new Konva.Rect({ ...rect, ...line, fill: MARKS.defectFill }),
    ...cross.map((points) => new Konva.Line({ points, ...line, opacity: label ? 0.25 : 1 })),
    ...labelNodes(label, MARKS.defect),
  );
}

function blade({ start, end, thickness }: SceneCut, paint: Paint): Konva.Line {
  const points = [start.x, start.y, end.x, end.y];
  return new Konva.Line({ points, stroke: paint.onStone, strokeWidth: Math.max(1, thickness), listening: false });
}

/** Paints a layout. Its pieces and cut numbers are groups named "piece" and "cut", each with its `number`. */
export function drawLayout(layer: Konva.Layer, scene: Scene, paint: Paint, photo: HTMLCanvasElement | null): void {
  layer.destroyChildren();
  layer.add(
    stone(scene, paint, photo),
    dimensions(scene, paint),
    ...scene.remnants.map((plate) => remnant(plate, paint, photo !== null)),
    ...scene.pieces.map((placed) => piece(placed, scene, paint, photo !== null)),
    ...scene.defects.map(defect),
    ...scene.cuts.map((cut) => blade(cut, paint)),
    ...scene.cuts.flatMap(({ number, badge }) =>
      badge
        ? new Konva.Group({ name: 'cut', number }).add(...badgeNodes(number, badge, paint.onStone, MARKS.halo))
        : [],
    ),
  );
}
