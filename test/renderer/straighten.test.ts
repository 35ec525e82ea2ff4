import { expect, it } from 'vitest';
import { mapQuad, rectangle } from '../../src-main/domain/measures/homography.ts';
import { kindOfFile } from '../../src-renderer/photos/file-kind.ts';
import { straighten } from '../../src-renderer/photos/straighten.ts';
import { PROBES, slabPhoto } from '../support/slab-photo.ts';

const blank = (width: number, height: number) => ({ width, height, data: new Uint8ClampedArray(width * height * 4) });
const { canvas, corners } = slabPhoto(800, 600);
const photo = canvas.getContext('2d').getImageData(0, 0, 800, 600);

it('puts each square of a slab that a camera saw at an angle back in its place', () => {
  const flat = blank(580, 360);
  straighten(
    photo,
    mapQuad(corners, ({ x, y }) => ({ x: x * 800, y: y * 600 })),
    flat,
  );
  const seen = PROBES.map(({ u, v }) => 4 * (Math.floor(v * 360) * 580 + Math.floor(u * 580)));
  expect(seen.map((at) => [...flat.data.slice(at, at + 3)])).toEqual(PROBES.map(({ colour }) => colour));
});

it('changes no pixel of a picture that is marked at its own corners', () => {
  const copy = blank(800, 600);
  straighten(photo, rectangle(0, 0, 800, 600), copy);
  expect(Buffer.from(copy.data).equals(Buffer.from(photo.data))).toBe(true);
});

it('knows a file by its first bytes', () => {
  const pictures = [canvas.toBuffer('image/jpeg'), canvas.toBuffer('image/png'), canvas.toBuffer('image/webp')];
  expect(pictures.map(kindOfFile)).toEqual(['readable', 'readable', 'readable']);
  const others = ['\0\0\0\x18ftypheic', '\0\0\0\x18ftypmif1', '\0\0\0\x18ftypavif', 'RIFF\0\0\0\0WAVE', 'GIF89a', ''];
  expect(others.map((head) => kindOfFile(Buffer.from(head)))).toEqual([
    'heic',
    'heic',
    'other',
    'other',
    'other',
    'other',
  ]);
});
