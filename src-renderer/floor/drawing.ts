import type { CutStep } from '../../src-main/domain/plan/cut-steps.ts';
import type { Edge } from '../../src-main/domain/records/edges.ts';
import type { Box, Size } from '../../src-main/domain/measures/geometry.ts';
import type { Kind } from '../../src-main/domain/job/job.ts';
import { bladeBox } from '../plan/canvas/scene.ts';
import type { Rect } from '../plan/canvas/viewport.ts';

type Project = (box: Box) => Rect;

const MARGIN = 20;
const ROLL_HEIGHT = 140;
/** How far the cut is drawn past its plate. */
const OVERSHOOT = 9;
const ARROW_HEAD = 6;
const ARROW_INSET = 10;
const EDGE_INSET = 3;

/** The whole stock, centred and to scale. A roll has no width to scale. */
export function projectInto(room: Pick<Rect, 'width' | 'height'>, kind: Kind, stock: Size): Project {
  const [across, down] = [room.width, room.height].map((side) => Math.max(1, side - 2 * MARGIN));
  const scaleX = Math.min(across / stock.length, kind === 'roll' ? Infinity : down / stock.width);
  const scaleY = kind === 'roll' ? Math.min(ROLL_HEIGHT, down) / stock.width : scaleX;
  const [left, top] = [(room.width - stock.length * scaleX) / 2, (room.height - stock.width * scaleY) / 2];
  return ({ x, y, length, width }) => ({
    x: left + x * scaleX,
    y: top + y * scaleY,
    width: length * scaleX,
    height: width * scaleY,
  });
}

export const outline = ({ x, y, width, height }: Rect): string => `M${x} ${y}h${width}v${height}h${-width}z`;

/** Just inside the piece, so that it is not taken for its neighbour's. */
export function edgeLine({ x, y, width, height }: Rect, edge: Edge): string {
  const inset = Math.min(EDGE_INSET, width / 4, height / 4);
  return {
    top: `M${x} ${y + inset}h${width}`,
    right: `M${x + width - inset} ${y}v${height}`,
    bottom: `M${x} ${y + height - inset}h${width}`,
    left: `M${x + inset} ${y}v${height}`,
  }[edge];
}

/** The room that a plate's finished edges leave for its label. */
export function withinEdges({ x, y, width, height }: Rect, edges: Edge[]): Rect {
  const [top, right, bottom, left] = (['top', 'right', 'bottom', 'left'] as const).map((edge) =>
    edges.includes(edge) ? EDGE_INSET + 1 : 0,
  );
  return { x: x + left, y: y + top, width: width - left - right, height: height - top - bottom };
}

export function cutLine(step: CutStep, kerf: number, project: Project): string {
  const { x, y, width, height } = project(bladeBox(step, kerf));
  return step.cut.axis === 'x'
    ? `M${x + width / 2} ${y - OVERSHOOT}v${height + 2 * OVERSHOOT}`
    : `M${x - OVERSHOOT} ${y + height / 2}h${width + 2 * OVERSHOOT}`;
}

/** From the edge that the sawyer measures from, to the blade. Empty where there is no room for it. */
export function measureArrow({ cut, plate, distance }: CutStep, project: Project): string {
  const { x, y, width, height } = project({ ...plate, [cut.axis === 'x' ? 'length' : 'width']: distance });
  const [reach, head] = [(cut.axis === 'x' ? width : height) - 3, ARROW_HEAD];
  if (reach < 2 * head) return '';
  return cut.axis === 'x'
    ? `M${x} ${y + Math.min(ARROW_INSET, height / 2)}h${reach}m${-head} ${-head / 2}l${head} ${head / 2}l${-head} ${head / 2}`
    : `M${x + Math.min(ARROW_INSET, width / 2)} ${y}v${reach}m${-head / 2} ${-head}l${head / 2} ${head}l${head / 2} ${-head}`;
}
