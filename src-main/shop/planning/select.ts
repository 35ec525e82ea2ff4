import type { Kind } from '../../domain/job.ts';
import { distinct } from '../../domain/lists.ts';
import { isBlankLine, orderProblems, orderTitle, type Order } from '../../domain/order.ts';
import { nameProblem, stockProblems, type Material } from '../../domain/yard.ts';
import type { Store } from '../../store/store.ts';
import type { Input } from '../api.ts';
import { found, Refusal } from '../failure.ts';

/** The orders that have pieces of one kind, and the materials of those pieces. No cell in them has a problem. */
export interface Selection {
  kind: Kind;
  orders: Order[];
  materials: Material[];
}

const materialIdsOf = ({ lines }: Order): number[] =>
  lines.flatMap((line) => (isBlankLine(line) ? [] : (line.materialId ?? [])));

function refuseBadLines(orders: readonly Order[], materials: readonly Material[]): void {
  const problems = orders.flatMap((order) =>
    orderProblems(order, materials).map((problem) => ({ ...problem, orderId: order.id, order: orderTitle(order) })),
  );
  if (problems.length > 0) throw new Refusal('bad-lines', { problems });
}

function refuseBadStock(used: readonly Material[], all: readonly Material[]): void {
  const problems = used.flatMap((material) => {
    const named = { materialId: material.id, material: material.name.trim() };
    const cause = nameProblem(material, all);
    if (cause) throw new Refusal('bad-material-name', { ...named, cause });
    return stockProblems(material).map((problem) => ({ ...problem, ...named }));
  });
  if (problems.length > 0) throw new Refusal('bad-stock', { problems });
}

/** Gathers what a plan needs. Anything half-typed is refused by name: leaving it out would lose a piece. */
export function selectForPlanning(store: Store, { orderIds, kind }: Input<'planning.start'>): Selection {
  const chosen = distinct(orderIds)
    .sort((a, b) => a - b)
    .map((id) => found('order', store.orders.get(id)));
  const all = store.materials.list();
  refuseBadLines(chosen, all);
  const wanted = new Set(chosen.flatMap(materialIdsOf));
  const materials = all.filter((material) => material.kind === kind && wanted.has(material.id));
  if (materials.length === 0) throw new Refusal('nothing-to-plan', { kind });
  refuseBadStock(materials, all);
  const used = new Set(materials.map(({ id }) => id));
  return { kind, materials, orders: chosen.filter((order) => materialIdsOf(order).some((id) => used.has(id))) };
}
