import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { range } from '../../src-main/domain/lists.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { describePlan } from '../../src-main/hosts/cli/summary.ts';
import { planOf, yardDay } from './plans.ts';
import { collisions, print, readPdf, render, textOf } from './read-pdf.ts';

const printed = async (what, planned, options = {}) => textOf(await readPdf(await render(what, planned, options)));
const written = async (what, planned, options = {}) => Buffer.from(await render(what, planned, options)).toString();

describe('thickness', () => {
  function thick(material = 'Carrara') {
    const planned = yardDay();
    for (const stock of planned.job.stock) stock.thickness = fromMm(19.05);
    for (const own of [...planned.job.stock, ...planned.job.pieces]) own.material = material;
    return planned;
  }

  it.each([
    ['en', 'mm', '19.05 mm'],
    ['pt-BR', 'm', '19,05 mm'],
    ['en', 'in', '3/4 in'],
  ])('is on every sheet and label, the pick list and the drawing, in %s and %s', async (language, unit, shown) => {
    const options = { language, notation: { unit, decimalMark: language === 'en' ? '.' : ',' } };
    for (const what of ['sheets', 'pick-list', 'labels']) {
      for (const { text } of (await readPdf(await render(what, thick(), options))).filter(
        ({ text }) => !/^\w+(, continued| \(cont)/.test(text),
      )) {
        expect(text, what).toContain(shown);
      }
    }
    expect(await written('dxf', thick(), options)).toContain(shown);
  });

  it('and the lot outlast a long material on a label', async () => {
    const [{ text }] = await readPdf(await render('labels', thick('Granito Preto São Gabriel escovado, '.repeat(4))));
    expect(text).toMatch(/Granito Preto.*… · 19.05 mm · Lot B7/);
  });
});

describe('due dates and notes', () => {
  /** Order 7 has a stack on each of two slabs. The sill's stack names no order. */
  function ordered(notes) {
    const pieces = ['top', 'apron', 'sill'].map((id) => ({ id, length: 900, width: 500 }));
    const stacks = [
      { id: 'top', order: '7' },
      { id: 'apron', order: '7' },
      { id: 'sill', label: '8 · Bakery', due: '2030-01-01' },
    ];
    const orders = [{ id: '7', label: '7 · Hotel', due: '2030-01-31', notes }];
    return planOf(
      { kind: 'slab', stock: [{ id: 'S', length: 1000, width: 600 }], pieces, stacks, orders },
      pieces.map(({ id }) => ({ stock: 'S', at: [[id, 0]] })),
    );
  }

  it('are on the summary once, and on each sheet that cuts for the order', async () => {
    const [summary, top, apron, sill] = await print(ordered('Lift only\n\nNo stairs'));
    expect(summary.text).toContain(
      'Notes 8 · Bakery 1 January 2030 7 · Hotel 31 January 2030 Lift only / No stairs Stock',
    );
    for (const { text } of [top, apron])
      expect(text).toContain('7 · Hotel Due 31 January 2030 · Lift only / No stairs');
    expect(sill.text).toContain('8 · Bakery Due 1 January 2030 Set up');
    expect(sill.text).not.toContain('Lift');
  });

  it('are whole on the summary at their longest, where a sheet says to look', async () => {
    const words = range(800).map((index) => `n${1000 + index}`);
    const pages = await print(ordered(words.join(' ')));
    expect(textOf(pages.slice(0, -3)).match(/n\d{4}/g)).toEqual(words);
    expect(pages.at(-2)!.text).toContain('… (in full on the summary)');
    expect(pages.flatMap((page) => collisions(page.words))).toEqual([]);
  });
});

describe('a cancelled plan', () => {
  const options = { warning: 'cancelled', slabs: [{ number: 1, state: 'cut', broken: [] }], planId: 12 };

  it('says so on each label, and which pieces were cut before', async () => {
    for (const { text, words } of await readPdf(await render('labels', yardDay(), options))) {
      expect(text).toMatch(/[PR]12-1-/.test(text) ? /^Already cut \(plan cancelled\) / : /^Cancelled /);
      expect(collisions(words)).toEqual([]);
    }
  });

  it('takes for cut only what came whole from a slab that broke', async () => {
    const slabs = [
      { number: 1, state: 'broken', broken: [0] },
      { number: 2, state: 'cut', broken: [] },
    ];
    const pages = await readPdf(await render('labels', yardDay(), { ...options, slabs }));
    const made = textOf(pages.filter(({ text }) => text.startsWith('Already cut')));
    expect(made.match(/P12-\d+-\d+|R12-1-\d+/g)).toEqual(['P12-1-2', 'P12-2-1']);
  });

  it('says so in a last column of the cut list, which is otherwise the same', async () => {
    const rowsOf = async (own) => parse(await written('csv', yardDay(), own), { bom: true });
    const rows = await rowsOf(options);
    expect(rows.map((row) => row.slice(0, -1))).toEqual(await rowsOf({ planId: 12 }));
    expect(rows.map((row) => row.at(-1))).toEqual([
      'Warning',
      ...Array(2).fill('Already cut (plan cancelled)'),
      ...Array(5).fill('Cancelled'),
    ]);
  });
});

describe('a piece that fits no slab', () => {
  function short() {
    const piece = (id, length) => ({ id, material: 'Onyx', length, width: 600 });
    const left = (id, length, code) => ({
      ...{ piece: id, quantity: 1, reason: code },
      cause: { code, size: { length: fromMm(length), width: fromMm(600) } },
    });
    const stock = [{ id: 'S', material: 'Onyx', length: 2000, width: 600, quantity: 1 }];
    return planOf(
      { kind: 'slab', stock, pieces: [piece('Top', 2000), piece('Step', 1500), piece('Wall', 7000)] },
      [{ stock: 'S', at: [['Top', 0]] }],
      [left('Step', 1500, 'no-room'), left('Wall', 7000, 'too-long')],
    );
  }

  it('is listed first, and is no part of the area that more stock would give', async () => {
    expect(await printed('sheets', short())).toMatch(/Reason Wall .* longer than any Onyx slab Step .* add stock/);
    const list = await printed('pick-list', short());
    expect(list).toMatch(
      /Wall .* longer than any Onyx slab Left out of this plan Material Pieces Their area Onyx 1 0.90 m²/,
    );
    expect(describePlan(short().job, short().plan)).toMatch(/Not placed:\n.*Wall.*\n.*Step/);
  });
});

it('the command’s summary counts remnants apart from slabs', () => {
  const { job, plan } = yardDay();
  expect(describePlan(job, plan)).toContain('3 slabs + 3 remnants in 4 layouts');
});
