import { EDGES, type Edge } from '../../src-main/domain/records/edges.ts';
import { setsOf, type LineSet, type SetLine, type Spacing } from '../../src-main/domain/records/line-sets.ts';
import type { MaterialKinds, OrderLine } from '../../src-main/domain/records/order.ts';
import {
  MOST_ALIKE_SETS,
  MOST_MEMBERS,
  problemsOfSet,
  type SetProblem,
} from '../../src-main/domain/records/set-problems.ts';
import { t } from '../text/index.ts';

export interface Membership {
  set: LineSet;
  member: SetLine;
  problem?: SetProblem;
}

/** By line id. */
export type Memberships = ReadonlyMap<string, Membership>;

/** Such a line has no one rectangle that another could lie beside. */
export const staysOutOfSets = ({ top, amount }: OrderLine): boolean => !!top || amount?.by === 'length';

export function membershipsOf(lines: readonly OrderLine[], materials: MaterialKinds, spacing: Spacing): Memberships {
  const memberships = new Map<string, Membership>();
  for (const set of setsOf(lines)) {
    for (const member of set) memberships.set(member.line.id, { set, member });
    for (const problem of problemsOfSet(set, materials, spacing))
      memberships.set(problem.member.line.id, { set, member: problem.member, problem });
  }
  return memberships;
}

export const describeProblem = ({ cause, other }: SetProblem): string =>
  t.matching.problems[cause](other, cause === 'members' ? MOST_MEMBERS : MOST_ALIKE_SETS);

const opposite = (side: Edge): Edge => EDGES[(EDGES.indexOf(side) + 2) % EDGES.length];

/** A free side of `from` that suits the piece: a splash goes above a top of its length, a leg beside one of its width. */
export function likelySide(line: OrderLine, from: OrderLine, memberships: Memberships): Edge {
  const { set = [], member } = memberships.get(from.id) ?? {};
  const others = set.filter((own) => own.from?.member === member && own.line.id !== line.id);
  const taken = [member?.from && opposite(member.from.side), ...others.map((own) => own.from?.side)];
  const isLeg = line.width === from.width && line.length !== from.length;
  const sides: Edge[] = isLeg ? ['right', 'left', 'top', 'bottom'] : ['top', 'bottom', 'right', 'left'];
  return sides.find((side) => !taken.includes(side)) ?? sides[0];
}
