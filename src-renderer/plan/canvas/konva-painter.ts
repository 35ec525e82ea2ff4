import Konva from 'konva';
import { COLOURS, FONT, fontWeight, type Item } from '../../drawing/items.ts';

/** Items that belong together. A press on the first of them picks the piece or the cut with that number. */
export interface Group {
  name: string;
  number?: number;
  stack?: string;
  items: Item[];
}

export type Painter = (layer: Konva.Layer, drawing: (Item | Group)[], under?: Konva.Image | null) => void;

function hatchTile(colour: string): HTMLImageElement {
  const tile = Object.assign(document.createElement('canvas'), { width: 8, height: 8 });
  const context = tile.getContext('2d');
  if (context) {
    context.strokeStyle = colour;
    context.stroke(new Path2D('M-2 2L2 -2M0 8L8 0M6 10L10 6'));
  }
  // Konva's types name an image here, but the pattern takes any image source.
  return tile as CanvasImageSource as HTMLImageElement;
}

/** Replaces what a layer shows, in the theme that is on when the painter is made. */
export function createPainter(): Painter {
  const style = getComputedStyle(document.documentElement);
  const read = (css: string): string =>
    css.startsWith('var(') ? style.getPropertyValue(css.slice(4, -1)).trim() : css;
  const theme = new Map<string | undefined, string>(Object.values(COLOURS).map((css) => [css, read(css)]));
  const hatch = hatchTile(read('var(--stone-hatch)'));

  function nodeOf(item: Item, listening: boolean): Konva.Shape {
    const { fill, stroke, strokeWidth = 1 } = item;
    const look = {
      ...(fill === COLOURS.hatch ? { fill: undefined, fillPatternImage: hatch } : { fill: theme.get(fill) ?? fill }),
      ...{ stroke: theme.get(stroke) ?? stroke, strokeWidth, listening, hitStrokeWidth: 0 },
      // Or each translucent shape goes through a canvas of its own.
      perfectDrawEnabled: false,
    };
    if ('points' in item)
      return new Konva.Line({ ...item, ...look, points: item.points.flatMap(({ x, y }) => [x, y]) });
    if (!('text' in item)) return new Konva.Rect({ ...item, ...look });
    const { strong, turned, ...text } = item;
    const type = { fontFamily: FONT, fontStyle: fontWeight(strong), rotation: turned ? -90 : 0, wrap: 'none' };
    const node = new Konva.Text({ ...text, ...type, fill: look.fill, listening });
    return node.offset({ x: node.width() / 2, y: node.height() / 2 });
  }

  const groupOf = ({ items, ...attributes }: Group): Konva.Group =>
    new Konva.Group(attributes).add(...items.map((item, index) => nodeOf(item, index === 0)));

  return (layer, drawing, under) => {
    if (layer.hasChildren()) layer.destroyChildren();
    if (under) layer.add(under);
    for (const part of drawing) layer.add('items' in part ? groupOf(part) : nodeOf(part, false));
  };
}
