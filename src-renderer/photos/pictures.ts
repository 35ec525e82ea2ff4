import { mapQuad, type Quad } from '../../src-main/domain/measures/homography.ts';
import { markedSize } from '../../src-main/domain/records/photo.ts';
import { straighten } from './straighten.ts';

/** Of a new canvas, with at least a pixel each way. */
export function newContext(width: number, height: number): CanvasRenderingContext2D {
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [width, height].map((side) => Math.max(1, Math.round(side)));
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The window has no memory left for a canvas');
  context.imageSmoothingQuality = 'high';
  return context;
}

export function decodeJpeg(base64: string): Promise<ImageBitmap> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return createImageBitmap(new Blob([bytes], { type: 'image/jpeg' }));
}

/** The stone within four corners, square on: as sharp as the photo, but at most `longest` pixels long. */
export function straightened(photo: ImageBitmap, corners: Quad, longest: number): HTMLCanvasElement {
  const { length, width } = markedSize(corners);
  const scale = Math.min(1, longest / Math.max(length, width));
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  const [left, top] = [xs, ys].map((places) => Math.floor(Math.min(...places)));
  // The browser shrinks the photo first, since sampling alone would turn a fine grain into moiré.
  const crop = newContext(Math.ceil((Math.max(...xs) - left) * scale), Math.ceil((Math.max(...ys) - top) * scale));
  crop.drawImage(photo, -left * scale, -top * scale, photo.width * scale, photo.height * scale);
  const result = newContext(length * scale, width * scale);
  const pixels = result.createImageData(result.canvas.width, result.canvas.height);
  const inCrop = mapQuad(corners, ({ x, y }) => ({ x: (x - left) * scale, y: (y - top) * scale }));
  straighten(crop.getImageData(0, 0, crop.canvas.width, crop.canvas.height), inCrop, pixels);
  result.putImageData(pixels, 0, 0);
  return result.canvas;
}
