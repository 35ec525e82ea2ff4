import type { PlanOnFloor } from '../../domain/floor/plan-on-floor.ts';
import { stockOf, type Stock } from '../../domain/job/job.ts';
import type { Box } from '../../domain/measures/geometry.ts';
import { formatCode } from '../../domain/plan/codes.ts';
import { defectsWithin, outlineWithin } from '../../domain/plan/remnants.ts';
import { ownRate } from '../../domain/records/stock-value.ts';
import { blankStock, type StockRow } from '../../domain/records/yard.ts';
import type { LedgerSlab } from '../../store/ledger.ts';
import type { Store } from '../../store/store.ts';
import { Refusal } from '../failure.ts';
import { passPhotoOn } from './remnant-photos.ts';

/** The same each time, so that a slab that is undone and done again brings back the same row. */
export const remnantRowId = ({ id }: LedgerSlab, index: number): string => `cut-${id}-${index}`;

/** One with no stone at all has its label already, so it is listed, as one defect. */
function flawsOf(remnant: Box, parent: Stock): Pick<StockRow, 'defects' | 'outline'> {
  const outline = outlineWithin(remnant, parent.outline);
  if (outline?.length === 0) return { defects: defectsWithin(remnant, [remnant]) };
  return { defects: defectsWithin(remnant, parent.defects), outline };
}

export function addRemnants(store: Store, { job, layouts }: PlanOnFloor, slab: LedgerSlab): void {
  const layout = layouts[slab.layout];
  const parent = stockOf(job, layout.stock);
  const rows = layout.remnants.map((remnant, index) => ({
    ...blankStock(remnantRowId(slab, index)),
    code: formatCode({ what: 'remnant', planId: slab.planId, slab: slab.number, number: index + 1 }),
    length: remnant.length,
    width: job.kind === 'slab' ? remnant.width : '',
    quantity: 1,
    remnant: true,
    lot: parent.lot,
    ...flawsOf(remnant, parent),
  }));
  const source = slab.stockKey === null ? undefined : store.stock.get(slab.stockKey).row;
  const parentRate = source && (ownRate(job.kind, source) ?? source.parentRate);
  store.stock.put(slab.materialId, rows, { slabId: slab.id, parent: parent.label, parentRate });
  if (job.kind !== 'slab') return;
  passPhotoOn(store, slab, parent, new Map(rows.map(({ id }, index) => [id, layout.remnants[index]])));
}

export function takeBackRemnants({ stock }: Store, slab: LedgerSlab): void {
  for (const { key, row, gone } of stock.madeBy(slab.id)) {
    if (gone === 'used' || row.reserved > 0) throw new Refusal('remnant-in-use', { code: row.code });
    stock.setGone(key, 'deleted');
  }
}
