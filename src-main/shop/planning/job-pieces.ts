import { cutSize } from '../../domain/records/edges.ts';
import type { Match, Piece, Stack } from '../../domain/job/job.ts';
import { setsOf, type LineSet } from '../../domain/records/line-sets.ts';
import type { PieceSource } from '../../domain/plan/placed-sets.ts';
import { leftToPlan } from '../../domain/records/progress.ts';
import type { Settings } from '../../domain/records/settings.ts';
import type { MaterialHead } from '../../domain/records/yard.ts';
import { lineName, lineStackLabel, orderNamer, uniqueNames } from './job-names.ts';
import { splitSet } from './job-sets.ts';
import { sizeOf } from './job-stock.ts';
import type { Selection } from './select.ts';

export type JobPiece = PieceSource & { materialId: number; entry: Piece };

/** What is left to plan of the orders, at the sizes to cut. */
export function listPieces(
  {
    kind,
    orders,
    materials,
    progress,
  }: Pick<Selection, 'kind' | 'orders' | 'progress'> & { materials: MaterialHead[] },
  settings: Settings,
): { pieces: JobPiece[]; stacks: Stack[]; matches: Match[] } {
  const materialNames = new Map<number | null, string>(materials.map(({ id, name }) => [id, name.trim()]));
  const pieces: JobPiece[] = [];
  const stacks: Stack[] = [];
  const matches: Match[] = [];
  const language = settings.language ?? 'en';
  const [nameOrder, pieceId] = [orderNamer(language), uniqueNames()];
  const byOrder = settings.stackBy === 'order';
  for (const order of orders) {
    const { id: name, label: title } = nameOrder(order);
    const due = order.due !== null && { due: order.due };
    if (byOrder) stacks.push({ id: name, label: title, ...due });
    const sets = kind === 'slab' ? setsOf(order.lines) : [];
    const setOf = new Map(sets.flatMap((set) => set.map(({ line }) => [line.id, set])));
    const setStacks = new Map<LineSet | undefined, string>();
    const byLine = new Map<string, JobPiece>();
    for (const [index, line] of order.lines.entries()) {
      const [material, quantity] = [materialNames.get(line.materialId), leftToPlan(progress.get(order.id) ?? {}, line)];
      if (material === undefined || line.materialId === null || quantity === 0) continue;
      const [id, label] = [pieceId(lineName(name, index)), line.label.trim()];
      // A set is carried away together, whatever the stacks go by.
      const set = setOf.get(line.id);
      const stack = byOrder ? name : (setStacks.get(set) ?? id);
      if (set) setStacks.set(set, stack);
      if (!byOrder && stack === id) stacks.push({ id, label: lineStackLabel(name, id, label), ...due });
      const size = sizeOf(kind, line);
      const edges = kind === 'slab' ? line.edges : [];
      const entry = {
        id,
        label: label || id,
        material,
        ...cutSize(size, edges, settings.edgeAllowance),
        quantity,
        rotate: kind === 'slab' && !line.followVein,
        finished: edges.length > 0 ? { ...size, edges } : null,
        lot: null,
        stack,
      };
      byLine.set(line.id, { orderId: order.id, lineId: line.id, materialId: line.materialId, entry });
    }
    const splits = sets.map((set) => splitSet(set, byLine, pieceId, language));
    const singles = new Map(splits.flatMap((split) => [...split.pieces]));
    for (const split of splits) matches.push(...split.matches);
    for (const [lineId, piece] of byLine) pieces.push(...(singles.get(lineId) ?? [piece]));
  }
  return { pieces, stacks, matches };
}
