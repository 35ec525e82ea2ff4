import DxfParser from 'dxf-parser';
import { expect, it } from 'vitest';
import { toMm } from '../../src-main/domain/measures/length.ts';
import { placedBox } from '../../src-main/domain/plan/plan.ts';
import { bars, kitchen, yardDay } from './plans.ts';
import { render } from './read-pdf.ts';

async function draw(planned) {
  const dxf = new DxfParser().parseSync(new TextDecoder().decode(await render('dxf', planned, { planId: 12 })))!;
  const on = (layer) => dxf.entities.filter((entity) => entity.layer === layer);
  const points = (layer) => on(layer).map(({ vertices }) => vertices.flatMap(({ x, y }) => [x, y]));
  return { dxf, on, points };
}

it('is in millimetres, with a layer for each kind of thing', async () => {
  const { dxf, on } = await draw(yardDay());
  expect(dxf.header).toMatchObject({ $ACADVER: 'AC1021', $INSUNITS: 4, $MEASUREMENT: 1 });
  const types = {
    SLAB: 'LWPOLYLINE',
    TRIM: 'LWPOLYLINE',
    PIECES: 'LWPOLYLINE',
    REMNANTS: 'LWPOLYLINE',
    DEFECTS: 'LWPOLYLINE',
    EDGES: 'LINE',
    CUTS: 'LINE',
    TEXT: 'TEXT',
  };
  expect(Object.keys(dxf.tables.layer.layers).sort()).toEqual(['0', ...Object.keys(types)].sort());
  for (const [layer, type] of Object.entries(types)) {
    expect(new Set(on(layer).map((entity) => entity.type))).toEqual(new Set([type]));
  }
  expect(dxf.entities.filter(({ type, shape }) => type === 'LWPOLYLINE' && !shape)).toEqual([]);
});

it.each([kitchen, yardDay])('holds the geometry of every layout, each below the last (%#)', async (make) => {
  const { job, plan } = make();
  const { points } = await draw({ job, plan });
  const expected = { SLAB: [], PIECES: [], REMNANTS: [], DEFECTS: [], CUTS: [] };
  let floor = Infinity;
  plan.layouts.forEach((layout, index) => {
    const stock = job.stock.find(({ id }) => id === layout.stock)!;
    const top = points('SLAB')[index].at(-1);
    expect(top).toBeLessThan(floor);
    floor = top - toMm(stock.width);
    const at = (x, y) => [toMm(x), top - toMm(y)];
    const outline = ({ x, y, length, width }) =>
      [at(x, y + width), at(x + length, y + width), at(x + length, y), at(x, y)].flat();
    expected.SLAB.push(outline({ ...stock, x: 0, y: 0 }));
    expected.PIECES.push(...layout.placements.map((placement) => outline(placedBox(job, placement))));
    expected.REMNANTS.push(...layout.remnants.map(outline));
    expected.DEFECTS.push(...stock.defects.map(outline));
    for (const { axis, at: start, from, to } of layout.cuts) {
      const middle = start + job.saw.kerf / 2;
      expected.CUTS.push(
        axis === 'x' ? [...at(middle, from), ...at(middle, to)] : [...at(from, middle), ...at(to, middle)],
      );
    }
  });
  for (const [layer, shapes] of Object.entries(expected)) expect(points(layer), layer).toEqual(shapes);
});

it('has y up and is not mirrored: what the sheet shows at the top left is at the top left', async () => {
  const { points, on } = await draw(yardDay());
  expect(points('SLAB')[0]).toEqual([0, 0, 3000, 0, 3000, 1900, 0, 1900]);
  expect(points('PIECES')[0]).toEqual([20, 1278, 2222, 1278, 2222, 1880, 20, 1880]);
  expect(points('EDGES')).toEqual([
    [20, 1278, 2222, 1278],
    [20, 1880, 20, 1278],
    [2528, 1880, 2528, 1329.5],
  ]);
  const inTop = on('TEXT').filter(({ endPoint: { x, y } }) => x > 20 && x < 2222 && y > 1278 && y < 1880);
  expect(inTop.map(({ text }) => text)).toEqual([
    '#1 Sink top',
    '2202 × 602 · finished 2200 × 600',
    '1042 · Example Kitchens',
  ]);
  expect(on('TEXT').map(({ text }) => text)).toContain('Plan 12 · Layout 2 of 4 · cut 2 times · Orders 1042, 1043');
});

it('draws a roll as a bar, with its cuts', async () => {
  const { points } = await draw(bars([1800]));
  expect(points('PIECES')).toEqual([[10, 0, 1810, 0, 1810, 100, 10, 100]]);
  expect(points('CUTS')).toEqual([[1811.5, 100, 1811.5, 0]]);
});

it.each([
  ['Balcão Мрамор 大理石', 'Balcão Мрамор 大理石'],
  ['a\r\n0\nENDSEC\n0\nEOF', 'a 0 ENDSEC 0 EOF'],
  ['5% 45%%d', '5% 45%%%%%%d'],
  ['a^Jb', 'a^ Jb'],
  ['\\U+0041 a\\b {c}', '\\U+005CU+0041 a\\b {c}'],
  ['x'.repeat(5000), `${'x'.repeat(196)}…`],
])('keeps a name as text (%#)', async (label, written) => {
  const planned = yardDay();
  const plain = await draw(planned);
  planned.job.pieces[0].label = label;
  const { dxf, on } = await draw(planned);
  expect(on('TEXT').map(({ text }) => text)).toContain(`#1 ${written}`);
  expect(dxf.entities).toHaveLength(plain.dxf.entities.length);
});
