import { z } from 'zod';
import { cornerFault, PHOTO_BYTES, PHOTO_SIDE, type RowPhoto } from '../../domain/records/photo.ts';
import type { StockRecord } from '../../store/stock.ts';
import type { Store } from '../../store/store.ts';
import type { Input, PhotosApi, ShopEvent } from '../api.ts';
import { found, Refusal } from '../failure.ts';
import type { HandlerTable } from '../handlers.ts';
import { byId } from '../schemas.ts';

const JPEG_START = Buffer.from([0xff, 0xd8, 0xff]);
const JPEG_END = Buffer.from([0xff, 0xd9]);

/** A remnant's corner is worked out, so it can lie a rounding error outside the picture. */
const pixel = z
  .number()
  .min(-1)
  .max(PHOTO_SIDE + 1);
const point = z.object({ x: pixel, y: pixel });
const rowName = z.object({ materialId: byId.shape.id, rowId: z.string() });
const marked = rowName.extend({
  photo: z.union([z.object({ jpeg: z.string() }), byId]),
  corners: z.tuple([point, point, point, point]),
});

function rowInYard({ stock }: Store, { materialId, rowId }: Input<'photos.remove'>): StockRecord {
  const record = stock.find(materialId, [rowId]).get(rowId);
  return found('stock', record?.gone === null && record);
}

function readJpeg(base64: string): Buffer {
  const bytes = Buffer.from(base64, 'base64');
  if (bytes.length > PHOTO_BYTES) throw new Refusal('too-large', { limitBytes: PHOTO_BYTES });
  const isWhole = bytes.subarray(0, JPEG_START.length).equals(JPEG_START) && bytes.includes(JPEG_END);
  if (!isWhole) throw new Refusal('bad-photo', { cause: 'not-jpeg' });
  return bytes;
}

function putPhoto(store: Store, { photo, corners, ...name }: Input<'photos.put'>): RowPhoto {
  const { photos, materials } = store;
  const fault = cornerFault(corners);
  if (fault) throw new Refusal('bad-photo', { cause: fault });
  return store.transaction(() => {
    const { key, row } = rowInYard(store, name);
    const { length, width } = row;
    if (materials.head(name.materialId)?.kind !== 'slab' || typeof length !== 'number' || typeof width !== 'number') {
      throw new Refusal('bad-photo', { cause: 'no-slab' });
    }
    const photoId = 'jpeg' in photo ? photos.add(readJpeg(photo.jpeg)) : photo.id;
    found('photo', photos.exists(photoId));
    photos.put(key, { photoId, corners }, { length, width });
    photos.sweep();
    return { ...name, photoId, corners, size: { length, width } };
  });
}

function removePhoto(store: Store, name: Input<'photos.remove'>): void {
  store.transaction(() => {
    store.photos.remove(rowInYard(store, name).key);
    store.photos.sweep();
  });
}

export function photoHandlers(store: Store, push: (event: ShopEvent) => void): Pick<HandlerTable, keyof PhotosApi> {
  const { photos } = store;
  return {
    'photos.ofMaterial': [byId, ({ id }) => photos.ofMaterial(id)],
    'photos.ofPlan': [byId, ({ id }) => photos.ofPlan(id)],
    'photos.get': [byId, ({ id }) => ({ jpeg: found('photo', photos.jpeg(id)).toString('base64') })],
    'photos.put': [
      marked,
      (input) => {
        const photo = putPhoto(store, input);
        push({ type: 'photos.changed', materialId: input.materialId });
        return photo;
      },
      'photos',
    ],
    'photos.remove': [
      rowName,
      (input) => {
        removePhoto(store, input);
        push({ type: 'photos.changed', materialId: input.materialId });
      },
      'photos',
    ],
  };
}
