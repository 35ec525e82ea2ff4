import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import { bars, planOf, repeated, yardDay } from './plans.ts';
import { render } from './read-pdf.ts';

const rowsOf = async (planned, options = {}) =>
  parse(Buffer.from(await render('csv', planned, options)), { bom: true, columns: true });

it('has a row for each piece that is cut, in cutting order', async () => {
  const rows = await rowsOf(yardDay(), { planId: 12 });
  expect(rows.map((row) => row.Code)).toEqual([
    'P12-1-1',
    'P12-1-2',
    ...[2, 3, 4, 5, 6].map((slab) => `P12-${slab}-1`),
  ]);
  expect(rows[1]).toEqual({
    ...{ Code: 'P12-1-2', Slab: '1', Layout: '1', Stock: 'S-17', Material: 'Carrara', Lot: 'B7', Number: '2' },
    ...{ Piece: 'shelf', Label: 'Shelf', Order: '1043 · Example Hotel', Station: '2', Length: '550.5', Width: '302' },
    ...{
      'Finished length': '550.5',
      'Finished width': '300',
      'Finished edges': 'top',
      X: '2226',
      Y: '20',
      Rotated: 'yes',
    },
  });
  expect(rows[5]).toMatchObject({ Slab: '5', Layout: '3', Lot: '', 'Finished width': '250', 'Finished edges': '' });
});

it('leaves out a draft’s codes and a roll’s widths', async () => {
  const [row] = await rowsOf(bars([1800]), { planId: 12, draft: true });
  expect(row).toMatchObject({ Code: '', Length: '1800', Width: '', X: '10', Y: '' });
});

it('starts with a byte-order mark and its header, even with nothing to cut', async () => {
  const job = { kind: 'roll', stock: [], pieces: [{ id: 'p', length: 5 }] };
  const file = Buffer.from(await render('csv', planOf(job, [], [{ piece: 'p', quantity: 1, reason: 'no stock' }])));
  expect(file.toString()).toMatch(/^\ufeffCode,Slab,.*,Rotated\r\n$/);
});

it.each([
  ...['=1+1', '+55 11', '-2', '@SUM(A1)', '\t=1', '\r=1'].map((name) => [name, `'${name}`]),
  ...['Balcão, "ilha"; 大理石', 'a\n=1'].map((name) => [name, name]),
])('keeps %j as text wherever it stands', async (name, written) => {
  const pieces = [{ id: name, material: name, length: 5, stack: 's' }];
  const job = {
    kind: 'roll',
    stock: [{ id: name, material: name, length: 9 }],
    pieces,
    stacks: [{ id: 's', label: name }],
  };
  expect(await rowsOf(planOf(job, [{ stock: name, at: [[name, 0]] }]))).toMatchObject([
    { Stock: written, Material: written, Piece: written, Label: written, Order: written, Length: '5' },
  ]);
});

it('refuses more rows than it can hold', async () => {
  await expect(render('csv', repeated(1e9))).rejects.toThrow('1000000000 pieces are more than the 500000');
});
