import { cutSize, type Edge } from './edges.ts';
import type { Size } from '../measures/geometry.ts';
import type { Match } from '../job/job.ts';
import { greatest, groupBy } from '../lists.ts';
import { arrange, type SetMember } from '../job/matched-sets.ts';
import { isBlankLine, type OrderLine } from './order.ts';

export interface SetLine {
  line: OrderLine;
  /** Counted from 1, as the grid shows it. */
  row: number;
  /** The member whose vein it continues, and the side of that one on which it lies. */
  from?: { member: SetLine; side: Edge };
}

/** The lines of an order that are cut side by side, in the order's order. */
export type LineSet = SetLine[];

/** What stands between the sizes as ordered and the sizes on the slab. */
export interface Spacing {
  kerf: number;
  edgeAllowance: number;
}

export const AS_INSTALLED: Spacing = { kerf: 0, edgeAllowance: 0 };

function linkedLines(lines: readonly OrderLine[]): SetLine[] {
  const named = new Set<string>();
  for (const { continues } of lines) if (continues) named.add(continues.lineId);
  if (named.size === 0) return [];
  const members = new Map<string, SetLine>();
  lines.forEach((line, index) => {
    if ((line.continues || named.has(line.id)) && !isBlankLine(line)) members.set(line.id, { line, row: index + 1 });
  });
  for (const own of members.values()) {
    const { continues } = own.line;
    const member = continues && members.get(continues.lineId);
    if (member) own.from = { member, side: continues.side };
  }
  return [...members.values()];
}

/** An order's vein-matched sets. A link to or from a line that is blank or gone is no link. */
export function setsOf(lines: readonly OrderLine[]): LineSet[] {
  const heads = new Map<SetLine, SetLine>();
  function headOf(member: SetLine): SetLine {
    const path = new Set<SetLine>();
    let at = member;
    for (; at.from && !heads.has(at) && !path.has(at); at = at.from.member) path.add(at);
    const head = heads.get(at) ?? at;
    for (const passed of path) heads.set(passed, head);
    return head;
  }
  return [...groupBy(linkedLines(lines), headOf).values()].filter((set) => set.some(({ from }) => from));
}

/** The match that lays the piece `own` on a side of the piece `from`. */
export const matchOn = (side: Edge, from: string, own: string): Match => ({
  pieces: side === 'right' || side === 'bottom' ? [from, own] : [own, from],
  along: side === 'left' || side === 'right' ? 'length' : 'width',
});

/** Where a set's members lie. Null while one of them has no size. */
export function layOutSet(set: LineSet, { kerf, edgeAllowance }: Spacing): SetMember<SetLine & Size>[] | null {
  const parts: Record<string, SetLine & Size> = {};
  for (const member of set) {
    const { length, width, edges } = member.line;
    if (typeof length !== 'number' || typeof width !== 'number') return null;
    parts[member.row] = { ...member, ...cutSize({ length, width }, edges, edgeAllowance) };
  }
  const matches = set.flatMap(({ row, from }) =>
    from ? matchOn(from.side, String(from.member.row), String(row)) : [],
  );
  return arrange(matches, (row) => parts[row], kerf)[0].members;
}

/** Of the stone that a set takes up. Null while one of its members has no size. */
export function setSize(set: LineSet, spacing: Spacing): Size | null {
  const boxes = layOutSet(set, spacing);
  return (
    boxes && {
      length: greatest(boxes, (box) => box.x + box.length),
      width: greatest(boxes, (box) => box.y + box.width),
    }
  );
}

/**
 * The line in production that forbids a change of one line's link, if any. A link to stone that is cut or reserved
 * could never match, and a link between two such lines records how they are cut.
 */
export function heldByLink(
  before: OrderLine | undefined,
  after: OrderLine,
  isHeld: (lineId: string) => boolean,
): string | undefined {
  const [old, now] = [before?.continues, after.continues];
  if (old?.lineId === now?.lineId && old?.side === now?.side) return undefined;
  if (now) return [after.id, now.lineId].find(isHeld);
  return old && isHeld(old.lineId) && isHeld(after.id) ? after.id : undefined;
}
