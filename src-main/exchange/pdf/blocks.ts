import type { Block, Pages, Signature } from './pages.ts';
import { GREY, type Font } from './pen.ts';
import { wrap } from './wrap.ts';

/** Of a plan's name, largest first. */
const NAME_FONTS = [22, 20, 18, 16].map((size) => ({ size, bold: true }));
const MOST_NAME_LINES = 6;

export function paragraph(pages: Pages, text: string, font: Font, mostLines?: number): Block[] {
  const height = 1.35 * font.size;
  return wrap(pages.pen, text, font, pages.width, mostLines).map((line) => ({
    height,
    draw: (top) => void pages.pen.text(line, pages.left, top + height / 2, font),
  }));
}

/** Starts a part that is headed by the plan's name, on one line if it can be, and its number and date. */
export function openPart(pages: Pages, { name, number, date, wording }: Signature, title: string): void {
  pages.startPart(title, () => paragraph(pages, wording.continued(title), { size: 11 }));
  const font = NAME_FONTS.find((own) => pages.pen.widthOf(name, own) <= pages.width);
  pages.flow([
    ...paragraph(pages, name, font ?? NAME_FONTS[NAME_FONTS.length - 1], MOST_NAME_LINES),
    ...paragraph(pages, wording.facts(title, number, wording.date(date)), { size: 12 }),
  ]);
}

export function drawRule({ pen, left, right }: Pages, y: number, weight: 'light' | 'heavy'): void {
  if (weight === 'heavy') pen.line({ x: left, y }, { x: right, y }, 1.1);
  else pen.line({ x: left, y }, { x: right, y }, 0.5, GREY);
}
