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
    ['section', BARS, 'Shape', ['Tube 40x40', 'Flat 50x5']],
    ['section', BARS, 'Section', ['Roof', 'Wall']],
    ['section', SLABS, 'Profile', ['40x40', '50x50']],
    ['variant', SLABS, 'Cor', ['Preto', 'Branco']],
    ['variant', SLABS, 'Acabamento', ['Polido', 'Levigado']],
    ['material', ['Length|Width', '2100|600'], 'Chosen stone', ['Nero', 'Siena']],
    ['enabled', SLABS, 'Situação', ['aberto', 'cancelado']],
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
  ])('is only noted: %s of %j', (header, values) => {
    const { questions, warnings } = readText(listWith(SLABS, header, values));
    expect([questions, codes(warnings)]).toEqual([[], expect.arrayContaining(['columns-ignored'])]);
  });

  it("becomes part of the material's name when it is a colour", () => {
    const { rows } = readText(listWith(SLABS, 'Cor', ['Preto', 'Branco']), { bySheet: [{ roles: { 4: 'variant' } }] });
    expect(rows.map(({ material }) => material)).toEqual(['Granite Preto', 'Granite Branco']);
  });
});
