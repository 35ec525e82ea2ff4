import { describe, expect, it } from 'vitest';
import { range } from '../../src-main/domain/lists.ts';
import { planOf, yardDay } from './plans.ts';
import { collisions, drawingOf, ink, print, rasterise, readPdf, render, textOf } from './read-pdf.ts';

describe('the pick list', () => {
  it('keeps a rack of a few slabs on one page', async () => {
    const rackOf = (index) => `Rack ${Math.floor(index / 7)}`;
    const stock = range(70).map((index) => ({ id: `S-${index}`, length: 1000, width: 600, location: rackOf(index) }));
    const job = { kind: 'slab', stock, pieces: [{ id: 'p', length: 900, width: 500, quantity: 70 }] };
    const layouts = stock.map(({ id }) => ({ stock: id, at: [['p', 0]] }));
    const pages = await readPdf(await render('pick-list', planOf(job, layouts)));
    expect(pages.length).toBeGreaterThan(2);
    expect(textOf(pages)).not.toMatch(/Rack \d, continued/);
  });

  it('goes by location, gives the order of cutting, and ends with what to buy', async () => {
    const [{ text, words }] = await readPdf(await render('pick-list', yardDay(), { planId: 12 }));
    const head = 'Code Material Size Lot Quantity Order of cutting';
    expect(text).toContain('Pick list · Plan 12 · 17 March 2025 1 slab + 3 remnants to fetch, and 2 to buy.');
    expect(text).toContain(
      `Rack 2 ${head} R-4 (remnant) Carrara 1300 × 700 3 2–3, 6 ` +
        `Rack 10 ${head} S-17 Carrara 3000 × 1900 B7 1 1 ` +
        `To buy ${head} New slab Carrara 1300 × 700 2 4–5`,
    );
    expect(collisions(words)).toEqual([]);
  });

  it('puts stock with no location last', async () => {
    const [{ text }] = await readPdf(await render('pick-list', yardDay(), { locations: new Map([['R-4', '']]) }));
    expect(text).toMatch(/Rack 10 .* S-17 .* No location given .* R-4 /);
  });

  it('says how much is left out', async () => {
    const pieces = [{ id: 'top', material: 'Onyx', length: 3000, width: 600, quantity: 2 }];
    const planned = planOf(
      { kind: 'slab', stock: [], pieces },
      [],
      [{ piece: 'top', quantity: 2, reason: 'no stock' }],
    );
    const [{ text }] = await readPdf(await render('pick-list', planned));
    expect(text).toContain('There is nothing to cut. Left out of this plan Material Pieces Their area Onyx 2 3.60 m²');
  });
});

describe('the cut sheets', () => {
  it('show both sizes, the lot, the location, what to buy and the plan’s number', async () => {
    const pages = await print(yardDay(), 'A4', 12);
    const [summary, first, second, bought] = pages;
    expect(summary.text).toContain('S-17 Carrara B7 Rack 10 3000 × 1900 1');
    expect(summary.text).toContain('New slab Carrara To buy 1300 × 700 2');
    expect(first.text).toContain('Slab 1 of 6 · Lot B7 · Location: Rack 10');
    expect(first.text).toContain('#1 Sink top 2202 × 602 St 1 finished 2200 × 600');
    expect(first.text).toContain('Finished edge');
    expect(second.text).not.toMatch(/finished/i);
    expect(bought.text).toContain('New slab · Carrara 1300 × 700 Slabs 4–5 of 6 · To buy');
    for (const { text } of pages) expect(text).toContain('Plan 12 · 17 March 2025 · All sizes in mm');
  });

  it('give remnants their codes once the plan is released', async () => {
    const [summary, first, second] = await print(yardDay(), 'A4', 12);
    expect(summary.text).toContain('R12-1-1 2960 × 1254 Carrara Layout 1 · S-17 1 R12-2-1 to R12-3-1 1300 × 446');
    expect(first.text).toContain('Remnant 2960 × 1254 R12-1-1 Keep');
    expect(drawingOf(second).map(({ text }) => text)).toContain('R12-2-1 to R12-3-1');
    const draft = textOf(await readPdf(await render('sheets', yardDay(), { planId: 12, draft: true })));
    expect(draft).toContain('Plan 12 (draft)');
    expect(draft).not.toContain('R12-');
  });

  it('mark the finished top edge of a turned piece on its right', async () => {
    const square = { length: 1000, width: 1000 };
    const pieces = [{ id: 'p', ...square, finished: { ...square, edges: ['top'] } }];
    const planned = planOf({ kind: 'slab', stock: [{ id: 'S', ...square }], pieces }, [
      { stock: 'S', at: [['p', 0, 0, true]] },
    ]);
    const file = await render('sheets', planned);
    // The two dimensions stand 8 points off the middle of the top and left edges.
    const [above, beside] = (await readPdf(file))[1].words
      .filter(({ text }) => text === '1000')
      .map(({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 }));
    const [left, top, side] = [beside.x + 8, above.y + 8, 2 * (above.x - beside.x - 8)];
    const dots = await rasterise(file, 2);
    const inked = [
      { x: left + 20, y: top + 1, width: 80, height: 2 },
      { x: left + side - 3, y: top + 20, width: 2, height: 80 },
      { x: left + 20, y: top + side - 3, width: 80, height: 2 },
      { x: left + 1, y: top + 20, width: 2, height: 80 },
    ].map((strip) => ink(dots(strip)) > 0.2);
    expect(inked).toEqual([false, true, false, false]);
  });
});
