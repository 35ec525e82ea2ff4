import { PHOTO_SIDE } from '../../src-main/domain/records/photo.ts';
import { t } from '../text/index.ts';
import { HEAD_BYTES, kindOfFile } from './file-kind.ts';
import { newContext } from './pictures.ts';

const MOST_MEGABYTES = 50;
const LEAST_SIDE = 100;
const QUALITY = 0.85;

export interface Picture {
  bitmap: ImageBitmap;
  /** As `photos.put` takes it. */
  photo: { jpeg: string } | { id: number };
}

/** Drawing it afresh also leaves behind what the camera noted, such as where the photo was taken. */
async function forStoring(original: ImageBitmap): Promise<Picture> {
  const scale = Math.min(1, PHOTO_SIDE / Math.max(original.width, original.height));
  const context = newContext(original.width * scale, original.height * scale);
  const { canvas } = context;
  // JPEG has no transparency.
  context.fillStyle = 'white';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(original, 0, 0, canvas.width, canvas.height);
  const [, jpeg] = canvas.toDataURL('image/jpeg', QUALITY).split(',');
  return { bitmap: await createImageBitmap(canvas), photo: { jpeg } };
}

/** A file as it is to be stored, upright and scaled down, or the words that say why it cannot be. */
export async function readPhoto(file: File): Promise<Picture | string> {
  const { refusals } = t.photos;
  let original: ImageBitmap | undefined;
  try {
    const kind = kindOfFile(new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer()));
    if (kind !== 'readable') return refusals[kind === 'heic' ? 'heic' : 'format'](file.name);
    if (file.size > MOST_MEGABYTES * 2 ** 20) return refusals.large(file.name, MOST_MEGABYTES);
    original = await createImageBitmap(file, { imageOrientation: 'from-image' });
    if (Math.min(original.width, original.height) < LEAST_SIDE) return refusals.small(file.name, LEAST_SIDE);
    return await forStoring(original);
  } catch {
    return refusals.damaged(file.name);
  } finally {
    original?.close();
  }
}
