import type { Kind } from '../../domain/job/job.ts';
import type { Language } from '../../domain/language.ts';
import { distinct } from '../../domain/lists.ts';
import type { LineProblem } from '../../domain/records/line-faults.ts';
import type { MaterialKinds, Order } from '../../domain/records/order.ts';
import { allProblems } from '../../domain/records/order-summary.ts';
import { leftToPlan, type OrderProgress } from '../../domain/records/progress.ts';
import { materialProblems, nameProblem, stockProblems, type Material } from '../../domain/records/yard.ts';
import type { Store } from '../../store/store.ts';
import type { Input } from '../api.ts';
import { found, Refusal } from '../failure.ts';
import { listMaterials } from '../records/stock.ts';
import { titleOf } from './job-names.ts';

/** The orders that have pieces of one kind left to plan, and the materials of those pieces. No cell in them has a problem. */
export interface Selection {
  kind: Kind;
  orders: Order[];
  /** The other orders that were asked for. */
  passedOver: number[];
  materials: Material[];
  progress: Map<number, OrderProgress>;
  /** By material, the orders that are kept within one lot, each with the lot that it was begun on. */
  lots: Map<number, Map<number, string | undefined>>;
}

export function refuseProblems(problems: (LineProblem & { order: Order })[], language: Language): void {
  if (problems.length === 0) return;
  throw new Refusal('bad-lines', {
    problems: problems.map(({ order, ...problem }) => ({
      ...problem,
      orderId: order.id,
      order: titleOf(order, language),
    })),
  });
}

export function refuseBadLines({ settings }: Store, orders: readonly Order[], materials: MaterialKinds): void {
  const own = settings.get();
  const problems = orders.flatMap((order) =>
    allProblems(order, materials, own).map((problem) => ({ ...problem, order })),
  );
  refuseProblems(problems, own.language ?? 'en');
}

function refuseBadStock(used: readonly Material[], all: readonly Material[]): void {
  const problems = used.flatMap((material) => {
    const named = { materialId: material.id, material: material.name.trim() };
    const cause = nameProblem(material, all);
    if (cause) throw new Refusal('bad-material-name', { ...named, cause });
    const [field] = materialProblems(material);
    if (field) throw new Refusal('bad-material', { ...named, ...field });
    return stockProblems(material).map((problem) => ({ ...problem, ...named }));
  });
  if (problems.length > 0) throw new Refusal('bad-stock', { problems });
}

/** Gathers what a plan needs. Anything half-typed is refused by name: leaving it out would lose a piece. */
export function selectForPlanning(store: Store, { orderIds, kind }: Input<'planning.start'>): Selection {
  const chosen = distinct(orderIds)
    .sort((a, b) => a - b)
    .map((id) => found('order', store.orders.get(id)));
  const progress = store.ledger.progress(orderIds);
  const materialIdsOf = ({ id, lines }: Order): number[] =>
    lines.flatMap((line) => (leftToPlan(progress.get(id) ?? {}, line) > 0 ? (line.materialId ?? []) : []));
  const all = listMaterials(store);
  refuseBadLines(store, chosen, all);
  const wanted = new Set(chosen.flatMap(materialIdsOf));
  const materials = all.filter((material) => material.kind === kind && wanted.has(material.id));
  if (materials.length === 0) throw new Refusal('nothing-to-plan', { kind });
  refuseBadStock(materials, all);
  const used = new Set(materials.map(({ id }) => id));
  const orders = chosen.filter((order) => materialIdsOf(order).some((id) => used.has(id)));
  const lotsOf = (materialId: number): Map<number, string | undefined> =>
    new Map(orders.filter(({ oneLot }) => oneLot).map(({ id }) => [id, store.ledger.lotOf(id, materialId)]));
  const passedOver = chosen.filter((order) => !orders.includes(order)).map(({ id }) => id);
  return { kind, materials, orders, passedOver, progress, lots: new Map([...used].map((id) => [id, lotsOf(id)])) };
}
