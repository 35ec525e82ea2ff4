import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readList } from '../../src-main/domain/import/read-list.ts';
import { describeFileProblem } from '../../src-main/text/en/list-findings.ts';
import { readTables } from '../../src-main/exchange/import/read-tables.ts';
import { codes, outcome } from '../support/lists.ts';
import { partsOf, workbook, zipOf } from '../support/workbook.ts';

const tablesOf = (content, name = 'list') => readTables(Buffer.from(content), name);
const listOf = (content) => readList(tablesOf(content).sheets, 'pieces');
const ods = (rows) =>
  zipOf({ 'content.xml': `<office:spreadsheet><table:table>${rows}</table:table></office:spreadsheet>` });
const odsRow = (ofRow, ofCell, text = 'Sill') =>
  `<table:table-row ${ofRow}><table:table-cell ${ofCell}>${text && `<text:p>${text}</text:p>`}</table:table-cell></table:table-row>`;
const HEAD = ['Label', 'Length', 'Width'];

describe('text', () => {
  const text = 'Peça;Comp;Larg\r\nFrontão;1250,5;4”\r\n';
  const utf16 = (own) => Buffer.from(own, 'utf16le');

  it.each([
    ['UTF-8', text],
    ['UTF-8 with a mark', `\ufeff${text}`],
    ['UTF-16', utf16(`\ufeff${text}`)],
    ['big-endian UTF-16', utf16(`\ufeff${text}`).swap16()],
    ['UTF-16 with no mark', utf16(text)],
    ['Windows-1252', Buffer.from(text.replace('”', '\x94'), 'latin1')],
    ['decomposed accents', text.normalize('NFD')],
    ['tabs', text.replaceAll(';', '\t')],
    ['commas and quotes', 'Peça, Comp, Larg\n"Frontão", "1250,5", "4"""'],
    ['a declared separator', `sep=:\n${text.replaceAll(';', ':')}`],
    ['old line ends and empty rows', `Lista, com vírgulas, no título\r${text.replaceAll('\n', '')};;\r;;`],
  ])('in %s', (_, content) => expect(outcome(listOf(content)).replace('1250.5x101.6', 'size')).toBe('Frontão size *1'));

  it.each([
    ['Top;2,10 m;0,60 m', 'Top 2100x600 *1'],
    ['Comprimento (m)\n2,10\n1,5', '2100 *1, 1500 *1'],
    ['Label,Length,Width\n="007",2100,600', '007 2100x600 *1'],
    ['Label,Length,Width,Qty\nTop,1250,600,0,2', 'extra-cell'],
    ['2,10 x 0,60 m', '2100x600 *1'],
    ['Label,Length,Width\nTop; left,96",25 1/2"', 'Top; left 2438.4x647.7 *1'],
    ['Label,Length,Width,Qty\nTop,1250,5,600,1', 'extra-cell'],
    ['Label,Length,Width\n"Top,2100,600\nSill 5",900,150', 'unsplit-row'],
  ])('%j', (content, expected) => expect(outcome(listOf(content))).toBe(expected));
});

describe('xlsx', () => {
  const rowOf = (...cells) => listOf(workbook({ rows: [HEAD, cells] }));

  it('is certain of its numbers', () => {
    expect(outcome(rowOf('Sill', 923.925, 139.70000000000002))).toBe('Sill 923.925x139.7 *1');
    expect(outcome(rowOf('Sill', '923.925', 139))).toBe('decimal-mark');
  });

  it("reads formulas' values, units in formats, and rich text", () => {
    const label = { xml: ' t="inlineStr"><is><r><t>A &amp; </t></r><r><t>B</t></r></is>' };
    expect(outcome(rowOf(label, { value: 123.456, format: '0.0" cm"' }, { formula: '2*300', value: 600 }))).toBe(
      'A & B 1234.56x600 *1',
    );
  });

  it.each([
    [{ value: 45_720, format: 'd/m' }, '2025-03-04'],
    [{ formula: 'B2/2' }, '=B2/2'],
    [{ xml: ' t="e"><v>#REF!</v>' }, '#REF!'],
  ])('reports %j', (cell, value) => expect(rowOf('Top', 2100, cell).badCells).toMatchObject([{ value }]));

  it.each([
    ' t="inlineStr"><v>450.0</v><is><t>450</t></is>',
    ' t="inlineStr"><is><t>450</t></is><v>7</v>',
    '><v>450</v><is><t>450,00</t></is>',
    ' t="inlineStr"><v>450</v>',
    ' t="inlineStr"><is><t>450</t><rPh><t>9</t></rPh></is>',
  ])('reads one value of the cell%s', (xml) => expect(outcome(rowOf('Top', 2100, { xml }))).toBe('Top 2100x450 *1'));

  it.each([
    [{ xml: ' t="e"><f>X1</f><v>#N/A</v>' }, 'error-value', '#N/A'],
    [{ xml: ' t="e"><v>unheard of</v>' }, 'error-value', '#ERROR!'],
    [{ formula: 'X1' }, 'formula', '=X1'],
    [{ formula: 'X1', value: 0 }, 'formula', '=X1'],
    [{ xml: '><f t="shared" si="0"/><v/>' }, 'formula', '=…'],
  ])('takes %j for no label', (cell, code, value) =>
    expect(rowOf(cell, 2100, 600).badCells).toMatchObject([{ code, value }]),
  );

  it('believes a formula that gives 0 only if the workbook was calculated', () => {
    const read = (width, edit = (xml) => xml, part = 'xl/workbook.xml') => {
      const parts = partsOf({
        rows: [
          [...HEAD, 'Qty'],
          ['Top', 2100, width, 1],
          ['Leg', 900, 600, { formula: 'X1', value: 0 }],
        ],
      });
      return outcome(listOf(zipOf({ ...parts, [part]: edit(parts[part]) })));
    };
    const adding = (element) => (xml) => xml.replace(/<\/\w+>$/, `${element}$&`);
    const calculated = { formula: '2*300', value: 600 };
    expect(read(600)).toBe('formula');
    expect(read(calculated, adding('<calcPr fullCalcOnLoad="1"/>'))).toBe('formula');
    expect(read(calculated)).toBe('Top 2100x600 *1');
    expect(read(600, adding('<fileVersion appName="Calc"/>'))).toBe('Top 2100x600 *1');
    const chain = adding('<Relationship Type="x/calcChain" Target="calcChain.xml"/>');
    expect(read(600, chain, 'xl/_rels/workbook.xml.rels')).toBe('Top 2100x600 *1');
  });

  it.each(['', 'book/deep/'])('finds a workbook in the folder %j', (folder) => {
    const moved = (text) => text.replaceAll('xl/', folder).replaceAll('workbook.xml', 'main.xml');
    const parts = Object.entries(partsOf({ rows: [HEAD, ['Top', { value: 210, format: '0" cm"' }, 600]] }));
    expect(outcome(listOf(zipOf(Object.fromEntries(parts.map((part) => part.map(moved))))))).toBe('Top 2100x600 *1');
  });

  it('fills merged cells down, and tells of what is hidden', () => {
    const rows = [
      [...HEAD, 'Material'],
      ['A', 900, 600, 'Nero'],
      ['B', 800, 600],
    ];
    const reading = listOf(
      workbook(
        { name: 'Old', state: 'veryHidden', rows },
        { name: 'Empty', rows: [] },
        { rows, merged: ['D2:D3'], hiddenRows: [2] },
      ),
    );
    expect(reading.rows.map(({ sheet, material }) => [sheet, material])).toEqual([
      [2, 'Nero'],
      [2, 'Nero'],
    ]);
    expect(codes(reading.warnings)).toEqual(expect.arrayContaining(['hidden-row', 'sheet-skipped']));
  });
});

describe('ods', () => {
  it('stores none of the empty rows that end a sheet', () => {
    const empty = odsRow('table:number-rows-repeated="1048570"', 'table:number-columns-repeated="16384"', '');
    const { sheets } = tablesOf(ods(odsRow('table:number-rows-repeated="2"', '', 'A<text:s/>B') + empty));
    expect(sheets[0].rows).toEqual([['A B'], ['A B']]);
  });

  it('shows a formula that has no result', () =>
    expect(tablesOf(ods(odsRow('', 'table:formula="of:=[.B2]*2"', ''))).sheets[0].rows).toEqual([['=[.B2]*2']]));
});

describe('refusals', () => {
  const big = zipOf({ 'xl/workbook.xml': Buffer.alloc(21 * 1024 ** 2), 'xl/_rels/workbook.xml.rels': '' });
  const understated = Buffer.from(big);
  understated.writeUInt32LE(100, understated.lastIndexOf('xl/workbook.xml') - 22);

  it.each([
    ['the file is empty', ' \r\n'],
    ['old .xls workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex')],
    [
      'has a password',
      Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.from('EncryptedPackage', 'utf16le')]),
    ],
    ['has a password', zipOf({ 'content.xml': '', 'META-INF/manifest.xml': '<manifest:encryption-data/>' })],
    ['not a CSV, TSV, xlsx or ods', zipOf({ 'content.xml': '<office:text><table:table/></office:text>' })],
    ['over the limit of 50,000 rows', ods(odsRow('table:number-rows-repeated="999999999"', ''))],
    ['over the limit of 256 columns', ods(odsRow('', 'table:number-columns-repeated="16384"'))],
    [
      'unzipped, it is over the limit',
      ods(odsRow('table:number-rows-repeated="99999"', 'table:number-columns-repeated="250"')),
    ],
    ['not a CSV, TSV, xlsx or ods', Buffer.from('89504e470d0a1a0a0000000d', 'hex')],
    ['damaged', workbook({ rows: [HEAD] }).subarray(0, 400)],
    ['not valid in its encoding', Buffer.concat([Buffer.from('Frontão '), Buffer.of(0xeb)])],
    ['row 2 opens a quote', 'Label,Length\n"Top,2100\n'],
    ['over the limit of 20 MB', Buffer.alloc(20 * 1024 ** 2 + 1)],
    ['unzipped, it is over the limit of 20 MB', big],
    ['damaged', understated],
    ['over the limit of 50,000 rows', '1,2\n'.repeat(100_001)],
    ['over the limit of 256 columns', '1,'.repeat(300)],
  ])('%s', (words, content) => expect(describeFileProblem(tablesOf(content).problem)).toContain(words));

  it('answers any bytes with sheets or a cause', () => {
    const files = [
      workbook({ rows: [HEAD, ['Top', 2100, 600]] }),
      ods(odsRow('', '')),
      Buffer.from('Label;Length;Width\n"Top";2,1 m;600\n'),
    ];
    const damaged = fc
      .tuple(fc.constantFrom(...files), fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 }))
      .map(([file, changes]) => {
        const bytes = Buffer.from(file);
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
        return bytes;
      });
    const join = (...parts) => fc.array(fc.constantFrom(...parts), { maxLength: 30 }).map((own) => own.join(''));
    const text = join(...',;\t"\n\r x1.', 'Length', 'sep=', '600');
    const xml = join(
      '>',
      '<v>',
      '</v>',
      '9',
      '1e999',
      ' t="s"',
      ' s="7"',
      '<c r="A0">',
      '<c>',
      '</c>',
      '<row r="x">',
      '<mergeCell ref="A1:"/>',
    );
    const seen = new Set();
    const property = fc.property(
      fc.oneof(
        fc.uint8Array(),
        damaged,
        text,
        xml.map((own) => workbook({ rows: [[{ xml: own }]] })),
      ),
      (content) => {
        const { sheets, problem } = tablesOf(content);
        seen.add(problem?.code ?? 'read');
        expect(problem ? describeFileProblem(problem) : outcome(readList(sheets, 'pieces'))).not.toBe('');
      },
    );
    fc.assert(property, { seed: 1, numRuns: 2000 });
    expect([...seen]).toEqual(expect.arrayContaining(['read', 'damaged', 'open-quote', 'not-a-table']));
  });
});
