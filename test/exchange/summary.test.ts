import { describe, expect, it } from 'vitest';
import { PRINT_LIMITS } from '../../src-main/domain/faults/print-limits.ts';
import { range } from '../../src-main/domain/lists.ts';
import { bars, kitchen, manySlabs, planOf, yardDay } from './plans.ts';
import { print, readPdf, render, textOf } from './read-pdf.ts';

describe('the document', () => {
  it.each([
    ['A4', 595.28, 841.89],
    ['Letter', 612, 792],
  ] as const)('is a summary and a numbered page for each layout, on %s', async (paper, width, height) => {
    const pages = await print(kitchen(), paper);
    expect(pages.map((page) => [page.width, page.height])).toEqual(range(3).map(() => [width, height]));
    expect(pages.map((page) => /Page \d of \d/.exec(page.text)?.[0])).toEqual(
      range(3).map((at) => `Page ${at + 1} of 3`),
    );
    expect(pages[1].text).toMatch(/^Layout 1 of 2/);
    expect(pages[2].text).toMatch(/^Layout 2 of 2/);
  });

  it('embeds its fonts and holds no picture', async () => {
    const { job, plan } = kitchen();
    const file = Buffer.from(await render('sheets', { job, plan })).toString('latin1');
    expect(file.match(/\/FontFile2/g)).toHaveLength(2);
    expect(file).not.toMatch(/\/Subtype \/(Image|Type1)/);
  });

  it.each(['sheets', 'pick-list', 'labels', 'dxf', 'csv'])('refuses %s of a plan that cannot be cut', async (what) => {
    const { job, plan } = kitchen();
    plan.layouts[0].cuts.pop();
    await expect(render(what, { job, plan })).rejects.toThrow('the cuts do not free "shelf"');
  });

  it('refuses more pieces than it can draw, however often a few are repeated', async () => {
    const [quantity, times] = [PRINT_LIMITS.sheets + 100, PRINT_LIMITS.sheets / 100 + 1];
    const job = { kind: 'roll', stock: [{ id: 'B', length: 100 }], pieces: [{ id: 'p', length: 1, quantity }] };
    const full = { stock: 'B', at: range(100).map((x) => ['p', x]) };
    const [apart, together] = [planOf(job, Array(times).fill(full)), planOf(job, [{ ...full, repeat: times }])];
    await expect(render('sheets', apart)).rejects.toThrow(`${quantity} pieces in the layouts are more than the`);
    expect(textOf(await print(together))).toContain(`CUT ${times} TIMES`);
  });

  it('keeps quotes, brackets, accents and other alphabets as text', async () => {
    const planned = kitchen();
    planned.job.name = 'Conceic\u0327a\u0303o "Sul" <b>\n(1) \\ Мрамор Λίθος';
    const [summary, layout] = await print(planned);
    for (const page of [summary, layout]) expect(page.text).toContain('Conceição "Sul" <b> (1) \\ Мрамор Λίθος');
  });
});

describe('the summary', () => {
  it('gives the figures, the saw, the stock, the stations and the remnants', async () => {
    const [{ text }] = await print(kitchen());
    expect(text).toMatch(/^Kitchens, week 12 Summary · 17 March 2025/);
    expect(text).toContain('Stock used 4 slabs Layouts 2 Pieces 10 Yield 48.9 % Stations 2 of 2 Saw:');
    expect(text).toContain('kerf 4 · trim 20 · at most 3 stages');
    expect(text).toContain('Quantity S-17 Carrara 3000 × 1900 1 R-4 Carrara 1300 × 700 3');
    expect(text).toContain(
      'St 1 Order 1042 Layout 1 Layout 2 St 2 Order 1043 Layout 1 Layout 1 St 2 Order 1047 Layout 2 Layout 2',
    );
    expect(text).toContain('2960 × 598 Carrara Layout 1 · S-17 1');
  });

  it.each(['optimal', 'feasible'] as const)(
    'tells the sawyer no cost and no gap of a plan that is %s',
    async (status) => {
      const { job, plan } = kitchen();
      const summary = { ...plan.summary, lowerBound: plan.summary.cost * (status === 'optimal' ? 1 : 0.97) };
      expect(textOf(await print({ job, plan: { ...plan, status, summary } }))).not.toMatch(/cost|best|1,?810/i);
    },
  );

  it('counts a remnant once for each repeat', async () => {
    const [{ text }] = await print(bars([2000, 3000]));
    expect(text).toContain('Remnants to keep Size From Quantity 974 Layout 1 · B-6 12');
  });

  it('says why nothing is cut when no piece is placed', async () => {
    const reason = '3100 × 600 is longer than any Carrara slab after trim';
    const pieces = [{ id: 'top', label: 'Island', length: 3100, width: 600, quantity: 2 }];
    const pages = await print(planOf({ kind: 'slab', stock: [], pieces }, [], [{ piece: 'top', quantity: 2, reason }]));
    expect(pages).toHaveLength(1);
    expect(pages[0].text).toContain('Incomplete plan: 2 pieces not placed. There is nothing to cut.');
    expect(pages[0].text).toContain(`Island 3100 × 600 2 ${reason}`);
    expect(pages[0].text).not.toMatch(/Best possible|Stock to fetch/);
  });

  it.each([
    ['en', 'Stock used 3 slabs + 3 remnants'],
    ['pt-BR', 'Consumo 3 chapas + 3 retalhos'],
  ] as const)('counts remnants apart from slabs in %s', async (language, count) => {
    expect(textOf(await readPdf(await render('sheets', yardDay(), { language })))).toContain(count);
  });

  it('widens a column rather than break a name, while its neighbours have room', async () => {
    const material = 'Black granite skirting, polished, 100';
    const stock = [{ id: 'B', material, length: 2900 }];
    const job = { kind: 'roll', stock, pieces: [{ id: 'p', material, length: 2000 }] };
    const [{ words }] = await print(planOf(job, [{ stock: 'B', at: [['p', 0]] }]));
    expect(words.filter(({ text }) => text.includes(material))).toHaveLength(2);
  });

  it.each(['A4', 'Letter'] as const)('closes up its rows rather than spill one or two, on %s', async (paper) => {
    for (const layouts of [7, 8, 9, 10, 11, 12, 13, 14]) {
      const last = (await print(manySlabs(layouts), paper)).slice(0, -layouts).at(-1)!;
      expect(last.text.match(/St 1/g)!.length, `${layouts} layouts`).toBeGreaterThan(2);
    }
  });

  it('continues its tables for 200 layouts, which follow in order', async () => {
    const pages = await print(manySlabs(200));
    const summary = textOf(pages.slice(0, -200));
    expect(summary).toContain('Cutting order, continued Layout Slab Size');
    for (const [index, { text }] of pages.slice(-200).entries()) {
      const number = index + 1;
      expect(summary).toContain(`St 1 Top ${number} Layout ${number} Layout ${number}`);
      expect(text).toMatch(new RegExp(`^Layout ${number} of 200 .* ${2000 + index} from left #1 Top ${number} `));
    }
  });
});
