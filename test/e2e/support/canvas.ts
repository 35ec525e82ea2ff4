import type Konva from 'konva';
import type { Page } from 'playwright-core';

interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A Konva node as it is drawn, in the page's pixels. */
export interface Drawn extends Rect {
  number: number;
  stack: string;
  fill: string;
  lines: (Rect & { text: string })[];
}

/** Reads the nodes with this name from the stage on show. */
export function drawn(page: Page, name: string): Promise<Drawn[]> {
  return page.evaluate((wanted) => {
    const { stages } = (window as unknown as { Konva: typeof Konva }).Konva;
    return stages.flatMap((stage) => {
      const origin = stage.container().getBoundingClientRect();
      const rectOf = (node: Konva.Node): Rect => {
        const rect = node.getClientRect({ skipStroke: true });
        return { ...rect, x: rect.x + origin.x, y: rect.y + origin.y };
      };
      return stage.find(`.${wanted}`).map((node) => {
        const parts = node.hasChildren() ? (node as Konva.Group).children : [node];
        const lines = parts.filter((part) => part.className === 'Text');
        return {
          ...rectOf(parts[0]),
          number: Number(node.getAttr('number')),
          stack: String(node.getAttr('stack')),
          fill: String(parts[0].attrs.fill),
          lines: lines.map((line) => ({ ...rectOf(line), text: String(line.attrs.text) })),
        };
      });
    });
  }, name);
}

export const numbersOf = async (page: Page, name: string): Promise<number[]> =>
  (await drawn(page, name)).map(({ number }) => number);

export const captionOf = ({ lines }: Drawn): string => lines.map(({ text }) => text).join(' · ');

export const centreOf = ({ x, y, width, height }: Rect): [number, number] => [x + width / 2, y + height / 2];

/** The lines of text that reach out of the plate that they label. */
export function overflowing(plates: Drawn[]): string[] {
  const slack = 0.5;
  return plates.flatMap(({ x, y, width, height, lines }) =>
    lines
      .filter(
        (line) =>
          line.x < x - slack ||
          line.y < y - slack ||
          line.x + line.width > x + width + slack ||
          line.y + line.height > y + height + slack,
      )
      .map(({ text }) => text),
  );
}

/** The colour that was really painted at a point of the page, as #rrggbb. */
export function pixelAt(page: Page, x: number, y: number): Promise<string> {
  return page.evaluate(
    (point) => {
      const canvas = document.querySelector('canvas')!;
      const origin = canvas.getBoundingClientRect();
      const { data } = canvas.getContext('2d')!.getImageData(point.x - origin.x, point.y - origin.y, 1, 1);
      return `#${[...data.slice(0, 3)].map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
    },
    { x, y },
  );
}
