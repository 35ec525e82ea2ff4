import { describe, expect, it } from 'vitest';
import { range } from '../../src-main/domain/lists.ts';
import { planOf } from './plans.ts';
import { collisions, print, readPdf, render, textOf } from './read-pdf.ts';

const SLAB = { length: 2900, width: 1800, thickness: 20, quantity: 1, lot: 'B7', location: 'Rack 1' };

/** A slab for each entry, with a top on it. An entry changes the stock, or the `piece` and its `x`. */
function slabs(entries) {
  const stock = entries.map((entry, index) => ({ ...SLAB, id: `S-${index + 1}`, ...entry.stock }));
  const tops = entries.map(({ piece = 'a' }) => piece);
  const pieces = [...new Set(tops)].map((id) => ({
    ...{ id, label: 'Top', length: 2800, width: 1000, stack: `Order ${id}` },
    quantity: tops.filter((own) => own === id).length,
  }));
  return planOf(
    { kind: 'slab', stock, pieces, minRemnant: { length: 600, width: 600 } },
    entries.map(({ x = 20 }, index) => ({ stock: stock[index].id, at: [[tops[index], x, 20]] })),
  );
}

const titlesOf = (pages): string[] => pages.flatMap(({ text }) => /^Layouts? [\d–]+ of \d+/.exec(text) ?? []);

describe('slabs that are cut alike', () => {
  it('share a page, which lists their codes under the numbers of the labels and the pick list', async () => {
    const planned = slabs([{ piece: 'b' }, {}, { stock: { lot: 'C2', location: 'Rack 2' } }, {}]);
    const pages = await print(planned, 'A4', 12);
    expect(titlesOf(pages)).toEqual(['Layout 1 of 4', 'Layouts 2–4 of 4']);
    const { text } = pages.at(-1)!;
    expect(text).toContain(
      'CUT 3 TIMES 3 slabs 2900 × 1800 20 mm thick Slabs 2–4 of 4 · Lot B7, C2 · Location: Rack 1, Rack 2',
    );
    expect(text).toContain('in this order: 2. S-2 3. S-3 4. S-4 Set up first St 1 Order a');
    expect(text).toContain('R12-2-1 to R12-4-1');
    expect(text).toContain('Then carry away St 1 Order a');
    expect(pages[0].text).toContain('2–4 S-2, S-3, S-4 2900 × 1800 3 1');

    const labels = textOf(await readPdf(await render('labels', planned, { planId: 12 })));
    expect(labels).toContain('R12-3-1 Slab 3 of 4 · S-3');
    expect(textOf(await readPdf(await render('pick-list', planned)))).toContain('S-3 20 mm 2900 × 1800 C2 1 3');
  });

  it.each([
    ['length', { stock: { length: 2901 } }],
    ['thickness', { stock: { thickness: 30 } }],
    ['trim', { stock: { trim: 20 } }],
    ['defects', { stock: { defects: [{ x: 100, y: 1500, length: 50, width: 50 }] } }],
    ['kind of stock', { stock: { remnant: true } }],
    ['order', { piece: 'b' }],
    ['place for the piece', { x: 30 }],
  ])('keep apart from one with another %s, and so does the order of cutting', async (_, odd) => {
    expect(titlesOf(await print(slabs([{}, {}, odd, {}])))).toEqual([
      'Layouts 1–2 of 4',
      'Layout 3 of 4',
      'Layout 4 of 4',
    ]);
  });

  it('are given no lot that one of them lacks', async () => {
    expect((await print(slabs([{}, { stock: { lot: '' } }]))).at(-1)!.text).not.toContain('Lot');
  });

  it.each([40, 300])('are all listed when there are %d', async (count) => {
    const pages = (await print(slabs(range(count).map(() => ({}))))).filter(({ text }) => text.startsWith('Layouts'));
    expect(textOf(pages).match(/\d+\. S-\d+/g)).toEqual(range(count).map((at) => `${at + 1}. S-${at + 1}`));
    expect(pages.flatMap(({ words }) => collisions(words))).toEqual([]);
    if (count === 40) expect(pages).toHaveLength(1);
  });
});
