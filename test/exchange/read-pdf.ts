import jsQR from 'jsqr';
import { createCanvas, DOMMatrix, Path2D } from '@napi-rs/canvas';
import { getDocumentProxy } from 'unpdf';
import { inset, intersects, type Rect } from '../../src-main/domain/drawing/rect.ts';
import type { Paper } from '../../src-main/exchange/printout.ts';
import type { PlanFileKind } from '../../src-main/shop/api/files.ts';
import { renderPlan, type PrintOptions } from '../../src-main/shop/standalone/printouts.ts';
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

export const render = (what: PlanFileKind, { job, plan }: Planned, options: Partial<PrintOptions> = {}) =>
  renderPlan(what, job, plan, { paper: 'A4', labels: 'roll', date: new Date(2025, 2, 17), ...options });

/** The cut sheets, without codes unless the plan is given a number. */
export const print = async (planned: Planned, paper: Paper = 'A4', planId?: number): Promise<PrintedPage[]> =>
  readPdf(await render('sheets', planned, { paper, planId, draft: planId === undefined }));

export async function readPdf(bytes: Uint8Array): Promise<PrintedPage[]> {
  const document = await getDocumentProxy(new Uint8Array(bytes));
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

/** A label printer's 203 dots to the inch. */
const DOTS_PER_POINT = 203 / 72;

export async function drawPage(bytes: Uint8Array, number: number, scale: number) {
  Object.assign(globalThis, { DOMMatrix, Path2D });
  const page = await (await getDocumentProxy(new Uint8Array(bytes))).getPage(number);
  const viewport = page.getViewport({ scale });
  const canvas = createCanvas(Math.ceil(viewport.width), Math.ceil(viewport.height));
  await page.render({ canvas, viewport }).promise;
  return canvas;
}

/** The dots that a page prints as. It answers with those of any rectangle, given in points. */
export async function rasterise(bytes: Uint8Array, number: number) {
  const canvas = await drawPage(bytes, number, DOTS_PER_POINT);
  return ({ x, y, width, height }: Rect) =>
    canvas.getContext('2d').getImageData(...[x, y, width, height].map((at) => Math.round(at * DOTS_PER_POINT)));
}

export const scan = ({ data, width, height }): string | undefined => jsQR(data, width, height)?.data;

/** The share of dots that are nearly black. */
export const ink = ({ data }): number =>
  data.filter((value, index) => index % 4 === 1 && value < 80).length / (data.length / 4);

export function collisions(words: Word[]): string[] {
  return words.flatMap((word, index) =>
    words
      .slice(0, index)
      .filter((other) => intersects(inset(word, 0.2), other))
      .map((other) => `${word.text} | ${other.text}`),
  );
}

export const textOf = (pages: PrintedPage[]): string => pages.map((page) => page.text).join(' ');

/** The text between a layout page's trim note or banner and its legend. */
export function drawingOf({ words }: PrintedPage): Word[] {
  const legend = words.findIndex((word) => word.text.startsWith('Waste'));
  const start = words.findLastIndex((word, index) => index < legend && /^(CUT |Trim |No trim)/.test(word.text));
  return words.slice(start + 1, legend);
}
