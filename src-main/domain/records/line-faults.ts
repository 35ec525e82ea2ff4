// What keeps a top, or a line by the metre or by area, from being planned although its cells can be read.
import { fromMm, MAX_LENGTH_MM } from '../measures/length.ts';
import { problemsOfTop, type TopProblem } from '../tops/problems.ts';
import { legLetter, TOP_LIMITS, type Top } from '../tops/top.ts';
import { lengthWanted } from './amount.ts';
import { MAX_QUANTITY, type RowProblem } from './cell.ts';
import { setsOf } from './line-sets.ts';
import { lineKind, lineQuantity, topOf, type LineColumn, type MaterialKinds, type OrderLine } from './order.ts';

const COLUMNS = {
  'top-on-roll': 'material',
  'area-on-roll': 'material',
  'top-with-amount': 'quantity',
  'too-many-tops': 'quantity',
  'too-many-pieces': 'quantity',
  'too-many-metres': 'quantity',
  'least-over-most': 'length',
  'top-in-set': 'set',
  'metres-in-set': 'set',
} as const;

/** It holds the names of what it is about, so that it can be worded without the line. */
export interface LineFault {
  cause: TopProblem['cause'] | keyof typeof COLUMNS;
  /** A letter; empty on a top that has only the one leg. */
  leg?: string;
  /** Each by its name, and its number among the top's from 1. */
  cutouts?: { name: string; number: number }[];
  /** Where the seam lies. */
  at?: number;
  /** The count, or the length, that it goes over. */
  most?: number;
}

export interface LineProblem extends RowProblem<LineColumn> {
  fault?: LineFault;
}

export function faultOfTop(top: Top, problem: TopProblem): LineFault {
  const seam = 'seam' in problem ? problem.seam : undefined;
  const leg = 'leg' in problem ? problem.leg : seam?.leg;
  const indexes = [...('cutout' in problem ? [problem.cutout] : []), ...('other' in problem ? [problem.other] : [])];
  const cutouts = indexes.map((index) => ({ name: top.cutouts[index].name.trim(), number: index + 1 }));
  return {
    cause: problem.cause,
    ...(leg && { leg: legLetter(top, leg) }),
    ...(cutouts.length > 0 && { cutouts }),
    ...(seam && { at: seam.at }),
  };
}

function* topFaults(line: OrderLine, isRoll: boolean): Iterable<LineFault> {
  if (isRoll) return yield { cause: 'top-on-roll' };
  if (line.amount) return yield { cause: 'top-with-amount' };
  if (lineQuantity(line) > TOP_LIMITS.alike) yield { cause: 'too-many-tops', most: TOP_LIMITS.alike };
  const top = topOf(line);
  if (top) for (const problem of problemsOfTop(top)) yield faultOfTop(top, problem);
}

function* amountFaults(line: OrderLine, isRoll: boolean): Iterable<LineFault> {
  const { amount, length } = line;
  if (amount?.by === 'length') {
    if (typeof length === 'number' && amount.least > length) yield { cause: 'least-over-most' };
    if (lengthWanted(amount) > fromMm(MAX_LENGTH_MM)) yield { cause: 'too-many-metres', most: fromMm(MAX_LENGTH_MM) };
  } else if (isRoll) yield { cause: 'area-on-roll' };
  else if (lineQuantity(line) > MAX_QUANTITY) yield { cause: 'too-many-pieces', most: MAX_QUANTITY };
}

/** Those that show without the stock and the other lines. */
export function faultsOfLine(line: OrderLine, materials: MaterialKinds): LineFault[] {
  if (!line.top && !line.amount) return [];
  return [...(line.top ? topFaults : amountFaults)(line, lineKind(line, materials) === 'roll')];
}

/** As the problems of cells are listed. `row` counts from 1. */
export function faultAt(row: number, fault: LineFault): Required<LineProblem> {
  const columns: Partial<Record<LineFault['cause'], LineColumn>> = COLUMNS;
  return { row, column: columns[fault.cause] ?? 'length', cause: 'unreadable', fault };
}

export function lineFaults(lines: readonly OrderLine[], materials: MaterialKinds): Required<LineProblem>[] {
  const inSets = setsOf(lines)
    .flat()
    .filter(({ line }) => line.top || line.amount?.by === 'length')
    .map(({ line, row }) => faultAt(row, { cause: line.top ? 'top-in-set' : 'metres-in-set' }));
  const own = lines.flatMap((line, index) => faultsOfLine(line, materials).map((fault) => faultAt(index + 1, fault)));
  return [...own, ...inSets];
}
