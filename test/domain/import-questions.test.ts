import { describe, expect, it } from 'vitest';
import { codes, readText } from '../support/lists.ts';

const SLABS = ['Material|Length|Width|Qty', 'Granite|2100|600|2'];
const BARS = ['Material|Length|Qty', 'Brass|2100|2'];
const listWith = ([head, row], header, values) =>
  [`${head}|${header}`, ...values.map((own) => `${row}|${own}`)].join('\n');

describe('a column that is not read', () => {
  it.each([
    ['vein', SLABS, 'Veio conforme desenho', ['sim', 'não']],
    ['vein', SLABS, 'Orientation', ['1', '0']],
    ['vein', SLABS, 'Layout', ['lengthwise', 'crosswise']],
    ['rotate', SLABS, 'Rotation on the table', ['no', 'no']],
    ['thickness', SLABS, 'Espessura desejada', ['20', '30']],
    ['thickness', SLABS, 'Spec', ['2cm', '3cm']],
    ['thickness', SLABS, 'Height', ['900', '850']],
    ['section', BARS, 'Spec', ['Tube 40x40', 'Flat 50x5']],
    ['section', BARS, 'Section', ['Roof', 'Wall']],
    ['section', SLABS, 'Profile', ['40x40', '50x50']],
    ['variant', SLABS, 'Cor', ['Preto', 'Branco']],
    ['variant', SLABS, 'Acabamento', ['Polido', 'Levigado']],
    ['material', ['Length|Width', '2100|600'], 'Chosen stone', ['Nero', 'Siena']],
    ['enabled', SLABS, 'Situação', ['aberto', 'cancelado']],
    ['vein', SLABS, 'Desenho', ['no comprimento', 'na largura']],
    ['vein', SLABS, 'Oriented', ['yes', 'no']],
    ['thickness', SLABS, '(mm)', ['20', '30']],
    ['variant', SLABS, 'Finish', ['Matt', 'Gloss']],
    ['material', ['Length|Width', '2100|600'], 'Board', ['Oak', 'Ash']],
    ['material', ['Length|Width', '2100|600'], 'Chapa', ['Preto 2', 'Branco 3']],
    ['edges', SLABS, 'Edge detail', ['front and left', 'none']],
    ['quantity', SLABS, 'Total qty', ['8', '8']],
    [undefined, SLABS, 'Length 2', ['1200', '900']],
    [undefined, SLABS, 'Folga', ['0', '5']],
    [undefined, SLABS, 'Sets', ['1', '4']],
    [undefined, SLABS, '#REF!', ['a', 'b']],
  ])('is asked about as %s: %j beside %s', (role, list, header, values) => {
    const text = listWith(list, header, values);
    const column = list[0].split('|').length;
    const asked = role ? { code: 'column-role', role } : { code: 'column-unread' };
    expect(readText(text).questions).toEqual([{ ...asked, sheet: 0, column }]);
    for (const answer of [role ?? null, null])
      expect(readText(text, { bySheet: [{ roles: { [column]: answer } }] })).toMatchObject({
        questions: [],
        badCells: [],
      });
  });

  it.each([
    ['Notes', ['polish the front', 'by Friday']],
    ['Area (m²)', ['1.26', '1.26']],
    ['Cor', ['Preto', 'Preto']],
    ['Colour', ['#ff0000', '#00ff00']],
    ['Profile', ['Bullnose', 'Ogee']],
    ['Section', ['Kitchen', 'Bath']],
    ['Material cost', ['120', '340']],
    ['Include edging thickness', ['True', 'False']],
    ['Dirección', ['Calle Mayor 3', 'Plaza Nueva 1']],
    ['Long expansion', ['0 mm', '0 mm']],
    ['Sets', ['1', '1']],
    ['Total qty', ['2', '2']],
    ['Edge profile', ['Bullnose', 'Ogee']],
  ])('is only noted: %s of %j', (header, values) => {
    const { questions, warnings } = readText(listWith(SLABS, header, values));
    expect([questions, codes(warnings)]).toEqual([[], expect.arrayContaining(['columns-ignored'])]);
  });

  it.each([
    ['code', 'Etq|Material|Size // A-1|Luna|3100x1500 // A-2|Luna|3050x1480'],
    ['code', 'Yard no.|Material|Size // 412|Luna|3100x1500 // 413|Luna|3050x1480'],
    ['material', 'Name|Code|Size // Luna|A-1|3100x1500 // Nero|A-2|3050x1480'],
  ])('may be the %s of a yard: %s', (role, text) =>
    expect(readText(text, {}, 'stock').questions).toEqual([{ code: 'column-role', sheet: 0, column: 0, role }]),
  );

  it("becomes part of the material's name when it is a colour", () => {
    const { rows } = readText(listWith(SLABS, 'Cor', ['Preto', 'Branco']), { bySheet: [{ roles: { 4: 'variant' } }] });
    expect(rows.map(({ material }) => material)).toEqual(['Granite Preto', 'Granite Branco']);
  });
});
