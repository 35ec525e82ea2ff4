import type { Header } from './headers.ts';
import type { Role } from './roles.ts';

const EDGES_ALONG = { length: ['edgeTop', 'edgeBottom'], width: ['edgeLeft', 'edgeRight'] } as const;

/** Gives roles to columns such as "Fita L1". Its L is whichever side the list's own headers call so: length, or largura. */
export function addSideEdges(roles: Map<Role, number>, headers: (Header | null)[], texts: string[]): void {
  const edges = headers.flatMap((header, column) => (header?.edge ? { ...header.edge, column } : []));
  // Fewer columns such as "L1" and "L2" may be a shaped piece's sides.
  const areBareEdges = edges.filter(({ isBare }) => isBare).length === 4;
  const [ofLength, ofWidth] = (['length', 'width'] as const).map((side) =>
    texts[roles.get(side) ?? -1]?.match(/\b([lwh]|[ac](?!u|ca|or|ct))/i)?.[1].toLowerCase(),
  );
  const initials = new Set(edges.map(({ initial }) => initial));
  function sideOf(initial: string): keyof typeof EDGES_ALONG {
    if (ofLength !== ofWidth && (initial === ofLength || initial === ofWidth))
      return initial === ofLength ? 'length' : 'width';
    return initial === 'c' || (initial === 'l' && !initials.has('c') && ofLength !== 'c') ? 'length' : 'width';
  }
  for (const { initial, isSecond, isBare, column } of edges) {
    const role = EDGES_ALONG[sideOf(initial)][Number(isSecond)];
    if (!roles.has(role) && (areBareEdges || !isBare)) roles.set(role, column);
  }
}
