import { cutSize, finishedEdges } from '../../domain/records/edges.ts';
import type { Job, Piece } from '../../domain/job/job.ts';
import { faultAt, faultOfTop, type LineProblem } from '../../domain/records/line-faults.ts';
import { setsOf, type LineSet } from '../../domain/records/line-sets.ts';
import { lineQuantity, topOf, type Order, type OrderLine } from '../../domain/records/order.ts';
import type { PieceSource } from '../../domain/plan/placed-sets.ts';
import { copiesToPlan, leftToPlan, lengthToPlan, type OrderProgress } from '../../domain/records/progress.ts';
import type { TopSource } from '../../domain/records/saved-plan.ts';
import type { Settings } from '../../domain/records/settings.ts';
import type { MaterialHead } from '../../domain/records/yard.ts';
import type { Top } from '../../domain/tops/top.ts';
import { waysOf, type Room } from '../../domain/tops/ways.ts';
import { lineName, lineStackLabel, orderNamer, uniqueNames } from './job-names.ts';
import { splitSet } from './job-sets.ts';
import { sizeOf } from './job-stock.ts';
import { listTops } from './job-tops.ts';
import type { Selection } from './select.ts';

export type JobPiece = PieceSource & { materialId: number; entry: Piece };

export interface Listing extends Pick<Job, 'stacks' | 'matches' | 'veinBreaks' | 'choices' | 'tops'> {
  pieces: JobPiece[];
  topSources: TopSource[];
  /** The tops that are left out, since they need a seam and have no place for one. */
  problems: (LineProblem & { order: Order })[];
}

/** What the parts of a line's top must fit. */
export type RoomOf = (order: Order, line: OrderLine, top: Top) => Room;

/** A line by the metre is one piece as long as all that is left of it. */
function shapeOf(
  kind: Job['kind'],
  line: OrderLine,
  progress: OrderProgress,
  allowance: number,
): Pick<Piece, 'length' | 'width' | 'finished' | 'lengths'> {
  const ordered = sizeOf(kind, line);
  const lengths = line.amount?.by === 'length' && { least: line.amount.least, most: ordered.length };
  const size = lengths ? { ...ordered, length: lengthToPlan(progress, line) } : ordered;
  const edges = kind === 'slab' ? finishedEdges(line) : [];
  return {
    ...cutSize(size, edges, allowance),
    finished: edges.length > 0 ? { ...size, edges } : null,
    ...(lengths && { lengths }),
  };
}

/** What is left to plan of the orders, at the sizes to cut. */
export function listPieces(
  {
    kind,
    orders,
    materials,
    progress,
  }: Pick<Selection, 'kind' | 'orders' | 'progress'> & { materials: MaterialHead[] },
  settings: Settings,
  roomOf: RoomOf,
): Listing {
  const materialNames = new Map<number | null, string>(materials.map(({ id, name }) => [id, name.trim()]));
  const listing: Listing = {
    ...{ pieces: [], stacks: [], matches: [], veinBreaks: [] },
    ...{ choices: [], tops: [], topSources: [], problems: [] },
  };
  const { pieces, stacks, matches } = listing;
  const language = settings.language ?? 'en';
  const [nameOrder, pieceId] = [orderNamer(language), uniqueNames()];
  const byOrder = settings.stackBy === 'order';
  for (const order of orders) {
    const { id: name, label: title } = nameOrder(order);
    const [due, done] = [order.due !== null && { due: order.due }, progress.get(order.id) ?? {}];
    if (byOrder) stacks.push({ id: name, label: title, ...due });
    const sets = kind === 'slab' ? setsOf(order.lines) : [];
    const setOf = new Map(sets.flatMap((set) => set.map(({ line }) => [line.id, set])));
    const setStacks = new Map<LineSet | undefined, string>();
    const byLine = new Map<string, JobPiece>();
    const split = new Map<string, JobPiece[]>();
    for (const [index, line] of order.lines.entries()) {
      const [material, quantity] = [materialNames.get(line.materialId), leftToPlan(done, line)];
      if (material === undefined || line.materialId === null || quantity === 0) continue;
      const [id, label] = [pieceId(lineName(name, index)), line.label.trim()];
      // A set is carried away together, whatever the stacks go by. So are the parts of a top.
      const set = setOf.get(line.id);
      const stack = byOrder ? name : (setStacks.get(set) ?? id);
      if (set) setStacks.set(set, stack);
      if (!byOrder && stack === id) stacks.push({ id, label: lineStackLabel(name, id, label), ...due });
      const source = { orderId: order.id, lineId: line.id, materialId: line.materialId };
      const common = { id, label, material, rotate: kind === 'slab' && !line.followVein, lot: null, stack };
      const top = topOf(line);
      if (!top) {
        const shape = shapeOf(kind, line, done, settings.edgeAllowance);
        byLine.set(line.id, { ...source, entry: { ...common, ...shape, label: label || id, quantity } });
        continue;
      }
      const [copies, room] = [copiesToPlan(done, line), roomOf(order, line, top)];
      const ways = copies.every(({ begun }) => begun) ? [] : waysOf(top, settings, room);
      if (!Array.isArray(ways)) {
        listing.problems.push({ ...faultAt(index + 1, faultOfTop(top, ways)), order });
        continue;
      }
      const listed = listTops({ top, common, ways, quantity: lineQuantity(line) }, copies, settings, pieceId);
      listing.topSources.push({ orderId: order.id, lineId: line.id, top, room });
      for (const own of listed) {
        listing.tops.push(own.entry);
        listing.choices.push(own.choice);
        listing.veinBreaks.push(...own.veinBreaks);
        matches.push(...own.matches);
      }
      split.set(
        line.id,
        listed.flatMap((own) => own.pieces.map((piece) => ({ ...source, ...piece }))),
      );
    }
    for (const set of sets) {
      const singles = splitSet(set, byLine, pieceId, language);
      for (const [lineId, own] of singles.pieces) split.set(lineId, own);
      matches.push(...singles.matches);
    }
    for (const { id } of order.lines)
      for (const piece of split.get(id) ?? [byLine.get(id) ?? []].flat()) pieces.push(piece);
  }
  return listing;
}
