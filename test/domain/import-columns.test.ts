import { describe, expect, it } from 'vitest';
import { readList } from '../../src-main/domain/import/read-list.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { codes, outcome, readText, sheetOf } from '../support/lists.ts';

const TOP = 'Top 2100x600 *2';

describe('headers', () => {
  it.each([
    'QTY|WIDTH|Part name|length // 2|600|Top|2100',
    'Peça|Compr. (m)|Larg. (m)|Qtd. // Top|2,10|0,60|2',
    'Pieza|Largo [cm]|Ancho [cm]|Cant. // Top|210|60|2',
    'Nome|C|L|Q // Top|2100|600|2',
    'Name|L|W|Pcs // Top|2100|600|2',
    'Pieza|L|A|Uds // Top|2100|600|2',
    'label|length_mm|widthMm|No. of pieces // Top|2100|600|2',
    'Label|Length in cm|Width in cm|Count // Top|210|60|2',
    'Label|Lenght|Widht|Quantiy // Top|2100|600|2',
    'Label|Width|Depth|Qty // Top|2100|600|2',
    'Peça|Largura|Altura|Qtde total // Top|2100|600|2',
    'Item|Descrição|Un.|Quant.|Comprimento (m)|Altura (m) // 1|Top|pç|2|2,1|0,6',
    'Label|Length|Width|Height|Qty // Top|2100|600|20|2',
    'Label|Area (m²)|Total length|Length|Width|Edge length|Qty // Top|1.26|4200|2100|600|5400|2',
    'Label|Size (m²)|Length|Width|Qty // Top|1.26|2100|600|2',
    'Label|Length|Width|Unit|Qty // Top|210|60|cm|2',
    'Label|Length (cm)|Width|Qty // Top|210|60|2',
    'Label|Length (m)|Width (cm)|Qty // Top|2.1|60|2 pcs',
    'Label|Length|Width|Qty // |cm|cm| // Top|210|60|2',
    'Medidas em metros // Peça|Comp|Larg|Qtde // Top|2,1|0,6|2,00',
    'All sizes in cm, granite 20 mm // Label|Length|Width|Qty // Top|210|60|2',
    'Kitchen in granite (20 mm) // Label|Length|Width|Qty // Top|2100|600|2',
    'Peça|Medidas (cm)||Qtde // |Comp.|Larg.| // Top|210|60|2',
    'Part|Finished||Cut size||Qty // |Length|Width|Length|Width| // Top|2090|590|2100|600|2',
    'Peça|Medidas (m)|Qtde // Top|2,10 x 0,60|2',
    'Peça|Comp. x Larg.|Qtde // Top|210X60 cm|2',
    'Label|W x L|Qty // Top|600*2100|2',
    'Label|L x W x T (mm)|Qty // Top|2100×600×20|2x',
    'Nº|Designação|Quantidade|Comprimento - Bruto|Largura - Bruta|Comprimento|Largura // A|Top|2|~ 2100,00 mm|600 mm|2090 mm|590 mm',
    'No.|Denominación|Cantidad|Longitud|Anchura|Longitud - cruda|Ancho - crudo // A|Top|2|2090 mm|590 mm|2100 mm|600 mm',
  ])('%s', (text) => expect(outcome(readText(text))).toBe(TOP));

  it('says what it chose and why', () => {
    const { sheets, decimalMark } = readText('Order 7 // Peça|Comp (m)|Larg|Obs // Top|2,10|0,60|x');
    expect(sheets[0]).toMatchObject({ used: true, headerRow: 1 });
    expect(sheets[0].columns.map(({ role, unit }) => [role, unit])).toEqual([
      ['label', undefined],
      ['length', { unit: 'm', source: 'header' }],
      ['width', { unit: 'm', source: 'neighbour' }],
      [null, undefined],
    ]);
    expect(decimalMark).toEqual({ mark: ',', source: 'numbers' });
  });

  it.each([
    ['Label|Length|Width|Stk // Top|2100|600|2', { 3: 'quantity' }],
    ['Label|Length|Width|Number // Top|2100|600|2', { 3: 'quantity' }],
    ['Label|Length|Breite|Qty // Top|2100|600|2', { 2: 'width' }],
    ['Label|Length|Length|Width|Qty // Top|2000|2100|600|2', { 2: 'length' }],
    ['Teil|Länge|Breite|Stück // Top|2100|600|2', {}],
  ])('asks about %s', (text, roles) => {
    expect(outcome(readText(text))).toMatch(/^column/);
    expect(outcome(readText(text, { bySheet: [{ roles }] }))).toBe(TOP);
  });

  it('reads a list with no width as rolls', () => {
    const reading = readText('Label|Length|Qty // Skirting|1200|4');
    expect([reading.kind, outcome(reading), codes(reading.warnings)]).toEqual([
      'roll',
      'Skirting 1200 *4',
      expect.arrayContaining(['no-width']),
    ]);
    expect(outcome(readText('Label|Length|Qty // Skirting|1200|4', { kind: 'slab' }))).toBe('no-column');
  });
});

describe('cells with no header', () => {
  it.each(['Top|2100|600|2', '2|Top|2100|600', 'Top|2100 x 600|2', 'Kitchen // Top|2,1 m|60 cm|2'])('%s', (text) => {
    expect(outcome(readText(text))).toBe(TOP);
    expect(codes(readText(text).warnings)).toContain('columns-guessed');
  });

  it('asks whether a small number is a width or a quantity, unless the kind is known', () => {
    expect(outcome(readText('Bar|2100|20'))).toBe('columns');
    expect(outcome(readText('Bar|2100|20', { kind: 'roll' }))).toBe('Bar 2100 *20');
    expect(outcome(readText('Bar|2100|20', { kind: 'slab' }))).toBe('Bar 2100x20 *1');
  });

  it('reports a bad first row', () =>
    expect(readText('Sill|ask|600|1 // Top|2100|600|2').badCells).toMatchObject([{ row: 0, value: 'ask' }]));
});

describe('sheets', () => {
  const list = (name, size, rest) => sheetOf(`Label|Length|Width // ${name}|${size}|600`, { name, ...rest });

  it('reads every list, and names the sheets that it leaves', () => {
    const sheets = [
      sheetOf('Quote|1042', { name: 'Cover' }),
      list('Kitchen', 2100),
      list('Old', 900, { hidden: true }),
      list('Estoque', 2900),
      list('Bath', 800),
      { name: 'Blank', rows: [] },
    ];
    const reading = readList(sheets, 'pieces');
    expect(reading.sheets.map(({ why }) => why)).toEqual(['no-list', 'list', 'hidden', 'other-list', 'list', 'empty']);
    expect(outcome(reading)).toBe('Kitchen 2100x600 *1, Bath 800x600 *1');
    expect(codes(reading.warnings).filter((code) => code === 'sheet-skipped')).toHaveLength(3);
    expect(outcome(readList(sheets, 'pieces', { sheets: [2] }))).toBe('Old 900x600 *1');
  });

  it('asks about a copied sheet', () =>
    expect(outcome(readList([list('A', 900), list('A (2)', 900)], 'pieces'))).toBe('same-sheets'));
});

describe('other columns', () => {
  const rotations = (header, ...values) =>
    readText([`Length|Width|${header}`, ...values.map((value) => `2100|600|${value}`)].join('\n')).rows.map(
      ({ rotate }) => rotate,
    );

  it('takes vein and rotation in the sense of their header', () => {
    expect(rotations('Veio', 'sim', 'não', '')).toEqual([false, true, null]);
    expect(rotations('Can Rotate (0 = No / 1 = Yes / 2 = Same As Material)', 0, 1, 2)).toEqual([false, true, null]);
    expect(rotations('Grain direction', 'v', 'h', '')).toEqual([false, false, null]);
  });

  it('turns a piece whose vein runs across it, with its edges', () =>
    expect(readText('Length|Width|Grain|Edges // 2100|600|width|front').rows).toMatchObject([
      { length: fromMm(600), width: fromMm(2100), rotate: false, edges: ['left'] },
    ]));

  it('reads edges, order and a thickness in its own unit', () =>
    expect(
      readText('Comp (m)|Larg (m)|Esp|Pedido|Comprimento da Borda 2|Largura da Borda 1 // 2,1|0,6|2|1042|Polido|-')
        .rows,
    ).toMatchObject([{ thickness: fromMm(20), stack: '1042', edges: ['bottom'], raw: false }]));

  it('reads a stock list', () => {
    const text = `Código|Material|Comp (m)|Larg (m)|Qtde|Custo|Preço/m²|Lote|Local|Tipo
C-1|Preto|2,90|1,80|3|R$ 1.450,50||L7|A2|chapa
C-2|Preto|1,00|0,50|||200|||retalho`;
    expect(readText(text, {}, 'stock').rows).toMatchObject([
      { code: 'C-1', length: fromMm(2900), quantity: 3, cost: 145_050, lot: 'L7', location: 'A2', remnant: false },
      { code: 'C-2', quantity: null, cost: 10_000, material: 'Preto', remnant: true },
    ]);
  });
});
