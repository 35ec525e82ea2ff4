import { encode } from 'uqr';
import type { Rect } from '../../../domain/drawing/rect.ts';
import type { Pen } from '../pen.ts';

/** Fills a square with a QR code. The caller keeps the space around it blank. */
export function drawQrCode(pen: Pen, text: string, { x, y, width }: Rect): void {
  // Level Q still reads with a quarter of the code under slurry.
  const { data, size } = encode(text, { ecc: 'Q', border: 0 });
  const module = width / size;
  const bars: Rect[] = [];
  data.forEach((cells, row) => {
    for (let start = cells.indexOf(true); start >= 0;) {
      const light = cells.indexOf(false, start);
      const end = light < 0 ? size : light;
      bars.push({ x: x + start * module, y: y + row * module, width: (end - start) * module, height: module });
      start = cells.indexOf(true, end);
    }
  });
  pen.solids(bars);
}
