import Konva from 'konva';
import { centreOf } from '../../../src-main/domain/drawing/rect.ts';
import { COLOURS, pathsOf, veinArrow } from '../../drawing/styles.ts';
import { format, t } from '../../text/index.ts';
import type { Nodes, Painter } from './painter.ts';
import type { Labelled, Picture } from './picture.ts';

const DIMENSION_GAP = 32;
const VEIN_LENGTH = 60;

function dimensions(painter: Painter, { stock, layout }: Picture): Konva.Shape[] {
  const write = (text: string, x: number, y: number, rotation = 0): Konva.Text =>
    painter.text(text, { x, y }, COLOURS.muted, { fontSize: 12, rotation });
  const [{ x, y }, top] = [centreOf(stock), stock.y - DIMENSION_GAP];
  const nodes: Konva.Shape[] = [write(format.lengthWithUnit(layout.stock.length), x, top)];
  if (layout.kind === 'slab') {
    nodes.push(write(format.lengthWithUnit(layout.stock.width), stock.x - DIMENSION_GAP - 4, y, -90));
  }
  if (layout.veined) {
    const start = { x: Math.max(x + 100, stock.x + stock.width - VEIN_LENGTH), y: top };
    const word = write(t.plan.vein, 0, top);
    nodes.push(word.x(start.x - 10 - word.width() / 2), painter.path(veinArrow(start, VEIN_LENGTH, COLOURS.muted)));
  }
  return nodes;
}

/** In the corner of a piece that follows the vein, if its label leaves room. */
function veinMark(painter: Painter, { rect, label, marked = [] }: Labelled): Konva.Shape[] {
  const [right, bottom] = [rect.x + rect.width, rect.y + rect.height];
  if (!label || rect.height <= 13 || label.bounds.x + label.bounds.width >= right - 36) return [];
  const start = { x: right - 28, y: bottom - Math.min(marked.length > 0 ? 13 : 10, rect.height / 2) };
  const mark = veinArrow(start, 18, COLOURS.ink);
  const paths = painter.overPhoto
    ? [{ ...mark, stroke: COLOURS.halo, strokeWidth: 3 }, mark]
    : [{ ...mark, opacity: 0.6 }];
  return paths.map((path) => painter.path(path));
}

function figureNodes(painter: Painter, { layout }: Picture, figure: Labelled): Nodes {
  const { role, piece = 0, label } = figure;
  // The name "cut" is for its number, which is what can be picked.
  const name = role === 'cut' ? 'blade' : role;
  const nodes = [...pathsOf(figure, painter.overPhoto).map((path) => painter.path(path)), ...painter.label(label)];
  if (role !== 'piece') return nodes.map((node, index) => (index === 0 ? node.name(name) : node));
  const placed = layout.pieces[piece];
  nodes[0].listening(true).hitStrokeWidth(0);
  if (layout.kind === 'slab' && !placed.piece.rotate) nodes.push(...veinMark(painter, figure));
  return [new Konva.Group({ name, number: placed.number, stack: placed.stay.stack }).add(...nodes)];
}

/** A layout's nodes. Its pieces and cut numbers are groups named "piece" and "cut", each with its `number`. */
export function layoutNodes(painter: Painter, picture: Picture, photo: HTMLCanvasElement | null): Nodes {
  return [
    ...(photo ? [new Konva.Image({ name: 'photo', ...picture.stock, image: photo, listening: false })] : []),
    ...picture.figures.flatMap((figure) => figureNodes(painter, picture, figure)),
    ...dimensions(painter, picture),
    ...picture.cuts.flatMap(({ number, badge }) =>
      badge ? new Konva.Group({ name: 'cut', number }).add(...painter.badge(number, badge)) : [],
    ),
  ];
}
