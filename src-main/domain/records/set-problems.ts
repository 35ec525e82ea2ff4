import type { RowProblem } from './cell.ts';
import { AS_INSTALLED, layOutSet, setsOf, type LineSet, type SetLine, type Spacing } from './line-sets.ts';
import { firstClash } from '../job/matched-sets.ts';
import { lineKind, lineQuantity, type LineColumn, type MaterialKinds, type OrderLine } from './order.ts';

/** Each piece of each set is an entry of its own in a job. */
export const MOST_MEMBERS = 50;
export const MOST_ALIKE_SETS = 1000;

export type SetCause = 'roll' | 'material' | 'quantity' | 'cycle' | 'overlap' | 'members' | 'sets';

export interface SetProblem {
  member: SetLine;
  cause: SetCause;
  /** The row that it is at odds with. */
  other: number;
}

function causeAt({ line, from }: SetLine, materials: MaterialKinds): SetCause | undefined {
  if (lineKind(line, materials) === 'roll') return 'roll';
  if (!from) return lineQuantity(line) > MOST_ALIKE_SETS ? 'sets' : undefined;
  const other = from.member.line;
  if (line.materialId !== other.materialId) return 'material';
  const quantities = [line, other].map(lineQuantity);
  // One that cannot be read is marked in its own cell.
  return quantities.includes(0) || quantities[0] === quantities[1] ? undefined : 'quantity';
}

function shapeProblem(set: LineSet, spacing: Spacing): SetProblem | undefined {
  const last = set[set.length - 1];
  if (set.length > MOST_MEMBERS) return { member: last, cause: 'members', other: set[0].row };
  if (set.every(({ from }) => from)) {
    // As many steps as there are members must end on the circle.
    const member = set.reduce((at) => at.from?.member ?? at, last);
    return { member, cause: 'cycle', other: member.from?.member.row ?? member.row };
  }
  // Two neighbours cannot overlap.
  if (set.length < 3) return undefined;
  const clashAt = (own: Spacing): SetLine[] | undefined =>
    firstClash(layOutSet(set, own) ?? [], own.kerf)?.map(({ piece }) => piece);
  const clash = clashAt(AS_INSTALLED) ?? clashAt(spacing);
  if (!clash) return undefined;
  const [first, second] = clash.sort((a, b) => a.row - b.row);
  return { member: second, cause: 'overlap', other: first.row };
}

/** What keeps a set from being planned, one problem a line at most. */
export function problemsOfSet(set: LineSet, materials: MaterialKinds, spacing: Spacing): SetProblem[] {
  const problems = set.flatMap((member): SetProblem[] => {
    const cause = causeAt(member, materials);
    return cause ? [{ member, cause, other: (member.from?.member ?? member).row }] : [];
  });
  const shape = shapeProblem(set, spacing);
  return shape && problems.every(({ member }) => member.row !== shape.member.row) ? [...problems, shape] : problems;
}

/** The problems of an order's sets, as those of cells are listed. `why` is the cause proper. */
export function setProblems(
  lines: readonly OrderLine[],
  materials: MaterialKinds,
  spacing: Spacing,
): (RowProblem<LineColumn> & { why: SetCause })[] {
  return setsOf(lines)
    .flatMap((set) => problemsOfSet(set, materials, spacing))
    .map(({ member, cause }) => ({ row: member.row, column: 'set', cause: 'unreadable', why: cause }));
}
