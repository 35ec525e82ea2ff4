import { getDocumentProxy } from 'unpdf';
import { renderCutSheets } from '../../src-main/exchange/pdf/cut-sheets.ts';
import type { Paper } from '../../src-main/exchange/pdf/document.ts';
import type { Rect } from '../../src-main/exchange/pdf/pen.ts';
import type { Planned } from './plans.ts';

/** A stretch of text, with the box of its capitals in points from the page's top-left corner. */
export interface Word extends Rect {
  text: string;
}

export interface PrintedPage {
  width: number;
  height: number;
  /** In drawing order, with single spaces. */
  text: string;
  words: Word[];
}

const CAPITAL = 0.73;

export async function print({ job, plan }: Planned, paper: Paper = 'A4'): Promise<PrintedPage[]> {
  const document = await getDocumentProxy(await renderCutSheets(job, plan, { paper, date: new Date(2025, 2, 17) }));
  const pages: PrintedPage[] = [];
  for (let number = 1; number <= document.numPages; number++) {
    const page = await document.getPage(number);
    const [, , width, height] = page.view;
    const words = (await page.getTextContent()).items.flatMap((item): Word[] => {
      if (!('str' in item) || item.str.trim() === '') return [];
      const [cosine, sine, , , x, baseline] = item.transform as number[];
      const [tall, y] = [CAPITAL * Math.hypot(cosine, sine), height - baseline];
      return Math.abs(sine) > Math.abs(cosine)
        ? [{ text: item.str, x: x - tall, y: y - item.width, width: tall, height: item.width }]
        : [{ text: item.str, x, y: y - tall, width: item.width, height: tall }];
    });
    const text = words.map((word) => word.text).join(' ');
    pages.push({ width, height, words, text: text.replace(/\s+/g, ' ') });
  }
  return pages;
}

export const textOf = (pages: PrintedPage[]): string => pages.map((page) => page.text).join(' ');

/** The text between a layout page's trim note or banner and its legend. */
export function drawingOf({ words }: PrintedPage): Word[] {
  const legend = words.findIndex((word) => word.text.startsWith('Waste'));
  const start = words.findLastIndex((word, index) => index < legend && /^(CUT |Trim |No trim)/.test(word.text));
  return words.slice(start + 1, legend);
}
