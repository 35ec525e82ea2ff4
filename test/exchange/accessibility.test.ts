import { getDocumentProxy } from 'unpdf';
import { describe, expect, it } from 'vitest';
import { range } from '../../src-main/domain/lists.ts';
import { renderStock } from '../../src-main/shop/standalone/printouts.ts';
import { sized, stockRow } from '../shop/fixtures.ts';
import { kitchen, planOf, yardDay } from './plans.ts';
import { print, rasterise, readPdf, render, textOf } from './read-pdf.ts';

const open = (bytes) => getDocumentProxy(new Uint8Array(bytes));

/** More stacks than there are colours, each with a piece too small to say its station on the drawing. */
function everyColour() {
  const pieces = range(13).map((index) => ({ id: `Tile${index + 1}`, length: 160, width: 120 }));
  const at = pieces.map(({ id }, index) => [id, 160 * index, 0]);
  return planOf({ kind: 'slab', stock: [{ id: 'S', length: 2900, width: 1800 }], pieces }, [{ stock: 'S', at }]);
}

function stockLabels(language) {
  const material = { name: 'Carrara', kind: 'slab', veined: true, thickness: '' };
  const row = { lot: '', defects: [], ...stockRow({ code: 'S-1', ...sized(2900, 1800) }) };
  return renderStock([{ material, row }], { paper: 'A4', labels: 'roll', language });
}

const linear = (value) => (value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4);

/** WCAG's ratio, between the commonest shade in a word's box and the shade that differs most from it. */
function contrast({ data }) {
  const counts = new Map();
  for (let at = 0; at < data.length; at += 4) {
    const shade = 0.05 + 0.2126 * linear(data[at]) + 0.7152 * linear(data[at + 1]) + 0.0722 * linear(data[at + 2]);
    counts.set(shade, (counts.get(shade) ?? 0) + 1);
  }
  const [[commonest]] = [...counts].sort((a, b) => b[1] - a[1]);
  return Math.max(...[...counts.keys()].map((shade) => Math.max(shade / commonest, commonest / shade)));
}

describe('every PDF', () => {
  it.each([
    ['en', 'en-GB', ['Cut sheets', 'Pick list', 'Labels'], 'Stock labels'],
    ['pt-BR', 'pt-BR', ['Folhas de corte', 'Lista de separação', 'Etiquetas'], 'Etiquetas de estoque'],
  ])('names its language, %s, and has the viewer show its title', async (language, locale, ofPlan, ofStock) => {
    const files = ['sheets', 'pick-list', 'labels'].map((what) => render(what, kitchen(), { language }));
    const titles = [...ofPlan.map((title) => `${title} · Kitchens, week 12`), ofStock];
    for (const [index, bytes] of (await Promise.all([...files, stockLabels(language)])).entries()) {
      expect((await (await open(bytes)).getMetadata()).info).toMatchObject({ Title: titles[index], Language: locale });
      expect(Buffer.from(bytes).toString('latin1')).toContain('/DisplayDocTitle true');
    }
  });

  it.each([
    ['cut sheets', () => render('sheets', yardDay(), { planId: 1 })],
    ['cut sheets in every colour', () => render('sheets', everyColour())],
    ['a pick list', () => render('pick-list', yardDay())],
    ['labels in every colour', () => render('labels', everyColour(), { labels: 'sheet' })],
    ['stock labels', () => stockLabels('en')],
  ])('has a contrast of 4.5 or more in each word, as printed: %s', async (_, make) => {
    const bytes = await make();
    for (const [index, { words }] of (await readPdf(bytes)).entries()) {
      const dotsOf = await rasterise(bytes, index + 1);
      expect(words.length).toBeGreaterThan(3);
      expect(words.filter((word) => contrast(dotsOf(word)) < 4.5).map(({ text }) => text)).toEqual([]);
    }
  });
});

describe('the cut sheets', () => {
  it('have a bookmark that leads to the summary, and one to each layout', async () => {
    const document = await open(await render('sheets', kitchen()));
    const marks = (await document.getOutline()).map(async ({ title, dest }) => [
      title,
      await document.getPageIndex(dest[0]),
    ]);
    expect(await Promise.all(marks)).toEqual([
      ['Summary', 0],
      ['Layout 1 of 2 · Slab S-17 · Carrara', 1],
      ['Layout 2 of 2 · Slab R-4 · Carrara', 2],
    ]);
  });

  it('say in words which station each piece and stack has, so that colour is never the only mark', async () => {
    const text = textOf(await print(everyColour()));
    for (const index of range(13)) {
      const station = new RegExp(`#${index + 1} Tile${index + 1} 160 × 120 (St \\d+) `).exec(text)?.[1];
      expect(text).toContain(`${station} Tile${index + 1} Layout 1 Layout 1`);
    }
  });
});
