import { describe, expect, it } from 'vitest';
import { range } from '../../src-main/domain/lists.ts';
import { bars, planOf, repeated, yardDay } from './plans.ts';
import { collisions, ink, rasterise, readPdf, render, scan } from './read-pdf.ts';

const MM = 72 / 25.4;
const LABEL = { x: 0, y: 0, width: 100 * MM, height: 50 * MM };
const CODES = [
  'P12-1-1',
  'P12-1-2',
  'R12-1-1',
  ...[2, 3, 4, 5, 6].flatMap((slab) => [`P12-${slab}-1`, `R12-${slab}-1`]),
];
const codesIn = (text) => text.match(/\b[PR]\d*-\d+-\d+/g);

describe('labels on a roll', () => {
  it('are 100 × 50 mm, one for each piece and remnant of every slab, and scan as their printed codes', async () => {
    const file = await render('labels', yardDay(), { planId: 12 });
    const pages = await readPdf(file);
    expect(pages.flatMap(({ text }) => codesIn(text))).toEqual(CODES);
    for (const [index, { width, height }] of pages.entries()) {
      expect([width / MM, height / MM]).toEqual([expect.closeTo(100), expect.closeTo(50)]);
      expect(scan((await rasterise(file, index + 1))(LABEL))).toBe(CODES[index]);
    }
  });

  it('say what the piece or remnant is', async () => {
    const texts = (await readPdf(await render('labels', yardDay(), { planId: 12 }))).map(({ text }) => text);
    expect(texts[0]).toBe(
      '1042 · Example Kitchens Sink top Carrara · Lot B7 Finished, mm 2200 × 600 Cut, mm 2202 × 602 Vein St 1 P12-1-1 #1 · Slab 1 of 6 · S-17',
    );
    expect(texts[1]).toContain('Finished, mm 550.5 × 300 Cut, mm 550.5 × 302 Vein St 2');
    expect(texts[2]).toContain('Remnant Carrara Lot B7 · 1 defect Size, mm 2960 × 1254');
    expect(texts[7]).toContain('Step Carrara Size, mm 1300 × 250 Vein St 1 P12-4-1');
  });

  it.each([
    [false, 'top'],
    [true, 'right'],
  ])('mark a finished top edge where it lies on the slab (turned: %s)', async (rotated, side) => {
    const square = { length: 500, width: 500 };
    const pieces = [{ id: 'p', ...square, finished: { ...square, edges: ['top'] } }];
    const planned = planOf({ kind: 'slab', stock: [{ id: 'S', ...square }], pieces }, [
      { stock: 'S', at: [['p', 0, 0, rotated]] },
    ]);
    const dots = await rasterise(await render('labels', planned), 1);
    const [x, y] = [141, 65];
    const strips = {
      top: { x: x + 8, y: y + 1, width: 24, height: 2 },
      right: { x: x + 37, y: y + 8, width: 2, height: 24 },
      bottom: { x: x + 8, y: y + 37, width: 24, height: 2 },
      left: { x: x + 1, y: y + 8, width: 2, height: 24 },
    };
    expect(Object.keys(strips).filter((name) => ink(dots(strips[name])) > 0.2)).toEqual([side]);
  });

  it('keep long names inside the label and off each other, and still scan', async () => {
    const planned = yardDay();
    const long = 'Bancada "ilha" com cuba esculpida e saia, acabamento meia-esquadria '.repeat(3);
    for (const entry of [...planned.job.pieces, ...planned.job.stacks, ...planned.job.stock]) entry.label = long;
    for (const entry of [...planned.job.pieces, ...planned.job.stock]) entry.material = 'W'.repeat(80);
    const file = await render('labels', planned, { planId: 123456 });
    for (const { words, width, height } of await readPdf(file)) {
      expect(collisions(words)).toEqual([]);
      expect(words.filter((word) => word.x + word.width > width - 8 || word.y + word.height > height - 7)).toEqual([]);
    }
    expect(scan((await rasterise(file, 1))(LABEL))).toBe('P123456-1-1');
  });

  it('give a roll no vein, and a plan that is not stored no number', async () => {
    const [{ text }] = await readPdf(await render('labels', bars([1800]), { slab: 12 }));
    expect(text).toBe('a Skirting Size, mm 1800 St 1 P-12-1 #1 · Roll 12 of 12 · B-6');
  });
});

it.each([
  ['A4', [4.65, 6], [99.1, 57], [101.6, 57]],
  ['Letter', [3.97, 12.7], [101.6, 50.8], [106.36, 50.8]],
])('a sheet of %s holds ten labels, each within its die cut', async (paper, margin, size, pitch) => {
  const file = await render('labels', yardDay(), { planId: 12, paper, labels: 'sheet' });
  const pages = await readPdf(file);
  expect(pages.map(({ text }) => codesIn(text))).toEqual([CODES.slice(0, 10), CODES.slice(10)]);
  const dots = await rasterise(file, 1);
  const cells = range(10).map((place) => ({
    x: (margin[0] + pitch[0] * (place % 2)) * MM,
    y: (margin[1] + pitch[1] * Math.floor(place / 2)) * MM,
    width: size[0] * MM,
    height: size[1] * MM,
  }));
  expect(cells.map((cell) => scan(dots(cell)))).toEqual(CODES.slice(0, 10));
  const within = (word, { x, y, width, height }) =>
    word.x > x + 5 && word.y > y + 5 && word.x + word.width < x + width - 5 && word.y + word.height < y + height - 5;
  expect(pages[0].words.filter((word) => !cells.some((cell) => within(word, cell)))).toEqual([]);
});

it.each([5001, 1e9])('refuses %d labels, but prints those of one slab', async (count) => {
  await expect(render('labels', repeated(count))).rejects.toThrow(`${count} labels are more than the 5000`);
  const pages = await readPdf(await render('labels', repeated(count), { slab: count }));
  expect(pages.map(({ text }) => codesIn(text))).toEqual([[`P-${count}-1`]]);
  await expect(render('labels', repeated(count), { slab: count + 1 })).rejects.toThrow(`must be from 1 to ${count}`);
});
