import { lengthOf } from '../drawing/rect.ts';
import { SIDE_WORK, type WorkedSide } from '../job/job.ts';
import { onceEach } from '../lists.ts';
import { lengthWanted } from '../records/amount.ts';
import { LONG_EDGES } from '../records/edges.ts';
import { lineKind, lineQuantity, topOf, type MaterialKinds, type OrderLine } from '../records/order.ts';
import { DEFAULT_SETTINGS } from '../records/settings.ts';
import { divideTop } from './parts.ts';
import { shortLegs } from './problems.ts';
import { IN_ONE_PIECE } from './top.ts';

/** So much finished edge of one kind. Only a profile has a name. */
export interface EdgeTotal {
  work: Exclude<WorkedSide['work'], 'seam'>;
  name: string;
  length: number;
}

/** Of one copy. Neither its seams nor the shop's allowances change a finished length. */
const edgesOfTop = onceEach((line: OrderLine): EdgeTotal[] => {
  const top = topOf(line);
  if (!top || shortLegs(top).length > 0) return [];
  return divideTop(top, IN_ONE_PIECE, DEFAULT_SETTINGS)
    .parts.flatMap(({ shape }) => shape.sides ?? [])
    .flatMap(({ work, name = '', from, to }) => (work === 'seam' ? [] : { work, name, length: lengthOf([from, to]) }));
});

function polishedLength({ length, width, edges, amount }: OrderLine): number {
  if (typeof length !== 'number' || typeof width !== 'number') return 0;
  const long = edges.filter((edge) => LONG_EDGES.includes(edge)).length;
  return amount?.by === 'length' ? long * lengthWanted(amount) : long * length + (edges.length - long) * width;
}

/**
 * The length of each finish on some lines: polished, then the profiles by name, then mitred. A top's splashes, aprons
 * and legs are included, so a mitred joint counts once for each of its two edges.
 */
export function edgeTotals(lines: readonly OrderLine[], materials: MaterialKinds): EdgeTotal[] {
  const totals = new Map<string, EdgeTotal>();
  for (const line of lines) {
    if ((!line.top && line.edges.length === 0) || lineKind(line, materials) === 'roll') continue;
    const own: EdgeTotal[] = line.top
      ? edgesOfTop(line)
      : [{ work: 'polished', name: '', length: polishedLength(line) }];
    for (const edge of own) {
      const key = `${edge.work} ${edge.name}`;
      totals.set(key, { ...edge, length: (totals.get(key)?.length ?? 0) + edge.length * lineQuantity(line) });
    }
  }
  return [...totals.values()]
    .filter(({ length }) => length > 0)
    .sort((a, b) => SIDE_WORK.indexOf(a.work) - SIDE_WORK.indexOf(b.work) || a.name.localeCompare(b.name));
}
