import { sum } from '../lists.ts';
import { lineQuantity, type Order, type OrderLine } from './order.ts';

export const PROGRESS = ['waiting', 'planned', 'cutting', 'done'] as const;
export type Progress = (typeof PROGRESS)[number];

export interface Counts {
  planned: number;
  cut: number;
}

/** An order line's whole pieces that a released plan is still to cut, and that are cut. */
export interface LineProgress extends Counts {
  /** Of those, how many are of a vein-matched set of which another piece broke. Only `orders.progress` gives it. */
  parted?: number;
  /** For a top: its parts that are, over all copies. A copy counts above once all its parts are cut, or planned or cut. */
  parts?: Counts;
  /** For a line by the metre: the running length that is. It counts above, as one, once that is all of it. */
  length?: Counts;
}

/** By line id. A line that no released plan has touched is left out. */
export type OrderProgress = Partial<Record<string, LineProgress>>;

const NONE: LineProgress = { planned: 0, cut: 0 };

export const progressOf = (progress: OrderProgress, { id }: OrderLine): LineProgress =>
  (Object.hasOwn(progress, id) && progress[id]) || NONE;

/** What a new plan must cut of a line. */
export function leftToPlan(progress: OrderProgress, line: OrderLine): number {
  const { planned, cut } = progressOf(progress, line);
  return Math.max(0, lineQuantity(line) - planned - cut);
}

export interface OrderFigures {
  pieces: number;
  /** Of those pieces. */
  cut: number;
  unplanned: number;
  progress: Progress;
}

/** The lines that a released plan has touched. Looking up every line of a long order would slow each keystroke. */
export function touchedLines(lines: readonly OrderLine[], progress: OrderProgress): OrderLine[] {
  if (lines.length > 1 && Object.keys(progress).length === 0) return [];
  return lines.filter(({ id }) => Object.hasOwn(progress, id));
}

export function orderFigures({ lines }: Pick<Order, 'lines'>, progress: OrderProgress): OrderFigures {
  const [pieces, touched] = [sum(lines, lineQuantity), touchedLines(lines, progress)];
  const cut = sum(touched, (line) => Math.min(lineQuantity(line), progressOf(progress, line).cut));
  const isPlanned = touched.some((line) => progressOf(progress, line).planned > 0);
  const unplanned = pieces - sum(touched, (line) => lineQuantity(line) - leftToPlan(progress, line));
  const stage = cut === 0 ? (isPlanned ? 'planned' : 'waiting') : cut < pieces ? 'cutting' : 'done';
  return { pieces, cut, unplanned, progress: stage };
}
