import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { extractText } from 'unpdf';
import { afterAll, describe, expect, it } from 'vitest';
import { slabJob } from '../support/jobs.ts';
import { workbook } from '../support/workbook.ts';

const folder = mkdtempSync(join(tmpdir(), 'slabline-import-'));
afterAll(() => rmSync(folder, { recursive: true }));

const run = (options, ...args) =>
  spawnSync(process.execPath, [...options, 'dist/slabline.js', ...args], { encoding: 'utf8' });
const slabline = (...args) => run([], ...args);
const json = (...args) => JSON.parse(slabline(...args, '--json').stdout);
const QUICK = ['--time', '1', '--threads', '1'];
function save(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}
const order = save(
  'order.csv',
  'Label,Length,Width,Qty,Material,Vein\nTop,2200,600,1,Nero,yes\nSill,900,150,2,Carrara,\n',
);
const bars = save('bars.csv', 'Length;Qty\n2,5 m;4\n');
const job = slabJob([{ length: 1000, width: 1000 }], [{ length: 400, width: 300 }]);
const jobPath = save('job.json', JSON.stringify(job));

describe('import', () => {
  it('prints the pieces, as text or JSON', () => {
    expect(slabline('import', order).stdout).toContain('1 × Top · 2200 × 600 mm · Nero · along the vein');
    expect(json('import', order)).toMatchObject({
      pieces: [
        { label: 'Top', length: 2200, width: 600, quantity: 1, material: 'Nero', rotate: false },
        { quantity: 2 },
      ],
      warnings: [],
    });
  });

  it('names the flag that settles each question, and obeys it', () => {
    const rows = [
      ['Label', 'Length', 'Width', 'Stk'],
      ['Top', '1.200', 600, 2],
      ['Total', 900, 600, 1],
    ];
    const path = save('doubts.xlsx', workbook({ name: 'Cover', rows: [['Quote']] }, { name: 'List', rows }));
    const { status, stdout, stderr } = slabline('import', path, '--json');
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain('sheet "List", row 2, column B (Length): "1.200" is ambiguous');
    for (const advice of ['--decimal-mark comma', "--column 'List!D=quantity'", "--skip-row 'List!3'"])
      expect(stderr).toContain(advice);
    const { pieces } = json(
      'import',
      path,
      '--decimal-mark',
      'comma',
      '--column',
      'List!D=quantity',
      '--skip-row',
      'List!3',
    );
    expect(pieces).toEqual([{ label: 'Top', length: 1200, width: 600, quantity: 2 }]);
  });

  it('reads a stock list', () =>
    expect(json('import', save('yard.csv', 'Code,Size,Cost\nS-1,2900x1800,$1450.50'), '--stock-list').stock).toEqual([
      { label: 'S-1', length: 2900, width: 1800, quantity: 1, cost: 1450.5 },
    ]));

  it('stops at a column that may bear on the cut, until a flag says what it is', () => {
    const path = save('veins.csv', 'Label,Length,Width,Vein as drawn,Allowance\nTop,2200,600,yes,5');
    const { status, stderr } = slabline('import', path);
    expect(status).toBe(2);
    expect(stderr).toContain('column D (Vein as drawn) may say which pieces follow the vein; add --column D=vein or');
    expect(stderr).toMatch(/column E \(Allowance\) may change what is cut.* --column E=ignore/);
    expect(json('import', path, '--column', 'D=vein', '--column', 'E=ignore').pieces).toMatchObject([
      { rotate: false },
    ]);
  });

  it('keeps an order and its customer, and stacks by the customer if there is no order', () =>
    expect(
      json('import', save('two.csv', 'Order,Customer,Size\n88,Rocha,900x600\n,Lima,800x600')).pieces,
    ).toMatchObject([
      { stack: '88', customer: 'Rocha' },
      { stack: 'Lima', customer: 'Lima' },
    ]));
});

describe('plan from a list', () => {
  it('gives each material its own slabs, with flags in any unit', () => {
    const { layouts } = json('plan', order, '--stock', '2,9x1,8m', '--kerf', '1/8"', '--trim', '1.5cm', ...QUICK);
    expect(layouts.map(({ stock, placements }) => [stock, placements.length, placements[0].x]).sort()).toEqual([
      ['S1', 1, 15],
      ['S2', 2, 15],
    ]);
  });

  it('takes a stock list with remnants and costs', () => {
    const yard = save(
      'stock.csv',
      'Code,Material,Size,Cost,Remnant\nA,nero,2900x1800,1000,\nB,Nero,2200x600,50,yes\nC,Carrara,2900x1800,700,',
    );
    expect(json('plan', order, '--stock', yard, '--kerf', '5', '--trim', '15', ...QUICK).summary.cost).toBe(750);
  });

  it.each([
    ['K-1,2900x1800,', 1],
    ['K-1,2900x1800,unlimited', 3],
    [',2900x1800,', 3],
  ])('cuts the stock row %j %i times', (row, times) => {
    const tops = save('tops.csv', 'Length,Width,Qty\n2700,1200,3');
    expect(json('plan', tops, '--stock', save('row.csv', `Code,Size,Qty\n${row}`), ...QUICK).summary.stockUsed).toBe(
      times,
    );
  });

  it("answers a stock list's question with --stock-column", () => {
    const yard = save('status.csv', 'Code,Size,Cost,State\nA,2900x1800,100,sold\nB,2900x1800,900,available');
    const args = ['plan', save('top.csv', 'Length,Width\n2700,1200'), '--stock', yard, ...QUICK];
    expect(slabline(...args).stderr).toContain('add --stock-column D=enabled or --stock-column D=ignore');
    expect(json(...args, '--stock-column', 'D=enabled').summary.cost).toBe(900);
  });

  it('plans rolls, within the quantity in stock', () => {
    const { status, stdout } = slabline('plan', bars, '--stock', '6m:1', '--kerf', '3', '--json', ...QUICK);
    expect([status, JSON.parse(stdout).unplaced[0].quantity]).toEqual([3, 2]);
  });

  it('prints in the language and unit asked for', async () => {
    const pdf = join(folder, 'folhas.pdf');
    slabline('plan', order, '--stock', '2900x1800', '--pdf', pdf, '--language', 'pt-BR', '--print-unit', 'm', ...QUICK);
    const { text } = await extractText(new Uint8Array(readFileSync(pdf)), { mergePages: true });
    expect(text).toContain('2,20');
    expect(text).toMatch(/chapa/i);
  });

  it.each([
    ['names no stock', [order]],
    ['limited stock must say which of these materials', [order, '--stock', '2900x1800:2']],
    ['no stock is of "Carrara"', [order, '--stock', 'Nero=2900x1800']],
    ['very small in mm; write its unit', [order, '--stock', '290x180']],
    ['the pieces have no width', [bars, '--stock', '2900x1800']],
    ['takes no --kerf', [jobPath, '--kerf', '5']],
  ])('refuses with %j', (words, args) =>
    expect(slabline('plan', ...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(words) }),
  );
});

describe('a job file', () => {
  it('gets a warning for an unknown field, and the same plan, in any Unicode', () => {
    const text = JSON.stringify({ ...job, statoins: 2 });
    const { stdout } = slabline('plan', jobPath, '--json', ...QUICK);
    for (const bytes of [
      `\ufeff${text}`,
      Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
      Buffer.from(text, 'utf16le'),
    ])
      expect(slabline('plan', save('job.txt', bytes), '--json', ...QUICK)).toMatchObject({
        status: 0,
        stdout,
        stderr: expect.stringContaining('unknown field "statoins" is ignored; the nearest known name is "stations"'),
      });
  });

  it("is planned without loading the lists' libraries", () => {
    const hook = `import{registerHooks}from'node:module';registerHooks({resolve(name,own,next){console.error(name);return next(name,own)}})`;
    const loaded = (...args) => run(['--import', `data:text/javascript,${hook}`], ...args).stderr;
    expect(loaded('import', order)).toContain('csv-parse');
    expect(loaded('plan', jobPath, ...QUICK)).not.toMatch(/csv-parse|adm-zip|htmlparser2/);
  });
});
