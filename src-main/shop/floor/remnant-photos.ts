import type { Box, Size } from '../../domain/measures/geometry.ts';
import { partOf, type Marking } from '../../domain/records/photo.ts';
import type { LedgerSlab } from '../../store/ledger.ts';
import type { Store } from '../../store/store.ts';

/** The sawyer laid the slab as the plan shows it. Only if that shows nothing does a later photo count. */
const photoOfSlab = ({ photos }: Store, { planId, stockKey }: LedgerSlab): Marking | undefined =>
  stockKey === null ? undefined : (photos.atRelease(planId, stockKey) ?? photos.ofRow(stockKey));

/** Gives each remnant of a slab, by row id, its part of the slab's photo, unless it has a photo of its own. */
export function passPhotoOn(store: Store, slab: LedgerSlab, stone: Size, remnants: Map<string, Box>): void {
  const whole = photoOfSlab(store, slab);
  if (!whole) return;
  for (const { key, row } of store.stock.madeBy(slab.id)) {
    const part = remnants.get(row.id);
    if (part && !store.photos.ofRow(key)) store.photos.put(key, partOf(whole, stone, part), part);
  }
}

/** For undo. A photo that was taken of a remnant itself stays, in case the slab is done again. */
export function takePhotoBack(store: Store, slab: LedgerSlab): void {
  const whole = photoOfSlab(store, slab);
  if (!whole) return;
  for (const { key } of store.stock.madeBy(slab.id)) {
    if (store.photos.ofRow(key)?.photoId === whole.photoId) store.photos.remove(key);
  }
}
