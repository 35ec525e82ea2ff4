import { squareTo, type Quad } from '../../src-main/domain/measures/homography.ts';

/** RGBA, row by row, as in ImageData. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8ClampedArray;
}

/** Fills `target` with what lies within four corners of `source`, as if seen square on. Sampling is bilinear. */
export function straighten(source: Pixels, corners: Quad, target: Pixels): void {
  const { a, b, c, d, e, f, g, h } = squareTo(corners);
  const [from, to, stride] = [source.data, target.data, source.width * 4];
  const [lastX, lastY] = [source.width - 1, source.height - 1];
  const { width, height } = target;
  for (let row = 0, out = 0; row < height; row++) {
    const v = (row + 0.5) / height;
    for (let column = 0; column < width; column++, out += 4) {
      const u = (column + 0.5) / width;
      const w = g * u + h * v + 1;
      // A pixel's colour belongs to its centre, half a pixel from its corner.
      const x = Math.min(lastX, Math.max(0, (a * u + b * v + c) / w - 0.5));
      const y = Math.min(lastY, Math.max(0, (d * u + e * v + f) / w - 0.5));
      const left = x | 0;
      const top = y | 0;
      const toRight = left < lastX ? 4 : 0;
      const toBelow = top < lastY ? stride : 0;
      for (let channel = 0, at = top * stride + left * 4; channel < 3; channel++, at++) {
        const upper = from[at] + (from[at + toRight] - from[at]) * (x - left);
        const lower = from[at + toBelow] + (from[at + toBelow + toRight] - from[at + toBelow]) * (x - left);
        to[out + channel] = upper + (lower - upper) * (y - top);
      }
      to[out + 3] = 255;
    }
  }
}
