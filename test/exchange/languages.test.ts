import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { leftToRight } from '../../src-main/exchange/pdf/lettering.ts';
import { bars, kitchen, planOf, yardDay } from './plans.ts';
import { collisions, readPdf, render, textOf } from './read-pdf.ts';

const METRES = { language: 'pt-BR', notation: { unit: 'm', decimalMark: ',' } };
const INCHES = { notation: { unit: 'in', decimalMark: '.' } };

const read = async (what, planned, options) => textOf(await readPdf(await render(what, planned, options)));
const text = async (what, planned, options) => new TextDecoder().decode(await render(what, planned, options));

function named(label) {
  const planned = yardDay();
  planned.job.pieces[0].label = label;
  return planned;
}

describe('a printout in Portuguese and metres', () => {
  it('has the trade’s words, a decimal comma, and the blade in millimetres', async () => {
    const sheets = await read('sheets', yardDay(), METRES);
    for (const words of ['Esquema 1 de 4', '3,00 × 1,90', 'espessura do disco 4 mm', 'Refile 20 mm', 'em metros']) {
      expect(sheets).toContain(words);
    }
    expect(sheets).toContain('17 de março de 2025');
    expect(await read('pick-list', yardDay(), METRES)).toContain('Lista de separação');
    expect(await read('labels', yardDay(), METRES)).toContain('Acabada, m 2,20 × 0,60 Corte, m 2,202 × 0,602');
  });

  it('changes a DXF’s text and none of its outlines', async () => {
    const [plain, translated] = await Promise.all([{}, METRES].map((options) => text('dxf', yardDay(), options)));
    const outlines = (dxf) => dxf.match(/AcDbPolyline[^]*?\n0\n[A-Z]/g);
    expect(outlines(plain).length).toBeGreaterThan(10);
    expect(outlines(translated)).toEqual(outlines(plain));
    expect(translated).toContain('2,202 × 0,602 · acabada 2,20 × 0,60');
  });

  it('has a cut list with semicolons', async () => {
    const [, row] = parse(await text('csv', yardDay(), METRES), { columns: true, delimiter: ';' });
    expect(row).toMatchObject({ Descrição: 'Shelf', 'Comprimento (m)': '0,5505', 'X (m)': '2,226', Girada: 'sim' });
  });
});

describe('a printout in inches', () => {
  it('marks what is rounded and no more, and explains the mark on every page', async () => {
    const pages = await readPdf(await render('sheets', bars([622.3, 1000]), INCHES));
    expect(textOf(pages)).toContain(' 24 1/2');
    expect(textOf(pages)).not.toContain('~24 1/2');
    expect(textOf(pages)).toContain('~39 3/8');
    for (const page of pages) expect(page.text).toContain('marked ~ is rounded to the nearest 1/64 inch');
    const [exact, rounded] = await readPdf(await render('labels', bars([622.3, 1000]), INCHES));
    expect([exact.text.includes('1/64'), rounded.text.includes('~ nearest 1/64')]).toEqual([false, true]);
  });

  it('gives areas in square feet', async () => {
    const job = { kind: 'slab', stock: [], pieces: [{ id: 'p', length: 3048, width: 609.6 }] };
    const planned = planOf(job, [], [{ piece: 'p', quantity: 1, reason: 'no stock' }]);
    expect(await read('pick-list', planned, INCHES)).toContain('20.00 ft²');
  });

  it('has nothing in its cut list that a spreadsheet takes for a date', async () => {
    const planned = bars([19.05]);
    planned.job.pieces[0].label = '3/4';
    const rowOf = async (options) => parse(await text('csv', planned, options), { columns: true })[0];
    expect(await rowOf(INCHES)).toMatchObject({ Label: "'3/4", 'Length (in)': '0.75' });
    expect(await rowOf({})).toMatchObject({ Label: '3/4', Length: '19.05' });
  });
});

it.each([METRES, INCHES, { ...INCHES, language: 'pt-BR' }])(
  'keeps all text apart and on the page in %j',
  async (options) => {
    for (const planned of [kitchen(), yardDay(), bars([1800, 950.5, 333])]) {
      for (const what of ['sheets', 'pick-list', 'labels']) {
        for (const { words, width } of await readPdf(await render(what, planned, { ...options, planId: 12 }))) {
          expect(collisions(words)).toEqual([]);
          expect(words.filter((word) => word.x < 5 || word.x + word.width > width - 5)).toEqual([]);
        }
      }
    }
  },
);

describe('a name', () => {
  it.each(['"Ilha" <b>&</b>', 'Balcão (é) \\ ñ', 'Мрамор Μάρμαρο', 'constructor'])('%s stays text', async (name) => {
    for (const what of ['sheets', 'labels']) expect(await read(what, named(name), METRES)).toContain(name);
    expect(await text('dxf', named(name), METRES)).toContain(`#1 ${name}`);
    expect(parse(await text('csv', named(name), METRES), { columns: true, delimiter: ';' })[0].Descrição).toBe(name);
  });

  it.each(['大理石 台面', '대리석', 'หินอ่อน', 'संगमरमर', '🪨'])(
    '%s prints as a notice, and is whole in the files',
    async (word) => {
      const planned = named(`Top ${word} 2`);
      for (const what of ['sheets', 'labels']) expect(await read(what, planned, {})).toContain('Top [unprintable] 2');
      for (const what of ['dxf', 'csv']) expect(await text(what, planned, {})).toContain(`Top ${word} 2`);
    },
  );

  it('loses the invisible marks that would turn it round', async () => {
    expect(await read('labels', named('Top \u202e12\u200b3'), {})).toContain('Top 123');
  });

  it.each([
    ['Top מטבח גדול · 12', ['Top ', 'גדול', ' ', 'מטבח', ' · 12']],
    ['מטבח12', ['1', '2', 'מטבח']],
    ['אבן (2.5)', ['(', '2', '.', '5', ')', ' ', 'אבן']],
    ['مطبخ ١٢', ['١', '٢', ' ', 'مطبخ']],
    ['١٢', ['١', '٢']],
  ])('%s is set in reading order', (name, parts) => {
    expect(leftToRight(name)).toEqual(parts);
  });

  it.each(['מטבח גדול', 'مطبخ كبير'])('%s is printed from right to left', async (name) => {
    // The reader turns what it sees back into the order of typing.
    expect(await read('labels', named(name), {})).toContain(name);
  });
});
