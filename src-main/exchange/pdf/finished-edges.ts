import type { Edge } from '../../domain/records/edges.ts';
import type { Size } from '../../domain/measures/geometry.ts';
import { range } from '../../domain/lists.ts';
import { centreOf, rectAround, type Pen, type Point, type Rect } from './pen.ts';

// A finished edge is a row of teeth inside its piece: a plain heavy line would pass for a cut.

const toothDepth = ({ width, height }: Rect): number => Math.max(1, Math.min(4.5, Math.min(width, height) / 4.5));

export function drawTeeth(pen: Pen, rect: Rect, edges: readonly Edge[], depth = toothDepth(rect)): void {
  const { x, y, width, height } = rect;
  const rows = edges.map((edge) => {
    const level = edge === 'top' || edge === 'bottom';
    const side = level ? width : height;
    const pointAt = (along: number, inward: number): Point =>
      level
        ? { x: x + along, y: edge === 'top' ? y + inward : y + height - inward }
        : { x: edge === 'left' ? x + inward : x + width - inward, y: y + along };
    const count = Math.max(1, Math.round(side / Math.max(3.5, 1.7 * depth)));
    const pitch = side / count;
    return range(count).map((at) => [
      pointAt(at * pitch, 0),
      pointAt((at + 0.5) * pitch, depth),
      pointAt((at + 1) * pitch, 0),
    ]);
  });
  // Row by row, since teeth that overlap in a corner would cancel out in one path.
  for (const teeth of rows) pen.solids(teeth);
}

/** What the teeth leave of a piece for its text. */
export function clearOfTeeth(rect: Rect, edges: readonly Edge[]): Rect {
  const lost = (edge: Edge): number => (edges.includes(edge) ? toothDepth(rect) : 0);
  return {
    x: rect.x + lost('left'),
    y: rect.y + lost('top'),
    width: rect.width - lost('left') - lost('right'),
    height: rect.height - lost('top') - lost('bottom'),
  };
}

/** A piece in the middle of an area, to scale unless that makes it too thin to show its edges. Gives where it lies. */
export function drawEdgeFigure(pen: Pen, area: Rect, { length, width }: Size, edges: readonly Edge[]): Rect {
  const scale = Math.min(area.width / length, area.height / width);
  const least = Math.min(area.height / 2 + 2, 20);
  const rect = rectAround(centreOf(area), Math.max(least, length * scale), Math.max(least, width * scale));
  pen.rect(rect, { line: 0.7 });
  drawTeeth(pen, rect, edges, Math.max(3, toothDepth(rect)));
  return rect;
}
