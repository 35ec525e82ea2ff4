import Konva from 'konva';
import { centreOf, type Rect } from '../../../src-main/domain/drawing/rect.ts';
import type { Point } from '../../../src-main/domain/measures/geometry.ts';
import { FONT, fontWeight, linesOf, type ScreenLabel } from '../../drawing/labels.ts';
import { COLOURS, type Path } from '../../drawing/styles.ts';

export type Nodes = (Konva.Shape | Konva.Group)[];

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

/** Makes Konva's nodes, in the theme that is on when it is made. */
export class Painter {
  /** The stone's photo is on show, and must be seen through what lies on it. */
  readonly overPhoto: boolean;
  private readonly theme = new Map<string | undefined, string>();
  private readonly hatch: HTMLImageElement;

  constructor(overPhoto: boolean) {
    this.overPhoto = overPhoto;
    const style = getComputedStyle(document.documentElement);
    for (const colour of Object.values(COLOURS)) {
      if (colour.startsWith('var(')) this.theme.set(colour, style.getPropertyValue(colour.slice(4, -1)).trim());
    }
    this.hatch = hatchTile(style.getPropertyValue('--stone-hatch').trim());
  }

  private colour(css: string | undefined): string | undefined {
    return this.theme.get(css) ?? css;
  }

  path({ points, fill, stroke, strokeWidth = 1, ...rest }: Path & { number?: number }): Konva.Line {
    return new Konva.Line({
      ...rest,
      ...(fill === COLOURS.hatch ? { fillPatternImage: this.hatch } : { fill: this.colour(fill) }),
      points: points.flatMap(({ x, y }) => [x, y]),
      stroke: this.colour(stroke),
      strokeWidth,
      listening: false,
      // Or each translucent shape goes through a canvas of its own.
      perfectDrawEnabled: false,
    });
  }

  /** One line of text, centred on a point. */
  text(text: string, centre: Point, colour: string, style: Konva.TextConfig): Konva.Text {
    const fill = this.colour(colour);
    const node = new Konva.Text({ text, ...centre, fontFamily: FONT, wrap: 'none', listening: false, fill, ...style });
    return node.offset({ x: node.width() / 2, y: node.height() / 2 });
  }

  /** Over a photo it has a light ground, to be legible on any stone. */
  label(label: ScreenLabel | null): Konva.Shape[] {
    if (!label) return [];
    const { size: fontSize, turned, bounds, colour } = label;
    const texts = linesOf(label).map(({ text, strong, centre }) =>
      this.text(text, centre, colour, { fontSize, fontStyle: fontWeight(strong), rotation: turned ? -90 : 0 }),
    );
    if (!this.overPhoto) return texts;
    const ground = { x: bounds.x - 3, y: bounds.y - 2, width: bounds.width + 6, height: bounds.height + 4 };
    return [
      new Konva.Rect({ ...ground, fill: COLOURS.halo, opacity: 0.82, cornerRadius: 3, listening: false }),
      ...texts,
    ];
  }

  /** A cut's number. */
  badge(number: number, rect: Rect, colour = COLOURS.ink): Konva.Shape[] {
    const disc = { fill: this.colour(colour), cornerRadius: rect.height / 2, stroke: COLOURS.halo, strokeWidth: 1 };
    return [
      new Konva.Rect({ ...rect, ...disc }),
      this.text(String(number), centreOf(rect), COLOURS.halo, { fontSize: 10.5, fontStyle: '600' }),
    ];
  }
}

export function repaint(layer: Konva.Layer, nodes: Nodes): void {
  if (layer.hasChildren()) layer.destroyChildren();
  for (const node of nodes) layer.add(node);
}
