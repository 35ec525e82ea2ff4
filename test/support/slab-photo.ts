import { createCanvas, type Canvas } from '@napi-rs/canvas';
import type { Point } from '../../src-main/domain/measures/geometry.ts';
import type { Quad } from '../../src-main/domain/measures/homography.ts';

export const [COLUMNS, ROWS] = [6, 4];

/** Every square of the slab has a colour of its own. */
export const colourOf = (column: number, row: number): number[] => [
  15 + 45 * column,
  20 + 70 * row,
  200 - 150 * ((column + row) % 2),
];

/** A pinhole camera looks at a slab that is turned 25° and leans back 12°. This owes nothing to the app's homography. */
function seenAt(u: number, v: number, width: number, height: number): Point {
  const [turn, lean] = [0.44, 0.21];
  const [along, down] = [(u - 0.5) * 2.9, (v - 0.5) * 1.8];
  const depth = 3.6 + along * Math.sin(turn) - down * Math.sin(lean) * Math.cos(turn);
  const x = along * Math.cos(turn) + down * Math.sin(lean) * Math.sin(turn);
  const focal = 0.86 * width;
  return { x: width * 0.55 + (focal * x) / depth, y: height * 0.48 + (focal * down * Math.cos(lean)) / depth };
}

/** A chequered slab in perspective, and its corners as fractions of the picture. */
export function slabPhoto(width = 1600, height = 1200): { canvas: Canvas; corners: Quad } {
  const canvas = createCanvas(width, height);
  const context = canvas.getContext('2d');
  const around = (column: number, row: number, columns: number, rows: number) =>
    [0, 1, 1, 0].map((right, index) => seenAt((column + right) / columns, (row + (index >> 1)) / rows, width, height));
  context.fillStyle = '#777';
  context.fillRect(0, 0, width, height);
  for (let square = 0; square < COLUMNS * ROWS; square++) {
    const [column, row] = [square % COLUMNS, Math.floor(square / COLUMNS)];
    context.fillStyle = `rgb(${colourOf(column, row)})`;
    context.beginPath();
    for (const { x, y } of around(column, row, COLUMNS, ROWS)) context.lineTo(x, y);
    context.fill();
  }
  return { canvas, corners: around(0, 0, 1, 1).map(({ x, y }) => ({ x: x / width, y: y / height })) as Quad };
}

/** As a phone stores it: the pixels lie on their side, and EXIF says to turn them clockwise. */
export function sidewaysJpeg(upright: Canvas): Buffer {
  const canvas = createCanvas(upright.height, upright.width);
  const context = canvas.getContext('2d');
  context.setTransform(0, -1, 1, 0, 0, upright.width);
  context.drawImage(upright, 0, 0);
  const jpeg = canvas.toBuffer('image/jpeg');
  const exif = Buffer.from(
    'ffe1 0022 457869660000 4d4d002a00000008 0001 0112000300000001 00060000 00000000'.replaceAll(' ', ''),
    'hex',
  );
  return Buffer.concat([jpeg.subarray(0, 2), exif, jpeg.subarray(2)]);
}

/** Four points in each square, as fractions of the slab, each 1 % of its length and 1.5 % of its width from a corner. */
export const PROBES = Array.from({ length: COLUMNS * ROWS * 4 }, (_, index) => {
  const [column, row] = [(index >> 2) % COLUMNS, Math.floor(index / 4 / COLUMNS)];
  const [right, down] = [index & 1, index & 2].map((isFar) => (isFar ? 0.94 : 0.06));
  return { u: (column + right) / COLUMNS, v: (row + down) / ROWS, colour: colourOf(column, row) };
});
