import { describe, expect, it } from 'vitest';
import { listsAsJob } from '../../src-main/domain/import/list-job.ts';
import { listedOrders } from '../../src-main/domain/import/listed-orders.ts';
import { countOf } from '../../src-main/domain/import/reading.ts';
import { toMm } from '../../src-main/domain/measures/length.ts';
import { codes, outcome, readText } from '../support/lists.ts';

/** One field of each row, or else what keeps the list from being imported. */
function fieldOf(field, text, type = 'pieces') {
  const reading = readText(text, {}, type);
  return outcome(reading).includes('*') ? reading.rows.map((row) => row[field]) : outcome(reading);
}
const beside = (header, ...values) => [`Length|Width|${header}`, ...values.map((own) => `2100|600|${own}`)].join('\n');

describe('cells that a spreadsheet failed to fill', () => {
  it.each([
    '#N/A',
    '#N/D',
    '#REF!',
    '#¡REF!',
    '#VALOR!',
    '#NOME?',
    '#¿NOMBRE?',
    '#NÚM!',
    '#DIV/0!',
    '#N/DISP',
    'Err:502',
    '#####',
  ])('%s is no value of any column', (error) => {
    for (const header of [
      'Material',
      'Label',
      'Order',
      'Customer',
      'Qty',
      'Un',
      'Thickness',
      'Edges',
      'Fita C1',
      'Veio',
    ])
      expect(fieldOf('label', beside(header, error))).toBe('error-value');
    for (const header of ['Code', 'Lot', 'Location', 'Cost'])
      expect(fieldOf('code', beside(header, error), 'stock')).toBe('error-value');
  });

  it.each([
    ['=PROCV(A2;X:Y;2)|900|600', 'formula'],
    ['Top|=B1*2|600', 'formula'],
    ['#REF!', 'error-value, missing, missing'],
    ['#12|900|600 // #A|800|600', '#12 900x600 *1, #A 800x600 *1'],
    ['Top|900|600|#N/A // Leg|800|600|mitred // Total|=SUM(B2:B3)', 'Top 900x600 *1, Leg 800x600 *1'],
    ['Top|900|600|=B2/450', 'column-role'],
  ])('%s', (rows, read) => expect(outcome(readText(`Label|Length|Width|Remarks // ${rows}`))).toBe(read));
});

describe('the vein', () => {
  it.each([
    ...[
      'Segue o veio?',
      'Respeitar veio',
      'Manter veio (S/N)',
      'Grain match',
      'Has grain',
      'Respetar veta',
      'followGrain',
    ],
    ...[
      'Grain (yes/no)',
      'Lock rotation',
      'Do not rotate',
      'Não rotacionar',
      'Fixed orientation',
      'Sentido do veio',
      'no_turn',
    ],
  ])('is followed by a yes under %j', (header) =>
    expect(fieldOf('rotate', beside(header, 'yes', 'no'))).toEqual([false, true]),
  );

  it.each([
    'Ignore grain',
    'Sem veio',
    'Rotation allowed',
    'Permite girar',
    'Rotate 90°',
    'Se puede girar',
    'Rotate Y/N',
  ])('is free by a yes under %j', (header) =>
    expect(fieldOf('rotate', beside(header, 'yes', 'no'))).toEqual([true, false]),
  );

  it('may be a direction, or be given for each copy', () => {
    expect(fieldOf('rotate', beside('Orientation', 'lengthwise', 'any'))).toEqual([false, true]);
    expect(fieldOf('rotate', beside('Rotation', 'L;L;L', 'Y, Y', 'N,N'))).toEqual([false, true, false]);
    expect(fieldOf('rotate', beside('Grain', 'yes,no'))).toBe('copies-differ');
  });
});

describe('the thickness', () => {
  const sizes = (text) => readText(text).rows.map((row) => [row.length, row.width, row.thickness].map(toMm).join('x'));

  it.each([
    'Length|Width|Stone thickness // 2100|600|30',
    'Comp (m)|Larg (m)|Espessura do material // 2,1|0,6|3',
    'Comp (cm)|Larg (cm)|Altura // 210|60|3',
    'Largo|Ancho|Alto // 2100|600|30',
    'Length|Width|Depth // 2100|600|30',
    'Width|Height|Depth // 2100|600|30',
    'L|W|H // 2100|600|30',
    'Size|Height // 2100x600|30',
    'Comp|Larg|Bitola // 2100|600|30',
    'Finish length|Finish width|Finish thk // 2100|600|30',
  ])('is found in %s', (text) => expect([codes(readText(text).questions), sizes(text)]).toEqual([[], ['2100x600x30']]));

  it('is the least of three sides, wherever a piece stands upright', () => {
    const text = 'Length|Width|Height // 1800|640|30 // 1800|20|110 // 30|640|870';
    expect(sizes(text)).toEqual(['1800x640x30', '1800x110x20', '870x640x30']);
    expect(readText(text).warnings).toContainEqual(expect.objectContaining({ code: 'upright', count: 2 }));
  });
});

describe('bars', () => {
  it.each([
    'Size',
    'Profile',
    'Perfil',
    'Seção',
    'Bitola',
    'Cross-section',
    'Stock',
    'Dimensions (mm)',
    'Type',
    'Shape',
  ])('have their section under %j', (header) => {
    const text = `Length|Qty|${header} // 700|2|70x70 // 1900|1|120 x 35`;
    expect([outcome(readText(text)), fieldOf('material', text)]).toEqual(['700 *2, 1900 *1', ['70x70', '120 x 35']]);
  });

  it('keep their material beside their section', () =>
    expect(fieldOf('material', 'Material|Size|Length // Brass|M12|900 // Brass M10|M10|900')).toEqual([
      'Brass M12',
      'Brass M10',
    ]));

  it.each(['Length|Size // 2100|2100x600', 'Length|Size (cm) // 210|210x60', 'Length|Size (m) // 2100|2,1 x 0,6'])(
    'are not made of slabs whose length is repeated: %s',
    (text) => expect(outcome(readText(text))).toBe('2100x600 *1'),
  );
});

describe('edges by the initial of their side', () => {
  it.each([
    ['Comp|Larg|Fita C2|Fita L1', ['bottom', 'left']],
    ['Comp|Larg|Borda L1|Borda L2', ['right', 'left']],
    ['Length|Width|Edge L2|Edge W1', ['bottom', 'left']],
    ['Cut length|Cut width|Edge banding L1|EB W2', ['top', 'right']],
    ['Largo|Ancho|Canto L1|Canto A2', ['top', 'right']],
    ['Largura|Altura|Fita L1|Fita A1', ['top', 'left']],
    ['Comp|Larg|C1|L2|C2|L1', ['top', 'right']],
    ['Comp|Larg|Borda frontal|Borda esquerda', ['bottom', 'left']],
  ])('%s', (head, edges) => expect(fieldOf('edges', `${head} // 2100|600|x|Reto`)).toEqual([edges]));
});

describe('rows', () => {
  it('are blank if they hold only dashes', () =>
    expect(outcome(readText('Label|Length|Width|Qty // |-|-|- // Top|900|600|2'))).toBe('Top 900x600 *2'));

  it.each(['7||0|0|0', '7||0,00|0 mm|', '||-|-|0', '7|#N/A|||0', '7|Spare|0|0|0'])('%s is unused', (row) =>
    expect(outcome(readText(`No|Label|Length|Width|Qty // 6|Top|2100|600|1 // ${row}`))).toBe('Top 2100x600 *1'),
  );

  it.each(['Leg|0|0|', '|0|0|2'])('%s is a piece that lost its size', (row) =>
    expect(outcome(readText(`Label|Length|Width|Qty // Top|2100|600|1 // ${row}`))).toBe('zero, zero'),
  );

  it('have a long label shortened, but no other name', () => {
    const long = 'Step;'.repeat(60);
    expect(fieldOf('label', beside('Label', long))).toEqual([`${long.slice(0, 199)}…`]);
    expect(codes(readText(beside('Label', long)).warnings)).toContain('label-shortened');
    expect(fieldOf('label', beside('Material', long))).toBe('long-text');
  });
});

describe('with no header, a column of noughts and ones', () => {
  it.each([
    ['Top|2100|600|4|1|0 // Leg|900|600|2|1|1', [4, 2]],
    ['1|1|Top|2100|600|4 // 1|1|Leg|900|600|2', [4, 2]],
    ['Top|2100|600|14|Oak|1 // Leg|900|600|12|Oak|1', [14, 12]],
    ['Top|2100|600|3|2|0 // Leg|900|600|4|0|2', [3, 4]],
    ['Top|2100|600|0 // Leg|900|600|1', [1, 1]],
  ])('is not the quantity in %s', (text, quantities) => {
    const { rows, questions } = readText(text);
    expect([rows.map(({ quantity }) => quantity), codes(questions)]).toEqual([quantities, ['columns']]);
  });

  it.each([
    ['Top|2100|600|20|1 // Leg|900|600|30|1', 'beside a thickness'],
    ['1|Top|2100|600|1 // 2|Leg|900|600|1', "beside the rows' numbers"],
  ])('is the quantity in %s, %s', (text) => expect(readText(text).sheets[0].columns[4].role).toBe('quantity'));

  it('may be a side of one metre', () =>
    expect(outcome(readText('Top|2|1', { kind: 'slab', unit: 'm' }))).toBe('Top 2000x1000 *1'));
});

describe('orders and customers', () => {
  const { rows } = readText(
    'Nº do pedido|Nome do cliente|Medidas // 51|Rocha|900x600 // 51||800x600 // 52|Lima|700x600 // 51|Dias|600x600',
  );

  it('are both kept, and two customers never share an order', () =>
    expect(listedOrders(rows).map(({ number, customer, rows: own }) => [number, customer, own.length])).toEqual([
      ['51', 'Rocha', 2],
      ['51', 'Dias', 1],
      ['52', 'Lima', 1],
    ]));

  it("label a job's stacks", () => {
    const job = listsAsJob('slab', rows, readText('Size // 2900x1800', {}, 'stock').rows);
    const labels = job.pieces.map(({ stack }) => job.stacks.find(({ id }) => id === stack).label);
    expect(labels).toEqual(['51 · Rocha', '51 · Rocha', '52 · Lima', '51 · Dias']);
  });
});

describe('a yard', () => {
  it.each([
    'Slab No.|Batch No.',
    'slab_id|lot_id',
    'Nº da chapa|Nº do bloco',
    'Serial number|Bundle #',
    'StockNumber|LotCode',
  ])('has its codes and lots under %s', (head) =>
    expect(readText(beside(head, '0071|340'), {}, 'stock')).toMatchObject({
      rows: [{ code: '0071', lot: '340', quantity: null }],
      questions: [],
    }),
  );

  it('has one of each code, unless it says otherwise', () => {
    const text = beside('Code|Qty|Remnant', 'A||', 'B|ilimitado|', '||', 'C|4|', '||yes');
    const counts = (choices) => readText(text, choices, 'stock').rows.map(countOf);
    expect(counts({})).toEqual([1, Infinity, Infinity, 4, 1]);
    expect(counts({ noQuantity: 1 })).toEqual([1, Infinity, 1, 4, 1]);
    expect(counts({ noQuantity: 'unlimited' })).toEqual([Infinity, Infinity, Infinity, 4, 1]);
    expect(fieldOf('code', beside('Qty|Remnant', 'unlimited|yes'), 'stock')).toBe('not-a-quantity');
  });

  it('is told of a code that repeats', () =>
    expect(readText(beside('Code', 'A1', '', 'a1', ''), {}, 'stock').warnings).toContainEqual(
      expect.objectContaining({ code: 'code-repeated', row: 3, count: 1 }),
    ));
});
