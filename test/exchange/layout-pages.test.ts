import { describe, expect, it } from 'vitest';
import { range } from '../../src-main/domain/lists.ts';
import { bars, grid, kitchen, planOf, yardDay } from './plans.ts';
import { drawingOf, print, textOf } from './read-pdf.ts';

const stock = [{ id: 'S', length: 1000, width: 600 }];

describe('a layout’s page', () => {
  it('names the stock, the repeats and the trim', async () => {
    const [, first, second] = await print(kitchen());
    expect(first.text).toContain('CUT ONCE Slab S-17 · Carrara 3000 × 1900');
    expect(first.text).toContain('Trim 20 off all four edges, blade included. That leaves 2960 × 1860.');
    expect(second.text).toContain('CUT 3 TIMES Slab R-4 · Carrara 1300 × 700');
    expect(second.text).toContain('No trim');
  });

  it('calls a remnant a remnant', async () => {
    expect(textOf(await print(yardDay()))).toContain('CUT 2 TIMES Remnant R-4 · Carrara');
  });

  it('gives each cut its plate, its distance from that plate’s edge, and what it frees', async () => {
    const [, { text }] = await print(kitchen());
    const rows = [
      '1 along 2960 × 1860 whole slab 600 from top',
      '2 along 2960 × 1256 below cut 1 100 from top',
      '3 along 2960 × 1152 below cut 2 550 from top Remnant 2960 × 598 Keep',
      '4 across 2960 × 600 above cut 1 2200 from left #1 Sink top 2200 × 600 St 1',
      '5 across 2960 × 100 above cut 2 2200 from left #2 Splashback 2200 × 100 St 1',
      '6 across 2960 × 550 above cut 3 1200.5 from left #3 Vanity 1200.5 × 550 St 2',
      '7 across 1755.5 × 550 right of cut 6 300 from left #4 Shelf 550 × 300 St 2 Remnant 1451.5 × 550 Keep',
    ];
    expect(text).toContain(rows.join(' '));
  });

  it('labels the drawing, and names its textures', async () => {
    const [, page] = await print(kitchen());
    const labels = drawingOf(page).map((word) => word.text);
    expect(labels.join(' ')).toContain('Vein #1 Sink top 2200 × 600 St 1 #2 Splashback 2200 × 100 St 1');
    expect(page.text).toContain('Waste Trim Remnant Defect');
  });

  it('says which stacks to set up and which to carry away', async () => {
    const [, first, second] = await print(kitchen());
    expect(first.text).toContain('Set up first St 1 Order 1042 St 2 Order 1043 Trim');
    expect(first.text).toContain('Then carry away St 2 Order 1043 Kitchens');
    expect(second.text).toContain('Set up first St 2 Order 1047 No trim');
    expect(second.text).toContain('Then carry away St 1 Order 1042 St 2 Order 1047');
  });

  it.each([1.5, 4])('says to shave %d where the blade leaves nothing on its near side', async (offset) => {
    const pieces = [{ id: 'p', length: 500, width: 600 }];
    const planned = planOf({ kind: 'slab', stock, pieces, saw: { kerf: 4 } }, [{ stock: 'S', at: [['p', offset]] }]);
    const [, { text }] = await print(planned);
    expect(text).toContain(
      `whole slab shave ${offset} off left 2 across ${1000 - offset} × 600 right of cut 1 500 from left #1`,
    );
  });

  it('gives a station to a piece that needs no cut', async () => {
    const pieces = [{ id: 'Table', length: 1000, width: 600 }];
    const [, { text }] = await print(planOf({ kind: 'slab', stock, pieces }, [{ stock: 'S', at: [['Table', 0]] }]));
    expect(text).toContain('No cut is needed #1 Table 1000 × 600 St 1');
  });

  it('measures a roll from the end in hand, beside a running total', async () => {
    const [, { text }] = await print(bars([1800, 1200]));
    expect(text).toContain('CUT 12 TIMES Roll B-6 6000');
    expect(text).toContain('Trim 10 off both ends, blade included. That leaves 5980.');
    expect(text).toContain('2 3003 4177 right of cut 1 1200 from left #2 Skirting 1200 St 1 Remnant 2974 Keep');
    expect(text).not.toMatch(/Vein|×/);
  });

  it.each(['A4', 'Letter'] as const)('continues a long list on %s, with every cut once', async (paper) => {
    const pages = (await print(grid(2200, 40, 1, 20), paper)).slice(1);
    const cutsOf = (text: string): string[] => [...text.matchAll(/(\d+) (?:along|across) /g)].map((match) => match[1]);
    expect(cutsOf(textOf(pages))).toEqual(range(40).map((index) => `${index + 1}`));
    expect(pages.length).toBeGreaterThan(1);
    pages.slice(1).forEach(({ text }, before) => {
      expect(text).toMatch(/^Layout 1 of 1, continued CUT ONCE Slab S/);
      expect(pages[before].text).toContain(`Not finished: cut ${cutsOf(text)[0]} is on the next page.`);
      expect(pages[before].text).not.toContain('carry away');
    });
    expect(pages.at(-1)!.text).toMatch(/#20 Strip 2200 × 40 St 1 Then carry away St 1 Strip/);
  });

  it('lists every cut of a layout too crowded to draw on each page', async () => {
    const pages = (await print(grid(60, 60, 26, 24))).slice(1);
    const freed = [...textOf(pages).matchAll(/from left #(\d+) Strip/g)].map((match) => Number(match[1]));
    expect(freed).toEqual(range(624).map((index) => index + 1));
  });
});
