import type { Point } from '../../../domain/measures/geometry.ts';
import type { Settings } from '../../../domain/records/settings.ts';
import type { Paper } from '../../printout.ts';
import { wordingFor, type WordingOptions } from '../../../text/paper.ts';
import { createDocument, finishDocument } from '../document.ts';
import { Pen } from '../pen.ts';
import { drawSticker, MM, STICKER, type Sticker } from './sticker.ts';

export type LabelFormat = Pick<Settings, 'paper' | 'labels'> & WordingOptions;

const [COLUMNS, ROWS] = [2, 5];
/** From one label to the next, on the usual sheets of ten: 99.1 × 57 mm on A4, and 4 × 2 in on Letter. */
const PITCH: Record<Paper, Point> = { A4: { x: 101.6 * MM, y: 57 * MM }, Letter: { x: 301.5, y: 144 } };

export async function renderStickers(
  stickers: Sticker[],
  { paper, labels, ...options }: LabelFormat,
  title: string,
  date: Date,
): Promise<Uint8Array> {
  const onSheets = labels === 'sheet';
  const wording = wordingFor(options);
  const size: Paper | [number, number] = onSheets ? paper : [STICKER.width, STICKER.height];
  const document = createDocument(size, { title, date, locale: wording.locale });
  const pen = new Pen(document, wording);
  const cornerOf = (place: number): Point => ({
    x: (document.page.width - STICKER.width) / 2 + PITCH[paper].x * ((place % COLUMNS) - (COLUMNS - 1) / 2),
    y: (document.page.height - STICKER.height) / 2 + PITCH[paper].y * (Math.floor(place / COLUMNS) - (ROWS - 1) / 2),
  });
  for (const [index, sticker] of stickers.entries()) {
    const place = onSheets ? index % (COLUMNS * ROWS) : 0;
    if (place === 0) {
      document.flushPages();
      document.addPage();
    }
    drawSticker(pen, sticker, onSheets ? cornerOf(place) : { x: 0, y: 0 }, onSheets);
  }
  if (stickers.length === 0) {
    document.addPage();
    pen.text(wording.labels.none, 30, 40, { size: 12 });
  }
  return finishDocument(document);
}
