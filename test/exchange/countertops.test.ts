import { parse } from 'csv-parse/sync';
import DxfParser from 'dxf-parser';
import { describe, expect, it } from 'vitest';
import { range } from '../../src-main/domain/lists.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { renderStock } from '../../src-main/shop/standalone/printouts.ts';
import { sized, stockRow } from '../shop/fixtures.ts';
import { planOf } from './plans.ts';
import { collisions, drawingOf, ink, print, rasterise, readPdf, render, textOf } from './read-pdf.ts';
import { fittedKitchen, wholeU } from './top-plans.ts';

const [summary, ...sheets] = await print(fittedKitchen(), 'A4', 7);
const sheet = (number) => textOf(sheets.filter(({ text }) => text.startsWith(`Layout ${number} `)));
const decoded = async (what, planned) => new TextDecoder().decode(await render(what, planned, { planId: 7 }));
const length = (x, y, own) => ['p', x, y, false, { length: own }];
const skirting = (total, most, least = 500) => ({
  id: 'p',
  label: 'Skirting',
  length: total,
  lengths: { least, most },
});

describe('the summary', () => {
  it('counts only the wanted pieces, and no length as surplus', () => {
    expect(summary.text).toContain('Pieces 4 Yield');
    expect(summary.text).not.toContain('more than ordered');
  });

  it('gives the seams with their cost, the vein breaks between cut pieces, and the metres', () => {
    expect(summary.text).toContain('Seams Order Top Cut as Extra cost 1042 · Silva Kitchen In one piece 25.00');
    expect(summary.text).toContain('Between 1042 · Silva Top A+B | Leg By the metre');
    expect(summary.text).toContain('Skirting 700–1100 × 70 9 9.00 m 9.27 m');
    expect(summary.text).toContain('trim 10 to 30');
  });

  it('gives an order that waits one row, and a missing piece by the metre in metres', async () => {
    const pieces = [
      ...['a', 'b'].map((id) => ({ id, length: 1000, width: 500, quantity: 2, stack: 's' })),
      { ...skirting(9000, 1200), width: 70 },
    ];
    const cause = { code: 'no-room', size: sized(1000, 500), waits: true };
    const unplaced = [
      ...['a', 'b'].map((piece) => ({ piece, quantity: 2, reason: '', cause })),
      { piece: 'p', quantity: 1, reason: 'No stock' },
    ];
    const stacks = [{ id: 's', label: '1043 · Costa', due: '2025-04-02' }];
    const [{ text }] = await print(planOf({ kind: 'slab', stock: [], pieces, stacks }, [], unplaced));
    expect(text).toContain('Reason Skirting 500–1200 × 70 9.00 m No stock Orders that wait for stock');
    expect(text).toContain('Their area 1043 · Costa 2 April 2025 4 2.00 m²');
  });
});

describe('a cut sheet', () => {
  it('has the stopped cuts into a notch, and then those of its plate', () => {
    expect(sheet(1)).toContain('piece #1 620 from left Stopped cut: 880 in from the bottom. Finish it by hand.');
    expect(sheet(1)).toMatch(
      /Stopped cut: 1780 in from the right.* #1 Top A\+B .* 1776 × 876 notch of #1 1000 from left/,
    );
  });

  it('gives both ends of the cut along the back of a U', async () => {
    const text = textOf(await print(wholeU()));
    expect(text).toContain('2196 from left Stopped cut: 880 in from the top.');
    expect(text).toContain('876 from top Stopped cut: only from 600 to 2200 from left.');
  });

  it('names its marks and no others, and keeps a piece’s label beside its cut-out’s', () => {
    expect(sheet(1)).toContain('Defect Cut-out Finished edge Mitre: 45°, to the long point Seam Stopped cut, finished');
    expect(sheet(2)).toContain('Waste Trim Broken off Remnant Mitre: 45°, to the long point Measure');
    expect(sheet(1)).toMatch(/#1 Top A\+B 2400 × 1500 St 1 .* Sink 700 × 400/);
  });

  it('warns of a defect in a cut-out, a vein break, an outline and unequal trims', () => {
    expect(sheet(1)).toContain('a defect must fall inside a cut-out (Sink) of #1 Top A+B. The vein breaks between');
    expect(sheet(2)).toContain('Lay it as drawn');
    expect(sheet(2)).toContain('Trim 10 off the top, 30 off the left, blade included. That leaves 1970 × 1190.');
    expect(sheet(3)).not.toMatch(/defect|vein breaks|Lay it/);
  });

  it('has a row for each strip, with a total that runs on from slab to slab', () => {
    expect(sheet(1)).toContain('Cuts 4–6, in turn: 1100 (2 times) · 700 #3–5 Skirting: 2 of 1100, 1 of 700');
    expect(sheet(2)).toContain('So far 4.87 m of 9.00 m');
    expect(sheet(3)).toContain('So far 2.20 m from this slab');
    expect(sheet(3)).toContain('4 lengths from this sheet, 4.40 m. That makes 9.27 m of 9.00 m.');
  });

  it('names the next cut, and not the next row, when it turns the page after a strip', async () => {
    const [, first, second] = await print(fittedKitchen(), 'Letter');
    const next = /Cuts 4–6.* Not finished: cut (\d+) is on/.exec(first.text)?.[1];
    expect(second.text).toContain(`Frees Station ${next} `);
  });

  it('takes one page for a slab full of short lengths, and still numbers its cuts on the drawing', async () => {
    const at = range(480).map((index) => length(144 * (index % 20), 74 * Math.floor(index / 20), 140));
    const pieces = [{ ...skirting(480 * 140, 140, 100), width: 70 }];
    const job = { kind: 'slab', stock: [{ id: 'S', length: 2900, width: 1800 }], pieces };
    const pages = await print(planOf({ ...job, saw: { kerf: 4, firstCut: 'length' } }, [{ stock: 'S', at }]));
    expect(pages).toHaveLength(2);
    expect(pages[1].text).toContain('Cuts 25–504, in turn on each of 24 such strips: 140 (20 times)');
    expect(drawingOf(pages[1]).map(({ text }) => text)).toEqual(expect.arrayContaining(['1', '25']));
  });

  it('keeps a row for each length of a roll', async () => {
    const job = { kind: 'roll', stock: [{ id: 'B', length: 3000 }], pieces: [skirting(2200, 1200)] };
    const text = textOf(await print(planOf(job, [{ stock: 'B', at: [length(0, 0, 1200), length(1200, 0, 1000)] }])));
    expect(text).toMatch(/1 of 1200 So far 1.20 m of 2.20 m .* 1 of 1000 So far 2.20 m of 2.20 m/);
  });

  it.each([
    { language: 'pt-BR', notation: { unit: 'm', decimalMark: ',' } },
    { language: 'pt-BR', notation: { unit: 'in', decimalMark: ',' } },
  ])('keeps all text apart, and each fraction with its number, in %j', async (options) => {
    for (const what of ['sheets', 'labels']) {
      for (const { words } of await readPdf(await render(what, fittedKitchen(), { ...options, planId: 7 }))) {
        expect(collisions(words)).toEqual([]);
        expect(words.filter(({ text }) => /^\d+\/\d/.test(text))).toEqual([]);
      }
    }
  });
});

describe('labels', () => {
  const labels = async (planned, options = {}) =>
    (await readPdf(await render('labels', planned, { planId: 7, ...options }))).map(({ text }) => text);
  const SKETCH = { x: 126, y: 65, width: 70, height: 40 };

  it('give a bundle one, with the slab of its first length', async () => {
    const bundles = (await labels(fittedKitchen())).filter((text) => text.includes('Skirting'));
    expect(bundles).toEqual([expect.stringMatching(/Bundle of 9 lengths 9.27 m Each, mm 700–1100 × 70 .* P7-1-3/)]);
    expect((await labels(fittedKitchen(), { slab: 2 })).join()).toMatch(/^(?!.*Skirting).*45°, to the long point/);
    expect(await labels(fittedKitchen(), { slab: 4 })).toEqual(['There is nothing to label.']);
  });

  it('count a bundle once against the limit', async () => {
    const job = { kind: 'roll', stock: [{ id: 'B', length: 100 }], pieces: [skirting(600_000, 100, 100)] };
    expect(await labels(planOf(job, [{ stock: 'B', repeat: 6000, at: [length(0, 0, 100)] }]))).toHaveLength(1);
  });

  it('call a cancelled bundle cut only once its last length is', async () => {
    const bundleAfter = async (cut) => {
      const slabs = [1, 2, 3, 4].map((number) => ({ number, state: number <= cut ? 'cut' : 'cancelled' }));
      return (await labels(fittedKitchen(), { warning: 'cancelled', slabs, slab: 1 }))[2];
    };
    expect(await bundleAfter(3)).toMatch(/^Cancelled .* Bundle/);
    expect(await bundleAfter(4)).toMatch(/^Already cut .* Bundle/);
  });

  it('hatch the corner that a remnant or a slab lacks', async () => {
    const corner = { x: SKETCH.x + 50, y: SKETCH.y + 34, width: 3, height: 4 };
    const ofPlan = await render('labels', fittedKitchen(), { planId: 7, slab: 2 });
    expect(ink((await rasterise(ofPlan, 3))(corner))).toBeGreaterThan(0.1);

    const material = { name: 'Carrara', kind: 'slab', veined: false, thickness: '' };
    const points = [0, 0, 1000, 0, 1000, 500, 500, 1000, 0, 1000].map(fromMm);
    const outline = points.flatMap((x, at) => (at % 2 === 0 ? { x, y: points[at + 1] } : []));
    const rows = [outline, null].map((own) => stockRow({ code: 'S', ...sized(1000, 1000), outline: own }));
    const ofStock = await renderStock(
      rows.map((row) => ({ material, row })),
      { paper: 'A4', labels: 'roll' },
    );
    expect(ink((await rasterise(ofStock, 1))(corner))).toBeGreaterThan(0.1);
    expect(ink((await rasterise(ofStock, 2))(corner))).toBe(0);
  });
});

it('a DXF has true outlines, arcs, and a layer for each mark', async () => {
  const dxf = new DxfParser().parseSync(await decoded('dxf', fittedKitchen()))!;
  const on = (layer) => dxf.entities.filter((entity) => entity.layer === layer);
  const points = ({ vertices }) => vertices.map(({ x, y }) => `${x},${y}`).join(' ');
  expect(Object.keys(dxf.tables.layer.layers)).toEqual(expect.arrayContaining(dxf.entities.map(({ layer }) => layer)));
  expect(points(on('PIECES')[0]).split(' ').sort()).toEqual(
    '20,380 640,380 640,1260 2420,1260 2420,1880 20,1880'.split(' ').sort(),
  );
  const [sink, tap] = on('CUTOUTS');
  expect(points(sink)).toBe('1180,1370 1760,1370 1820,1430 1820,1710 1760,1770 1180,1770 1120,1710 1120,1430');
  const quarter = expect.closeTo(Math.tan(Math.PI / 8));
  expect(sink.vertices.map(({ bulge = 0 }) => bulge)).toEqual([0, quarter, 0, quarter, 0, quarter, 0, quarter]);
  expect(tap).toMatchObject({ type: 'CIRCLE', center: { x: 1470, y: 1822 }, radius: 18 });
  expect(on('STOPPED_CUTS').map(points)).toEqual(['642,1260 642,380', '640,1258 2420,1258']);
  expect(on('SEAMS').map(points)).toEqual(['644,1256 644,756']);
  // The leg lies end for end, so its mitre is at the bottom. Its slab's top is at -400.
  expect(on('MITRES').map(points)).toEqual(['640,1260 2420,1260', '30,-1087 930,-1087']);
  expect(on('OUTLINE').map(points)).toEqual(['0,-400 2000,-400 2000,-1100 1600,-1600 0,-1600']);
  expect(on('TRIM')).toHaveLength(2);
});

it('a cut list gives each length its own size, and has its new columns after the old', async () => {
  const rows = parse(await decoded('csv', fittedKitchen()), { columns: true });
  expect(Object.keys(rows[0]).slice(-3)).toEqual(['Rotated', 'Half turn', 'Cut-outs']);
  expect(rows[0]['Cut-outs']).toBe('Sink 700 × 400, Tap 36 × 36, Notch 1780 × 880');
  expect(rows.filter((row) => row['Half turn'] === 'yes').map((row) => row.Piece)).toEqual(['leg']);
  const lengths = rows.filter((row) => row.Piece === 'skirting').map((row) => Number(row['Finished length']));
  expect(lengths).toEqual([1100, 1100, 700, 1100, 866, 1100, 1100, 1100, 1100]);
});
