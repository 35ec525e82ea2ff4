import type { JobOrder, Stack } from '../../domain/job/job.ts';
import type { JobFile } from '../../domain/job/job-file.ts';
import type { Language } from '../../domain/language.ts';
import { distinct, groupBy } from '../../domain/lists.ts';
import { toMm } from '../../domain/measures/length.ts';
import type { PieceSource } from '../../domain/plan/placed-sets.ts';
import type { Order } from '../../domain/records/order.ts';
import type { Sources } from '../../domain/records/saved-plan.ts';
import type { StockRow } from '../../domain/records/yard.ts';
import type { Store } from '../../store/store.ts';
import { withPieceIds } from './job-ids.ts';
import { jobName, lineName, lineStackLabel, orderNamer, stockLabel, uniqueNames, unmatchedLabel } from './job-names.ts';
import { withPresentTops, type NamedLine } from './present-tops.ts';

type Piece = JobFile['pieces'][number];
type Materials = Map<number, { name: string; thickness?: number }>;

/** Tells apart the pieces that a line is split into: the copy of a set or of a top, and the top's part. */
const SUFFIX = /(\.\d+)?(-[a-z]\d+)?$/;

/** By each material's name in the job, its id. */
function materialIds(job: JobFile, sources: Sources): Map<string | undefined, number> {
  return new Map([
    ...sources.pieces.flatMap(({ materialId }, index) =>
      materialId === undefined ? [] : [[job.pieces[index].material, materialId] as const],
    ),
    ...sources.stock.map(({ materialId }, index) => [job.stock[index].material, materialId] as const),
  ]);
}

/** A job tells materials apart by name alone, so a name that is blank or taken must not make two of them one. */
function presentMaterials({ materials }: Store, job: JobFile, ids: Map<string | undefined, number>): Materials {
  const unique = uniqueNames();
  for (const name of distinct(job.pieces.map(({ material }) => material))) if (!ids.has(name)) unique(name ?? '');
  return new Map(
    [...ids].map(([planned = '', id]) => {
      const { name = '', thickness } = materials.head(id) ?? {};
      const known = typeof thickness === 'number' && { thickness: toMm(thickness) };
      return [id, { name: unique(name.trim() || planned), ...known }];
    }),
  );
}

/** Some rows of a material by id, each with its place in the grid unless it has left the yard. */
function rowsOf({ stock }: Store, materialId: number, rowIds: string[]): Map<string | null, [StockRow, number?]> {
  const rows = new Map<string | null, [StockRow, number?]>(
    stock.of(materialId).map((row, place) => [row.id, [row, place]]),
  );
  const gone = rowIds.filter((id) => !rows.has(id));
  for (const [id, { row }] of stock.find(materialId, gone)) rows.set(id, [row]);
  return rows;
}

function presentStock(store: Store, job: JobFile, sources: Sources, materials: Materials): JobFile['stock'] {
  const stockId = uniqueNames();
  const grids = new Map(
    [...groupBy(sources.stock, ({ materialId }) => materialId)].map(([id, own]) => [
      id,
      rowsOf(
        store,
        id,
        own.flatMap(({ rowId }) => rowId ?? []),
      ),
    ]),
  );
  return job.stock.map((entry, index) => {
    const { materialId, rowId } = sources.stock[index];
    const { name: material = '', thickness } = materials.get(materialId) ?? {};
    const [row, place] = grids.get(materialId)?.get(rowId) ?? [];
    // A row that has neither a code nor a place any more keeps the name that it was planned with.
    const isNameless = rowId !== null && place === undefined && !row?.code.trim();
    const label = isNameless ? (entry.label ?? entry.id) : stockLabel(material, row?.code ?? '', place ?? null);
    return { ...entry, id: stockId(label), label, material, thickness, location: row?.location.trim() || undefined };
  });
}

interface NamedPiece {
  planned: Piece;
  id: string;
  label: string;
  line: NamedLine;
  /** If it is the first piece of its stack. */
  stack: Stack;
}

function presentOrder(order: Order, { id, label }: JobOrder): JobOrder {
  const notes = order.notes.trim();
  return { id, label, ...(order.due !== null && { due: order.due }), ...(notes && { notes }) };
}

function namePieces(
  job: JobFile,
  sources: PieceSource[],
  orders: Map<Order, JobOrder>,
  language: Language,
): NamedPiece[] {
  const pieceId = uniqueNames();
  const byOrder = groupBy(sources.entries(), ([, { orderId }]) => orderId);
  const named = new Array<NamedPiece>(job.pieces.length);
  for (const [{ id: orderId, lines }, { id: order, label: title, due, notes }] of orders) {
    const rows = new Map(lines.map(({ id }, row) => [id, row]));
    for (const [index, { lineId, unmatched }] of byOrder.get(orderId) ?? []) {
      const [planned, row] = [job.pieces[index], rows.get(lineId)];
      const ending = planned.id.slice(planned.id.lastIndexOf('/'));
      const line = row === undefined ? order + ending.replace(SUFFIX, '') : lineName(order, row);
      // A line that has been deleted keeps the label that it was planned with.
      const kept = planned.label === planned.id ? '' : (planned.label ?? '');
      const typed = row === undefined ? kept : lines[row].label.trim();
      const label = unmatched && row !== undefined ? unmatchedLabel(typed || line, language) : typed || line;
      const isOrderStack = planned.id.startsWith(`${planned.stack}/`);
      const stack = isOrderStack
        ? { id: order, label: title }
        : { id: line, label: lineStackLabel(order, line, typed) };
      const id = pieceId(line + (SUFFIX.exec(ending)?.[0] ?? ''));
      // An order's own stack says all there is to say of it, unless it has notes.
      const link = (notes || !isOrderStack) && { order };
      named[index] = {
        planned,
        id,
        label,
        line: [line, row === undefined ? undefined : lines[row]],
        stack: { ...stack, ...(due && { due }), ...link },
      };
    }
  }
  return named;
}

/**
 * A stored job under the names that the shop's records have now, ids included, with the thicknesses and notes that
 * paper gives. Nothing that decides a cut changes, and each list keeps its order.
 */
export function underPresentNames(store: Store, job: JobFile, sources: Sources): JobFile {
  const settings = store.settings.get();
  const language = settings.language ?? 'en';
  const ids = materialIds(job, sources);
  const materials = presentMaterials(store, job, ids);
  const nameOrder = orderNamer(language);
  const records = store.orders.withIds(distinct(sources.pieces.map(({ orderId }) => orderId))).reverse();
  const orders = new Map(records.map((order) => [order, presentOrder(order, nameOrder(order))]));

  const named = namePieces(job, sources.pieces, orders, language);
  const stackId = uniqueNames();
  const stacks = new Map(
    [...groupBy(named, ({ planned }) => planned.stack)].map(([id, [{ stack }]]) => [
      id,
      { ...stack, id: stackId(stack.id) },
    ]),
  );
  const linked = new Set([...stacks.values()].flatMap(({ order }) => order ?? []));
  const present = {
    ...withPieceIds(
      job,
      named.map(({ id }) => id),
    ),
    name: jobName(records, language),
    stock: presentStock(store, job, sources, materials),
    pieces: named.map(({ planned, id, label }) => {
      const material = materials.get(ids.get(planned.material) ?? 0)?.name ?? planned.material;
      return { ...planned, id, label, material, stack: stacks.get(planned.stack)?.id };
    }),
    stacks: [...stacks.values()],
    orders: linked.size > 0 ? [...orders.values()].filter(({ id }) => linked.has(id)) : undefined,
  };
  return withPresentTops(
    present,
    sources,
    named.map(({ line }) => line),
    settings,
  );
}
