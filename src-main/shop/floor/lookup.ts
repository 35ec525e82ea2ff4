import { formatCode, parseCode, type PlanCode } from '../../domain/plan/codes.ts';
import { codesLike, readingsOf } from '../../domain/records/code-likeness.ts';
import { plainSlab } from '../../domain/floor/state.ts';
import { distinct, sum } from '../../domain/lists.ts';
import { placedPiece } from '../../domain/plan/plan.ts';
import type { Store } from '../../store/store.ts';
import type { CodeMatch, Output } from '../api.ts';
import { found } from '../failure.ts';
import { planOf } from './cutting.ts';
import { remnantRowId } from './remnants.ts';

export function yieldsByMonth({ ledger, materials }: Store): Output<'history.yields'> {
  const months = ledger.yields();
  const heads = distinct(months.map(({ materialId }) => materialId)).map((id) => found('material', materials.head(id)));
  return { months, materials: heads.map(({ id, name, kind }) => ({ id, name, kind })) };
}

function findInPlans(store: Store, code: PlanCode | undefined): CodeMatch[] {
  const slab = code && store.ledger.at(code.planId ?? 0, code.slab);
  if (!code || !slab) return [];
  const plan = planOf(store, slab.planId);
  const { job, layouts } = plan;
  const { placements, remnants } = layouts[slab.layout];
  const index = code.number - 1;
  if (code.what === 'remnant') {
    const made = store.stock
      .find(slab.materialId, [remnantRowId(slab, index)])
      .values()
      .next().value;
    if (made && made.gone !== 'deleted') return [stockMatch(store, made.key)];
    return remnants[index] ? [{ what: 'uncut-remnant', slab: plainSlab(slab), size: remnants[index] }] : [];
  }
  if (!placements[index]) return [];
  const { id, label, length, width, material, stack, lengths } = placedPiece(job, placements[index]);
  const [order] = store.orders.withIds([plan.lineOf(id).orderId]);
  const station = plan.timeline.get(stack)?.station ?? 1;
  const piece = { label, material, kind: job.kind, size: { length, width }, station };
  const bundled = lengths && placements.filter((own) => own.piece === id);
  return [
    {
      what: 'piece',
      slab: plainSlab(slab),
      placement: index,
      orderId: order.id,
      order: store.titleOf(order),
      ...piece,
      ...(bundled && { bundle: { lengths: bundled.length, total: sum(bundled, (own) => own.length ?? 0) } }),
    },
  ];
}

function stockMatch({ stock, materials, ledger }: Store, key: number): CodeMatch {
  const { materialId, row, gone } = stock.get(key);
  const { name: material, kind } = found('material', materials.head(materialId));
  const inYard = !gone && !materials.isDeleted(materialId);
  return { what: 'stock', materialId, material, kind, row, inYard, slabs: ledger.taking(key).map(plainSlab) };
}

/** A remnant in the yard is found both by its row's code and through its plan. */
function matchesOf(store: Store, stockCodes: string[], planCode: PlanCode | undefined): CodeMatch[] {
  const records = stockCodes.flatMap((code) => store.stock.withCode(code).filter(({ row }) => row.code === code));
  const isListed = (match: CodeMatch): boolean =>
    match.what === 'stock' && records.some(({ row }) => row.id === match.row.id);
  const inStock = records.map(({ key }) => stockMatch(store, key));
  return [...inStock, ...findInPlans(store, planCode).filter((match) => !isListed(match))];
}

/**
 * What a typed or scanned code names. A shop's own codes may repeat, or look like ours, so there can be several. If
 * nothing has exactly this code, all that are like it are given.
 */
export function findCode(store: Store, typed: string): CodeMatch[] {
  const text = typed.trim();
  if (text === '') return [];
  const planCode = readingsOf(text)
    .flatMap((reading) => parseCode(reading) ?? [])
    .at(0);
  const exact = matchesOf(store, [text], planCode && formatCode(planCode) === text ? planCode : undefined);
  if (exact.length > 0) return exact;
  return matchesOf(store, codesLike(text, store.stock.codes()), planCode).map((match) => ({ ...match, loose: true }));
}
