import { range, sum } from '../lists.ts';
import type { Way } from '../tops/top.ts';
import { lengthWanted } from './amount.ts';
import { lineQuantity, type Order, type OrderLine } from './order.ts';

export const PROGRESS = ['waiting', 'planned', 'cutting', 'done'] as const;
export type Progress = (typeof PROGRESS)[number];

export interface Counts {
  planned: number;
  cut: number;
}

/** One copy of a top, of which some part is planned or cut. That fixes its way. */
export interface BegunCopy {
  /** Counted from 0. */
  copy: number;
  way: Way;
  /** How many parts that way has. */
  of: number;
  /** The keys of its parts. */
  planned: string[];
  cut: string[];
  /** The lot that it was begun on, unless that was stock to buy. */
  lot?: string;
}

export interface TopCopy {
  copy: number;
  begun?: BegunCopy;
}

/** An order line's whole pieces that a released plan is still to cut, and that are cut. */
export interface LineProgress extends Counts {
  /** Of those, how many are of a vein-matched set of which another piece broke. Only `orders.progress` gives it. */
  parted?: number;
  /** For a top: its parts that are, over all copies. A copy counts above once all its parts are cut, or planned or cut. */
  parts?: Counts;
  copies?: BegunCopy[];
  /** For a line by the metre: the running length that is. It counts above, as one, once that is all of it. */
  length?: Counts;
}

/** By line id. A line that no released plan has touched is left out. */
export type OrderProgress = Partial<Record<string, LineProgress>>;

const NONE: LineProgress = { planned: 0, cut: 0 };

export const partsHeld = ({ planned, cut }: BegunCopy): string[] => [...planned, ...cut];
const partsMissing = (begun: BegunCopy): number => begun.of - partsHeld(begun).length;

export function progressOfCopies(copies: BegunCopy[]): LineProgress {
  const cut = sum(copies, (own) => Number(own.cut.length >= own.of));
  return {
    ...{ planned: sum(copies, (own) => Number(partsMissing(own) <= 0)) - cut, cut, copies },
    parts: { planned: sum(copies, (own) => own.planned.length), cut: sum(copies, (own) => own.cut.length) },
  };
}

const metresWanted = ({ amount }: Pick<OrderLine, 'amount'>): number =>
  amount?.by === 'length' ? lengthWanted(amount) : 0;

export function progressOfLength(length: Counts, line: Pick<OrderLine, 'amount'>): LineProgress {
  const cut = Number(length.cut >= metresWanted(line));
  return { planned: Number(length.planned + length.cut >= metresWanted(line)) - cut, cut, length };
}

/** A line by the metre is measured against what it asks for as it is given, which may not be stored yet. */
export function progressOf(progress: OrderProgress, line: OrderLine): LineProgress {
  const own = (Object.hasOwn(progress, line.id) && progress[line.id]) || NONE;
  return own.length ? progressOfLength(own.length, line) : own;
}

/** Even one part of a top, or one length. */
export const hasAny = (own: LineProgress | undefined, state: keyof Counts): boolean =>
  !!own && (own.parts ?? own.length ?? own)[state] > 0;

/** The running length that a line by the metre lacks. Below zero, it has that much too much. */
export function lengthToPlan(progress: OrderProgress, line: OrderLine): number {
  const { planned, cut } = progressOf(progress, line).length ?? NONE;
  return metresWanted(line) - planned - cut;
}

/** The copies that a top's line asks for, in their order. If more are begun than that, the furthest along count. */
function copiesOf(progress: OrderProgress, line: OrderLine): TopCopy[] {
  const [{ copies = [] }, quantity] = [progressOf(progress, line), lineQuantity(line)];
  const taken = new Set(copies.map(({ copy }) => copy));
  const begun = copies.toSorted((a, b) => partsMissing(a) - partsMissing(b) || b.cut.length - a.cut.length);
  const fresh = range(quantity).flatMap((copy) => (taken.has(copy) ? [] : { copy }));
  return [...begun.map((own) => ({ copy: own.copy, begun: own })), ...fresh]
    .slice(0, quantity)
    .sort((a, b) => a.copy - b.copy);
}

export const copiesToPlan = (progress: OrderProgress, line: OrderLine): TopCopy[] =>
  copiesOf(progress, line).filter(({ begun }) => !begun || partsMissing(begun) > 0);

/** For each copy that a top's line asks for, the way in which it is released; null while none of it is. */
export const releasedWays = (progress: OrderProgress, line: OrderLine): (Way | null)[] =>
  copiesOf(progress, line).map(({ begun }) => begun?.way ?? null);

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
  const [isPlanned, isBegun] = (['planned', 'cut'] as const).map((state) =>
    touched.some(
      (line) => (state === 'planned' || lineQuantity(line) > 0) && hasAny(progressOf(progress, line), state),
    ),
  );
  const unplanned = pieces - sum(touched, (line) => lineQuantity(line) - leftToPlan(progress, line));
  const stage = !isBegun ? (isPlanned ? 'planned' : 'waiting') : cut < pieces ? 'cutting' : 'done';
  return { pieces, cut, unplanned, progress: stage };
}
